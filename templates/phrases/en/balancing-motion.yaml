# Balancing a rotor or a linkage against the loads of its own motion, and closed loops.
balancing:
  statement:
    added: >-
      {% if are_all %}{% if gravity %}The acceleration due to gravity is {{ gravity }}.{% endif %}
      Only the following masses count, and each is a point mass: {{ bullets(parts) }}
      {%- elif parts %}The balancing is done with {{ parts }}.{% endif %}
    drilling: "a hole that removes a point mass {{ value }} from **{{ solid }}** at {{ point }}"
    correction: "a point mass {{ value }} fixed to **{{ solid }}** at {{ point }}"
    goal: >-
      {% if assumptions %}The joints are frictionless and the frame is inertial{% if weightless %}; ignore gravity{% endif %}.{% endif %}
      {% if rotor %}The rotor is **balanced** if the load on its bearings depends on neither its position nor its speed.
      {%- elif share %}As far as the force on the frame goes, the rod is equivalent to two point masses at {{ pins }}, with the same total mass
      and the same centre of mass. All that then moves with {{ pins[1] }} is the **reciprocating mass**.
      The balancing is **partial**: it offsets every mass that turns with the crank, plus the fraction {{ share }}
      of the reciprocating mass, counted as if it were at {{ pins[0] }}.
      {%- else %}The mechanism is **force-balanced** if the centre of mass of its moving parts stays still.{% endif %}
      {% if unknowns %}The aim is to find {{ unknowns }}{% if bounds %}, with {{ bounds }}{% endif %}.{% endif %}

  ask:
    bearing: >-
      {% if corrected %}The rotor has not been corrected yet.{% endif %} Let {{ torsor }} be the wrench that the frame exerts on the rotor
      {%- if bearings | length > 1 %}, through both bearings together{% endif %}. Find its five components
      {%- if bearings | length == 2 %}, then the radial forces at {{ bearings }}{% endif %}.
    rotor_condition: >-
      Deduce the conditions for the static and the dynamic balance of a rotor.
      {% if corrected %}Write the equations that the corrected rotor must satisfy.{% endif %}
    single_mass: Could a single point mass balance this rotor, if it could be placed anywhere?
    rotor_load: >-
      {{ 'Before correction' if corrected else 'For this rotor' }}{% if weighs %}, and leaving the external loads aside{% endif %}, find the magnitudes {{ loads[0] }} of the force and
      {{ loads[1] }} of the moment about {{ origin }} that the frame exerts{% if valued %}, then calculate them{% endif %}.
      {% if across %}Sketch their components along {{ across }} over one turn{% if corrected %}, before and after correction{% endif %}.
      {%- elif corrected %}What are they after correction?{% endif %}
    centre: >-
      Let {{ moment }} be the sum, over the moving masses, of each mass times the vector from {{ origin }} to its centre.
      {% if mass %}Find the reciprocating mass {{ mass }}, then write {{ moment }} in terms of {{ vectors }} and the position of {{ pin }}.
      {%- else %}Write {{ moment }} with {{ vectors }} as its only variable {{ 'vectors' if vectors | length > 1 else 'vector' }}.{% endif %}
    force_condition: >-
      Deduce {% if partial %}the condition for partial balance{% else %}the conditions under which the centre of mass stays still{% endif %}.
    readings: "{% if values %}In the given position, a simulation gives {{ values }}.{% endif %}"
    shaking: >-
      Find the shaking force {{ forces[0] }} that the motion puts on the frame
      {%- if corrected %} without counterweights{% endif %}{% if forces | length > 1 %}, then the force {{ forces[1] }} that is left with them{% endif %}.
      {{ readings }} {% if sizes %}Calculate {{ 'their magnitudes' if sizes | length > 1 else 'its magnitude' }} {{ sizes }}, in N.{% endif %}
      {% if forces | length > 1 %}Can this force be made zero?{% elif corrected %}What is it once the mechanism is balanced?{% endif %}
    moment: >-
      Let {{ couple }} be the shaking moment about the axis ({{ origin }}, {{ normal }}) that the balanced mechanism puts on its frame, which also carries the motor.
      {% if couplers %}You may replace {{ 'each of bodies' if couplers | length > 1 else 'body' }} {{ couplers }} by two point masses at its
      pins and a correcting moment of inertia.{% endif %}
      Find {{ couple }} in terms of the {{ 'angular ' if straight }}accelerations.
      {{ readings }} {% if valued %}Calculate this moment, in N·m.{% endif %} Is the frame free of vibration?

  hint:
    bearing: >-
      Apply Newton's and Euler's laws to the rotor, about {{ origin }}. When you differentiate the angular momentum, remember that the rotor's
      basis turns; you do not need the component along {{ axis }}.
    rotor: >-
      Whatever multiplies the speed must be zero. A point mass $m$ at $(x, y, z)$ adds $m\,y\,z$, $m\,x\,z$ and $m\,x\,y$
      to the products of inertia $D$, $E$ and $F$.
    single_mass: Write the four equations for one mass. Each pair then gives the position of its plane.
    rotor_load: Both vectors turn with the rotor. Convert its speed to rad/s, and lengths to metres.
    polar: Solve the linear system first. It takes the signs of both the cosine and the sine to tell the quadrant of an angle.
    centre: >-
      Write the position of each centre of mass as a sum of the given vectors
      {%- if partial %}, and that of the rod's centre as a weighted mean of its two pins
      {%- elif eliminates %}, then use the loop closure to eliminate the extra vector{% endif %}.
    vectors: Vectors that vary independently cannot cancel one another, so each coefficient must be zero.
    share: Add the stated fraction of the reciprocating mass to the rotating masses, at the crankpin, then cancel their unbalance.
    closure: The parameters are not independent. Use the loop closure to eliminate one of their functions, then set the other coefficients to zero.
    shaking: Apply Newton's second law to all the moving parts together, then differentiate twice the sum that you found.
    moment: >-
      Apply the angular momentum theorem to all the moving parts together.
      {% if straight %}With all that it carries, each balanced link has its centre of mass on its pivot: find its moment of inertia by the parallel-axis theorem.{% endif %}

  loop:
    parallelogram: "Opposite sides of a parallelogram stay parallel: {{ same }}."
    reduced: >-
      These {{ 'vectors' if is_vector else 'functions' }} are not independent:
      {% if closures %}the loop closure {{ closures }} gives{% else %}the stated relations give{% endif %} {{ display(stack(used)) }}
    energy: "The energy becomes {{ display(energy) }}"
    ratios: "Differentiating the loop closure gives {{ display(ratios) }}"

  rotor:
    unbalance: "The rotor's unbalance is the sum of each mass times its position. Its components along {{ axes }} are {{ display(moments) }}"
    huygens: >-
      {% if has_matrix %}By the parallel-axis theorem{% else %}For point masses{% endif %}, the products of inertia that matter are, at {{ origin }},
      {{ display(products) }}
    bearing: >-
      Take the rotor **{{ solid }}** as a free body. It is acted on by the frame{% if weighs %}, by its weight{% endif %}
      and by {% if loads %}the stated loads ({{ loads }}){% else %}a driving torque along {{ axis }}{% endif %}.
      Its centre of mass turns about the axis, so {{ display(resultant) }}
      As {{ origin }} is fixed, the angular momentum is {{ momentum }}, with radial components {{ momenta }}, and {{ derivative }}.
      The rotor's basis turns with it, so differentiating gives {{ display(moments) }}
      In that basis, Newton's and Euler's laws about {{ origin }} therefore read
      {% for row in results %}{{ display(row) }}{% endfor %}
    two_bearings: >-
      Neither bearing carries a moment about its own centre, so only the one at {{ far }} has a moment about {{ origin }}: {{ moment }}. Hence {% for row in forces %}{{ display(row) }}{% endfor %}
    conditions: >-
      Two conditions free the bearings of the rotation. **Static balance:** the centre of mass is on the axis
      {%- if static %}, that is, {{ static }}{% else %}, as it already is{% endif %}. **Dynamic balance:** in addition, ({{ origin }}, {{ axis }}) is a principal axis of inertia
      {%- if dynamic %}, that is, {{ dynamic }}{% else %}, as it already is{% endif %}.
    corrected: >-
      {% if has_corrections %}A point mass $\mu$ at $(x, y, z)$ adds
      $\mu\,{{ coordinates[0] }}$ and $\mu\,{{ coordinates[1] }}$ to the unbalance, and $\mu\,{{ coordinates[0] }}\,{{ coordinates[2] }}$ and $\mu\,{{ coordinates[1] }}\,{{ coordinates[2] }}$ to the products of inertia.
      {% if drilled %}A hole counts as a negative mass.{% endif %}{% endif %}
      So the corrected rotor is balanced if {{ display(boxed(system(equations))) }}
      {% if implied %}With the given data, {{ 'one of these equations follows' if implied == 1 else implied ~ ' of these equations follow' }} from the others.{% endif %}
    single:
      couple: >-
        The centre of mass is already on the axis. A mass off the axis would move it away, and a mass on the axis leaves the products
        of inertia as they are. **One mass is not enough**: it takes two, on opposite sides and in different planes.
      condition: >-
        A mass $\mu$ at $(x, y, z)$ would have to satisfy
        {{ display(equations) }}
        The last two equations must give the same {{ coordinates[2] }}.
        {% if always %}They do here
        {%- else %}This requires {{ condition }}. In SI units, {{ sides }}{% endif %}, so
        {% if holds(condition) %}**one mass is enough**, provided that it can go in the plane {{ plane }}.
        {%- else %}**one mass is not enough**. It would give static balance only.{% endif %}

  solve:
    polar: >-
      With {{ definitions }}, the system is linear: {{ display(system(linear)) }} It gives
      {% for row in values %}{{ display(row) }}{% endfor %}
      {% for row in others %}{{ display(row) }}{% endfor %}
      The magnitude and the direction of {{ 'each' if several else 'the' }} unbalance then give
      {% for row in results %}{{ display(row) }}{% endfor %}
      {% if uses_atan2 %}where $\operatorname{atan2}(y, x)$ is the polar angle of the point $(x, y)$: it is $\arctan(y/x)$, plus or minus half a turn if $x < 0$.{% endif %}
  values:
    unbalances: >-
      The figure shows the rotor seen along its axis, with the unbalances to scale: the rotor's own in black, then those of the corrections.
      {% if drilled %}The unbalance of a hole points away from it.{% endif %}
      Placed end to end they form a closed polygon, so the centre of mass is indeed back on the axis.

  linkage:
    places: "The centres of mass are at {{ places }}."
    stated: "So {{ display(moment) }}"
    barycentre: "{{ position }}"
    piston: >-
      {% if shares %}Since {{ shares }}, the rod's mass is shared between {{ pins }}.{% endif %} The reciprocating mass, which moves with {{ pins[1] }}, is {{ display(mass) }}
    hence: "Collecting the terms gives {{ display(boxed(moment)) }}"
    condition: >-
      {% if share %}Add the mass {{ share }} at {{ pin }} to the rotating masses, and set the term in {{ vectors }} to zero:
      {%- else %}The centre of mass stays still if {{ moment }} is constant.
      {% if vectors | length > 1 %}The vectors {{ vectors }} vary independently, so all their coefficients must be zero:
      {%- else %}So the coefficient of {{ vectors }} must be zero:{% endif %}{% endif %}
      {{ display(boxed(system(equations))) }}
      {% if implied %}The other equations follow from these, or already hold.{% endif %}

  shaking:
    rotor: >-
      Both vectors are radial, and fixed in the rotor. From their components: {% for row in laws %}{{ display(row) }}{% endfor %}
    rotor_after: >-
      These loads turn with the rotor: along {{ across }} they swing to and fro once a turn, and shake the frame.
      {% if corrected %}After correction **they are zero at any speed**{% if weighs %}, and the frame carries only the external loads{% endif %}.{% endif %}
      {{ figures(figures) }}
    before: >-
      Take all the moving parts as one free body. By Newton's second and third laws, their motion puts the force ${{ force }} = -\frac{\mathrm{d}^2 {{ name }}}{\mathrm{d}t^2}$ on the frame,
      where{% if corrected %}, without counterweights,{% endif %} {{ display(moment) }}
      {% if names %}with {{ names }}.{% endif %} Differentiate twice:
    after: "With the counterweights, all that is left is {{ force }}, that is,"
    remark: >-
      {% if share and corrected %}**No value of {{ share }} makes this force zero.** What the counterweight removes along the stroke, it adds
      across it; and since it turns at crank speed, it has no effect on the higher harmonics that the rod's tilt causes.
      {%- elif corrected %}Once the mechanism is balanced its centre of mass stays still, so **the force {{ after }} is zero** in every position and at any speed.{% endif %}
      {% if curves %}The figure shows {{ curves }} over one cycle.{% endif %}

  moment:
    principle: >-
      The angular momentum theorem for the moving parts, with Newton's third law, gives {{ definition }}.
      {% if is_couple %}As the force is zero, this is a pure couple, the same about every point.{% endif %}
    general: >-
      Each mass $m_i$ adds its share, given its centre $G_i$, its moment of inertia $I_i$ about that centre and its angular velocity $\omega_i$:
      {{ display(boxed('$' ~ couple ~ ' = -\\sum_i \\left( I_i\\,\\dot{\\omega}_i + m_i \\left( \\overrightarrow{ ' ~ origin ~ 'G_i} \\times \\vec{a}_{G_i/0} \\right) \\cdot ' ~ normal ~ ' \\right)$')) }}
    coupler: "{{ masses[0] }} at {{ pins[0] }} and {{ masses[1] }} at {{ pins[1] }} for **{{ solid }}**"
    inertias: >-
      {% if couplers %}The equivalent masses are {{ couplers }}; the correcting moment of inertia makes up the difference between theirs and the body's.{% endif %}
      With its counterweight and all that it carries, each balanced link has its centre of mass on its pivot. The rate of change of its angular
      momentum is then just its moment of inertia times its angular acceleration. By the parallel-axis theorem: {{ display(stack(inertias)) }}
    remark: >-
      {% if vanishes %}For the given motion, **this moment is zero** at all times, so nothing rocks the frame about this axis.
      {%- else %}**The frame still shakes**: counterweights deal with the force, but do not cancel the moment.
      That would take counter-rotating flywheels.{% endif %}
      {% if plotted %}The figure shows {{ couple }} over one cycle.{% endif %}

method:
  balancing_bearing: >-
    **Method — A body that turns about a fixed axis.** At a point $O$ of the axis, the angular momentum is $\vec{\sigma}_O = \mathbf{I}_O\,\vec{\Omega}$, and the moment of the loads is its
    derivative in the frame. Their resultant is the mass times the acceleration of the centre of mass.
  balancing_rotor: >-
    **Method — Balancing a rotor.** The balance is static if the centre of mass is on the axis, and dynamic if that axis is also a principal axis of inertia.
    This makes four equations, which two masses in two different planes can always satisfy.
  balancing_centre: >-
    **Method — Independent vectors.** Write $\sum m_i\,\overrightarrow{OG_i}$ with the unit vectors of the links. Each loop closure eliminates one of them.
  balancing_force: >-
    **Method — Force balancing.** The shaking force on the frame is minus the total mass times the acceleration of the centre of mass.
    It vanishes if that centre stays still; a shaking moment is usually left.

grading:
  mistake:
    half_turn: angle out by half a turn (wrong quadrant, or mass put on the heavy side)
    product_sign: wrong sign for the products of inertia
    coupler_mass: mass of the coupler left out
    carried_counterweight: counterweight on the coupler left out
