// The calculation dossier. Its texts come as strings, which typst never reads as markup.

#import "parts.typ": *

#let dossier = json(bytes(sys.inputs.dossier))
#let (labels, paper, symbols, designs) = (dossier.labels, dossier.paper, dossier.symbols, dossier.designs)
#let several = designs.len() != 1
#let level = if several { 2 } else { 1 }

#let shortened(words) = if words.clusters().len() > 70 { words.clusters().slice(0, 69).join() + "…" } else { words }

#let header = context if here().page() > 1 {
  let begun = designs.filter(design => locate(label(design.anchor)).page() <= here().page())
  set text(size: 8pt, fill: grey)
  block(width: 100%, stroke: (bottom: hairline), inset: (bottom: 4pt), {
    if begun != () { shortened(begun.last().name) }
    h(1fr)
    dossier.title
  })
}

#let footer = context {
  set text(size: 8pt, fill: grey)
  labels.disclaimer
  h(1fr)
  paper.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first()))
}

#set document(title: (dossier.title, ..designs.map(design => design.name)).join(" · "), date: none)
#set page(paper: "a4", margin: (left: 22mm, right: 16mm, top: 22mm, bottom: 20mm), header: header, footer: footer)
// Without ligatures, a search finds every word.
#set text(font: "Libertinus Serif", size: 9.5pt, lang: dossier.language, ligatures: false)
#set par(leading: 0.5em, spacing: 0.8em)
#set heading(numbering: "1.1")
#show heading: set text(fill: ink)
#show heading: it => {
  set text(size: (15pt, 13pt, 11pt).at(it.level - level + 1))
  block(above: 1.4em, below: 0.7em, sticky: true, counter(heading).display() + h(0.7em) + it.body)
}
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")

#let verdict(design) = block(
  width: 100%, above: 1.4em, below: 1.4em, inset: 10pt, breakable: false,
  fill: colour(design.verdict).lighten(95%), stroke: 0.8pt + colour(design.verdict),
  {
    text(size: 13pt, weight: "bold", fill: colour(design.verdict), labels.verdict + ": " + design.verdict_text)
    for remark in design.remarks { parbreak(); breakable(remark) }
  },
)

#let signatures = table(
  columns: (auto, 1fr, 1fr, 1fr), rows: (auto, 8mm, 8mm, 17mm), stroke: hairline, align: horizon,
  none, ..paper.roles.map(strong),
  ..paper.blanks.map(blank => (text(fill: grey, blank), none, none, none)).flatten(),
)

#let sections(design) = {
  for listed in design.summary { listing(listed, level, symbols) }
  if design.chart != none {
    titled(level, labels.chart, design.anchor + "-chart")
    picture(design.chart)
  }
  if design.loads != () {
    pagebreak(weak: true)
    for listed in design.loads { listing(listed, level, symbols) }
    pagebreak(weak: true)
  }
  for listed in design.basis { listing(listed, level, symbols) }
  if design.chapters != () {
    titled(level, labels.calculation, design.anchor + "-calculation")
    block(sticky: true, labels.legend)
  }
  for chapter in design.chapters {
    titled(level + 1, chapter.title, chapter.anchor)
    for drawn in chapter.drawings { picture(drawn) }
    for made in chapter.checks { check(made, labels, symbols) }
    for worked in chapter.steps { step(worked, labels, symbols) }
  }
  for listed in design.closing { listing(listed, level, symbols) }
  block(breakable: false, above: 2em, {
    titled(level, labels.record, design.anchor + "-record")
    facts(design.record)
    titled(level, paper.signatures, design.anchor + "-signatures")
    signatures
  })
}

#block(width: 100%, stroke: (bottom: 1.2pt + ink), inset: (bottom: 10pt), below: 1.4em, {
  text(size: 24pt, weight: "bold", fill: ink, dossier.title)
  if not several {
    block(above: 1.2em, anchor(designs.first().anchor) + text(size: 15pt, breakable(designs.first().name)))
  }
})

#if not several { facts(designs.first().facts); verdict(designs.first()) }
#for listed in (dossier.unusable, dossier.overview) { if listed != none { listing(listed, 1, symbols) } }

#if designs != () {
  block(above: 1.8em, sticky: true, text(size: 13pt, weight: "bold", fill: ink, labels.contents))
  outline(title: none, depth: 2, indent: 1.5em)
}

#for design in designs {
  pagebreak()
  if several { titled(1, design.name, design.anchor); facts(design.facts); verdict(design) }
  sections(design)
}
