# Each ingredient as a percentage of the flour's weight.
white:
  Flour: 100
  Water: 70
  Salt: 2
  Dried yeast: 0.4
focaccia:
  Flour: 100
  Water: 80
  Olive oil: 6
  Salt: 2.2
  Dried yeast: 0.6
