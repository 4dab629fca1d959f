# Loads, isolations, powers and friction. A sentence that ends with a colon is followed by a result.
statics:
  statement:
    load: >-
      {{ name }}:
      {% if force %}a force {{ force }} at {{ point }}{% if torque %} and {% endif %}{% endif %}{% if torque %}a torque {{ torque }}{% endif %} on {{ target }}
      {%- if source is not none %}, with its reaction on {{ source }}{% endif %}
      {%- if efficiency %}, through a transmission of efficiency {{ efficiency }} ({{ 'the load drives the actuator' if driven else 'the actuator drives the load' }}){% endif %}
    contact: >-
      {% if point %}At {{ point }}, body{% else %}Body{% endif %} {{ base }} can only push {{ solid }} along {{ normal }}
      {%- if friction %}, with a coefficient of friction {{ friction }}
      {%- if sliding %}; {{ solid }} {{ 'slides' if moving else 'is about to slide' }} along {{ sliding }}{% endif %}{% else %}, without friction{% endif %}.
    loads: >-
      {{ "" }}


      {% if loads %}{{ 'The applied loads are' if loads | length > 1 else 'The applied load is' }}: {{ bullets(loads) }}{% endif %}
      {% for each in contacts %}{{ each }} {% endfor %}
      {% if lossy and not rough %}The efficiency covers all the losses, so the joints are taken to be frictionless.
      {%- elif not rough %}The joints are frictionless.{% elif others %}The other joints are frictionless.{% endif %}
      {% if meshes %}The force between gear teeth is taken to be tangential.{% endif %}
      {% if weightless %}Weights are neglected.{% endif %}
      {% if plane %}The problem is planar, in the plane $({{ plane[0] }}, {{ plane[1] }})$.{% endif %}
      {% if not dynamic %}{{ 'The motion is slow enough for inertia to be neglected' if slow else 'The mechanism is in equilibrium' }}.{% endif %}
      {% if unknowns %}{{ 'The unknowns are' if unknowns | length > 1 else 'The unknown is' }} {{ unknowns }}.{% endif %}

  ask:
    analysis_graph: Draw the analysis graph, with the joints and all the loads.
    effort: >-
      {% if energy %}By {{ 'the kinetic energy theorem' if dynamic else 'a balance of powers' }}, {{ 'find again' if again else 'express' }}
      {%- else %}Stating each free body and the theorem used, {{ 'find again' if again else 'express' }}{% endif %}
      {{ of }}{% if not symbols_chosen %} in terms of {% if terms %}{{ joined(terms + ('the data',), 'and') }}{% else %}the data{% endif %}{% endif %}.
    strategy: "Without calculating, give a sequence of free bodies and equations that leads to {{ of }}."
    powers: Isolate all the moving bodies. Express the power of the external actions, then that of the internal ones.
    joint_action: >-
      {% if form %}Let {{ form }} be the action of {{ source }} on {{ target }}.{% else %}Consider the action {{ torsor }} of {{ source }} on {{ target }}.{% endif %} Express {{ names }} in terms of {% if terms %}{{ joined(terms + ('the data',), 'and') }}{% else %}the data{% endif %}
      {%- if forces or moments %}, then compute {% if forces %}{{ forces }} in {{ unit }}{% if moments %}, and {% endif %}{% endif %}{% if moments %}{{ moments }} in N·m{% endif %}{% endif %}.
    action_torsor: >-
      Write the wrench that
      {% if not pairs %}each joint{% elif pairs | length > 1 %}each of the joints {{ pairs }}{% else %}the joint {{ pairs }}{% endif %} can transmit
      {%- if normal %}, in the plane of normal {{ normal }}{% elif spatial %}, without assuming a planar problem{% endif %}.
    load_torsor: "Write the wrench {{ torsor }} ({{ what }}) {% if first %}at {{ first }}, then {% endif %}at {{ point }}."
    adhesion: "Find the {{ 'greatest' if greatest else 'least' }} value {{ limit }} of {{ datum }} for which there is no slip at {{ point }}. Compute it{% if unit %} in {{ unit }}{% endif %}, and conclude."
    tipping: "Find the {{ 'greatest' if greatest else 'least' }} value {{ limit }} of {{ datum }} for which the contact at {{ point }} does not lift, so that nothing tips over. Compute it{% if unit %} in {{ unit }}{% endif %}."
    jamming: "Find the value {{ limit }} of {{ datum }} {{ 'above' if greatest else 'below' }} which the mechanism jams. Compute it{% if unit %} in {{ unit }}{% endif %}, and conclude."

  hint:
    analysis_graph: Start from the joint graph. An external load is an arrow; an actuator or a spring between two bodies is one more edge.
    isolate: "Isolate {{ set }} and write {{ theorem }}."
    two_force: "Show that {{ set }} carries just two forces."
    strategy: "{% if two_force %}Look for two-force members first. {% endif %}Choose the equations that match the freedoms of the joints: their unknowns drop out."
    powers: >-
      Write the power of each action, external or internal; frictionless joints develop none.
      {% if tied %}Then express every rate in terms of that of the input.{% endif %}
    freedoms: Each motion that the joint allows makes one component zero.
    move: 'Change the point with $\vec{M}_B = \vec{M}_A + \overrightarrow{BA} \times \vec{R}$.'
    adhesion: Compare the tangential component with the normal one, by Coulomb's law.
    tipping: Tipping starts when the normal force falls to zero.
    jamming: Find when the transmitted effort stays positive.

  analysis_graph: "{{ figures(figure) }}"
  set: "{% if several %}the set {{ '{' }}{{ solids }}{{ '}' }}{% else %}body {{ solids }}{% if name %} ({{ name }}){% endif %}{% endif %}"
  weight: "weight of {{ solid }}"
  load: "{{ name }}{% if share %}, allowing for the efficiency{% endif %}"
  friction: "friction between {{ solid }} and {{ base }}"
  drive: >-
    {{ {'belt': 'belt', 'chain': 'chain', 'cable': 'cable', 'worm': 'worm gear'}[kind] }},
    {% if by_teeth %}whose two torques are in the ratio of the numbers of teeth (unknown {{ unknown }}){% else %}of effective pull {{ unknown }}{% endif %}
  two_force: >-
    {{ "" }}


    **Isolate {{ set }}.** {% if dynamic %}Its mass is negligible, and it{% else %}It{% endif %} carries just two forces{% if plane %} in the plane{{ ' normal to the axes of its joints' if spatial }}{% endif %}, at {{ points }}:
    they are opposite, along the line $({{ points[0] }}{{ points[1] }})$. So let {{ lines[0] }}{% if length %}, with {{ length }}{% endif %}, and {{ lines[1] }}.
  coulomb: >-
    {{ "" }}


    At {{ point }}, {{ solid }} {{ 'slides' if moving else 'is about to slide' }} on {{ base }} along {{ sliding }}. By Coulomb's law, friction opposes this, and its size is ${{ friction }}\,{{ normal }}$:
    {{ force }}, with ${{ normal }} \geq 0$.
  action: "{% if source is not none and not torsor %}${{ source }} \\to {{ target }}$, {% endif %}{{ what }}{% if torsor %}: {{ torsor }}{% endif %}"
  isolate: "\n\n{{ beside([heading, bullets(lines)], figure) }}"
  heading: "**Isolate {{ set }}.** The external actions on it are:"
  theorem: >-
    {% if point %}the {{ 'dynamic moment equation' if dynamic else 'balance of moments' }} at {{ point }}, about {{ direction }}
    {%- else %}the {{ 'dynamic resultant equation' if dynamic else 'balance of forces' }} along {{ direction }}{% endif %}
    {%- if lead %}, plus that of the forces times {{ lead }}{% endif %}
  project: >-
    {{ "" }}


    Write {{ theorem }}.
    {% if nulls and lines %}Since {{ nulls }}, this leaves{% elif nulls %}We have {{ nulls }}.{% else %}We have{% endif %}{{ ':' if lines and not short }}
    {% if short and lines %}{{ lines }}.{% elif lines %}{{ display(stack(lines)) }}{% endif %}
  alone: "\n\nWrite {{ theorem }}, in which only one action takes part."
  isolate_again: "\n\n**Isolate {{ set }} again.**{% if lines %} More precisely: {{ bullets(lines) }}{% endif %}"
  inside_two_force: >-
    {{ "" }}


    **Isolate {{ set }}.** Write {{ theorem }}{% if avoided %}, from which the joint {{ avoided }} drops out{% endif %}.
  equation: >-
    {% if law %}The equation is {{ equation }}, so {{ law }}.
    {%- elif solves %}The equation is {{ equation }}, so:
    {%- else %}The equation is {{ display(equation) }}{% endif %}
  long_equation: "The equation is {{ display(equation) }} so:{% if law %} {{ display(law) }}{% endif %}"
  immediate: "The theorem thus gives{% if equation %} {{ equation }}.{% else %}:{% endif %}"
  named_system: "These equations have the form {{ display(system(equations)) }} where: {{ display(stack(names)) }}"
  system: "Solving {{ equations }}:{% if laws %} {{ display(stack(laws)) }}{% endif %}"
  substitute: "Substituting:"
  laws: "{% if substituted %}Substituting:{% endif %} {{ display(stack(laws)) }}"
  recall: "We already have {{ laws }}."
  components: "{% if gathered %}Finally:{% endif %} {% for row in rows %}{{ display(row) }}{% endfor %}"
  agrees: "{% if same %}This is the earlier result.{% else %}Given the geometry, this is the earlier result.{% endif %}"

  strategy:
    two_force: "Isolate {{ set }}, which carries two forces: they lie along the line $({{ points[0] }}{{ points[1] }})$."
    component: "{{ name }}"
    line: >-
      Isolate {{ set }} and write {{ theorem }}
      {%- if avoided %}: the {{ 'joints' if avoided | length > 1 else 'joint' }} {{ avoided }} {{ 'drop' if avoided | length > 1 else 'drops' }} out{% endif %}.
      {% if gives %}{{ 'With the above, this' if together else 'This' }} gives {{ gives }}.{% endif %}
    list: "{{ 'One equation is enough' if count == 1 else count ~ ' equations are enough' }}. {{ bullets(lines) }}"

  general_form: "{{ solid }}/{{ base }}, {{ joint }}: {{ torsor }}"
  general_forms: >-
    A frictionless joint develops no power in the motions that it allows, so the matching components are zero.
    {% if normal %}In the plane, only the forces perpendicular to {{ normal }} and the moment about {{ normal }} remain.{% endif %} {{ bullets(lines) }}
  load_torsor: >-
    {% if not force %}It is a couple, so its wrench is the same at every point.
    {%- elif torque %}At {{ point }}, the moment is the torque alone.
    {%- else %}It is a pure force, so its moment is zero at {{ point }}.{% endif %}
    {% if torsor %}Thus {{ torsor }}.{% endif %}
  move: "Changing the point: {{ display(line) }}"

  power: "{{ what }}: {{ line }}{% if still %}, since there is no motion{% elif null %}, since the two vectors are perpendicular{% endif %}"
  whole: "\n\n**Isolate {{ set }}.**"
  powers: >-
    {% if grounded %}The {{ 'other ' if others }}joints with the frame are frictionless, so their power is zero.{% endif %}
    {% if outside %}The external powers are: {{ bullets(outside) }}{% endif %}
    {% if between %}The {{ 'other ' if others }}internal joints are frictionless{% if rolling %} or do not slip{% endif %}, so their power is zero.{% endif %}
    {% if inside %}The internal powers are: {{ bullets(inside) }}{% endif %}
  power_sums: "Adding these terms:"
  power_theorem: >-
    {% if driving %}The actuator drives the load, so its power is multiplied by the efficiency.{% endif %}
    {% if driven %}The load drives the actuator, whose power is therefore divided by the efficiency.{% endif %}
    {% if dynamic %}The kinetic energy theorem reads{% else %}With inertia neglected, the powers add up to zero in any motion that the joints allow{% endif %}:
    {{ display(line) }}
  rates: "{% if recalled %}We already have {{ recalled }}.{% endif %} {% if derived %}It remains to relate the rates.{% endif %}"
  divide: >-
    {% if several %}The rates are independent, so the factor of {{ rate }} is zero{% else %}Dividing by {{ rate }}{% endif %}:
    {% if equation %}{{ equation }}, so:{% endif %}

  sticks: >-
    {{ "" }}


    By Coulomb's law, there is no slip as long as {{ law }}{% if sign %}. Here ${{ tangential }} {{ '>' if sign > 0 else '<' }} 0${% endif %}, so the condition is {{ display(valued) }}
  pushes: "\n\nThe contact at {{ point }} holds as long as {{ law }}."
  moves: "\n\nThe mechanism can move only if {{ law }}."
  limit: "This needs {% if deciding %}{{ deciding }}, that is {% endif %}{{ bound }}, with:"
  verdict:
    adhesion: "Here {{ value }}: {% if holds(bound) %}{{ bound }} holds, so **there is no slip**{% else %}{{ bound }} fails, so **the contact slips**{% endif %}."
    tipping: "Here {{ value }}: {% if holds(bound) %}{{ bound }} holds, so **nothing tips over**{% else %}{{ bound }} fails, so **it tips over**{% endif %}."
    jamming: "Here {{ value }}: {% if holds(bound) %}{{ bound }} holds, so **it does not jam**{% else %}{{ bound }} fails, so **it jams**{% endif %}."

