# The statement, the questions and the hints of a guided sheet.
statement:
  context: "{{ text }}\n\n"
  beside: "{{ beside(text, figure) }}"
  solid: "**{{ number }}** ({{ name }})"
  joint: "{{ solid }}/{{ base }}: {{ joint }}"
  description: >-
    The mechanism is made of the bodies {{ solids }}.
    {% if joints | length > 1 %}Its joints are:{% else %}Its joint is:{% endif %}
    {{ bullets(joints) }}
  turn: "{{ angle }} about {{ axis }}"
  parallel: "{% if bases | length > 1 %}bases {{ bases }} stay{% else %}basis {{ bases }} stays{% endif %} parallel to basis {{ parent }}"
  parameters: >-
    {{ "" }}


    Body {{ index }} carries the frame $\mathcal{R}_{ {{ index }} }$, of right-handed orthonormal basis $({{ axes[0] }}, {{ axes[1] }}, {{ axes[2] }})$
    {%- if parallel %}; {{ parallel }}{% endif %}.
    {% if auxiliary | length > 1 %}Bases {{ auxiliary }} are auxiliary.{% elif auxiliary %}Basis {{ auxiliary }} is auxiliary.{% endif %}
    {% if vectors %}Let {{ vectors }}.{% endif %}
    {% if axis %}{% if angles | length > 1 %}The angles {{ angles }} are{% else %}The angle {{ angles }} is{% endif %}
    measured about {{ axis }}.{% elif turns %}Write {{ turns }}.{% endif %}
    {% if assembly %}As assembled, {{ assembly }}.{% endif %}
  reminder: >-
    {% if vectors %}Let {{ vectors }}{% if angles %}, with {{ angles }}{% endif %}.
    {%- elif angles %}Let {{ angles }}.{% endif %}
    {% if assembly %}As assembled, {{ assembly }}.{% endif %}
  engaged: "The contact at {{ point }} holds only for {{ conditions }}; the rest of the time, the output stands still."
  conditions: >-
    {% if constraints %}At all times, {{ constraints }}.{% endif %}
    {% for each in engaged %}{{ each }} {% endfor %}
  data: >-
    {% if derived %}Take {{ derived }}.{% endif %}
    {% if steady | length > 1 %}The rates {{ steady }} are constant.{% elif steady %}The rate {{ steady }} is constant.{% endif %}
    {% if symbols %}{% if opening %}For the numerical applications, take:{% endif %} {{ table(symbols, [values]) }}{% endif %}
  summary: "{{ parameters }} {{ data }}"

joint:
  pivot: "revolute joint of axis $({{ point }}, {{ direction }})$"
  slider: "prismatic joint along {{ direction }}"
  cylindrical: "cylindrical joint of axis $({{ point }}, {{ direction }})$"
  helical: "{{ hand }}-hand screw joint of axis $({{ point }}, {{ direction }})$ and pitch {{ pitch }}"
  spherical: "spherical joint of centre {{ point }}"
  planar: "planar joint of normal {{ direction }}"
  contact: "point contact of normal $({{ point }}, {{ direction }})${% if rolling %}, rolling without slipping{% endif %}"
  gear: "gear mesh, of pitch point {{ point }}"
  free: "{% if label %}{{ label }}{% else %}free motion{% endif %}"

unit: "{{ 'degrees' if text == '°' else 'degrees per second' if text == '°/s' else 'rpm' if text == 'tr/min' else 'turns per second' if text == 'tr/s' else 'turns' if text == 'tr' else text }}"

question:
  own: "{{ text }}"
  figure: "{{ figures(figure) }}"
  figures: "{{ figures(*shown) }}"
  digits: "{{ prompt }} Give at least {{ digits }} significant {{ 'digits' if digits > 1 else 'digit' }}."

