// What both kinds of page have: copying, moving in a grid, and the glyph editor.
const GLYPH_WIDTH = 5;
const LEFT_DOT = 0x10;
const FULL_ROW = 0x1F;
const NOTICE_MILLISECONDS = 4000;

const byId = (id) => document.getElementById(id);
const hex = (byte) => byte.toString(16).toUpperCase().padStart(2, "0");
const rowsFromHex = (text) => text.split(" ").map((pair) => parseInt(pair, 16));

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

let noticeTimer;

function notify(message) {
  byId("notice").textContent = message;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => byId("notice").replaceChildren(), NOTICE_MILLISECONDS);
}

async function copy(text, what = text) {
  try {
    await navigator.clipboard.writeText(text);
    notify(`Copied ${what}`);
  } catch {
    // A page served over plain HTTP has no clipboard.
    prompt("Copy this:", text);
  }
}

// Makes `cells`, in reading order, one tab stop with arrow keys inside.
// Returns the function that moves the stop.
function roveGrid(cells, columns) {
  const moveStop = (stop) => cells.forEach((cell) => { cell.tabIndex = cell === stop ? 0 : -1; });
  cells.forEach((cell, index) => {
    const first = index - index % columns;
    const last = first + columns - 1;
    const targets = {
      ArrowLeft: Math.max(index - 1, first),
      ArrowRight: Math.min(index + 1, last),
      ArrowUp: index - columns,
      ArrowDown: index + columns,
      Home: first,
      End: last,
    };
    cell.addEventListener("focus", () => moveStop(cell));
    cell.addEventListener("keydown", (event) => {
      if (event.key in targets && !event.altKey && !event.metaKey) {
        event.preventDefault();
        cells[targets[event.key]]?.focus();
      }
    });
  });
  moveStop(cells[0]);
  return moveStop;
}

const editor = {
  rows: new Array(GLYPH_ROWS).fill(0),
  buttons: [],
  pen: null, // while a pointer is down: whether it lights dots

  mask: (index) => LEFT_DOT >> (index % GLYPH_WIDTH),
  row: (index) => Math.floor(index / GLYPH_WIDTH),

  isLit(index) {
    return (this.rows[this.row(index)] & this.mask(index)) !== 0;
  },

  setDot(index, isLit) {
    if (this.isLit(index) !== isLit) {
      this.rows[this.row(index)] ^= this.mask(index);
      this.show();
    }
  },

  // Whatever is typed, the name is one that a project file takes.
  name() {
    const name = byId("glyph-name").value.trim().replace(/[^\w-]+/g, "_");
    return /^[A-Za-z]/.test(name) ? name : `icon${name}`;
  },

  art() {
    const draw = (row) =>
      row.toString(2).padStart(GLYPH_WIDTH, "0").replaceAll("0", ".").replaceAll("1", "#");
    return `  ${this.name()}: |\n` + this.rows.map((row) => `    ${draw(row)}\n`).join("");
  },

  show() {
    this.buttons.forEach((button, index) => button.setAttribute("aria-pressed", this.isLit(index)));
    byId("art").value = this.art();
    byId("glyph-markup").textContent = `{${this.name()}}`;
  },

  setRows(rows) {
    this.rows = this.rows.map((_, y) => rows[y] ?? 0);
    this.show();
  },

  open(rows, name) {
    byId("glyph-name").value = name;
    this.setRows(rows);
    byId("editor").scrollIntoView();
    this.buttons[0].focus();
  },

  addDot(index) {
    const button = element("button");
    button.ariaLabel = `Row ${this.row(index) + 1}, dot ${index % GLYPH_WIDTH + 1}`;
    button.addEventListener("pointerdown", (event) => {
      button.releasePointerCapture(event.pointerId); // or a finger could not drag to the next dot
      this.pen = !this.isLit(index);
      this.setDot(index, this.pen);
    });
    button.addEventListener("pointerenter", (event) => {
      if (this.pen !== null && event.buttons !== 0) {
        this.setDot(index, this.pen);
      }
    });
    button.addEventListener("click", (event) => {
      const isFromKeyboard = event.detail === 0;
      if (isFromKeyboard) {
        this.setDot(index, !this.isLit(index));
      }
    });
    this.buttons.push(button);
  },

  start() {
    for (let index = 0; index < GLYPH_ROWS * GLYPH_WIDTH; index++) {
      this.addDot(index);
    }
    byId("dots").append(...this.buttons);
    roveGrid(this.buttons, GLYPH_WIDTH);
    addEventListener("pointerup", () => { this.pen = null; });
    byId("art").rows = GLYPH_ROWS + 2;
    byId("glyph-name").oninput = () => this.show();
    byId("clear").onclick = () => this.setRows([]);
    byId("invert").onclick = () => this.setRows(this.rows.map((row) => row ^ FULL_ROW));
    byId("copy-art").onclick = () => copy(this.art(), "the art");
    byId("copy-bytes").onclick = () => copy(this.rows.map((row) => `0x${hex(row)}`).join(", "));
    for (const button of document.querySelectorAll("button[data-rows]")) {
      button.onclick = () => this.open(rowsFromHex(button.dataset.rows), button.dataset.name);
    }
    this.show();
  },
};

editor.start();
