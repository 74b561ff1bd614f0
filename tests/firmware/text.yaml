module: 16x1-split
prefix: lcd
runtime: {alphabet: "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя", slots: 8}
screens:
  home: ["{first:5} {second:6}"]
