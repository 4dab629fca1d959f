# The closure engine's questions, and their hints on a guided sheet.
ask:
  position_law: "{% if closed %}Par une fermeture géométrique, exprimer{% else %}Exprimer{% endif %} {{ of }} en fonction de {% if inputs %}{{ inputs }}{% else %}la géométrie{% endif %}."
  stroke: >-
    Déterminer {% if angle %}le débattement{% else %}la course{% endif %} {{ stroke }}, écart entre les valeurs extrêmes de {{ of }} {{ cycle }}.
    Donner sa valeur, en {{ unit }}.
  peak: "Déterminer la valeur maximale de {{ of }} {{ cycle }}, en {{ unit }}."
  displacement: >-
    {% if count %}On compte {{ count }} pistons de diamètre {{ diameter }}.{% else %}Le piston a pour diamètre {{ diameter }}.{% endif %}
    Déterminer la cylindrée {{ volume }}, volume refoulé en un tour, en {{ unit }}.
  flow_rate: >-
    {% if not stated %}{% if count %}On compte {{ count }} pistons de diamètre {{ diameter }}.{% else %}Le piston a pour diamètre {{ diameter }}.{% endif %}{% endif %}
    Déterminer le débit {% if mean %}moyen {{ flow }}{% else %}instantané {{ flow }} (en valeur absolue) d'un piston dans la position donnée{% endif %}, en {{ unit }}.
  other_assembly: "Les équations de fermeture ont une seconde solution. Exprimer ses paramètres {{ of }}{% if units %}, puis les calculer, en {{ units | join(' et en ') }}{% endif %}."
  reach: "Déterminer et tracer la zone que le point {{ point }} peut atteindre."
  cycle: "lorsque {{ over }} {% if turns %}fait un tour{% elif ends %}va de {{ ends[0] }} à {{ ends[1] }}{% else %}varie autant que le mécanisme le permet{% endif %}{% if held %} (sans changer {{ held }}){% endif %}"

hint:
  close: Écrire la relation de Chasles entre les points du paramétrage.
  project: En déduire des équations scalaires par projection.
  condition: Développer la condition géométrique de l'énoncé.
  square: Isoler le cosinus et le sinus de l'angle à éliminer, puis additionner leurs carrés.
  divide: Faire le quotient des deux équations.
  sum_to_product: Transformer les sommes de cosinus et de sinus en produits.
  deduce: "En déduire {{ of }}."
