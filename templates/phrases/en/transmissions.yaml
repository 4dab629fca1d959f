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
  ball: "We write the unknown angular velocity of {{ ball }} as {{ rotation }}."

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
  held: "With {{ held }}, {% if source %}equation {{ source }}{% else %}this{% endif %} gives:"
  increment: "This ratio is constant, so it also holds between the changes in position:"
  integrate: "The coefficients are constant, so we can integrate. The constant {{ constant }} depends on the initial position:"
  combine: "{{ 'Adding' if added else 'Subtracting' }} {{ sources }} eliminates {{ removed }}: {{ display(equation) }} Hence:"
  mesh: "{{ teeth[0] }} (on {{ solids[0] }}) and {{ teeth[1] }} (on {{ solids[1] }}) at {{ point }}{% if internal %}, an internal mesh{% endif %}"
  teeth: "{% if meshes %}The tooth counts of the meshing wheels are {{ meshes | join('; ') }}.{% endif %}{% if one_module %} All have the same module.{% endif %}"
  reminder: "{{ parameters }} {{ teeth }}"
  likewise: "Likewise, for the train {{ solids | join(' – ') }} on carrier {{ carrier }}:"
  cleared: "So {{ equation }}."
  inverse: "The ratio asked for is its inverse:"
  chained: "Chaining these relations gives:"
  product: "The overall ratio is the product of the stage ratios:"

teeth:
  coaxial: >-
    Wheels {{ wheels }} are coaxial, so they are at the same centre distance from {{ shaft }}.
    {% if distances %}A pitch radius is half the module times the number of teeth: {{ distances }}.
    {%- elif one_module %}For one module, pitch radii are proportional to tooth counts.{% endif %}
  solve: "So {{ equation }}, which gives:"
  name: "{{ name }} be the {{ 'number of teeth' if teeth else 'radius' }} of {{ solid }}"
  spacing: >-
    For {{ count }} planets to be evenly spaced, {{ teeth }} must be a multiple of {{ count }}. Here {{ value }},
    {% if holds(whole) %}a whole number: **the train can be assembled**{% else %}which is not a whole number: **the train cannot be assembled**{% endif %}.

mobility:
  in_turn: >-
    The {{ rates | length }} rates {{ rates }} are tied by {% if equations | length > 1 %}{{ equations | length }} equations. These are independent:
    in the order {{ equations }}, each brings in a new rate ({{ solved }}){% else %}the single equation {{ equations }}{% endif %}.
    {% if spinning %}Between two spherical joints, {{ 'each of solids' if spinning | length > 1 else 'solid' }} {{ spinning }} can also spin about its own axis: this is an internal mobility, which no parameter describes.{% endif %}
    Hence: {{ display(boxed(mobility)) }}

ask:
  ratio_with: >-
    {% if held %}{{ 'Some members of the train are' if held | length > 1 else 'One member of the train is' }} held: {{ held }}.{% endif %}
    {{ prompt }}{% if rolling %} Start from the no-slip conditions.{% endif %}
  willis: >-
    Write Willis's formula for {{ 'the epicyclic trains whose carriers are' if carriers | length > 1 else 'the epicyclic train whose carrier is' }} {{ carriers }}
    {%- if basic %}, then evaluate its basic ratio ${{ basic.left }} = {{ basic.right.numerator }}/{{ basic.right.denominator }}${% endif %}.
  increment: "Find the change {{ name }} in {{ of }} when {{ when }} changes by {{ by }}, and evaluate it{% if unit %} in {{ unit }}{% endif %}."
  rolled_position: "Express {{ of }} in terms of {{ inputs }}, up to a constant."
  tooth_condition: >-
    {% if names %}Let {{ names }}.{% endif %}
    What relation must the {{ 'tooth counts' if teeth else 'radii' }} satisfy for the train to fit together?
    {% if of %}Hence {{ 'evaluate' if computed else 'find' }} {{ of }}.{% endif %}
    {% if planets %}Can {{ planets }} planets be evenly spaced?{% endif %}

method:
  train: >-
    **Method — Trains on fixed axes.** $\frac{\omega_{\text{out}}}{\omega_{\text{in}}} = (-1)^n \frac{\prod Z_{\text{driving}}}{\prod Z_{\text{driven}}}$, where $n$ is the number of external meshes.
  willis: >-
    **Method — Willis's formula.** Seen from its carrier $c$, an epicyclic train has fixed axes. Between its two central wheels $a$ and $b$,
    $\frac{\omega_b - \omega_c}{\omega_a - \omega_c} = (-1)^n \frac{\prod Z_{\text{driving}}}{\prod Z_{\text{driven}}}$, where $n$ is the number of external meshes.
  belt: >-
    **Method — Belts, chains and cables.** One that neither stretches nor slips has the same speed all along: $V = R_1 \omega_1 = R_2 \omega_2$, with a change of sign if it is crossed.
  worm: >-
    **Method — Worm gears.** A worm with $n$ starts moves its wheel on by $n$ teeth per turn: $|\omega_{\text{wheel}} / \omega_{\text{worm}}| = n / Z$.
  tooth_condition: >-
    **Method — Module and centre distance.** Meshing wheels have the same module $m$, and $R = mZ/2$. Their centre distance is the sum of their radii, or the difference for an internal mesh.

hint:
  increment: A constant ratio between speeds is also the ratio between displacements.
  integrate: Integrate the relation between the rates.
  tooth_condition: Write the same centre distance in two ways.
  train_formula: "Tell the driving wheels from the driven ones{% if parallel %}, then count the external meshes{% endif %}."
  willis: "Work in the frame of planet carrier {{ carrier }}, where every axis is fixed, and write the ratio of the train there."
  rack: Use the fact that the pinion rolls without slipping.
  belt: Use the fact that both wheels have the same rim speed.
  strand: Relate the length wound to the travel of the load.
  worm: Find how many teeth the wheel moves on in one turn of the worm.
  stages: Multiply the stage ratios.
