# Input-output laws. A sentence that ends with a colon is followed by a result.
result: "{% if framed %}{% set shown = boxed(relation) %}{% else %}{% set shown = relation %}{% endif %}{% if note %}{{ display(shown, note) }}{% else %}{{ display(shown) }}{% endif %}"

closure:
  loop: "{% if solids %}Round the loop {{ solids }},{% else %}Along the chain,{% endif %} {{ chasles }}, that is, {{ vectors }}."
  recall: "Go back to {{ vectors }}."
  project: "Project onto {{ axes }}: {% set shown = system(equations) if equations | length > 1 else equations[0] %}{{ display(boxed(shown) if framed else shown) }}"
  project_isolate: >-
    Project onto {{ axes }}, then isolate the terms in {{ about }}
    {%- if not wanted %}, the {{ 'parameters' if about | length > 1 else 'parameter' }} to eliminate{% endif %}:
    {{ display(system(equations), iff, system(isolated)) }}
  isolate: "In {{ equations }}, isolate the terms in {{ about }}: {{ display(system(isolated)) }}"
  project_on: "Project onto {{ axis }}{% if removed %}, which eliminates {{ removed }}{% endif %}: {{ display(equation) }}"
  pick: "The only unknown in equation {{ equation }} is {{ target }}."
  already: "Equation {{ equation }} is the required law:"
  constraint: "We are given:{% if equation %} {{ display(equation) }}{% endif %}"
  implied: "The prismatic joint allows no rotation, hence the angular closure {{ display(equation) }}"
  condition: >-
    Write out the condition {{ condition }}{% if vectors %}, with {{ vectors }}{% endif %}:
    {% if equation %}{{ display(boxed(equation) if framed else equation) }}{% endif %}
  square: >-
    {% if identity %}Since {{ identity }}, the{% else %}The{% endif %} sum
    {% for each in equations %}{{ each }}²{% if not loop.last %} + {% endif %}{% endfor %}
    {% if identity %}gives {{ equation }}.{% else %}eliminates {{ removed }}: {{ display(equation) }}{% endif %}
  divide: "Dividing {{ equations[0] }} by {{ equations[1] }}{% if removed %} eliminates {{ removed }}{% else %} gives{% endif %}:{% if equation %} {{ display(equation) }}{% endif %}"
  sum_to_product: >-
    Since $\cos p + \cos q = 2\cos\frac{p+q}{2}\cos\frac{p-q}{2}$ and $\sin p + \sin q = 2\sin\frac{p+q}{2}\cos\frac{p-q}{2}$,
    equations {{ sources }} become: {{ display(system(equations)) }}
  rotation: >-
    Expand: {{ display(system(equations)) }}
    So the vector $({{ after[0] }}, {{ after[1] }})$ is the vector $({{ before[0] }}, {{ before[1] }})$
    turned through {{ angle }}, which is therefore the difference between their polar angles
    {%- if two_arguments %} ($\operatorname{atan2}(Y, X)$ is the polar angle of the vector with components $X$ and $Y$){% endif %}:
  substitute: "Equation {{ source }} gives {{ value }}. Substitute it into {{ into }}: {{ display(equation) }}"
  put_back: "Substituting {{ laws }}:"
  where: "with {{ symbols }} given by {{ laws }}."
  domain_all: "defined for every {{ variable }} if {{ domain }}."
  domain: "defined provided that {% if short %}{{ condition }}{% elif root %}the radicand is positive{% else %}the argument stays between $-1$ and $1${% endif %}."
  no_rule: "No standard method solves {{ equations }} for {{ target }} in closed form, so a numerical solution is needed."
  angular: >-
    Around the loop, {{ closure }}. The parameterisation gives {{ read }}, hence
    {% if deduced | length == 1 %}{{ valued }} and {{ display(boxed(deduced[0])) }}
    {%- elif deduced %}{{ display(boxed(valued)) }} where {{ deduced }}.
    {%- else %}{{ display(boxed(valued)) }}{% endif %}
  other_assembly: >-
    Take the other root for {{ first }}, and keep the relations that follow from it:
    {% for law in laws %}{{ display(boxed(law)) }}{% endfor %}
    These values also satisfy the closure equations.
  reach: "{{ beside(text, figure) }}"
  zone: >-
    {% if projected %}Work in projection on a plane normal to {{ axis }}.{% elif swivels %}Work in the plane of the arm, normal to {{ axis }}.{% endif %}
    In the triangle with vertices {{ points }}, the triangle inequality requires {{ display(boxed(bounds)) }}
    So point {{ points[2] }} can reach
    {% if inner %}the annulus centred on {{ points[0] }} with radii {{ inner }} and {{ outer }}{% else %}the disc centred on {{ points[0] }} with radius {{ outer }}{% endif %}.
    Inside this region there are two configurations, which are mirror images in the line from {{ points[0] }} to {{ points[2] }};
    outside it, the target is out of reach.
  parallelogram: >-
    {% if corners %}The quadrilateral ${% for each in corners %}{{ each }}{% endfor %}$ has equal opposite sides and is not crossed, so it is a parallelogram. Hence
    {%- else %}In the same parallelogram,{% endif %} {{ sides }}, that is, {{ vectors }}, hence:
  found: "We have already found:"
  square_axes: >-
    The vectors {{ axes[0] }} and {{ axes[1] }} lie along the axes of joints {{ joints[0] }} and {{ joints[1] }}. Both are fixed in body {{ solid }},
    where they are built at right angles, so they stay perpendicular.
  screw: >-
    Joint {{ solid }}/{{ base }} is a {{ hand }}-hand screw: when {{ solid }} turns through {{ turn }} about {{ axis }} relative to {{ base }},
    it advances by {{ advance }}. Since {{ origin }}:{% if equation %} {{ display(equation) }}{% endif %}
  integrate: "Integrate {{ source }}, given that {{ origin }}:{% if equation %} {{ display(equation) }}{% endif %}"
  origin: "{{ position }} when {{ others }}"
  state_origin: "Take {{ origin }}."
  state_square_axes: "On body {{ solid }}, the axes of joints {{ joints[0] }} and {{ joints[1] }} are perpendicular."
  tangent_law: >-
    {{ display(boxed(tangent), 'that is,', relation) }} Here $\operatorname{atan2}(Y, X)$ is the polar angle of the vector with components $X$ and $Y$,
    which gives the right quadrant over a whole turn.
  domain_constant: "which requires {{ condition }}."
  in_plane: "Joint {{ joint }} keeps {{ point }} on the flat face of body {{ solid }}, which passes through {{ through }} with normal {{ normal }}."
  state_plane: "The contact at {{ point }} is on a flat face of body {{ solid }}, which passes through {{ through }}."

