module: ea-c20017ar
entry: decrement
screens: {a: "012345678{v:3}Ж", b: ЯЖД}