method:
  analysis_graph: >-
    **Method — Analysis graph.**
    It is the joint graph, with an arrow for each external load, and an edge for each motor, jack or spring between two bodies.
    To isolate a set, draw a line round it: whatever crosses the line is an external action.
  action_torsor: >-
    **Method — What a joint transmits.**
    A frictionless joint develops no power: a free translation cancels the force along it, and a free rotation cancels the moment about it.
    In a planar problem, at most two forces and one moment remain.
  load_torsor: >-
    **Method — The wrench of a load.**
    A force has no moment at any point of its line of action; a couple has the same moment everywhere.
    Change the point with $\vec{M}_B = \vec{M}_A + \overrightarrow{BA} \times \vec{R}$.
  isolation: >-
    **Method — Choosing the free bodies.**
    Never isolate the frame. A massless set that carries two forces has them along the line between their points: start with it.
    To avoid the unknowns of a joint, write the equation of its freedom: the moment about the axis of a revolute joint, or the force along a prismatic one.
  virtual_powers: >-
    **Method — Balance of powers.**
    A force develops the power $\vec{F} \cdot \vec{V}$, and a torque $\vec{C} \cdot \vec{\Omega}$; between two bodies, take their relative motion. A frictionless joint develops none.
    Without inertia, the powers add up to zero. An efficiency multiplies the power that enters the transmission.
  friction: >-
    **Coulomb's laws.**
    A contact can only push: $N \geq 0$. There is no slip as long as $|T| \leq f N$. In sliding, or at its limit, $|T| = f N$ and $T$ opposes the sliding.
    A mechanism jams when it sticks however great the load.
  tipping: >-
    **Method — Tipping.**
    Express the normal force at the support that may lift, from the moment about the other support. Tipping starts when this force falls to zero.
