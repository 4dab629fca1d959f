# Points, contacts and transmissions. A sentence that ends with a colon is followed by a result.
point:
  chasles: "{% if relation %}Along the chain, {{ relation }}, that is:{% else %}By the parameterisation:{% endif %}"
  locate: >-
    {% if solid is not none %}The point {{ point }} is fixed in {{ solid }}, and {{ origin }} in {{ frame }}
    {%- else %}The point {{ origin }} is fixed in {{ frame }}{% endif %}: differentiate {{ position }}.
  differentiate: "{% if acceleration %}Differentiate the velocity{% if steady %}, at constant {{ steady }}{% endif %}:{% endif %} {{ display(chain) }}"
  bour: >-
    {% if known %}We already have {{ known }}.{% endif %}
    {% if lines %}By the transport theorem: {{ display(stack(lines)) }}{% endif %}
  conclude: "We obtain:"
  thus: "Thus:"
  again: "Adding these terms gives again:"
  fixed: "The point {{ point }} is fixed in {{ frame }}."
  still: "The point {{ point }} is fixed in {{ solid }} and in {{ frame }}, so {{ relation }}."
  not_fixed: "The geometric point {{ point }} is not fixed in {{ solid }}, so its position must not be differentiated. Go through {{ anchor }}, which is."
  move: "By a change of point: {{ display(line) }}"
  compose: "{% if parts %}By composition of motions, {{ parts }}, with:{% else %}We have:{% endif %} {{ display(stack(lines)) }}"
  field: "The acceleration field of a rigid body is {{ display(formula) }} with{% if steady %}, at constant {{ steady }},{% endif %} {{ pieces }}."
  project: "{% if changes | length > 1 %}Resolve the unit vectors: {{ display(stack(changes)) }} Then, in basis {{ basis }}:{% elif changes %}With {{ changes }}, in basis {{ basis }}:{% else %}In basis {{ basis }}:{% endif %}"
  rotation: "We have {{ relation }}."
  rotations: "{% if composed %}Read each rotation on its change-of-basis figure, then add them:{% else %}Read on the change-of-basis figures:{% endif %} {% for each in relations %}{{ display(boxed(each)) }}{% endfor %}"
  torsor: "The twist gathers the rotation vector and the velocity of the point:"

contact:
  no_slip: "{% if gear %}Meshing amounts to{% else %}There is{% endif %} rolling without slipping at {{ point }}: {{ condition }}."
  split: "Going through body {{ carrier }}, {{ split }}, with: {{ display(stack(lines)) }}"
  known: "Now {{ relation }}."
  project: >-
    Projected on {{ axes }}:
    {% set shown = system(equations) if equations | length > 1 else equations[0] %}{{ display(boxed(shown) if framed else shown) }}
  again: "{% if equations | length > 1 %}These are the equations already found: {{ display(boxed(system(equations))) }}{% else %}This is the equation already found: {{ display(boxed(equations[0])) }}{% endif %}"
  derivative: "Equation {{ equation }} is just the derivative of {{ of }}."
  screw: "The {{ hand }}-hand screw joint {{ solids }} imposes:{% if equation %} {{ display(equation) }}{% endif %}"
  tangent: "Thus {{ whole }}. The contact is kept, so {{ normal }}: only the tangential component remains."
  roll_and_spin: >-
    The spin is the component of this vector along the normal {{ normal }}; the roll is what remains, in the tangent plane:
    {{ display(boxed(spin), boxed(roll)) }}
  so_null: "But there is no slip, so:"

ratio:
  law: ""
  stage: "{% if fresh %}It follows that:{% else %}By {{ source }}:{% endif %}"
  product: "The overall ratio is the product of the ratios {{ stages }}:"
  teeth: "Since {{ definitions }}:"
  module: "Two gears mesh only if they have the same module {{ module }}. Their pitch radii are then {{ definitions }}, hence:"
  divide: "So the ratio is:"

