# The motion of points and solids. A sentence that ends with a colon is followed by a result.
ask:
  vector: >-
    {% if by == 'differentiation' %}By differentiation, find{% elif by == 'composition' %}By composition of motions, find{% else %}Find{% endif %}
    {{ of }}{% if geometric %}, where {{ geometric }} is the geometric point{% endif %}
    {%- if bases %}, then express it in {{ 'bases' if bases | length > 1 else 'basis' }} {{ bases }}{% endif %}.
  project: "Express {{ of }} in {{ 'bases' if bases | length > 1 else 'basis' }} {{ bases }}."
  rotation: "Give the angular {{ 'velocities' if of | length > 1 else 'velocity' }} {{ of }}{% if bases %}, then express the result in {{ 'bases' if bases | length > 1 else 'basis' }} {{ bases }}{% endif %}."
  torsor: "Write the twist {{ of }} at point {{ point }}."

hint:
  by_differentiation: Write the position vector without projecting it. The derivative of each moving unit vector is the cross product of the angular velocity of its basis with that vector.
  by_composition: Split the motion joint by joint. For each rotation, start from a point on the axis, whose velocity is zero, and transfer the velocity from there.
  by_acceleration: Differentiate the velocity term by term, without projecting it. In each term, both the coefficient and the unit vector may vary.
  not_fixed: >-
    Point {{ point }} is not fixed in {{ solid }}, so do not differentiate its position. Start from a point of {{ solid }}, then
    {% if field %}use the acceleration field of a rigid body{% else %}transfer the velocity{% endif %}.
  translation: "First work out what kind of motion {{ motion }} is, then pick the point whose velocity is simplest."
  rotation: Each change-of-basis figure contributes the rate of its angle, along the axis that the two bases share.
  torsor: "Two vectors are needed: the angular velocity, and the velocity at {{ point }}."

point:
  chasles: "{% if relation %}Along the chain, {{ relation }}, so:{% else %}From the given geometry:{% endif %}"
  locate: >-
    {% if solid is not none %}Point {{ point }} is fixed in {{ solid }}, and {{ origin }} in {{ frame }}
    {%- else %}Point {{ origin }} is fixed in {{ frame }}{% endif %}, so differentiate {{ position }}.
  differentiate: "{% if acceleration %}Differentiate the velocity{% if steady %}, at constant {{ steady }}{% endif %}:{% endif %} {{ display(chain) }}"
  bour: >-
    {% if known %}We already have {{ known }}.{% endif %}
    {% if lines %}By the transport theorem: {{ display(stack(lines)) }}{% endif %}
  conclude: "We obtain:"
  thus: "Thus:"
  again: "Adding these terms recovers the earlier result:"
  fixed: "Point {{ point }} is fixed in {{ frame }}."
  still: "Point {{ point }} is fixed in {{ solid }} and in {{ frame }}, so {{ relation }}."
  not_fixed: "The geometric point {{ point }} is not fixed in {{ solid }}, so its position must not be differentiated. Start instead from {{ anchor }}, which is fixed in it."
  move: "Transferring the velocity: {{ display(line) }}"
  compose: "{% if parts %}By composition of motions, {{ parts }}, with:{% else %}We have:{% endif %} {{ display(stack(lines)) }}"
  field: "The acceleration field of a rigid body is {{ display(formula) }} with{% if steady %}, at constant {{ steady }},{% endif %} {{ pieces }}."
  project: "{% if changes | length > 1 %}Resolve the unit vectors: {{ display(stack(changes)) }} Then, in basis {{ basis }}:{% elif changes %}With {{ changes }}, in basis {{ basis }}:{% else %}In basis {{ basis }}:{% endif %}"
  rotation: "We have {{ relation }}."
  rotations: "{% if composed %}Read each angular velocity off its change-of-basis figure, then add them:{% else %}From the change-of-basis figures:{% endif %} {% for each in relations %}{{ display(boxed(each)) }}{% endfor %}"
  torsor: "The twist consists of the angular velocity and the velocity of the point:"
  stays: "{% if position %}The vector {{ position }} is constant in {{ frame }}, so point {{ point }} is fixed there{% else %}Point {{ point }} is fixed in {{ frame }}{% endif %}:"
  translation: "Motion {{ motion }} is a translation, so all points have the same velocity: {{ same }}."
  rolls: "There is no slip at {{ point }}, so {{ still }}."

motion:
  apart: "{{ told }}\n\n"
  pivot: "Motion {{ motion }} is a rotation about the axis $({{ point }}, {{ direction }})$ of the revolute joint."
  slider: "Motion {{ motion }} is a rectilinear translation along {{ direction }}, the direction of the prismatic joint."
  helical: "Motion {{ motion }} is a screw motion about the axis $({{ point }}, {{ direction }})$."
  spherical: "Motion {{ motion }} is a rotation about point {{ point }}, the centre of the spherical joint."
  translation: >-
    {% for each in reasons %}{{ each }} {% endfor %}
    {% if by_closure %}Loop closure requires {{ omega }} at all times:{% else %}Since {{ omega }} at all times,{% endif %} motion {{ motion }} is a translation.
    {% if point %}Point {{ point }} turns about the axis $({{ centre }}, {{ direction }})$: it is a circular translation.{% endif %}
  about_fixed: "We have {{ omega }} and, at all times, {{ still }}: motion {{ motion }} is a rotation about {% if axis %}the axis $({{ point }}, {{ axis }})${% else %}point {{ point }}{% endif %}."
  instantaneous: >-
    We have {{ omega }} and{% if rolls %}, as there is no slip,{% endif %} {{ still }}: motion {{ motion }} is an instantaneous rotation
    {% if axis %}about the axis $({{ point }}, {{ axis }})${% else %}about an axis through {{ point }}{% endif %}.
  plane: "We have {{ omega }}, and every velocity is perpendicular to {{ axis }}: motion {{ motion }} is a plane motion, a rotation about an instantaneous centre that moves."
  general: >-
    We have {{ omega }}, and
    {% if slides %}velocities have a component along this vector: motion {{ motion }} is a general motion, which at each instant is a screw motion.
    {%- else %}velocities are perpendicular to this vector: motion {{ motion }} is an instantaneous rotation about an axis that moves.{% endif %}
  screwing: "We have {{ omega }}, and velocities have a component along {{ axis }}: motion {{ motion }} combines a rotation and a translation, both along {{ axis }}."
