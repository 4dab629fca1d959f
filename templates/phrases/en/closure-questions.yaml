# The closure engine's questions, and their hints on a guided sheet.
ask:
  position_law: "{% if closed %}Using loop closure, express{% else %}Express{% endif %} {{ of }}{% if inputs %} in terms of {{ inputs }}{% endif %}."
  stroke: >-
    Find the {% if angle %}swing{% else %}stroke{% endif %} {{ stroke }}, the difference between the extreme values of {{ of }} {{ cycle }}.
    Give its value in {{ unit }}.
  peak: "Find the maximum value of {{ of }} {{ cycle }}, in {{ unit }}."
  displacement: >-
    {% if count %}There are {{ count }} pistons of {{ 'area' if is_area else 'diameter' }} {{ diameter }}.{% else %}The piston has {{ 'area' if is_area else 'diameter' }} {{ diameter }}.{% endif %}
    Find the displacement {{ volume }}, the volume delivered in one turn, in {{ unit }}.
  flow_rate: >-
    {% if not stated %}{% if count %}There are {{ count }} pistons of {{ 'area' if is_area else 'diameter' }} {{ diameter }}.{% else %}The piston has {{ 'area' if is_area else 'diameter' }} {{ diameter }}.{% endif %}{% endif %}
    Find the {% if mean %}mean flow rate {{ flow }}{% else %}instantaneous flow rate {{ flow }} (in absolute value) of one piston in the given position{% endif %}, in {{ unit }}.
  other_assembly: "The closure equations have a second solution. Express its parameters {{ of }}{% if units %}, then calculate them in {{ units }}{% endif %}."
  reach: "Find and sketch the region that point {{ point }} can reach."
  cycle: "as {{ over }} {% if turns %}makes a whole turn{% elif ends %}goes from {{ ends[0] }} to {{ ends[1] }}{% else %}varies as far as the mechanism allows{% endif %}{% if held %} (with {{ held }} held constant){% endif %}"
  closure_equations: >-
    {% if loops %}Write the vector loop equation{% if points %} through {{ points }}{% elif loops > 1 %} of each loop{% endif %}, and
    project it{% if basis %} in basis {{ basis }}{% endif %} to obtain the scalar closure equations.
    {%- else %}Write the equation that the joints impose on the position parameters.{% endif %}
  sizing: "To what value {{ chosen }} must {{ unknown }} be set to obtain {{ goal }}{% if others %}, if the other data are unchanged{% endif %}?{% if unit %} Give it in {{ unit }}.{% endif %}"
  workspace: "Describe the set of positions that point {{ point }} can reach."

hint:
  close: Add the vectors along the chain, then replace each by its expression.
  project: Project this equation, reading each unit vector off its change-of-basis figure.
  condition: Write the vectors of this condition in one basis, then expand it.
  square: 'To eliminate {{ removed }}, move the terms that depend on it to one side, then square and add: $\cos^2 + \sin^2 = 1$.'
  divide: "Isolate the cosine and the sine of the unknown angle, then divide one by the other{% if removed %} to eliminate {{ removed }}{% endif %}."
  sum_to_product: 'Factorise with $\cos p + \cos q = 2\cos\frac{p+q}{2}\cos\frac{p-q}{2}$, and likewise for the sines.'
  deduce: "Hence find {{ of }}."
  square_axes: "Find two unit vectors that are fixed in body {{ solid }}. What is their dot product?"
  screw: Relate the travel of the screw joint to the angle it turns through. Mind the hand of the thread.
  integrate: Integrate this relation between rates from the reference position.
  parallelogram: Look for a parallelogram, and equate two opposite sides.
  harmonic: 'Write $A\cos q + B\sin q$ as $\sqrt{A^2+B^2}\cos(q - q_0)$, where $\tan q_0 = B/A$.'
  torsors: Write the twist of each joint at the joint's centre.
  move: "Transfer all the twists to point {{ point }}."
  project_rates: "Project onto {{ axis }}{% if removed %}, so that {{ removed }} {{ 'drop' if removed | length > 1 else 'drops' }} out{% endif %}."
  explicit: >-
    Differentiate the law with respect to time. By the chain rule, each variable brings in its own rate
    {%- if root %}, and the derivative of $\sqrt{u}$ is $\dot{u}/(2\sqrt{u})${% endif %}{% if steady %}; {{ steady }} {{ 'are' if steady | length > 1 else 'is' }} constant{% endif %}.
  implicit: Differentiate the equation that led to the law, before any root or inverse function was taken.
  tangent: 'Differentiate the tangent rather than the angle: the derivative of $\tan q$ is $\dot{q}\,(1 + \tan^2 q)$.'
  differentiate: Differentiate the closure equations with respect to time, which gives a linear system in the rates.
  differentiate_loop: Differentiate the vector loop before projecting it, using the transport theorem on each unit vector.
  extremes: "First find the values of {{ over }} at which {{ of }} is extreme: at the ends of its range, or where its derivative is zero."
  displacement: A piston sweeps a volume equal to its area times its stroke.
  flow_rate: "{% if mean %}Multiply the displacement by the number of turns per unit time.{% else %}Multiply the piston's area by its speed.{% endif %}"
  sizing: "Go back to the formula for {{ of }}, and solve it for {{ unknown }} before putting in any numbers."
  in_plane: "Joint {{ joint }} keeps {{ point }} in a plane. Express this as a dot product that is zero."
  workspace: "Lock the first joint and find the path of {{ point }}, then move that path with the first joint."
  reach: "Apply the triangle inequality to the triangle with vertices {{ points }}."
  other_assembly: Go back to the step at which a root was chosen, and take the other one.
