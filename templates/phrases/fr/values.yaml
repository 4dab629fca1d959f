# Numerical applications.
ask:
  quantity: "{{ of }}{% if unit %}{% if several %} (en {{ unit }}){% else %}, en {{ unit }}{% endif %}{% endif %}"
  value: "Calculer {% if what %}{{ what }} {% endif %}{{ quantities }}."
  requirement: >-
    Le cahier des charges impose {{ bounds }}{% if what %} pour {{ what }}{% endif %}. Cette exigence est-elle satisfaite
    {%- if cycle %} dans toutes les positions, {{ cycle }}{% elif scope == 'position' %} dans la position étudiée{% endif %} ?

value:
  convert: "On convertit : {{ lines }}."
  recall: "On reprend {{ values }}."
  solver: "Une résolution numérique donne {{ values }}."
  intermediates: "On calcule d'abord : {{ display(stack(lines)) }} {% for each in wraps if holds(each) %}{% if loop.first %}Les angles sont donnés à un tour près.{% endif %}{% endfor %}"
  formula: "Sous forme littérale : {{ display(relation) }}"
  result: "{% if first %}Application numérique :{% endif %} {{ display(line, boxed(result), 'à un tour près' if wrapped and holds(wrapped) else none) }}"
  numeric: "Cette valeur s'obtient numériquement : {{ display(boxed(result)) }}"
  datum: "C'est une donnée : {{ display(boxed(result)) }}"
  curve: "{% if dwells %}Hors de la phase d'entraînement, la sortie reste à l'arrêt : la courbe y présente un palier.{% endif %} {{ figures(figure) }}"
  verdict: >-
    {% if scope == 'worst' %}Dans le cas le plus défavorable,{% elif scope %}Dans la position étudiée,{% else %}On a trouvé{% endif %} {{ value }}.
    {% set state = namespace(met=true) %}{% for bound in bounds %}{% if not holds(bound) %}{% set state.met = false %}{% endif %}{% endfor %}
    {% if state.met %}On a bien {{ bounds }} :{% if scope == 'worst' %} dans toutes les positions,{% elif scope %} dans cette position, et sans préjuger des autres,{% endif %} **l'exigence est satisfaite**.
    {%- else %}{% for bound in bounds if not holds(bound) %}{{ 'La' if loop.first else ', et la' }} condition {{ bound }} n'est pas remplie{% endfor %} : **l'exigence n'est pas satisfaite**.{% endif %}
  found: "Il vaut : {{ display(boxed(result)) }}"
  again: "On a déjà calculé : {{ display(boxed(result)) }}"
  meaning: "La grandeur cherchée est {{ relation }}."
  earlier: "On note {{ names }}, {{ 'dont les valeurs sont connues' if names | length > 1 else 'dont la valeur est connue' }}."

symbols:
  ask: "{{ prompt }} On donnera {{ 'les résultats' if several else 'le résultat' }} en fonction de {{ symbols }}."
  replace: "{% if values %}Avec {{ values }}, il vient :{% else %}C'est-à-dire :{% endif %}"