mobility:
  count: >-
    {% if matrix %}The rates {{ rates }} are tied by {{ 'equations' if equations | length > 1 else 'equation' }} {{ equations }}, of matrix
    {{ display(matrix) }} Away from singular poses, {{ 'its rows are independent' if equations | length > 1 else 'this row is not zero' }}: its rank is {{ rank.right }}.
    {%- else %}No equation ties the rates {{ rates }}.{% endif %}
    {% if spinning %}Between two spherical joints, {{ 'each of the bodies' if spinning | length > 1 else 'body' }} {{ spinning }} can also spin about itself: this is an internal mobility, which no parameter describes.
    Add it to the number of unknowns less the rank{% else %}The mobility is the number of unknowns less the rank{% endif %}: {{ display(boxed(mobility)) }}

motion:
  apart: "{{ told }}\n\n"
  pivot: "The motion {{ motion }} is a rotation about the axis $({{ point }}, {{ direction }})$ of the revolute joint."
  slider: "The motion {{ motion }} is a straight translation along {{ direction }}, the direction of the prismatic joint."
  helical: "The motion {{ motion }} is a screw motion of axis $({{ point }}, {{ direction }})$."
  spherical: "The motion {{ motion }} is a rotation about the point {{ point }}, the centre of the spherical joint."
  translation: >-
    {% if by_closure %}The closure of the chain imposes {{ omega }} at all times:{% else %}Since {{ omega }} at all times,{% endif %} the motion {{ motion }} is a translation.
    {% if point %}The point {{ point }} turns about the axis $({{ centre }}, {{ direction }})$: it is a circular translation.{% endif %}
  about_fixed: "We have {{ omega }} and, at all times, {{ still }}: the motion {{ motion }} is a rotation about {% if axis %}the axis $({{ point }}, {{ axis }})${% else %}the point {{ point }}{% endif %}."
  instantaneous: >-
    We have {{ omega }} and{% if rolls %}, as there is no slip,{% endif %} {{ still }}: the motion {{ motion }} is an instantaneous rotation
    {% if axis %}about the axis $({{ point }}, {{ axis }})${% else %}about an axis through {{ point }}{% endif %}.
  plane: "We have {{ omega }}, and every velocity is orthogonal to {{ axis }}: the motion {{ motion }} is a plane motion, a rotation about an instantaneous centre that moves."
  general: >-
    We have {{ omega }}, and
    {% if slides %}velocities have a component along this vector: the motion {{ motion }} is a general one, tangent at each instant to a screw motion.
    {%- else %}velocities are orthogonal to this vector: the motion {{ motion }} is an instantaneous rotation about an axis that moves.{% endif %}
  screwing: "We have {{ omega }}, and velocities have a component along {{ axis }}: the motion {{ motion }} combines a rotation and a translation, both of direction {{ axis }}."

trajectory:
  line: >-
    {% if own %}The point {{ point }} belongs to{% else %}Follow the point that is at {{ point }} in{% endif %} body {{ solid }}, in straight translation relative to {{ frame }}:
    it runs along a segment {% if through %}of the line $({{ through }}, {{ direction }})${% else %}of direction {{ direction }}{% endif %}.
  point: "The point {{ point }} is on the axis of the revolute joint between {{ solid }} and {{ frame }}: it stays still."
  circle: >-
    {% if own %}The point {{ point }} belongs to{% else %}Follow the point that is at {{ point }} in{% endif %} body {{ solid }}, which turns about the axis $({{ centre }}, {{ direction }})$ relative to {{ frame }}:
    it moves on the circle {% if flat %}of centre {{ centre }}{% else %}about that axis{% endif %} and of radius {{ radius }}.
  general: >-
    The parametric equations of the trajectory are the components of the position vector in basis {{ basis }}: {{ display(boxed(position)) }}
    {% if tied %}The parameters {{ tied }} do not vary freely here: the relations between their rates are integrated from the initial position.{% endif %}
  plot: "Varying {{ over }}{% if fixed %}, with {{ fixed }} held,{% endif %} gives this curve. {{ figures(figure) }}"
  shifted: "In a translation all paths are alike: {{ point }} runs on the same circle as {{ pin }}, shifted by {{ shift }}."
  straight: "This is a straight line: the trajectory is a segment of it."
  conic: "This is {% if radii | length == 1 %}a circle of radius {{ radii }}{% else %}an ellipse{% if radii %} of semi-axes {{ radii }}{% endif %}{% endif %}."
