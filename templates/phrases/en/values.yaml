# Numerical applications.
ask:
  quantity: "{{ of }}{% if unit %}{% if several %} (in {{ unit }}){% else %}, in {{ unit }}{% endif %}{% endif %}"
  value: "Compute {% if what %}{{ what }} {% endif %}{{ quantities }}."
  requirement: >-
    The specification requires {{ bounds }}{% if what %} for {{ what }}{% endif %}. Is this requirement met
    {%- if cycle %} in every position, {{ cycle }}{% elif scope == 'position' %} in the given position{% endif %}?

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
    {% if scope == 'worst' %}In the worst case,{% elif scope %}In the given position,{% else %}We found{% endif %} {{ value }}.
    {% set state = namespace(met=true) %}{% for bound in bounds %}{% if not holds(bound) %}{% set state.met = false %}{% endif %}{% endfor %}
    {% if state.met %}So {{ bounds }}: **the requirement is met**
    {%- if scope == 'worst' %} in every position{% elif scope %} in this position, which proves nothing about the others{% endif %}.
    {%- else %}{% for bound in bounds if not holds(bound) %}{{ 'The' if loop.first else ', and the' }} condition {{ bound }} does not hold{% endfor %}: **the requirement is not met**.{% endif %}
  found: "It is: {{ display(boxed(result)) }}"
  again: "We have already computed: {{ display(boxed(result)) }}"
  meaning: "The quantity asked for is {{ relation }}."

symbols:
  ask: "{{ prompt }} Give the {{ 'results' if several else 'result' }} in terms of {{ symbols }}."
  replace: "With {{ values }}, this becomes:"
