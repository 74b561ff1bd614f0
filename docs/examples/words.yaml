# Words that mix letters from ROM A00 with letters from the built-in font.
module: 16x2

screens:
  german_french: ["Übung: Größe Äö", "Été, cœur, reçu"]
  polish: ["Zażółć gęślą", "Hasło"]
  czech: ["Příliš žluťoučký", "Tichý"]
  turkish_romanian: ["Şifre değiştir", "Țară, înger"]
  greek: ["Θερμοκρασία", "Καλημέρα"]
  russian: ["Температура", "Привет, мир"]
  ukrainian_serbian: ["Їжак, Європа", "Ђорђе"]
  symbols: ["C:\\ ~5€ 30°C", "🔔 ♥ ✓ 🔋 🔒"]
