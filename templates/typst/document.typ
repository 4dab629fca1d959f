((= One file for a whole class. Each of `parts` is a copy, with its title, subtitle, corner and body. =))
((* include "typst/style.typ" *))

((* include "typst/pages.typ" *))

((* for part in parts *))
#part( ((( loop.index ))), [((( part.title )))], [((( part.subtitle )))], [((( part.corner )))], ((( part.fills_leaf|lower )))((( ", tightness: %d" % part.tightness if part.tightness else "" ))) )[
((( part.body )))
]
((* endfor *))