ask:
  joint_graph: "Draw the joint graph{% if bases %} and the change-of-basis figures{% endif %}."
  basis_figures: Draw the change-of-basis figures.
  diagram: "Draw the kinematic diagram to scale{% if positions %}, for the given {{ 'values' if positions | length > 1 else 'value' }} of {{ positions }}{% endif %}."
  parameterisation: >-
    Propose a parameterisation of the mechanism, with the variables {{ variables }}
    {%- if constants %} and the {{ 'constants' if constants | length > 1 else 'constant' }} {{ constants }}{% endif %}.
  curve: "Sketch {{ of }} against {{ over }}{% if held %} (with {{ held }} held){% endif %}{% if ends %}, from {{ ends[0] }} to {{ ends[1] }}{% endif %}, and mark the working point."
  roles: Name the input parameter, the output parameter, and what must be eliminated to relate them.
  transformer: Which motion does this mechanism turn into which? Is it reversible? Name some uses.
  angular_closure: "Write the angular closure{% if solids %} of the loop {{ solids }}{% endif %}."
  position_law: "{% if closed %}By geometric closure, express{% else %}Express{% endif %} {{ of }} in terms of {% if inputs %}{{ inputs }}{% else %}the dimensions{% endif %}."
  velocity_law: >-
    {% if by == 'differentiation' %}By differentiation, {% elif by == 'closure' %}By kinematic closure{% if at %} at {{ at }}{% endif %},
    {% elif by == 'rolling' %}From the no-slip condition, {% endif -%}
    {{ 'express' if by else 'Express' }} {{ of }}{% if inputs %} in terms of {{ inputs }}{% endif %}.
    {%- if again %} Compare with the earlier result.{% endif %}
  acceleration_law: "Express the acceleration {{ of }}."
  ratio: "Express the transmission ratio {% if name %}${{ name.left }} = {{ output }}/{{ input }}${% else %}${{ output }}/{{ input }}${% endif %}{% if name %}, then compute it{% if unit %}, in {{ unit }}{% endif %}{% endif %}.{% if teeth %} What is its expression for gears, in numbers of teeth?{% endif %}"
  quantity: "{{ of }}{% if unit %}{% if several %} (in {{ unit }}){% else %}, in {{ unit }}{% endif %}{% endif %}"
  value: "Compute {% if what %}{{ what }} {% endif %}{{ quantities }}."
  requirement: "The specification requires {{ bounds }}{% if what %} for {{ what }}{% endif %}. Is it met?"
  stroke: >-
    Find the {% if angle %}swing{% else %}stroke{% endif %} {{ stroke }}, the difference between the extreme values of {{ of }} {{ cycle }}.
    Give its value, in {{ unit }}.
  peak: "Find the largest value of {{ of }} {{ cycle }}, in {{ unit }}."
  displacement: >-
    {% if count %}There are {{ count }} pistons of diameter {{ diameter }}.{% else %}The piston's diameter is {{ diameter }}.{% endif %}
    Find the displacement {{ volume }}, the volume delivered in one turn, in {{ unit }}.
  flow_rate: >-
    {% if not stated %}{% if count %}There are {{ count }} pistons of diameter {{ diameter }}.{% else %}The piston's diameter is {{ diameter }}.{% endif %}{% endif %}
    Find the {% if mean %}mean flow rate {{ flow }}{% else %}instantaneous flow rate {{ flow }} (in absolute value) of one piston in the given position{% endif %}, in {{ unit }}.
  vector: >-
    {% if by == 'differentiation' %}By differentiation, find{% elif by == 'composition' %}By composition of motions, find{% else %}Find{% endif %}
    {{ of }}{% if geometric %}, where {{ geometric }} is the geometric point{% endif %}
    {%- if bases %}, then express it in {{ 'bases' if bases | length > 1 else 'basis' }} {{ bases }}{% endif %}.
  project: "Express {{ of }} in {{ 'bases' if bases | length > 1 else 'basis' }} {{ bases }}."
  rotation: "Give the rotation {{ 'vectors' if of | length > 1 else 'vector' }} {{ of }}{% if bases %}, then project in {{ 'bases' if bases | length > 1 else 'basis' }} {{ bases }}{% endif %}."
  torsor: "Write the twist {{ of }} at the point {{ point }}."
  trajectory: "Find the trajectory of the {% if solid is none %}geometric point {{ point }}{% else %}point {{ point }} in the motion of {{ solid }}{% endif %} relative to {{ frame }}."
  contact_equation: "The point {{ point }} stays in the plane of normal {{ normal }} through {{ through }}. Write this contact as a scalar equation."
  no_slip: "Write the equations of rolling without slipping at {{ point }}{% if basis %}, projected in basis {{ basis }}{% endif %}."
  sliding: "Find the sliding velocity {{ of }}."
  roll_and_spin: "Find the spin and roll vectors of the motion {{ motion }} at the point {{ point }}."
  mobility: "Find the mobility {{ mobility }} of the mechanism, from the rank of the equations that tie the rates."
  nature: "Give the nature of the {{ 'motions' if motions | length > 1 else 'motion' }} {{ motions }}."
  other_assembly: "The closure equations have a second solution. Express its parameters {{ of }}{% if units %}, then compute them, in {{ units }}{% endif %}."
  reach: "Find and draw the zone that the point {{ point }} can reach."
  cycle: "as {{ over }} {% if turns %}makes a whole turn{% elif ends %}goes from {{ ends[0] }} to {{ ends[1] }}{% else %}varies as far as the mechanism allows{% endif %}{% if held %} (with {{ held }} held){% endif %}"

hint:
  close: Write the vector sum through the points of the parameterisation.
  project: Project it to get scalar equations.
  condition: Expand the geometric condition of the statement.
  square: Isolate the cosine and the sine of the unwanted angle, then add their squares.
  divide: Divide one equation by the other.
  sum_to_product: Turn the sums of cosines and of sines into products.
  torsors: Write the twist of each joint.
  move: Move these twists to one point.
  project_rates: Project so as to eliminate the unknown rates.
  no_slip: Write the no-slip condition, then split it.
  differentiate: Differentiate the geometric relations with respect to time.
  by_differentiation: Write a position vector, then differentiate each of its unit vectors.
  by_composition: Split the motion joint by joint, then change the point in each.
  deduce: "Deduce {{ of }}."
