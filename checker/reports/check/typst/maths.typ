// Sets the layouts of checker.reports.maths. Spaces are explicit, so that they are alike on both sides of a line break.

#let glyph(sign) = math.class("normal", symbol(sign))
#let upright(words) = math.class("normal", math.upright(words))

#let row(items) = {
  for item in items {
    let (kind, first, ..rest) = item
    if kind == "letter" { math.italic(symbol(first)) }
    else if kind == "unit" { if first != "°" { h(0.17em) }; upright(first) }
    else if kind == "word" { h(0.35em); upright(first); h(0.35em) }
    else if kind == "operator" { let gap = h(if first == "·" { 0.13em } else { 0.25em }); gap; glyph(first); gap }
    else if kind == "separator" { glyph(first); h(0.3em) }
    else if kind == "sign" { glyph(first) }
    else if kind == "fraction" { math.frac(row(first), row(rest.at(0))) }
    else if kind == "root" { math.sqrt(row(first)) }
    else if kind == "subscript" { math.attach(row(first), b: row(rest.at(0))) }
    else if kind == "brackets" { math.lr(symbol(first) + row(rest.at(0)) + symbol(rest.at(1))) }
    else if kind == "power" {
      let above = rest.at(0)
      let (base, below) = if first.at(0).at(0) == "subscript" { first.at(0).slice(1) } else { (first, ()) }
      math.attach(row(base), b: row(below), t: if above != (("sign", "′"),) { row(above) },
        tr: if above == (("sign", "′"),) { math.primes(1) })
    } else { upright(first) }
  }
}

// One equation for each stretch between operators, so that a line can break there.
#let formula(items) = {
  let stretches = ((),)
  for item in items {
    stretches.last().push(item)
    if item.at(0) in ("operator", "word", "separator") { stretches.push(()) }
  }
  stretches.filter(it => it != ()).map(it => math.equation(math.display(row(it)))).join(sym.zws)
}

// Forms stand on one line if they fit, and otherwise each of `starts` begins a new one.
#let lines(forms, between, starts, indent) = layout(space => {
  let parts = forms.map(formula)
  let whole = parts.join(between)
  if measure(whole).width > space.width {
    whole = for (index, part) in parts.enumerate() {
      if index in starts { linebreak() }
      if index > 0 and (indent > 0pt or index not in starts) { between }
      part
    }
  }
  par(hanging-indent: indent, leading: 0.5em, whole)
})

#let chain(forms) = lines(forms, math.equation(h(0.3em) + glyph("=") + h(0.3em)), range(2, forms.len() - 1), 1.5em)
#let statements(forms) = lines(forms, h(2.5em), range(1, forms.len()), 0pt)
