# Numerical applications.
ask:
  quantity: "{{ of }}{% if unit %}{% if several %} (in {{ unit }}){% else %}, in {{ unit }}{% endif %}{% endif %}"
  value: "Calculate {% if what %}{{ what }} {% endif %}{{ quantities }}."
  requirement: >-
    The specification requires {{ bounds }}{% if what %} for {{ what }}{% endif %}. Is this requirement met
    {%- if cycle %} in every position, {{ cycle }}{% elif scope == 'position' %} in the given position{% endif %}?

value:
  convert: "Convert the units: {{ lines }}."
  recall: "Recall that {{ values }}."
  solver: "Solving numerically gives {{ values }}."
  intermediates: "First calculate: {{ display(stack(lines)) }} {% for each in wraps if holds(each) %}{% if loop.first %}Angles are given modulo a full turn.{% endif %}{% endfor %}"
  formula: "In symbols: {{ display(relation) }}"
  result: "{% if first %}Substituting the values:{% endif %} {{ display(line, boxed(result), 'modulo a full turn' if wrapped and holds(wrapped) else none) }}"
  numeric: "This value is found numerically: {{ display(boxed(result)) }}"
  datum: "This value is given: {{ display(boxed(result)) }}"
  curve: "{% if dwells %}Outside the driving phase the output is at rest, so the curve is flat.{% endif %} {{ figures(figure) }}"
  verdict: >-
    {% if scope == 'worst' %}In the worst case,{% elif scope %}In the given position,{% else %}We found{% endif %} {{ value }}.
    {% set state = namespace(met=true) %}{% for bound in bounds %}{% if not holds(bound) %}{% set state.met = false %}{% endif %}{% endfor %}
    {% if state.met %}So {{ bounds }}:{% if scope == 'worst' %} in every position,{% elif scope %} in this position, whatever happens in the others,{% endif %} **the requirement is met**.
    {%- else %}{% for bound in bounds if not holds(bound) %}{{ 'The' if loop.first else ', and the' }} condition {{ bound }} does not hold{% endfor %}: **the requirement is not met**.{% endif %}
  found: "Its value is: {{ display(boxed(result)) }}"
  again: "We have already found: {{ display(boxed(result)) }}"
  meaning: "The quantity asked for is {{ relation }}."
  earlier: "Write {{ names }}, which {{ 'were' if names | length > 1 else 'was' }} found above."

symbols:
  ask: "{{ prompt }} Give the {{ 'results' if several else 'result' }} in terms of {{ symbols }}."
  replace: "{% if values %}With {{ values }}, this becomes:{% else %}Written out:{% endif %}"
