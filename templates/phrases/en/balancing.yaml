# Static balancing. A vector with a small letter is a column of three components.
balancing:
  boxed: "{{ boxed(relation) }}"
  statement:
    body: >-
      Body **1** ({{ name }}), of mass {{ mass }} and centre of mass $G$, is mounted on the frame **0** by a frictionless ball joint
      centred at $O$. Its orientation is given by the rotation matrix $\mathbf{Q}$, with Euler angles {{ angles }}
      ($ZYZ$ convention). The vector {{ up }} points straight up, and the acceleration due to gravity is {{ gravity }}.


      {% if count == 1 %}A spring of stiffness {{ stiffness }} joins the anchor $A$ on the frame to the point $B$ on the
      body. It has negligible mass and zero free length.
      {%- else %}The body is held by {{ ['two', 'three', 'four', 'five', 'six', 'seven', 'eight'][count - 2] }}
      springs of negligible mass and zero free length. Spring $i$, of stiffness {{ stiffness }}, joins the
      anchor $A_i$ on the frame to the point $B_i$ on the body.{% endif %}
    columns: >-
      {{ "" }}


      The column {{ anchors }} holds the components of {% if single %}$\overrightarrow{OA}${% else %}$\overrightarrow{OA_i}${% endif %}
      in the frame's basis; the columns $\vec{r}$ and {{ points }} hold those of $\overrightarrow{OG}$ and
      {% if single %}$\overrightarrow{OB}${% else %}$\overrightarrow{OB_i}${% endif %} in the body's basis.
      In the frame's basis, the last two become $\mathbf{Q}\,\vec{r}$ and
      {% if single %}$\mathbf{Q}\,\vec{b}${% else %}$\mathbf{Q}\,\vec{b}_i${% endif %}.
    coordinates: >-
      Take{% if stiffnesses %} {{ stiffnesses }}, and{% endif %}
      {% for row in rows %}{{ display(row) }}{% endfor %}
    unknowns: >-
      {% if body %}The body is **balanced** if its potential energy does not depend on its orientation
      {%- else %}The mechanism is **balanced** if its potential energy does not depend on its position{% endif %}:
      it then stays wherever it is released. The aim is to find {{ unknowns }}{% if components %} (the components of {{ unknowns[0] }} are written {{ components }}){% endif %}{% if bounds %}, with {{ bounds }}{% endif %}.
      {% if arbitrary %}In the figure, {{ 'these points are' if unknowns | length > 1 else 'this point is' }} placed arbitrarily.{% endif %}
    admitted: >-
      {{ "" }}


      For two columns $\vec{u}$ and $\vec{v}$, write $\vec{u}\,\vec{v}^{\,\mathsf{T}}$ for the $3 \times 3$ matrix of the products $u_p\,v_q$.
      **You may assume** that a sum of terms of the form $\vec{u} \cdot \mathbf{Q}\,\vec{v}$ is independent of the rotation $\mathbf{Q}$
      if and only if the corresponding matrices $\vec{u}\,\vec{v}^{\,\mathsf{T}}$ add up to zero.
    both: "{{ first }} {{ second }}"
    loads: >-
      The vector {{ up }} points straight up, and the acceleration due to gravity is {{ gravity }}.
      The joints are frictionless, and only the following count: {{ bullets(parts) }}
    mass: >-
      {% if counterweight %}a counterweight of mass {{ value }}, fixed at {{ point }} on **{{ solid }}**
      {%- else %}a mass {{ value }}, centred at {{ point }} and carried by **{{ solid }}**{% endif %}
    spring: "a spring of stiffness {{ stiffness }} and zero free length, stretched between {{ ends }}"

  ask:
    rotation: >-
      The body turns by {{ angles[0] }} about $z$, by {{ angles[1] }} about the new $y$ axis, then by
      {{ angles[2] }} about the new $z$ axis. Write the matrix $\mathbf{Q}$.
    energy: >-
      {% if body %}Express the total potential energy {{ energy }}, expand it, and isolate the part that depends on $\mathbf{Q}$.
      {%- else %}Express the total potential energy {{ energy }} in terms of {{ variables }}.{% endif %}
    condition: >-
      {% if body %}Deduce the balancing condition in matrix form, then its nine scalar equations.
      With the given coordinates, how many of them are of use? Compare with the number of unknowns.
      {%- else %}Deduce the balancing condition. Compare the number of equations with the number of unknowns.{% endif %}
    design: >-
      {% if least %}Of all the solutions, we want the one that minimises the sum of the squared norms of the {{ least }}.
      {{ trial }} Show that this solution is indeed the smallest, then write it in terms of the data.
      {%- elif criterion %}With the stated geometry, {% if closed %}express {{ unknowns }} so that the mechanism is balanced and
      {%- else %}set up the problem that gives {{ unknowns }} so that{% endif %}
      {% if size %}the size {{ size }}{% else %}the size {{ criterion }}, the sum of the squared distances from $O$
      to the attachment points,{% endif %} is as small as possible.
      {%- elif closed %}Find {{ unknowns }} in terms of the data.
      {% if components %}You may first solve for {{ components }}.{% endif %}
      {%- else %}Say how to obtain {{ unknowns }}.{% endif %}
    trial: "Look for it in the form ${{ sought }} = {{ form }}$, where the column {{ multiplier }} is to be found."
    cable: >-
      A real spring has a free length {{ lengths[0] }} that is not zero. One of its ends is fixed to the frame, a distance {{ lengths[1] }} from {{ ends[0] }}.
      The other pulls an inextensible cable of length {{ lengths[2] }}, which runs over a small pulley at {{ ends[0] }} and is hooked to {{ ends[1] }}.
      What length {{ lengths[2] }} makes this arrangement act as a spring of stiffness {{ stiffness }} and zero free length?
    stated: "{{ symbol }} is {{ value }}"
    case: "What does the solution become when {{ stated }}?"
    group: "{{ symbols }}, in {{ unit }}"
    values: "Calculate {% for group in groups %}{{ ', then ' if not loop.first }}{{ group }}{% endfor %}."
    added_mass: "Calculate the mass {{ added }} that balancing adds, in kg, and its ratio {{ ratio }} to the mass to be balanced."
    curves: >-
      As functions of {% if body %}the tilt {% endif %}{{ over }}{% if idle %}, with {{ idle }} both zero{% endif %}{% if others %}, with {{ others }} held fixed{% endif %},
      sketch the gravitational energy {{ weight }}{% if counterweights %} of the load, the energy
      {{ added[0] }} of the counterweights{% endif %}{% if added | length > 1 or not counterweights %}, the elastic energy {{ added[-1] }}{% endif %}
      and their sum {{ energy }}.
    anchors: >-
      {% if single %}In this question the anchor $A$ may be anywhere. Show that it must be on the vertical through $O$,
      then locate $B$ according to whether $A$ is above or below $O$.
      {%- else %}In this question the anchors may be anywhere. Find the relation between their horizontal
      coordinates, then describe the two families of solutions.{% endif %}
    general: >-
      In this question
      {% if count == 1 %}{% if find == 'anchors' %}the point $B$ is given, on the line $OG$, and the anchor is unknown
      {%- else %}the anchor is given, on the vertical through $O$, and the point $B$ is unknown{% endif %}. Find {{ sought }}.
      {%- else %}the {{ known }} are given,
      {% if count == 2 %}not collinear, in a plane that contains {% if find == 'anchors' %}$\vec{r}${% else %}$\vec{e}_z${% endif %}
      {%- else %}arbitrary but not coplanar{% endif %}, and the {{ sought }}{% if count > 3 %} of least norm{% endif %} are unknown.
      {{ trial if trial else 'Find them.' }} Where do these points lie?{% endif %}
    criterion: >-
      Here the three anchors are arbitrary, but not coplanar with $O$. Size is measured by {{ criterion }}, the sum of the
      $\|\vec{a}_i\|^2 + \|\vec{b}_i\|^2$. Write $\vec{e}_z = \sum_i {{ weight }}\,\vec{a}_i$, and let
      $\vec{n}_j$ be the vectors for which $\vec{n}_j \cdot \vec{a}_i$ is $1$ if $i = j$ and $0$ otherwise. Write the $\vec{b}_i$, then {{ criterion }}, in terms of the {{ weight }}.
      By differentiating the expansion of $\vec{e}_z$, find the nine partial derivatives of {{ criterion }} with respect to the anchors' coordinates.
    bound: >-
      Show that, among the layouts whose three anchors are not coplanar with $O$, none minimises {{ criterion }}.
      From the third row of the condition and the inequality $x^2 + y^2 \geq 2xy$, find a lower bound for {{ criterion }}.
    dynamic: >-
      A mechanism is **dynamically** balanced if, whatever its motion, the inertia of its parts puts neither a force nor a moment on the frame.
      Does the centre of mass of the moving parts stay still? Is this mechanism dynamically balanced, as well as statically?
    tilt: >-
      {% if idle %}The body is tilted by {{ tilt }} about the frame's $y$ axis ({{ idle }} are zero).{% endif %}
      {% if remote %}Each angle is driven from the body from which it is measured, by a belt if need be.{% endif %}
    torque: >-
      {{ setting }} At rest, the load on an actuator is the derivative of the potential energy with respect to the parameter that it drives.
      Find {% if efforts | length > 1 %}the {{ 'torques' if turning else 'loads' }} {{ efforts }} that the actuators of {{ variables }}
      {%- else %}the {{ 'torque' if turning else 'force' }} {{ efforts }} that an actuator{% endif %}
      must exert (positive in the direction of increasing {{ variables }}) when there is no {{ 'spring or counterweight' if springs and counterweights else 'spring' if springs else 'counterweight' }}
      {%- if units %}, then calculate {{ 'them' if efforts | length > 1 else 'it' }}, in {{ units }}{% endif %}.
      Compare with the balanced mechanism.
    remaining: >-
      {{ setting }} Find the {{ 'torque' if turning else 'force' }} {{ torque }} now needed to hold the position (positive in the direction of increasing {{ over }})
      {%- if unit %}, then calculate it, in {{ unit }}{% endif %}.
    free_length: >-
      The real {{ 'spring has' if single else 'springs have' }} the right stiffness, but a free length {{ cause }}.
      {{ remaining }}
    stiffness_error: >-
      The free length is zero, but {{ 'the' if single else 'each' }} stiffness is too high, by a relative error {{ cause }}. {{ remaining }}
    travel: >-
      From its reference position, in which its basis is the frame's, the body can turn by up to {{ limit }} about any axis through $O$.
      Calculate the shortest and longest lengths {{ results[:2] }} of {% if number %}spring {{ number }}{% else %}the spring{% endif %}, then its travel {{ results[2] }}, in mm.

  hint:
    energy: >-
      {% if body %}Expand the square of a spring's length as a dot product, without writing out $\mathbf{Q}$: a rotation preserves norms.
      {%- else %}Project the position of each centre of mass on the vertical.
      {% if springs %}The square of a spring's length expands as a dot product.{% endif %}{% endif %}
    determinant: The first two rows form a homogeneous system, which must have a non-zero solution.
    trace: 'In each term of the variable part, pick out the columns $\vec{u}$ and $\vec{v}$ of the stated result; coefficients and signs go with $\vec{u}$.'
    coefficients: Set the coefficient of each function of the parameters to zero.
    rows: Read each row of the matrix condition as a vector equation.
    one: The matrix condition comes down to a single vector equation.
    two: Resolve the known vector on the right-hand side along the two given vectors.
    three: Multiply the condition by a vector orthogonal to two of the three given vectors.
    many: 'Substitute this form into the condition, so that a $3 \times 3$ matrix appears. Then compare with any other solution, using the theorem of Pythagoras.'
    scalars: Start with the equations that have a single unknown.
    compact: Eliminate some unknowns by the balancing condition, then differentiate with respect to the others.
    criterion: 'Differentiate the expansion of $\vec{e}_z$ with respect to one coordinate of $\vec{a}_i$, then take its dot product with $\vec{n}_j$.'
    bound: Where would the three anchors be if all nine derivatives were zero? For the lower bound, use the triangle inequality.
    effort: >-
      Keep only the gravitational energy of the load, then differentiate it.
      {% if in_loop %}The other parameters vary too: the loop closure gives their derivatives.{% endif %}
    free_length: Expand the elastic energy until you recognise that of the balanced mechanism, which is constant. Only the lengths are left to differentiate.
    stiffness_error: The original elastic energy equals a constant minus the gravitational energy.
    rotation: Write the matrix of each rotation, then multiply them in the order in which they happen.
    curves: Find the gravitational energy. The rest follows, since the sum is constant.
    transpose: Transposing the condition swaps the roles of the anchors and of the points on the body.
    case: Substitute into the formulas that you found, with the exact values of the sines and cosines.
    travel: In the triangle formed by $O$ and the two ends of the spring, only the angle at $O$ changes. Use the law of cosines.
    dynamic: The shaking force on the frame depends only on the acceleration of the overall centre of mass.
    cable: Write that the length of the cable is constant, then solve for the spring's extension.

  energy:
    rotation: >-
      Each rotation is about an axis of the basis before it, so the matrices multiply in order.
      {{ display(product) }} {{ display(boxed(result)) }}
    body: >-
      With heights measured from $O$, the gravitational and elastic energies are
      {{ display(gravity, elastic) }}
      A rotation preserves norms, so {{ expansion }}. Hence {{ whole }}, where {{ constant }} is constant and only
      this term depends on the orientation: {{ display(boxed(varying)) }}
    weights: >-
      {% if heights | length > 1 %}The masses {{ masses }} are at the heights {{ display(stack(heights)) }}
      {%- else %}The mass {{ masses }} is at the height {{ heights }}.{% endif %}
      {% if last %}With no spring, the potential energy is that of gravity: {{ display(boxed(gravity)) }}
      {%- else %}So the gravitational energy is {{ gravity }}.{% endif %}
    springs: >-
      As the free length is zero, the elastic energy is {{ elastic }}. Now {{ stretches }}, so
      {% if lengths | length > 1 %}{{ display(stack(lengths)) }}{% else %}{{ lengths }}.{% endif %} Altogether: {{ display(boxed(whole)) }}

  condition:
    body: >-
      The variable part {{ varying }} is a sum of terms of the form $\vec{u} \cdot \mathbf{Q}\,\vec{v}$. By the stated result, it is constant if and only if
      {{ display(boxed(condition)) }} This amounts to nine scalar equations: {{ display(entries) }}
    linear: "They are linear in their unknowns, the components of {{ '' if single else 'the ' }}{{ sought }}."
    stated: >-
      {% if sought %}They are linear in the components of {{ '' if single else 'the ' }}{{ sought }}.{% endif %}
      {% set words = ['none', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'] %}
      With the given coordinates,
      {% if not trivial and not implied %}all nine are of use{{ ':' if equations else '.' }}
      {%- else %}{% if trivial %}{{ words[trivial] }} of them {{ 'read' if trivial > 1 else 'reads' }} $0 = 0${% endif %}
      {%- if trivial and implied %} and {% endif %}{% if implied %}{{ words[implied] }} {{ 'are' if implied > 1 else 'is' }} redundant{% endif %},
      which leaves {{ words[left] }}{{ ':' if equations else '.' }}{% endif %}
      {% if equations %}{{ display(system(equations)) }}{% endif %}
    coordinates: >-
      With the stated coordinates, some {% if implied %}are redundant or hold by themselves
      {%- else %}read $0 = 0${% endif %}; this leaves
      {{ display(system(equations) if equations | length > 1 else equations) }}
    chain: >-
      {% if functions | length > 1 %}The functions {{ functions }} are independent, so {{ energy }} is constant if and only if
      all their coefficients are zero.
      {%- else %}The energy {{ energy }} is constant if and only if the coefficient of {{ functions }} is zero.{% endif %}
      {% if implied %}Without the equations that are redundant or already met, this leaves:{% endif %}
      {{ display(boxed(system(equations) if equations | length > 1 else equations)) }}
  count:
    over: >-
      With {{ equations }} equations for {{ unknowns }} unknown{{ 's' if unknowns > 1 }}, the system is **over-determined**:
      it has a solution only for well-chosen data.
    exact: >-
      With {% if equations == 1 %}one equation for one unknown{% else %}{{ equations }} equations for {{ unknowns }} unknowns{% endif %}, the system is **determined**.
    under: >-
      With {% if equations == 1 %}a single equation{% else %}{{ equations }} equations{% endif %} for {{ unknowns }} unknowns, the system is **under-determined**:
      it takes a criterion to choose among infinitely many solutions.

  anchors:
    one: >-
      The three rows of the condition read {{ rows }}. By the last, $\vec{b}$ is not zero; the first two then
      require {{ display(boxed(vertical), boxed(law)) }}
      The anchor is on the vertical through $O$, and $B$ is on the line $OG$: on the side of $G$ if $A$ is above $O$
      ({{ height }} positive, figure a), on the other side if it is below (figure b).
    two: >-
      The three rows of the condition are vector equations: {{ display(system(rows)) }}
      By the third, $\vec{b}_1$ and $\vec{b}_2$ are not both zero. So the determinant of the first two is zero:
      {{ display(boxed(determinant)) }} The anchors lie in one vertical plane through $O$, which leaves two families.


      **First family** (figure a)**:** at least one anchor is off the vertical through $O$; the line $A_1A_2$ meets that vertical, or is
      parallel to it. One of the first two rows makes $\vec{b}_1$ and $\vec{b}_2$ collinear and, by the third,
      $O$, $G$, $B_1$ and $B_2$ are collinear.


      **Second family** (figure b)**:** both anchors are on the vertical through $O$. Only the third row is left, and it gives
      {{ coplanar }}: $O$, $G$, $B_1$ and $B_2$ are coplanar, and one of the two points can be chosen freely.

  ends:
    transposed: "Transpose the condition: {{ condition }}."
    one:
      points: "With the anchor on the vertical, only the third row of the condition is left, so {{ law }}."
      anchors: 'The vectors $\vec{b}$ and $\vec{r}$ are collinear; multiplying on the left by $\vec{b}^{\,\mathsf{T}}$ gives {{ display(boxed(law)) }}'
    two: >-
      The vectors {{ known }} are independent and their plane contains {{ target }}, so we can write {{ split }}.
      The condition becomes {{ factored }}; by independence, each bracket is zero: {{ display(boxed(law)) }}
    three: >-
      The {{ known }} are not coplanar, so the triple product {{ volume }} is not zero. Multiply the condition on the left by the
      transpose of {{ normal }}, which is orthogonal to {{ others }}; this leaves {{ projected }}. By cyclic permutation:
      {{ display(laws) }}
    many: >-
      With {{ trial }}, the condition reduces to {{ system }}, where {{ matrix }} is invertible since the
      {{ known }} are not coplanar. Hence {{ display(boxed(law)) }}
      Any other solution adds to the {{ sought }} some $\vec{\delta}_i$ such that $\sum_i {{ stiffness }}\,{{ known }}\,\vec{\delta}_i^{\,\mathsf{T}} = 0$.
      Multiplying this by ${{ multiplier }}^{\,\mathsf{T}}$ on the left and by {{ direction }} on the right gives $\sum_i {{ sought }} \cdot \vec{\delta}_i = 0$. So the sum of the
      squared norms grows by $\sum \|\vec{\delta}_i\|^2$, and our solution is indeed the smallest.
    coordinates: >-
      With the stated coordinates{% if values %}, we find{% else %}:{% endif %}
      {% for row in values %}{{ display(row) }}{% endfor %}{% if values %} hence{% endif %}
      {% for row in results %}{{ display(row) }}{% endfor %}
    meaning:
      points: "{{ 'The point sought is' if single else 'The points sought are all' }} on the line $OG$."
      anchors: "{{ 'This anchor is' if single else 'The anchors are all' }} on the vertical through $O$, wherever $G$ is."

  solve:
    alone: >-
      {% if source %}{{ "Equation" if first else "Then equation" }} {{ source }} gives{% else %}The balancing condition gives{% endif %}
      {{ display(boxed(result)) }}
    together: >-
      Solve the system {{ sources }} by substitution: {% for row in results %}{{ display(row) }}{% endfor %}
    numeric: "No simple formula gives {{ unknowns }}: the balancing equations are solved numerically."
    remark: "{% if absent %}This result does not depend on {{ joined(absent, 'or') }}.{% endif %}"
    case: "{% for row in results %}{{ display(row) }}{% endfor %}"

  compact:
    size: "The size is {{ size }}."
    eliminate: "The balancing condition gives {{ tied }}, hence {{ display(reduced) }}"
    reciprocal: >-
      This function grows without bound as {{ free }} tends to zero or to infinity. So its minimum is where
      {{ display(slope) }} that is, where {{ fourth }}. With {{ sign }}:
      {% for row in results %}{{ display(row) }}{% endfor %}
    quadratic: >-
      This sum of squares is least where its derivatives are zero:
      {{ display(system(slopes) if slopes | length > 1 else slopes) }} hence
      {% for row in results %}{{ display(row) }}{% endfor %}
    numeric: >-
      Minimise {{ criterion }} subject to the balancing condition{% if bounds %}, with {{ bounds }}{% endif %}.
      This minimum is found numerically.

  criterion:
    gradient: >-
      Let {{ volume }} and {{ dual }}, with $\vec{n}_2$ and $\vec{n}_3$ by cyclic permutation: $\vec{n}_j \cdot \vec{a}_i$ is $1$ if $i = j$
      and $0$ otherwise. With {{ weights }} we have {{ split }}, and the balancing condition gives {{ points }}. So
      {{ display(boxed(reduced)) }}
      Differentiate the expansion of $\vec{e}_z$ with respect to {{ by }}, then project it on {{ normal }}:
      {{ display(differentiated, implies, slope) }}
      The same holds along $y$ and $z$. For $i$ from $1$ to $3$, the nine derivatives are therefore
      {{ display(boxed(gradient), "with", pull) }}
    bound: >-
      The nine derivatives vanish together only if all three $\vec{a}_i$ are collinear with $\vec{s}$. That cannot be, as they are not
      coplanar: {{ criterion }} **has no minimum among these layouts**. Moreover, the third row of the condition and the triangle
      inequality give {{ moment }}. Since $x^2 + y^2 \geq 2xy$, and with {{ stiffest }} the greatest stiffness:
      {{ display(boxed(chain)) }}
      This bound is approached as the anchors collapse onto the vertical and the stiffest spring takes the whole load:
      only a degenerate layout reaches it, with every working end on the vertical or on the line $OG$. So constraints are needed.

  values:
    numeric: >-
      {% if stages %}In SI units, first calculate {{ display(stages) }} then{% else %}Solving numerically gives{% endif %}
      {% for row in results %}{{ display(row) }}{% endfor %}
    ends: >-
      The figure shows the resulting device, in which the directions are exact but the distances are not to scale.
      In millimetres: {% for row in rows %}{{ display(row) }}{% endfor %}
  added:
    laws: "By definition, {{ added }} and {{ ratio }}."
    remark: >-
      This is the price of counterweights: they make the mechanism heavier and add to its inertia
      {%- if several %}, all the more as each must also balance those carried further along the chain{% endif %}.
  curves: >-
      {% if body %}When the body only tilts, we have{% else %}We have{% endif %} {{ law }}.
      Once the mechanism is balanced, {{ whole }} no longer varies: what {{ weight }} loses, {{ added }}
      {{ 'gain' if added | length > 1 else 'gains' }}. The graph of {{ energy }} is a horizontal line, and every position is one of
      neutral equilibrium.
  plotted: "{{ beside(text, figure) if figure else text }}"

  centre:
    body: "{{ 'The spring has' if single else 'The springs have' }} no mass, so the centre of mass of the moving parts is $G$, and {{ position }}."
    moment: "The total mass times the position vector of the centre of mass is {{ display(value) }}"
    still: >-
      By the balancing condition, the terms that vary are zero: **the centre of mass stays still**. It has no acceleration, so
      the frame feels no shaking force, whatever the motion. Springs could not do this:
      they offset the weight without moving any mass. The balance is still not dynamic, though, since the angular momentum
      still varies and the frame feels a shaking moment.
    moving: >-
      This vector changes with the position: **the centre of mass moves**.
      {% if springs %}{{ 'The spring offsets' if single else 'The springs offset' }} the changes in gravitational energy, while leaving the distribution of mass as it was.
      {%- else %}Here the counterweights fix only its height.{% endif %}
      So the frame feels shaking forces as soon as the mechanism accelerates: the balance is static, not dynamic.
      {% if springs %}Counterweights could hold the centre of mass still and remove these forces, at the cost of more mass and inertia.{% endif %}

  effort:
    holding: >-
      With no {{ 'spring or counterweight' if springs and counterweights else 'spring' if springs else 'counterweight' }}, the potential energy is just
      {{ energy }}. At rest, an actuator's effort is the derivative of this energy with respect to its parameter:
      {% for law in laws %}{{ display(boxed(law)) }}{% endfor %}
    released: >-
      Once the mechanism is balanced, {{ energy }} is constant, so {{ slopes }}: **nothing is needed to hold the mechanism still**, in any position.
      Only inertia and friction are left to overcome.
      {% if curves %}The figure compares {{ curves[0] }} with the torque {{ curves[1] }} of the balanced mechanism.{% endif %}
    free_length: >-
      The spring of length {{ length }} now stores {{ spring }}{% if not single %}, and the others likewise{% endif %}. Expanding, {{ display(energy) }}
      where {{ balanced }}, the energy of the balanced mechanism, is constant. Now {{ display(stack(lengths)) }} so {{ display(boxed(law)) }}
    stiffness_error: >-
      The energy becomes {{ energy }}, where {{ balanced }} is constant. So {{ display(boxed(law)) }}
  travel: >-
    The anchor and the body's point stay at the distances {{ norms }} from $O$. In the reference position, their directions make the angle
    {{ display(angle) }} The rotation changes this angle by up to {{ limit }} either way{% if aligned %}, though it stays
    between $0$ and $\pi${% endif %}, and the spring's length grows with it. By the law of cosines:
    {{ display(stack(extremes)) }}{% if alike %} The other springs have the same travel.{% endif %}
  cable: >-
    Let {{ length }} be the length of the spring. That of the cable is {{ cable }}, so the spring's extension is {{ stretch }}.
    This equals {{ reach }} if {{ display(boxed(result)) }} that is, if the spring is just slack when the hook touches the pulley.
    The elastic energy is then {{ energy }}, which is that of a spring of zero free length.

method:
  balancing_energy: >-
    **Method — Potential energy.** A mass $m$ at height $z$ has the energy $m\,g\,z$. A spring of stiffness $k$, length $l$ and free length $l_0$
    stores $\frac{1}{2}\,k\,(l - l_0)^2$.
  balancing_gravity: >-
    **Method — Static balancing.** Every position is one of equilibrium if and only if the potential energy is constant.
    Write it as a sum of independent functions of the position, and set their coefficients to zero.
  balancing_torque: >-
    **Method — Holding load.** With frictionless joints, the actuator of a parameter $q$ holds the position by exerting $\frac{\partial V}{\partial q}$,
    where $V$ is the potential energy.
  balancing_dynamic: >-
    **Definition — Static or dynamic.** Static balancing removes the holding load. Dynamic balancing removes the force and the moment
    that the motion puts on the frame.
