((= The passages that the copies of a class share, each typeset once. =))
((* include "typst/style.typ" *))

((* include "typst/pages.typ" *))

((* for page in pages *))
((( page )))
((* endfor *))
