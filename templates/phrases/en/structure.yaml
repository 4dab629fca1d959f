# Mobility, overconstraint and equivalent joints.
ask:
  hyperstatism: >-
    {% if normal %}Treat the problem as planar, in the plane normal to {{ normal }}.{% endif %}
    {% if meshes %}Model each gear mesh as a point contact.{% endif %}
    {% if drives %}A belt, a chain, a cable or a worm gear counts as a point contact.{% endif %}
    Describe the useful and the idle degrees of freedom of the {% if not normal %}spatial {% endif %}model, and give their total {{ mobility }}.
    Hence find its degree of overconstraint {{ degree }}.
  assembly_conditions: >-
    {% if normal %}Treat the problem as planar, in the plane normal to {{ normal }}.{% endif %}
    {% if meshes or drives %}Count each transmission as a point contact.{% endif %}
    What geometric conditions must the parts meet for the mechanism to go together without strain?
  equivalent_joint: >-
    Find the equivalent joint between bodies {{ solid }} and {{ base }}
    {%- if through %}, by way of {{ 'bodies' if through | length > 1 else 'body' }} {{ through }}{% endif %}.

hint:
  hyperstatism: Lock the input and look for parts that can still move without driving anything; then count the unknowns of the joints.
  assembly_conditions: In each loop, look for the rotations and the translations that no joint allows.
  equivalent_joint: >-
    {% if parallel %}For joints in parallel, add the wrenches that they transmit, all taken at one point.{% endif %}
    {% if series %}For joints in series, add their twists, all taken at one point.{% endif %}

method:
  hyperstatism: >-
    **Overconstraint.** With $S$ bodies (the ground included) and $L$ joints, the graph has $\gamma = L - S + 1$ independent loops.
    With $m$ degrees of freedom, useful and idle, $h = m - I_c + 6\gamma = m - 6(S - 1) + I_s$, where $I_c$ and $I_s$ count
    the kinematic and the static unknowns of the joints. In a planar problem, 3 replaces 6.
  assembly_conditions: >-
    **Assembly conditions.** Each velocity equation of a loop that reads $0 = 0$ is one degree of overconstraint:
    a condition on orientation if it concerns the rotations, on position if it concerns the velocities.
  equivalent_joint: >-
    **Equivalent joint.** In series, twists add up; in parallel, the transmitted wrenches do.
    Take them all at one point, then count the independent components of their sum.

