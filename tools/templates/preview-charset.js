// The chart, and the search in it.
const CHART_SIDE = 16;

// For each character that can be shown, its cells: a ROM code, or the rows that a slot needs.
const spellings = new Map(Object.entries(JSON.parse(byId("spellings").textContent)));

// A letter with its marks, or several that one code stands for, such as ⁻¹.
const sequences = [...spellings.keys()].filter((text) => [...text].length > 1);
const pattern = (text) => [...text].map((part) => `\\u{${hex(part.codePointAt(0))}}`).join("");
const CHARACTER = new RegExp(`(?:${[...sequences.map(pattern), "."].join("|")})\\p{M}*`, "gsu");

const tiles = [...document.querySelectorAll("#chart td[data-code]")];
const tileOf = new Map(tiles.map((tile) => [parseInt(tile.dataset.code, 16), tile]));
const moveChartStop = roveGrid(tiles, CHART_SIDE);
const isCode = (cell) => typeof cell === "number";

function button(label, action) {
  const made = element("button", ...label);
  made.onclick = action;
  return made;
}

function offerCopy(id, text, isAllowed) {
  byId(id).firstElementChild.textContent = text;
  byId(id).disabled = !isAllowed;
  byId(id).onclick = () => copy(text);
}

function choose(tile) {
  const { code, rows } = tile.dataset;
  const isAllowed = !tile.matches(".forbidden, .undefined");
  tiles.forEach((other) => other.setAttribute("aria-selected", other === tile));
  moveChartStop(tile);
  byId("chosen-dots").replaceChildren(...tile.cloneNode(true).querySelectorAll("svg"));
  byId("chosen-code").textContent = `Code ${code} (${parseInt(code, 16)})`;
  byId("chosen-about").textContent = tile.title;
  offerCopy("copy-code", `0x${code}`, isAllowed);
  offerCopy("copy-escape", `\\x${code}`, isAllowed);
  byId("edit-chosen").disabled = rows === undefined;
  byId("edit-chosen").onclick = () => editor.open(rowsFromHex(rows), `code_${code}`);
}

// Two hex digits alone could be text as well, so they are searched for both ways.
function parseCode(query) {
  const marked = /^\{?(?:0x|\\x|\$)([0-9a-f]{1,2})\}?$/i.exec(query.trim());
  const match = marked ?? /^([0-9a-f]{2})$/i.exec(query.trim());
  return match && { code: parseInt(match[1], 16), isOnlyCode: marked !== null };
}

function spell(query) {
  const spelled = [];
  for (const character of query.normalize("NFC").match(CHARACTER) ?? []) {
    const parts = [...character].map((part) => spellings.get(part));
    // A mark that takes a cell of its own would not be on its letter.
    const isWhole = parts[0] && parts.slice(1).every((part) => part?.length === 0);
    spelled.push({ character, cells: spellings.get(character) ?? (isWhole ? parts[0] : null) });
  }
  return spelled;
}

// Octal, because a hex escape would swallow a digit after it.
function cLiteral(codes) {
  const escape = (code) => {
    const character = String.fromCharCode(code);
    const isPlain = /[ -~]/.test(character) && !/["\\?]/.test(character);
    return isPlain ? character : `\\${code.toString(8).padStart(3, "0")}`;
  };
  return `"${codes.map(escape).join("")}"`;
}

function codeButton(code) {
  return button([element("code", hex(code))], () => tileOf.get(code).focus());
}

function describe({ character, cells }) {
  const line = element("li", element("bdi", `“${character}”`), " ");
  if (cells === null) {
    line.append("is not in this ROM; draw it below, or find a font that has it");
  } else if (cells.length === 0) {
    line.append("takes no cell");
  } else {
    const name = `u${hex(character.codePointAt(0)).padStart(4, "0")}`;
    const slotButton = (rows) => button(["Edit"], () => editor.open(rowsFromHex(rows), name));
    line.append(cells.every(isCode) ? "is" : "needs a CGRAM slot");
    line.append(...cells.map((cell) => (isCode(cell) ? codeButton(cell) : slotButton(cell))));
  }
  return line;
}

function search() {
  const query = byId("search").value;
  const asCode = parseCode(query);
  const spelled = asCode?.isOnlyCode ? [] : spell(query);
  const cells = spelled.flatMap((item) => item.cells ?? [null]);
  const distinct = new Map(spelled.map((item) => [item.character, item]));
  const list = element("ul", ...[...distinct.values()].map(describe));
  const matches = cells.filter(isCode);
  if (asCode) {
    list.prepend(element("li", "Code", codeButton(asCode.code)));
    matches.unshift(asCode.code);
  }
  byId("found").replaceChildren(list);
  if (!asCode && cells.length > 1 && cells.every(isCode)) {
    const literal = cLiteral(cells);
    byId("found").append(button(["Copy ", element("code", literal)], () => copy(literal)));
  }
  byId("chart").classList.toggle("searching", matches.length > 0);
  tileOf.forEach((tile, code) => tile.classList.toggle("match", matches.includes(code)));
  if (matches.length > 0) {
    choose(tileOf.get(matches[0]));
  }
}

for (const tile of tiles) {
  tile.addEventListener("focus", () => choose(tile));
  tile.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      byId(event.shiftKey ? "copy-escape" : "copy-code").click();
    }
  });
}
byId("search").addEventListener("input", search);
choose(tileOf.get("A".charCodeAt(0)));
search();
