# Graphical kinematics. A `nature` is a clause, and a `line` a noun phrase.
graphical:
  ask:
    velocity: >-
      {% if by == 'composition' %}Using relative velocities, construct{% elif by == 'equiprojectivity' %}Using equal projections, construct
      {%- elif by == 'centre' %}Using an instantaneous centre of rotation, construct{% else %}Construct{% endif %}
      {{ of }}, and justify each line that you draw. Give {{ 'their magnitudes' if of | length > 1 else 'its magnitude' }}, in {{ unit }}.
    centre: >-
      {% if motions | length > 1 %}Locate the instantaneous centres of rotation {% if names %}{{ names }} {% endif %}of the motions
      {%- else %}Locate the instantaneous centre of rotation {% if names %}{{ names }} {% endif %}of the motion{% endif %}
      {{ motions }}, giving your reasons.
    rate: >-
      {% if datum %}Express the angular speed {{ rate }} in terms of a velocity on the drawing. Check that the drawing confirms the value of $|{{ datum }}|$.
      {%- else %}From the drawing, find the angular speed {{ rate }}, in {{ unit }}. State the direction of rotation.{% endif %}
    ratio: >-
      Given ${{ known }} = |{{ datum }}|$, use a ratio of lengths measured on the drawing to find the angular speed {{ rate }}, in {{ unit }}.
      State the direction of rotation.
  hint:
    composition: Write the relative-velocity equation at {{ point }}, and list what you know of each velocity, even if it is only its direction.
    equiprojectivity: In the motion {{ motion }}, use equal projections between {{ point }} and {{ 'each of ' if sources | length > 1 }}{{ sources }}.
    centre: In the motion {{ motion }}, compare the distances of {{ sources }} and {{ point }} from the instantaneous centre.
    locate: Find the directions of the velocities of {{ points }} in the motion {{ motion }}.
    rate: Measure {{ velocity }}, then the distance from its point to the centre of rotation.

  scales: "1 cm represents {{ length }} for lengths, and {{ velocity }} for velocities"
  handed: >-
    Draw all your constructions on the figure below, which shows the mechanism in the given position.
    It already has {{ given }}, with {{ speeds }}. Scales: {{ scales }}. {{ figures(figure) }}
  drawing: "{{ figures(figure) }} Scales of the drawing: {{ scales }}."

  nature:
    pivot: "the motion {{ motion }} is a rotation about {{ centre }}"
    rolling: "body {{ solids[0] }} rolls without slipping on {{ solids[1] }} at {{ centre }}"
    hinged: "the joints that lead from {{ solids[0] }} to {{ solids[1] }} are centred on {{ centre }}"
    centre: "{{ centre }} is the instantaneous centre of {{ motion }}"
    translation: "the motion {{ motion }} is a translation"
  line:
    through: "the line {{ ends }}"
    along: "the line $({{ point }}, {{ vector }})$"
    across: "the perpendicular to {{ vector }} at {{ point }}"
  direction:
    radius: "The velocity {{ velocity }} is perpendicular to {{ radius }}, because {{ nature }}."
    slide: "The motion {{ motion }} is a straight-line translation, so {{ velocity }} lies along {{ vector }}."
    tangent: "Bodies {{ solids[0] }} and {{ solids[1] }} stay in contact, so the sliding velocity {{ velocity }} is perpendicular to the normal {{ vector }}."
  same:
    first: "Since {{ nature }}, {{ still }} and so {{ relation }}."
    again: "We saw that {{ relation }}."
  opposite: "Reverse the arrow: {{ relation }}."
  carry: "As {{ nature }}, {{ relation }}."
  translations: "The motions {{ parts }} are translations, so {{ motion }} is one too."
  parallel: "The normals to the velocities of {{ motion }}, {{ lines }}, are parallel and distinct: this motion is a translation."
  recall: "{% if built %}The point {{ centre }} has already been constructed.{% else %}Since {{ nature }}, the centre is the point {{ centre }}.{% endif %}\n\n"

  composition: >-
    The relative-velocity equation at {{ point }} is {{ chain }}.
    {% if still %}Now {{ still }}, as {{ natures }}.{% endif %}
    {% if reduced or solved %}Hence: {{ display(reduced, "that is" if reduced and solved else none, solved) }}{% endif %}
  triangle: >
    Close the triangle of velocities: through the tip of {{ known }}, draw the parallel to the line of {{ second }}.
    It meets the line of {{ first }} at the tip of that vector; the third side, moved to {{ point }}, is {{ second }}.
    {{ "\n\n" }}
  sum: "Draw {{ second }} from the tip of {{ first }}, which gives {{ found }}.\n\n"
  equiprojectivity: >
    The velocities of {{ motion }} have equal projections: {{ relation }}.
    Project {{ known }} on {{ line }} and lay off this projection from {{ point }}, in the same direction.
    The perpendicular to {{ line }} through its end meets the line of {{ found }} at the tip of that vector.
    {{ "\n\n" }}
  two_projections: >
    The direction of {{ found }} is not needed if equal projections are used twice in {{ motion }}: {{ display(relation[0], "and", relation[1]) }}
    From {{ point }}, lay off the projection of {{ known[0] }} on {{ line[0] }} and that of {{ known[1] }} on {{ line[1] }}.
    The perpendiculars through their ends meet at the tip of {{ found }}.
    {{ "\n\n" }}
  aligned: >
    The points {{ points }} are collinear, and so are the tips of their velocities in {{ motion }}. By equal projections, {{ relation }}:
    from {{ point }}, lay off the projection of {{ known }} on {{ line }}. The perpendicular through its end meets
    the line through the tips of {{ tips[0] }} and {{ tips[1] }} at the tip of {{ found }}.
    {{ "\n\n" }}
  normals: >
    The instantaneous centre of {{ motion }} lies on the normal to each velocity of that motion, here {{ velocities }}:
    **{{ centre }} is where {{ lines[0] }} meets {{ lines[1] }}**.
    {{ "\n\n" }}
  tips: >
    The velocities {{ velocities }} are perpendicular to {{ line }}, so the instantaneous centre of {{ motion }} lies on that line.
    As their magnitudes are proportional to the radii, **{{ centre }} is where the line through their tips meets {{ line }}**.
    {{ "\n\n" }}
  distribution: >
    Since {{ nature }}, {{ found }} is perpendicular to {{ radii[1] }} and magnitudes are proportional to radii: {{ display(relation) }}
    {% if aligned %}The line from {{ centre }} through the tip of {{ known }} therefore goes through that of {{ found }} (similar triangles).
    {%- else %}Swing {{ point }} onto {{ radii[0] }} by an arc about {{ centre }}. There, the line from {{ centre }} through the tip of {{ known }}
    gives the magnitude of {{ found }}; lay it off from {{ point }}, in the same direction of rotation.{% endif %}
    {{ "\n\n" }}

  reading: "{{ length }} on the drawing, that is {{ value }}"
  about: "${{ of }} \\approx {{ value }}$"
  outcome: "{{ boxed(measured) }} (the calculated value is {{ exact }})"
  measure: "The arrow of {{ velocity }} measures {{ length }}, so {{ outcome }}.\n\n"
  rate:
    law: >-
      {% if borrowed %}The motions {{ motions }} differ only by a translation, so {{ borrowed }}.{% endif %}
      {% if again %}Likewise, {{ nature }}, so{% else %}Since {{ nature }},{% endif %} {{ relation }}.
    measured: "{{ of }} measures {{ reading }}"
    known: "{{ length }}"
    applied: "Now {{ data[0] }}, and {{ data[1] }}: {{ display(line, outcome) }}"
    drawn: "{{ length }} for {{ of }}"
    ratio: >-
      Divide one by the other; the scale cancels: {{ display(relation) }}
      We measure {{ measures }}. With {{ data }}: {{ display(line, outcome) }}
    sense: "From the direction of {{ velocity }}, the rotation {{ motion }} is {{ 'positive' if holds(direct) else 'negative' }} about {{ axis }}."

method:
  graphical_by_composition: >-
    **Method — Relative velocities.** At any point $M$, $\vec{V}_{M \in 2/0} = \vec{V}_{M \in 2/1} + \vec{V}_{M \in 1/0}$.
    One known velocity and the directions of the other two are enough to draw the triangle.
  graphical_by_equiprojectivity: >-
    **Method — Equal projections.** The velocities of two points $M$ and $N$ of a rigid body have the same component along the line $MN$.
  graphical_by_centre: >-
    **Method — Instantaneous centre of rotation.** This is the point $I$ of the body that is at rest at this instant.
    The velocity of any point $M$ is perpendicular to $IM$, and its magnitude is proportional to $IM$.
  graphical_rate: >-
    **Method — Angular speed.** A point at a distance $r$ from the centre of rotation moves at the speed $v = r\,\omega$, with $\omega$ in rad/s.