solve:
  linear: "It follows that:"
  isolate: "This gives{% if not equation %}:{% elif short %} {{ equation }}.{% else %} {{ display(equation) }}{% endif %}"
  square: "In other words, {{ equation }}."
  gather: "Expand and collect terms: {{ display(equation) }}"
  name: "Expanding gives an equation of the form {{ display(equation) }} where {{ display(stack(definitions)) }}"
  shift: >-
    {% if positive %}Since {{ positive }}, combine{% else %}Combine{% endif %} the cosine and the sine into a single {{ 'sine' if sine else 'cosine' }}
    {%- if not positive %}, writing $\operatorname{atan2}(Y, X)$ for the polar angle of the vector with components $X$ and $Y${% endif %}:
    {{ display(equation) }}
  two_roots: "Only one of the two roots {% if assembly %}matches the assembly ({{ assembly }}){% else %}applies, the one with {{ sign }}{% endif %}:"
  positive: "Since {% if stated %}{{ assembly }}{% else %}{{ sign }}{% endif %}:"
  half_turn: "{% if stated %}As assembled, {{ assembly }}{% elif assembly %}In this assembly ({{ assembly }}), {{ sign }}{% else %}Here {{ sign }}{% endif %}, hence:"
  two_arguments: >-
    The angle may change quadrant, so an arctangent is not enough. {% if plain %}Since {{ sign }}{% else %}In this assembly{% endif %}, it is given by $\operatorname{atan2}(Y, X)$,
    the polar angle of the vector with components $X$ and $Y$:
  in_range: "In the given position {{ sign }}, so {{ law }}."

