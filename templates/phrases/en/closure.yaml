# Input-output laws. A sentence that ends with a colon is followed by a result.
result: "{% if framed %}{% set shown = boxed(relation) %}{% else %}{% set shown = relation %}{% endif %}{% if note %}{{ display(shown, note) }}{% else %}{{ display(shown) }}{% endif %}"

closure:
  loop: "{% if solids %}Go round the loop {{ solids }}:{% else %}Along the chain,{% endif %} {{ chasles }}, that is {{ vectors }}."
  recall: "Start again from {{ vectors }}."
  project: "Project onto {{ axes }}: {% set shown = system(equations) if equations | length > 1 else equations[0] %}{{ display(boxed(shown) if framed else shown) }}"
  project_isolate: >-
    Project on {{ axes }}, then isolate the terms in {{ about }}
    {%- if not wanted %}, the {{ 'parameters' if about | length > 1 else 'parameter' }} to eliminate{% endif %}:
    {{ display(system(equations), iff, system(isolated)) }}
  isolate: "In {{ equations }}, isolate the terms in {{ about }}: {{ display(system(isolated)) }}"
  project_on: "Project on {{ axis }}{% if removed %}, which eliminates {{ removed }}{% endif %}: {{ display(equation) }}"
  pick: "The only unknown in equation {{ equation }} is {{ target }}."
  already: "Equation {{ equation }} is the law we want:"
  constraint: "The statement imposes:{% if equation %} {{ display(equation) }}{% endif %}"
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
    So the vector of components $({{ after[0] }}, {{ after[1] }})$ is the vector of components $({{ before[0] }}, {{ before[1] }})$
    turned by {{ angle }}, which is the difference of their polar angles
    {%- if two_arguments %} ($\operatorname{atan2}(Y, X)$ is that of the vector of components $X$ and $Y$){% endif %}:
  substitute: "Equation {{ source }} gives {{ value }}; put it into {{ into }}: {{ display(equation) }}"
  put_back: "Substituting {{ laws }}:"
  where: "with {{ symbols }} given by {{ laws }}."
  domain_all: "defined for every {{ variable }} if {{ domain }}."
  domain: "defined as long as {% if short %}{{ condition }}{% elif root %}the radicand is positive{% else %}the argument stays between $-1$ and $1${% endif %}."
  no_rule: "No usual method gets {{ target }} out of {{ equations }} in closed form: solve numerically."
  angular: >-
    Around the loop, {{ closure }}. The parameterisation gives {{ read }}, hence
    {% if deduced | length == 1 %}{{ valued }} and {{ display(boxed(deduced[0])) }}
    {%- elif deduced %}{{ display(boxed(valued)) }} where {{ deduced }}.
    {%- else %}{{ display(boxed(valued)) }}{% endif %}
  other_assembly: >-
    Take the other root for {{ first }}, and keep the relations that follow from it:
    {% for law in laws %}{{ display(boxed(law)) }}{% endfor %}
    These values meet the closure equations too.
  reach: "{{ beside(text, figure) }}"
  zone: >-
    {% if projected %}Work in projection on a plane normal to {{ axis }}.{% elif swivels %}Work in the plane of the arm, normal to {{ axis }}.{% endif %}
    In the triangle of vertices {{ points }}, the triangle inequality requires {{ display(boxed(bounds)) }}
    So the point {{ points[2] }} reaches
    {% if inner %}the ring of centre {{ points[0] }} and radii {{ inner }} and {{ outer }}{% else %}the disc of centre {{ points[0] }} and radius {{ outer }}{% endif %}.
    Inside this zone two configurations fit, mirror images in the line from {{ points[0] }} to {{ points[2] }};
    outside it, the target is out of reach.
  parallelogram: >-
    {% if corners %}The quadrilateral ${% for each in corners %}{{ each }}{% endfor %}$ has opposite sides of equal length and is not crossed: it is a parallelogram. So
    {%- else %}In the same parallelogram,{% endif %} {{ sides }}, that is {{ vectors }}, hence:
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
    {{ display(boxed(tangent)) }} Over a whole turn, the right quadrant is given by {{ relation }},
    where $\operatorname{atan2}(Y, X)$ is the polar angle of the vector with components $X$ and $Y$.
  domain_constant: "which requires {{ condition }}."

solve:
  linear: "It follows that:"
  isolate: "This gives{% if not equation %}:{% elif short %} {{ equation }}.{% else %} {{ display(equation) }}{% endif %}"
  square: "In other words, {{ equation }}."
  gather: "Expand and gather: {{ display(equation) }}"
  name: "Expanding gives an equation of the form {{ display(equation) }} where {{ display(stack(definitions)) }}"
  shift: >-
    {% if positive %}Since {{ positive }}, merge{% else %}Merge{% endif %} the cosine and the sine into one {{ 'sine' if sine else 'cosine' }}
    {%- if not positive %}, writing $\operatorname{atan2}(Y, X)$ for the polar angle of the vector of components $X$ and $Y${% endif %}:
    {{ display(equation) }}
  two_roots: "Of the two roots, only one {% if assembly %}fits the assembly ({{ assembly }}){% else %}fits, that for which {{ sign }}{% endif %}:"
  positive: "Since {% if stated %}{{ assembly }}{% else %}{{ sign }}{% endif %}:"
  half_turn: "{% if stated %}As assembled, {{ assembly }}{% elif assembly %}In this assembly ({{ assembly }}), {{ sign }}{% else %}Here {{ sign }}{% endif %}, hence:"
  two_arguments: >-
    The angle may change quadrant, so an arctangent is not enough. {% if plain %}Since {{ sign }}{% else %}In this assembly{% endif %}, it is given by $\operatorname{atan2}(Y, X)$,
    the polar angle of the vector of components $X$ and $Y$:
  in_range: "In the given position {{ sign }}, so {{ law }}."

