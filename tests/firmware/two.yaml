module: 16x2
prefix: lcd
screens:
  home: ["Left Ж", "{value:12}"]
