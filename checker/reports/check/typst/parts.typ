// The tables, steps and checks of a dossier.

#import "maths.typ": chain, formula, statements

#let ink = rgb("#1f3a5f")
#let grey = luma(85)
#let hairline = 0.4pt + luma(185)
#let (red, green, amber) = (rgb("#a61b1b"), rgb("#1b6535"), rgb("#8a5a00"))
#let colour(status) = (fail: red, does_not_conform: red, pass: green, conforms: green).at(status, default: amber)

// Paths and hashes have no spaces, so they get other places to break.
#let breakable(words) = {
  show regex("\S{28,}"): long => long.text.matches(regex("[^._/]{1,16}[._/]*|[._/]+")).map(it => box(it.text)).join()
  words
}

#let small(body) = text(size: 7.5pt, fill: grey, body)
#let anchor(name) = if name != "" [#metadata(none)#label(name)]
#let linked(target, body) = if target == "" { body } else { link(label(target), text(fill: ink, body)) }
#let titled(level, title, name) = [#heading(level: level, breakable(title))#label(name)]

#let facts(listed) = grid(
  columns: (auto, 1fr), column-gutter: 1.5em, row-gutter: 0.65em,
  ..listed.map(fact => (text(fill: grey, fact.label), breakable(fact.text))).flatten(),
)

#let picture(drawn) = block(breakable: false, width: 100%, above: 1em, below: 1.2em, layout(space => {
  let svg = bytes(drawn.svg)
  let natural = measure(image(svg, format: "svg"))
  let scale = calc.min(1, space.width / natural.width, 220mm / natural.height)
  align(center, image(svg, format: "svg", width: natural.width * scale, alt: drawn.title))
  align(center, text(size: 8.5pt, style: "italic", breakable(drawn.title)))
}))

#let listing(listed, level, symbols) = {
  titled(level, listed.title, listed.anchor)
  if listed.note != "" { block(sticky: listed.rows != (), listed.note) }
  if listed.rows == () { return }
  let cell(row, index) = {
    let (entry, kind) = (row.cells.at(index), listed.columns.at(index).kind)
    if index == 0 { anchor(row.anchor) }
    if kind == "symbol" and entry.text != "" { formula(symbols.at(entry.text)) }
    else { linked(entry.link, breakable(entry.text)) }
    // Beside the text where the table is a long list of values, and otherwise below it.
    if entry.detail != "" { if row.status == "" { h(0.6em, weak: true) } else { linebreak() }; small(breakable(entry.detail)) }
  }
  set text(size: 8.5pt)
  set par(leading: 0.45em)
  set table.cell(breakable: false)
  table(
    columns: listed.columns.map(column => column.width * 1fr),
    align: listed.columns.map(column => if column.kind == "number" { right } else { left }),
    inset: (x: 4pt, y: 3pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + ink } else { hairline }),
    table.header(..listed.columns.map(column => text(weight: "bold", fill: ink, column.title))),
    ..listed.rows.map(row => if row.status == "heading" {
      table.cell(colspan: listed.columns.len(), fill: luma(242), strong(breakable(row.cells.first().text)))
    } else { range(row.cells.len()).map(index => cell(row, index)) }).flatten(),
  )
}

#let uses(used, symbols) = small(used.map(it => link(label(it.link), box({
  if it.label in symbols { formula(symbols.at(it.label)) } else { it.label }
  h(0.25em)
  text(fill: ink, it.reference)
}))).join([, ]))

#let numbered(reference, body) = grid(columns: (10mm, 1fr), reference, body)

#let step(worked, labels, symbols) = block(breakable: false, above: 0.85em, below: 0.85em, numbered(
  anchor(worked.anchor) + text(size: 8.5pt, fill: ink, worked.reference),
  {
    set block(spacing: 0.45em)
    block({
      text(size: 9pt, worked.title)
      h(0.6em, weak: true)
      small(breakable(worked.detail))
      if worked.uses != () { small(" · " + labels.uses + " "); uses(worked.uses, symbols) }
    })
    chain(worked.forms)
  },
))

#let check(made, labels, symbols) = {
  let tone = colour(made.status)
  block(sticky: true, breakable: false, width: 100%, above: 1.1em, below: 0.6em, stroke: (top: hairline), inset: (top: 5pt),
    numbered(anchor(made.anchor) + text(weight: "bold", fill: ink, made.reference), {
      strong(made.title)
      linebreak()
      small(breakable(made.rule + " [" + made.subject + "] · " + made.citation))
    }))
  for worked in made.steps { step(worked, labels, symbols) }
  block(breakable: false, above: 0.6em, numbered(none, block(
    width: 100%, inset: (x: 6pt, y: 4pt), fill: tone.lighten(95%), stroke: (left: 1.5pt + tone),
    {
      set block(spacing: 0.5em)
      statements(made.forms)
      block({
        text(weight: "bold", fill: tone, made.status_text)
        if made.finding != "" { ": " + breakable(made.finding) }
        if made.uses != () { h(0.8em, weak: true); small(labels.uses + " "); uses(made.uses, symbols) }
      })
      if made.remedy != "" { block(emph(labels.remedy + ": ") + made.remedy) }
    },
  )))
}