linear:
  substitute: "Equation {{ source }} gives {{ value }}; put it into {{ into }}: {% if equations | length > 1 %}{{ display(system(equations)) }}{% elif equations %}{{ display(equations[0]) }}{% endif %}"

rate:
  explicit: "Differentiate {{ law }} with respect to time{% if steady %}, at constant {{ steady }}{% endif %}:"
  implicit: "Differentiate {{ source }} with respect to time: {{ display(equation) }}"
  tangent: "Differentiate {{ source }} with respect to time: {{ display(equation, 'with', secant) }} It follows that:"
  system: "Differentiate {{ sources }} with respect to time: {% if equations | length > 1 %}{{ display(system(equations)) }}{% else %}{{ display(equations[0]) }}{% endif %}"
  put_back: "{{ display(relation) }} Substituting {{ laws }}:"
  same: This is the earlier result.
  agree: "Eliminating the intermediate parameters by {{ display(values) }} gives back the earlier result: {{ display(chain) }}"
  equivalent: "The loop closure ties the position parameters together, so this expression equals {{ law }}."
  loop: "Differentiate this equation in basis {{ basis }}: {{ display(equation) }}"
  project: "Project onto {{ axis }}{% if removed %}, which eliminates {{ removed }}{% endif %}:{% if equation %} {{ equation }}, hence:{% endif %}"
  numbers: >-
    The loop closure ties the position parameters together, so this expression equals {{ law }}.
    As a check, with {{ values }}: {{ display(results[0], 'and', results[1]) }}

torsors:
  close: >-
    Write {{ names }}, with each twist first at the centre of its joint: {{ display(torsors) }}
    {% for note in notes %}{{ note }} {% endfor %}
  helical: "In the {{ hand }}-hand screw joint {{ solids }}, one turn moves {{ 'forwards' if hand == 'right' else 'backwards' }} by one pitch."
  named: "In the joint {{ solids }}, {{ names }} {{ 'are the relative rates' if names | length > 1 else 'is the relative rate' }}."
  move: "{% if moved %}Move them to the point {{ point }}: {{ display(stack(moved)) }}{% else %}None of these moments changes when it is moved to the point {{ point }}.{% endif %}"
  equations: >-
    {% if resultant %}The equation of the resultants, {{ resultant }}, {% if trivial %}always holds{% else %}ties the rotation rates{% endif %}.
    {% endif %}{% if moment %}{{ 'That' if resultant else 'The equation' }} of the moments is {{ display(moment) }}{% endif %}
  recall: "Start again from the equation of the moments at {{ point }}, {{ moment }}."
  project: >-
    Project {% if not moment %}the equation of the resultants {% endif %}on {{ axis }}{% if removed %}, which eliminates {{ removed }}{% endif %}:
    {% if not equation %}{% elif alone %}{{ equation }}.{% else %}{{ display(equation) }}{% endif %}

extreme:
  found: "The {{ 'maximum' if which == 'max' else 'minimum' }} of {{ of }} is reached {{ why }} {% if framed %}{{ display(boxed(relation)) }}{% elif short %}{{ relation }}.{% else %}{{ display(relation) }}{% endif %}"
  at: "for {{ position }}, where its derivative vanishes; by {{ law }}, it is"
  end: "for {{ position }}; by {{ law }}, it is"
  aligned: "at the dead centre, when {{ axes[0] }} and {{ axes[1] }} are parallel. The closure then gives {{ equation }}, hence"
  square: "when {{ axes[0] }} and {{ axes[1] }} are orthogonal. The closure then gives {{ equation }}, hence"
  numeric: "The {{ 'maximum' if which == 'max' else 'minimum' }} of {{ of }}, sought numerically, is reached for {{ at }}."
  stroke: "So the {% if angle %}swing{% else %}stroke{% endif %} is{% if relation %} {{ relation }}.{% else %}:{% endif %}"
  through: "together with the {{ 'maximum' if which == 'max' else 'minimum' }} of {{ of }}, that is {{ why }} {{ reached }}. By {{ law }}, we then have"
  quarter: "at {{ position }}, {% if reason %}{{ reason }}{% else %}as its graph shows{% endif %}; by {{ law }}, it is"
  likewise: "likewise at {{ position }}, where it is"
  monotonic: "since it {{ 'increases' if rising else 'decreases' }} with {{ function }}"
  proportional: "since it is proportional to the absolute value of {{ function }}"
  known_derivative: "where {{ law }} shows that {{ rate }} is zero"
  derivative: "where its derivative {{ derivative }} is zero"

flow:
  swept: "In one turn, {% if count %}each of the {{ count }} pistons{% else %}the piston{% endif %}, of area {{ section }}, delivers once the volume that it sweeps: {{ display(boxed(relation)) }}"
  mean: "The displacement {{ volume }} is delivered at each turn: {{ display(boxed(relation)) }}"
  instant: "The flow rate is the area {{ section }} times the piston's speed: {{ display(boxed(relation)) }}"

analysis:
  roles: >-
    {{ "The input parameters are" if inputs | length > 1 else "The input parameter is" }} {{ inputs }}; the output parameter is {{ output }}.
    {% if removed %}We must eliminate {{ removed }}.{% else %}There is nothing to eliminate.{% endif %}
  transformer: >-
    This mechanism turns {{ input }} into {{ output }}.
    {% if remark %}Reversibility: {{ remark }}.{% elif reversible %}It is reversible.{% else %}It is not reversible.{% endif %}
    Uses: {{ uses }}.

sizing:
  invert: "Solve {{ law }} for {{ unknown }}:"
  goal: "We need {{ goal }}."
