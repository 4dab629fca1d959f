# Contacts and transmissions. A sentence that ends with a colon is followed by a result.
contact:
  no_slip: "{% if gear %}The pitch circles roll without slipping{% else %}There is no slip{% endif %} at {{ point }}: {{ condition }}."
  split: "Taking both motions relative to body {{ carrier }}, {{ split }}, where: {{ display(stack(lines)) }}"
  known: "We know that {{ relation }}."
  project: >-
    Projecting onto {{ axes }}:
    {% set shown = system(equations) if equations | length > 1 else equations[0] %}{{ display(boxed(shown) if framed else shown) }}
  again: "{% if equations | length > 1 %}These are the equations already found: {{ display(boxed(system(equations))) }}{% else %}This is the equation already found: {{ display(boxed(equations[0])) }}{% endif %}"
  derivative: "Equation {{ equation }} is just the derivative of {{ of }}{% if tangential %}: it says that the bodies stay in contact. The no-slip condition only adds {{ tangential }}{% endif %}."
  screw: "The {{ hand }}-hand screw joint {{ solids }} gives:{% if equation %} {{ display(equation) }}{% endif %}"
  tangent: "Thus {{ whole }}. The bodies stay in contact, so {{ normal }}: only the tangential component remains."
  roll_and_spin: >-
    The spin is the component of this vector along the normal {{ normal }}; the roll is what remains, in the tangent plane:
    {{ display(boxed(spin), boxed(roll)) }}
  so_null: "But there is no slip, so:"

ratio:
  law: ""
  stage: "{% if fresh %}It follows that:{% else %}From {{ source }}:{% endif %}"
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
    {% if own %}The point {{ point }} belongs to{% else %}Follow the point that is at {{ point }} in{% endif %} body {{ solid }}, which translates in a straight line relative to {{ frame }}:
    it traces a segment {% if through %}of the line $({{ through }}, {{ direction }})${% else %}parallel to {{ direction }}{% endif %}.
  point: "The point {{ point }} is on the axis of the revolute joint between {{ solid }} and {{ frame }}: it stays still."
  circle: >-
    {% if own %}The point {{ point }} belongs to{% else %}Follow the point that is at {{ point }} in{% endif %} body {{ solid }}, which turns about the axis $({{ centre }}, {{ direction }})$ relative to {{ frame }}:
    it moves on a circle of radius {{ radius }}, centred {% if flat %}at {{ centre }}{% else %}on that axis{% endif %}.
  general: >-
    The parametric equations of the trajectory are the components of the position vector in basis {{ basis }}: {{ display(boxed(position)) }}
    {% if tied %}The parameters {{ tied }} do not vary freely here: the relations between their rates are integrated from the initial position.{% endif %}
  plot: "Varying {{ over }}{% if fixed %}, with {{ fixed }} held,{% endif %} gives this curve. {{ figures(figure) }}"
  shifted: "In a translation all points follow congruent paths: {{ point }} traces the same circle as {{ pin }}, shifted by {{ shift }}."
  straight: "This is a straight line: the trajectory is a segment of it."
  conic: "This is {% if radii | length == 1 %}a circle of radius {{ radii }}{% else %}an ellipse{% if radii %} with semi-axes {{ radii }}{% endif %}{% endif %}."
