// Functions that a style file may define otherwise.
// An answer box at the end of a question's last line, or on the next.
#let answerafter(points, body) = { h(1em); box(); h(1fr); sym.wj; box(text(9pt, points) + body) }
#let together(body) = block(width: 100%, breakable: false, body)
#let methodbox(body) = block(width: 100%, above: 12pt, inset: 2mm, stroke: 0.4pt, breakable: false, body)

