# Contacts and transmissions. A sentence that ends with a colon is followed by a result.
contact:
  no_slip: "{% if gear %}Meshing amounts to{% else %}There is{% endif %} rolling without slipping at {{ point }}: {{ condition }}."
  split: "Going through body {{ carrier }}, {{ split }}, with: {{ display(stack(lines)) }}"
  known: "Now {{ relation }}."
  project: >-
    Projected on {{ axes }}:
    {% set shown = system(equations) if equations | length > 1 else equations[0] %}{{ display(boxed(shown) if framed else shown) }}
  again: "{% if equations | length > 1 %}These are the equations already found: {{ display(boxed(system(equations))) }}{% else %}This is the equation already found: {{ display(boxed(equations[0])) }}{% endif %}"
  derivative: "Equation {{ equation }} is just the derivative of {{ of }}{% if tangential %}: it says that the bodies stay in contact. The no-slip condition only adds {{ tangential }}{% endif %}."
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
    {% if matrix %}The rates {{ rates }} are tied by {{ 'equations' if equations | length > 1 else 'equation' }} {{ equations }}{% if equations | length > 1 %},
    which are independent away from singular positions{% endif %}, so the rank is {{ rank.right }}.
    {%- else %}No equation ties the rates {{ rates }}.{% endif %}
    {% if spinning %}Between two spherical joints, {{ 'each of the bodies' if spinning | length > 1 else 'body' }} {{ spinning }} can also spin about itself: this is an internal mobility, which no parameter describes.
    Add it to the number of unknowns less the rank{% else %}The mobility is the number of unknowns less the rank{% endif %}: {{ display(boxed(mobility)) }}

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
