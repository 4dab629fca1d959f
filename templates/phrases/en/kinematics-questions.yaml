# The questions on rates, motions and values, and their hints on a guided sheet.
ask:
  curve: "Sketch {{ of }} against {{ over }}{% if held %} (with {{ held }} held){% endif %}{% if ends %}, from {{ ends[0] }} to {{ ends[1] }}{% endif %}, and mark the operating point."
  roles: Name the input parameter, the output parameter, and what must be eliminated to relate them.
  transformer: What conversion of motion does this mechanism perform? Can it be back-driven? Name some applications.
  angular_closure: "Write the angular closure{% if solids %} of the loop {{ solids }}{% endif %}."
  velocity_law: >-
    {% if by == 'differentiation' %}By differentiating, {% elif by == 'closure' %}By closing the kinematic loop{% if at %} at {{ at }}{% endif %},
    {% elif by == 'rolling' %}From the no-slip condition, {% elif by == 'formula' %}Using the standard formulas, {% endif -%}
    {{ 'express' if by else 'Express' }} {{ of }}{% if inputs %} in terms of {{ inputs }}{% endif %}.
    {%- if again %} Compare it with the earlier result.{% endif %}
  acceleration_law: "Find an expression for the acceleration {{ of }}."
  ratio: "Find the transmission ratio {% if name %}${{ name.left }} = {{ output }}/{{ input }}${% else %}${{ output }}/{{ input }}${% endif %}{% if name %} and evaluate it{% if unit %} in {{ unit }}{% endif %}{% endif %}.{% if teeth %} Rewrite it for gears, in terms of their numbers of teeth.{% endif %}"
  trajectory: "Find the trajectory of the {% if solid is none %}geometric point {{ point }}{% else %}point {{ point }} in the motion of {{ solid }}{% endif %} relative to {{ frame }}."
  contact_equation: "The point {{ point }} stays in the plane through {{ through }} normal to {{ normal }}. Write this condition as a scalar equation."
  no_slip: "Write the no-slip equations at {{ point }}{% if basis %}, in basis {{ basis }}{% endif %}."
  sliding: "Find the sliding velocity {{ of }}."
  roll_and_spin: "Find the spin and roll vectors of the motion {{ motion }} at the point {{ point }}."
  mobility: "Find the mobility {{ mobility }} of the mechanism, from the rank of the equations between its rates."
  nature: "Describe the {{ 'motions' if motions | length > 1 else 'motion' }} {{ motions }}."

hint:
  no_slip: Write the no-slip condition, then split the relative velocity through a body in which the point of contact stays still.
  sliding: Split the relative velocity through a third body. It lies in the tangent plane.
  roll_and_spin: "Project the angular velocity onto the normal {{ normal }}."
  mobility: Count the rates, then the independent equations between them.
  nature: See whether the angular velocity is zero, then look for a point whose velocity is.

method:
  no_slip: >-
    **Method — Rolling without slipping.** If 2 rolls on 1 at $I$ without slipping, the velocity of $I$ in the motion 2/1 is zero.
    Split it through a third body, and find each term by a change of point. Never differentiate the position of $I$.
  sliding: >-
    **Definition — Sliding velocity.** It is the velocity of the point of contact in the motion of one body relative to the other.
    While they stay in contact, it lies in the tangent plane.
  roll_and_spin: >-
    **Definition — Spin and roll.** The spin is the component of the angular velocity along the contact normal, and the roll is its component in the tangent plane.
  mobility: >-
    **Definition — Mobility.** It is the number of rates that can be chosen freely: the number of rates, less the number of independent equations between them.