structure:
  motion: >-
    {% if screw %}screw motion about $({{ point }}, {{ direction }})${% elif point %}rotation about $({{ point }}, {{ direction }})$
    {%- else %}translation along {{ direction }}{% endif %}
  useful: "{{ motion }} of {{ solid }} relative to {{ base }}{% if parameter %} (coordinate {{ parameter }}){% endif %}{% if combined %}, with the other motions of that joint that go with it{% endif %}"
  internal: "{{ motion }} {% if solids | length > 1 %}of bodies {{ solids }} together{% else %}of body {{ solids[0] }} alone{% endif %}"
  mobilities: >-
    {% if useful | length > 1 %}The model has {{ useful | length }} useful degrees of freedom: {{ bullets(useful) }}
    {%- elif useful %}The model has one useful degree of freedom: {{ useful[0] }}.{% else %}No part can move.{% endif %}
    {% if internal | length > 1 %}It also has {{ internal | length }} idle ones, which move no other part: {{ bullets(internal) }}
    {%- elif internal %}It also has an idle one, which moves no other part: {{ internal[0] }}.{% elif useful %}It has no idle one.{% endif %}
    Hence: {{ display(boxed(mobility)) }}
  point_contact: point contact
  alike: "{{ joint }}, and {{ others }} more of that type"
  unknowns: >-
    Count the unknowns of each joint{% if normal %}, in the plane normal to {{ normal }}{% endif %}:
    {{ table(['Bodies', 'Joint'] + names | list, rows, 'clcc'[:2 + names | length]) }} In all, {{ sums }}.
  kinematic_count: >-
    With {{ solids }} bodies, the ground included, and {{ joints }} {{ 'joints' if joints.right.value > 1 else 'joint' }}, the number of independent loops is {{ loops }}.
    Each gives {{ equations }} velocity equations, so: {{ display(count) }}
  static_count: >-
    {% if again %}By statics, each body but the ground gives {{ equations }} equations of equilibrium, and again:
    {%- else %}There are {{ solids }} bodies, and each but the ground gives {{ equations }} equations of equilibrium, so:{% endif %} {{ display(count) }}
  degree: "The {% if plane %}planar {% endif %}model is {% if value %}overconstrained to degree {{ value }}{% else %}statically determinate{% endif %}: {{ display(boxed(degree)) }}"
  conditions: >-
    {% if needed %}A velocity equation of a loop that reads $0 = 0$ points to an error that no joint can take up.
    {%- else %}No velocity equation reads $0 = 0$: the joints take up every small error, and there is no condition to meet.{% endif %}
  loop: >-
    {% if count %}The loop {{ solids }} sets {{ count }} {{ 'conditions' if count > 1 else 'condition' }}: {{ bullets(conditions) }}
    {%- else %}The loop {{ solids }} sets no condition.{% endif %}
  angles: >-
    nothing allows a rotation about {{ joined(axes, 'or') }}, which gives {{ axes | length }} {{ 'conditions' if axes | length > 1 else 'condition' }} on orientation
    {%- if parallel %}: the axes of joints {{ parallel }} must be parallel
    {%- if square %}, and at right angles to the direction of {{ 'sliders' if square | length > 1 else 'slider' }} {{ square }}{% endif %}
    {%- else %} (parallelism or squareness){% endif %}
  positions: >-
    nothing lets {{ points }} move along {{ joined(directions, 'or') }}, which gives {{ directions | length }} {{ 'conditions' if directions | length > 1 else 'condition' }} on position
    {%- if centre %}: point {{ centre }} of joint {{ centred }} must lie on the axis of {{ 'the other ' if centred == guide else '' }}joint {{ guide }}
    {%- else %} ({{ 'distances' if directions | length > 1 else 'a distance' }} to be held){% endif %}
  other_conditions: "{{ count }} {{ 'conditions that tie' if count > 1 else 'condition that ties' }} orientations to distances, since one motion is imposed twice"
  all_conditions: "The number of conditions is the degree of overconstraint: {{ display(boxed(degree)) }}"
  known: "As found above, the equivalent joint between {{ solid }} and {{ base }} is: {{ joint }}."
  sum: >-
    Between {{ solid }} and {{ base }}, the joints ({{ parts }}) are in
    {% if in_series %}series, so their twists add up.{% else %}parallel, so the wrenches that they transmit add up.{% endif %}
    {% if transports %}Take them all at {{ point }}: {% for each in transports %}{{ display(each) }}{% endfor %} Their sum is:
    {%- else %}They keep their form at {{ point }}, and their sum is:{% endif %} {{ display(addition) }}
  equivalent: >-
    It has {{ independent }} independent {{ 'components' if independent > 1 else 'component' }}{% if not in_series %}, which leaves {{ freedoms }} {{ 'degree' if freedoms == 1 else 'degrees' }} of freedom{% endif %}.
    {% if equivalent %}The equivalent joint is: {% if is_last %}**{{ equivalent }}**{% else %}{{ equivalent }}{% endif %}.
    {%- elif freedoms == 6 %}**Every motion remains possible**: the equivalent joint is free.
    {%- else %}**It is not a standard joint.**{% endif %}
    {% if spare and in_series %}The chain has {{ spare }} idle {{ 'degrees' if spare > 1 else 'degree' }} of freedom.
    {%- elif spare %}The arrangement is overconstrained to degree {{ spare }}.{% elif not in_series %}The arrangement is statically determinate.{% endif %}
    {{ "\n\n" }}
