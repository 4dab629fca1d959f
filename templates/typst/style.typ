// The look of the pages. Lines are broken for a text 180 mm wide, in 10 pt.
#set page(paper: "a4", margin: (x: 15mm, top: 27mm, bottom: 16mm), header-ascent: 9pt)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10pt, overhang: false, lang: "((( language )))")
#set par(justify: ((( justified|lower ))), leading: 5.9pt, spacing: 7.8pt)
#show math.equation: set text(weight: 400)

((* for name, code in colours.items() *))
#let ink((( name ))) = rgb("((( code )))")
((* endfor *))

#let pageheader(title, subtitle, corner, number) = block(width: 100%, stroke: (bottom: 0.4pt), inset: (bottom: 3.5pt), {
  text(14pt, title); h(1fr); corner; linebreak()
  text(9pt, { subtitle; h(1fr); number })
})

// Blocks keep the spacing of paragraphs, which shrinks when that saves a page.
#let exercise(body) = block(inset: (top: 0.6em, bottom: 0.1em), par(justify: false, text(12pt, body)))
#let topic(body) = block(inset: (top: 0.4em), body)
#let question(label, points, body) = block(inset: (top: 0.4em), width: 100%, par(justify: false, {
  text(weight: "bold", fill: inkblue, label); h(0.5em); body
  if points != [] { h(1em); h(1fr); box(text(9pt, points)) }
}))
#let entry(mark, body) = par(justify: false, hanging-indent: 8mm, box(width: 8mm, align(right, mark + h(0.5em))) + body)
// Stays on the page of what follows it.
#let lead(body) = {
  set block(sticky: true)
  if body.func() == block { body } else { block(width: 100%, body) }
}

// An inline formula claims less than its height, unless it is measured by its ink.
#let whole(body) = { set text(top-edge: "bounds", bottom-edge: "bounds"); body }
#let formula(body) = block(width: 100%, breakable: false, align(center, whole(body)))
#let boxed(body) = box(stroke: 0.4pt, inset: 3.4pt, whole($display(#body)$))
#let longvec(body) = math.accent(body, "\u{20d7}", size: 100%)
#let words(body) = box(text(font: ("New Computer Modern", "Libertinus Serif"), body))

#let picturefile(picture) = box(baseline: 50%, picture)
#let apart() = h(4mm) + h(1fr)
#let figurerow(body) = block(width: 100%, breakable: false, h(1fr) + body + h(1fr))
#let beside(width, body, picture) = block(breakable: false, grid(
  columns: (width, 1fr), align: (horizon, horizon + right), [#body #parbreak()], picture,
))

#let datatable(columns: (), sides: (), head: (), body: (), long: false) = {
  let (heads, rows) = (head, body).map(cells => calc.quo(cells.len(), columns.len()))
  let is-ruled = heads > 0 and rows > 1
  let opens-group(row) = rows > 10 and row > heads and calc.rem(row - heads, 5) == 0
  set par(justify: false)
  set text(top-edge: 0.75em, bottom-edge: -0.25em)
  set par(leading: 2pt)
  align(center, block(breakable: long, stroke: (y: 0.8pt), inset: (y: 1.5pt), table(
    columns: columns, align: sides, stroke: none,
    inset: (_, row) => (x: 2mm, bottom: 1.8pt, top: if opens-group(row) { 6.8pt } else if is-ruled and row == heads { 4pt } else { 1.8pt }),
    ..if head != () { (table.header(..head, ..if is-ruled { (table.hline(stroke: 0.5pt),) }),) },
    ..body.map(cell => table.cell(breakable: false, cell)),
  )))
}

#let answers(body) = block(width: 100%, align(right, par(justify: false, body)))
#let answerbox(label, symbol, unit) = box({
  h(1em); text(9pt, fill: inkgrey, label); h(0.5em); symbol; h(0.33em)
  box(width: 26mm, height: 7mm, baseline: 2.3mm, stroke: 0.4pt); h(0.33em); box(width: 13mm, align(left, unit))
})

#let dots = (paint: inkgrey, thickness: 0.7pt, dash: "loosely-dotted")
#let blank(width) = box(width: width, height: 5mm, stroke: (bottom: dots))
#let ruling() = block(width: 100%, height: 8mm, above: 0pt, stroke: (bottom: dots))
#let room(height) = block(height: height, breakable: false)
#let strip(width, colour) = box(width: width, height: 0.65em, fill: colour)
#let maybreak() = sym.zws
