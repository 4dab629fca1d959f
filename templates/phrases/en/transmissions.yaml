# Belts, chains, cables, worm gears and gear trains.
drive:
  belt_joint: >-
    {% if crossed %}crossed {% endif %}{% if kind == 'belt' and measure == 'teeth' %}timing {% endif %}{{ kind }}
    {%- if kind != 'chain' and measure != 'teeth' %}, which does not slip,{% endif %} between {{ 'sprockets' if kind == 'chain' else 'pulleys' }}
    {{ solids }}, {% if measure == 'teeth' %}with {{ sizes }} teeth{% else %}of {{ 'radii' if measure == 'radius' else 'diameters' }} {{ sizes }}{% endif %}
  strand_joint: >-
    inextensible {{ kind }}, which winds without slipping on {{ {'belt': 'pulley', 'chain': 'sprocket', 'cable': 'drum'}[kind] }} {{ drum }}
    {%- if point %} (it leaves it at {{ point }}){% else %}, of {{ measure }} {{ size }},{% endif %}
    and pulls {{ load }}{% if strands > 1 %} through a {{ strands }}-fall pulley block{% elif point %} at {{ end }}{% endif %}
    {%- if travel %}; a positive rotation of {{ drum }} about {{ axis }} moves {{ load }} along {{ travel }}{% endif %}
  worm_joint: >-
    worm gear; worm {{ worm }} is {{ hand }}-handed, with {% if threads %}{{ threads }} start(s){% else %}a single start{% endif %},
    and wheel {{ wheel }} has {{ teeth }} teeth
  belt: >-
    {% if carrier is not none %}We work in the frame of {{ carrier }}, which carries both axes.{% endif %}
    {% if teeth %}The {{ kind }} passes as many teeth per second on {{ solids[0] }} as on {{ solids[1] }}
    {%- else %}The {{ kind }} neither stretches nor slips, so {{ solids }} have the same rim speed{% endif %}
    {%- if crossed %}; as it is crossed, they turn in opposite directions{% else %}, and they turn the same way{% endif %}:
    {% if equation %}{{ display(equation) }}{% endif %}
  strand: >-
    The {{ kind }} does not stretch, and winds on {{ drum }} without slipping
    {%- if strands > 1 %}; the length wound is shared among the {{ strands }} falls that carry {{ load }}
    {%- else %}, so {{ load }} moves by the length wound{% endif %}
    {%- if condition %}: {{ condition }}, that is{% endif %}:
    {% if equation %}{{ display(equation) }}{% endif %}
  worm: >-
    Each turn of worm {{ worm }} moves wheel {{ wheel }} on by {% if threads %}{{ threads }} of its teeth{% else %}one tooth{% endif %}.
    The worm is {{ hand }}-handed: a positive rotation about {{ worm_axis }} pushes the meshing teeth along {{ pushed }},
    which turns the wheel the {{ 'positive' if positive else 'negative' }} way about {{ wheel_axis }}:
    {% if equation %}{{ display(equation) }}{% endif %}
  ball: "Ball {{ ball }} has no basis, so we write its unknown angular velocity as {{ rotation }}."

train:
  formula: >-
    {% if carrier is not none %}In the frame of {{ carrier }}, the axes are fixed.{% endif %}
    {% if solids | length > 2 %}The train {{ solids | join(' – ') }} has fixed axes
    {%- if external is not none %} and {{ external }} external mesh{{ 'es' if external != 1 }}{% endif %}.
    Its ratio is the product of the {{ 'tooth counts' if teeth else 'radii' }} of the driving wheels over that of the driven wheels
    {%- if external is none %}, with the sign read from the diagram{% endif %}:
    {%- elif external is none %}The bevel wheels {{ solids }} turn at speeds inversely proportional to their {{ 'tooth counts' if teeth else 'radii' }}, with the sign read from the diagram:
    {%- else %}Wheels {{ solids }} mesh {{ 'externally, so they turn in opposite directions' if external else 'internally, so they turn the same way' }}:{% endif %}
    {% if equation %}{{ display(equation) }}{% endif %}
  willis: >-
    Seen from planet carrier {{ carrier }}, the train {{ solids | join(' – ') }} has fixed axes
    {%- if external is not none %}, with {{ external }} external mesh{{ 'es' if external != 1 }}{% endif %}.
    Willis's formula gives: {% if equation %}{{ display(equation) }}{% endif %}
  rack: >-
    {% if gear %}The pitch circle of pinion {{ pinion }} rolls on rack {{ rack }}{% else %}Wheel {{ pinion }} rolls on {{ rack }}{% endif %} without slipping:
    {% if equation %}{{ display(equation) }}{% endif %}
  identical: "The next stage is identical:"
  inverse: "The ratio asked for is its inverse:"
  chained: "Chaining these relations gives:"
  product: "The overall ratio is the product of the stage ratios:"

hint:
  train_formula: "Tell the driving wheels from the driven ones{% if parallel %}, then count the external meshes{% endif %}."
  willis: "Work in the frame of planet carrier {{ carrier }}, where every axis is fixed, and write the ratio of the train there."
  rack: Use the fact that the pinion rolls without slipping.
  belt: Use the fact that both wheels have the same rim speed.
  strand: Relate the length wound to the travel of the load.
  worm: Find how many teeth the wheel moves on in one turn of the worm.
  stages: Multiply the stage ratios.
