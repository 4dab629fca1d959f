# Numerical applications.
value:
  convert: "Convert: {{ lines }}."
  recall: "Take again {{ values }}."
  solver: "Solving numerically gives {{ values }}."
  intermediates: "First compute: {{ display(stack(lines)) }} {% for each in wraps if holds(each) %}{% if loop.first %}Angles are given up to a whole turn.{% endif %}{% endfor %}"
  formula: "In symbols: {{ display(relation) }}"
  result: "{% if first %}With the numbers:{% endif %} {{ display(line, boxed(result), 'up to a whole turn' if wrapped and holds(wrapped) else none) }}"
  numeric: "This value is found numerically: {{ display(boxed(result)) }}"
  datum: "This is one of the data: {{ display(boxed(result)) }}"
  curve: "{% if dwells %}Outside the driving phase the output stands still: the curve is flat there.{% endif %} {{ figures(figure) }}"
  verdict: >-
    We found {{ value }}.
    {% set state = namespace(met=true) %}{% for bound in bounds %}{% if not holds(bound) %}{% set state.met = false %}{% endif %}{% endfor %}
    {% if state.met %}Indeed {{ bounds }}: **the requirement is met**.
    {%- else %}{% for bound in bounds if not holds(bound) %}The condition {{ bound }} fails{% endfor %}: **the requirement is not met**.{% endif %}
  found: "It is: {{ display(boxed(result)) }}"
  again: "We have already computed: {{ display(boxed(result)) }}"
