module: 16x1
dots: 5x10
blink: on
screens: {a: gjpЖ, b: "{v:9:bar}"}
