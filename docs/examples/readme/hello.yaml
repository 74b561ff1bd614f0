module: 16x2
screens:
  home:
    - "🌡 21.5°C  オンド"
    - "Θερμοκρασία    ♥"
