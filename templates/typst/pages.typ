// The machinery of the pages.

// Shrinks its content to a width, if need be.
#let fit(width, body) = context {
  let natural = measure(body).width
  if natural <= width { box(body) } else {
    box(scale(width / natural * 100%, reflow: true, box(width: natural + 1pt, body)))
  }
}

// From 1 to 3: less space, then smaller type.
#let tightened(tightness, body) = {
  set par(spacing: 6pt, leading: 5.4pt) if tightness == 1
  set par(spacing: 5.4pt, leading: 4.9pt) if tightness == 2
  set par(spacing: 4.6pt, leading: 4.4pt) if tightness == 3
  set text(9pt) if tightness > 1
  body
}

// Text that many copies share is typeset once, on a page of its own, and each copy shows that page.
#let bleed = 5mm
#let shared-page(width, tightness, body) = page(
  width: width + 2 * bleed, height: auto, margin: bleed, fill: none, header: none, tightened(tightness, body),
)
#let shared(width, file, page) = block(pad(-bleed, image(file, page: page, width: width + 2 * bleed)))

// A copy. With `fills-leaf`, an empty back page may follow, so that the next one starts on a new leaf.
#let part(index, title, subtitle, corner, fills-leaf, body, tightness: 0) = {
  let (start, end) = (label("start-" + str(index)), label("end-" + str(index)))
  set page(margin: (bottom: 11mm)) if tightness > 0
  set page(header: context {
    let (first, last, current) = (locate(start).page(), locate(end).page(), here().page())
    if current > last { align(right, text(fill: inkgrey, corner)) } else {
      pageheader(title, subtitle, corner, [page #(current - first + 1)/#(last - first + 1)])
    }
  })
  [#metadata(none)#start]
  tightened(tightness, body)
  [#metadata(none)#end]
  context {
    let (first, last) = (locate(start).position(), locate(end).position())
    let filled = calc.round(100 * (last.y - first.y) / (if tightness > 0 { 259mm } else { 254mm }))
    [#metadata((first.page, last.page, filled))<part-pages>]
  }
  if fills-leaf { pagebreak(to: "odd") }
}
