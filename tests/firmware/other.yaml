module: 16x2
timing: {clear: 5 ms, data: 100 us}
screens:
  home: ["Right Ю", "{value:6}"]
