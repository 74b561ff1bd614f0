# A CD player's panel in five languages. See docs/translations.md.
module: 20x2
language: en
glyphs:
  note: icons/note.png
strings:
  # One English word, two translations: the context tells them apart.
  open_action: {text: Open, context: action, width: 10}
  open_state: {text: Open, context: state, width: 10}
screens:
  playing:
    - "{note} {title:18}"
    - "Track {track:2} of {count:2}"
  tray:
    - "Tray: {state:10}"
    - "Press: {action:10}"
runtime: # for titles, which come from the disc
  alphabet: "äöüÄÖÜßéèàçñ"
  slots: 3
translations: [po/de.po, po/el.po, po/ru.po, po/ja.po]
