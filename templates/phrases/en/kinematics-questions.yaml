# The questions on rates, motions and values, and their hints on a guided sheet.
ask:
  curve: "Sketch {{ of }} against {{ over }}{% if held %} (with {{ held }} held){% endif %}{% if ends %}, from {{ ends[0] }} to {{ ends[1] }}{% endif %}, and mark the working point."
  roles: Name the input parameter, the output parameter, and what must be eliminated to relate them.
  transformer: Which motion does this mechanism turn into which? Is it reversible? Name some uses.
  angular_closure: "Write the angular closure{% if solids %} of the loop {{ solids }}{% endif %}."
  velocity_law: >-
    {% if by == 'differentiation' %}By differentiation, {% elif by == 'closure' %}By kinematic closure{% if at %} at {{ at }}{% endif %},
    {% elif by == 'rolling' %}From the no-slip condition, {% endif -%}
    {{ 'express' if by else 'Express' }} {{ of }}{% if inputs %} in terms of {{ inputs }}{% endif %}.
    {%- if again %} Compare with the earlier result.{% endif %}
  acceleration_law: "Express the acceleration {{ of }}."
  ratio: "Express the transmission ratio {% if name %}${{ name.left }} = {{ output }}/{{ input }}${% else %}${{ output }}/{{ input }}${% endif %}{% if name %}, then compute it{% if unit %}, in {{ unit }}{% endif %}{% endif %}.{% if teeth %} What is its expression for gears, in numbers of teeth?{% endif %}"
  trajectory: "Find the trajectory of the {% if solid is none %}geometric point {{ point }}{% else %}point {{ point }} in the motion of {{ solid }}{% endif %} relative to {{ frame }}."
  contact_equation: "The point {{ point }} stays in the plane of normal {{ normal }} through {{ through }}. Write this contact as a scalar equation."
  no_slip: "Write the equations of rolling without slipping at {{ point }}{% if basis %}, projected in basis {{ basis }}{% endif %}."
  sliding: "Find the sliding velocity {{ of }}."
  roll_and_spin: "Find the spin and roll vectors of the motion {{ motion }} at the point {{ point }}."
  mobility: "Find the mobility {{ mobility }} of the mechanism, from the rank of the equations that tie the rates."
  nature: "Give the nature of the {{ 'motions' if motions | length > 1 else 'motion' }} {{ motions }}."

hint:
  no_slip: Write the no-slip condition, then split it.