linear:
  substitute: "Equation {{ source }} gives {{ value }}. Substitute it into {{ into }}: {% if equations | length > 1 %}{{ display(system(equations)) }}{% elif equations %}{{ display(equations[0]) }}{% endif %}"

rate:
  explicit: "Differentiate {{ law }} with respect to time{% if steady %}, at constant {{ steady }}{% endif %}:"
  implicit: "Differentiate {{ source }} with respect to time: {{ display(equation) }}"
  tangent: "Differentiate {{ source }} with respect to time: {{ display(equation, 'with', secant) }} It follows that:"
  system: "Differentiate {{ sources }} with respect to time: {% if equations | length > 1 %}{{ display(system(equations)) }}{% else %}{{ display(equations[0]) }}{% endif %}"
  put_back: "{{ display(relation) }} Substituting {{ laws }}:"
  same: This agrees with the earlier result.
  agree: "Substituting {{ display(values) }} recovers the earlier result: {{ display(chain) }}"
  equivalent: "The loop closure ties the position parameters together, so this expression equals {{ law }}."
  loop: "Differentiate this equation in basis {{ basis }}: {{ display(equation) }}"
  project: "Project onto {{ axis }}{% if removed %}, which eliminates {{ removed }}{% endif %}:{% if equation %} {{ equation }}, hence:{% endif %}"
  numbers: >-
    The loop closure ties the position parameters together, so this expression equals {{ law }}.
    As a check, with {{ values }}: {{ display(results[0], 'and', results[1]) }}

torsors:
  close: >-
    Write {{ names }}, giving each twist at the centre of its joint: {{ display(torsors) }}
    {% for note in notes %}{{ note }} {% endfor %}
  helical: "In the {{ hand }}-hand screw joint {{ solids }}, each turn gives one pitch of {{ 'forward' if hand == 'right' else 'backward' }} travel."
  named: "In joint {{ solids }}, {{ names }} {{ 'are the relative rates' if names | length > 1 else 'is the relative rate' }}."
  move: "{% if moved %}Transfer them to point {{ point }}: {{ display(stack(moved)) }}{% else %}Transferring them to point {{ point }} changes none of the velocities.{% endif %}"
  equations: >-
    {% if resultant %}The angular velocity equation, {{ resultant }}, {% if trivial %}always holds{% else %}relates the angular rates{% endif %}.
    {% endif %}{% if moment %}The velocity equation is {{ display(moment) }}{% endif %}
  recall: "Go back to the velocity equation at {{ point }}, {{ moment }}."
  project: >-
    Project {% if not moment %}the angular velocity equation {% endif %}onto {{ axis }}{% if removed %}, which eliminates {{ removed }}{% endif %}:
    {% if not equation %}{% elif alone %}{{ equation }}.{% else %}{{ display(equation) }}{% endif %}

