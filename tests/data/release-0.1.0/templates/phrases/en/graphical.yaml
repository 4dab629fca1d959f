# Graphical kinematics. A `nature` is a clause, and a `line` a noun phrase.
graphical:
  ask:
    velocity: >-
      {% if by == 'composition' %}By composition of velocities, construct{% elif by == 'equiprojectivity' %}By equal projections, construct
      {%- elif by == 'centre' %}Using an instantaneous centre of rotation, construct{% else %}Construct{% endif %}
      {{ of }}, giving the reason for each line. State {{ 'their magnitudes' if of | length > 1 else 'its magnitude' }}, in {{ unit }}.
    centre: >-
      {% if motions | length > 1 %}Locate the instantaneous centres of rotation {% if names %}{{ names }} {% endif %}of the motions
      {%- else %}Locate the instantaneous centre of rotation {% if names %}{{ names }} {% endif %}of the motion{% endif %}
      {{ motions }}, giving your reasons.
    rate: >-
      {% if datum %}Express the angular speed {{ rate }} in terms of a velocity on the drawing. Check that the drawing gives back the value of $|{{ datum }}|$.
      {%- else %}From the drawing, find the angular speed {{ rate }}, in {{ unit }}. State the sense of the rotation.{% endif %}
    ratio: >-
      By a ratio of lengths measured on the drawing, deduce from ${{ known }} = |{{ datum }}|$ the angular speed {{ rate }}, in {{ unit }}.
      State the sense of the rotation.
  hint:
    composition: Look for a point where three velocities add up, and use what is known of each, be it only a direction.
    equiprojectivity: The velocities of two points of one body have the same projection on the line that joins them.
    centre: About the centre of rotation, each velocity is perpendicular to its radius and proportional to its length.

  scales: "1 cm for {{ length }} and 1 cm for {{ velocity }}"
  handed: >-
    Make all the constructions on the following drawing, which shows the mechanism in the position studied.
    It gives {{ given }}, with {{ speeds }}. Scales: {{ scales }}. {{ figures(figure) }}
  drawing: "{{ figures(figure) }} Scales of the drawing: {{ scales }}."

  nature:
    pivot: "the motion {{ motion }} is a rotation about {{ centre }}"
    rolling: "body {{ solids[0] }} rolls without slipping on {{ solids[1] }} at {{ centre }}"
    hinged: "the joints that lead from {{ solids[0] }} to {{ solids[1] }} are centred on {{ centre }}"
    centre: "{{ centre }} is the instantaneous centre of {{ motion }}"
    translation: "the motion {{ motion }} is a translation"
  line:
    through: "the line $({{ ends }})$"
    along: "the line $({{ point }}, {{ vector }})$"
    across: "the perpendicular to {{ vector }} at {{ point }}"
  direction:
    radius: "The velocity {{ velocity }} is perpendicular to $({{ radius }})$, because {{ nature }}."
    slide: "The motion {{ motion }} is a rectilinear translation, so {{ velocity }} lies along {{ vector }}."
    tangent: "Bodies {{ solids[0] }} and {{ solids[1] }} stay in contact, so the sliding velocity {{ velocity }} is perpendicular to the normal {{ vector }}."
  same:
    first: "Since {{ nature }}, {{ still }} and, by composition, {{ relation }}."
    again: "We saw that {{ relation }}."
  opposite: "Turn the arrow round: {{ relation }}."
  carry: "As {{ nature }}, {{ relation }}."
  translations: "The motions {{ parts }} are translations, so {{ motion }} is one too."
  parallel: "The normals to the velocities of {{ motion }}, {{ lines }}, are parallel and distinct: this motion is a translation."
  recall: "{% if built %}The point {{ centre }} has already been constructed.{% else %}Since {{ nature }}, the centre is the point {{ centre }}.{% endif %}\n\n"

  composition: >-
    By composition of velocities at {{ point }}, {{ chain }}.
    {% if still %}Now {{ still }}, as {{ natures }}.{% endif %}
    {% if reduced or solved %}Hence: {{ display(reduced, "that is" if reduced and solved else none, solved) }}{% endif %}
  triangle: >
    Close the triangle of velocities: through the tip of {{ known }}, draw the parallel to the line of {{ second }}.
    It meets the line of {{ first }} at the tip of that vector; the third side, moved to {{ point }}, is {{ second }}.
    {{ "\n\n" }}
  sum: "Draw {{ second }} from the tip of {{ first }}, which gives {{ found }}.\n\n"
  equiprojectivity: >
    The velocities of {{ motion }} have equal projections: {{ relation }}.
    Project {{ known }} on $({{ line }})$ and lay off this projection from {{ point }}, in the same sense.
    The perpendicular to $({{ line }})$ through its end meets the line of {{ found }} at the tip of that vector.
    {{ "\n\n" }}
  two_projections: >
    The direction of {{ found }} is not needed if equal projections are used twice in {{ motion }}: {{ display(relation[0], "and", relation[1]) }}
    From {{ point }}, lay off the projection of {{ known[0] }} on $({{ line[0] }})$ and that of {{ known[1] }} on $({{ line[1] }})$.
    The perpendiculars through their ends meet at the tip of {{ found }}.
    {{ "\n\n" }}
  aligned: >
    The points {{ points }} are aligned, and so are the tips of their velocities in {{ motion }}. By equal projections, {{ relation }}:
    from {{ point }}, lay off the projection of {{ known }} on $({{ line }})$. The perpendicular through its end meets
    the line through the tips of {{ tips[0] }} and {{ tips[1] }} at the tip of {{ found }}.
    {{ "\n\n" }}
  normals: >
    The instantaneous centre of {{ motion }} lies on the normal to each velocity of that motion, here {{ velocities }}:
    **{{ centre }} is where {{ lines[0] }} meets {{ lines[1] }}**.
    {{ "\n\n" }}
  tips: >
    The velocities {{ velocities }} are perpendicular to $({{ line }})$, so the instantaneous centre of {{ motion }} lies on that line.
    As their magnitudes are proportional to the radii, **{{ centre }} is where the line through their tips meets $({{ line }})$**.
    {{ "\n\n" }}
  distribution: >
    Since {{ nature }}, {{ found }} is perpendicular to $({{ radii[1] }})$ and magnitudes are proportional to radii: {{ display(relation) }}
    {% if aligned %}The line from {{ centre }} through the tip of {{ known }} therefore goes through that of {{ found }} (distribution triangle).
    {%- else %}Swing {{ point }} onto $({{ radii[0] }})$ by an arc about {{ centre }}. There the distribution triangle, which joins {{ centre }} to the tip of {{ known }},
    gives the magnitude of {{ found }}; lay it off from {{ point }}, in the same sense of rotation.{% endif %}
    {{ "\n\n" }}

  reading: "{{ length }} on the drawing, that is {{ value }}"
  about: "${{ of }} \\approx {{ value }}$"
  outcome: "{{ boxed(measured) }} (calculation gives {{ exact }})"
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
    sense: "From the sense of {{ velocity }}, the rotation {{ motion }} is {{ 'positive' if holds(direct) else 'negative' }} about {{ axis }}."
