// The machinery of the pages.

// Shrinks its content to a width, if need be.
#let fit(width, body) = context {
  let natural = measure(body).width
  if natural <= width { box(body) } else {
    box(scale(width / natural * 100%, reflow: true, box(width: natural + 1pt, body)))
  }
}

// A copy. With `fills-leaf`, an empty back page may follow, so that the next one starts on a new leaf.
#let part(index, title, subtitle, corner, fills-leaf, body) = {
  let (start, end) = (label("start-" + str(index)), label("end-" + str(index)))
  set page(header: context {
    let (first, last, current) = (locate(start).page(), locate(end).page(), here().page())
    if current > last { align(right, text(fill: inkgrey, corner)) } else {
      pageheader(title, subtitle, corner, [page #(current - first + 1)/#(last - first + 1)])
    }
  })
  [#metadata(none)#start]
  body
  [#metadata(none)#end]
  context [#metadata((locate(start).page(), locate(end).page()))<part-pages>]
  if fills-leaf { pagebreak(to: "odd") }
}