extreme:
  found: "The {{ 'maximum' if which == 'max' else 'minimum' }} of {{ of }} is reached {{ why }} {% if framed %}{{ display(boxed(relation)) }}{% elif short %}{{ relation }}.{% else %}{{ display(relation) }}{% endif %}"
  at: "at {{ position }}, where its derivative vanishes; by {{ law }}, it is"
  end: "at {{ position }}; by {{ law }}, it is"
  aligned: >-
    at the dead centre where the two links along {{ axes[0] }} and {{ axes[1] }} are {{ "stretched out in line" if stretched else "folded onto each other" }}.
    Loop closure then gives {{ equation }}, hence
  square: "when {{ axes[0] }} and {{ axes[1] }} are perpendicular. Loop closure then gives {{ equation }}, hence"
  numeric: "The {{ 'maximum' if which == 'max' else 'minimum' }} of {{ of }} is found numerically, at {{ at }}."
  stroke: "So the {% if angle %}swing{% else %}stroke{% endif %} is{% if relation %} {{ relation }}.{% else %}:{% endif %}"
  through: "at the same time as the {{ 'maximum' if which == 'max' else 'minimum' }} of {{ of }}, that is, {{ why }} {{ reached }}. By {{ law }}, we then have"
  quarter: "at {{ position }}, {% if reason %}{{ reason }}{% else %}as its graph shows{% endif %}; by {{ law }}, it is"
  likewise: "likewise at {{ position }}, where it is"
  monotonic: "since it {{ 'increases' if rising else 'decreases' }} with {{ function }}"
  proportional: "since it is proportional to the absolute value of {{ function }}"
  known_derivative: "where its derivative {{ law }} is zero"
  derivative: "where its derivative {{ derivative }} is zero"
  reached: "The {{ 'maximum' if which == 'max' else 'minimum' }} of {{ of }} is reached {{ why }}:"

flow:
  swept: "In one turn, {% if count %}each of the {{ count }} pistons{% else %}the piston{% endif %}, of area {{ section }}, delivers its swept volume once: {{ display(boxed(relation)) }}"
  mean: "The displacement {{ volume }} is delivered once per turn: {{ display(boxed(relation)) }}"
  instant: "The flow rate is the area {{ section }} times the piston's speed: {{ display(boxed(relation)) }}"

analysis:
  roles: >-
    {{ "The input parameters are" if inputs | length > 1 else "The input parameter is" }} {{ inputs }}; the output parameter is {{ output }}.
    {% if removed %}We must eliminate {{ removed }}.{% else %}There is nothing to eliminate.{% endif %}
  transformer: >-
    This mechanism converts {{ input }} into {{ output }}.
    {% if remark %}Reversibility: {{ remark }}.{% elif reversible %}It is reversible.{% else %}It is not reversible.{% endif %}
    Applications: {{ uses }}.

sizing:
  invert: "Solve {{ law }} for {{ unknown }}:"
  goal: "We need {{ goal }}."

workspace:
  axis: "$({{ point }}, {{ direction }})$"
  rectangle: >-
    We have {{ position }}, where the two prismatic joints act independently. So point {{ point }} covers **a {{ 'rectangle' if square else 'parallelogram' }}**,
    whose sides are parallel to {{ sides }} and as long as the strokes of the joints.
  cylinder: >-
    The prismatic joint is parallel to the axis {{ axis }}, and the distance from {{ point }} to that axis is constant: {{ distance }}.
    So the point covers **a cylinder** of radius {{ distance.right }} about that axis, as long as the stroke.
  ring: >-
    Point {{ point }} stays in a plane normal to the axis {{ axis }}, at a distance {{ distance }} from it, which the prismatic joint varies.
    The revolute joint takes it round, so it covers **an annulus** whose radii are the extreme values of that distance (a disc if it can be zero).
  strip: >-
    About the axis {{ axis }}, point {{ point }} traces a circle of radius {{ distance }}, which the prismatic joint moves in its own plane along {{ direction }}.
    If the stroke exceeds {{ width }}, it covers **a strip** of width {{ width }} with a half-disc at each end. Otherwise a lens in the middle is out of reach.
  torus: >-
    About the axis {{ axes[1] }}, point {{ point }} traces a circle of radius {{ distance }}, whose plane contains the axis {{ axes[0] }}.
    {% if offset %}The centre of this circle is at a distance {{ offset }} from that axis. As it turns, the circle sweeps **a torus** about {{ axes[0] }}, with radii {{ offset.right }} and {{ distance.right }}.
    {%- else %}As it turns about this diameter, the circle sweeps **a sphere** of radius {{ distance.right }}.{% endif %}
