module: {size: 12x2, addresses: [00+10, 40], codes: 20-7F, slots: 6, theme: blue}
rom: st7032-0d
bus: i2c
supply: 5
contrast: 30
language: de
runtime: {alphabet: äöü, slots: 2}
screens:
  one: |
    Größe
    {n:3}
