# Masses, inertias, kinetic and dynamic torsors, kinetic energy. A sentence that ends with a colon is followed by a result.
dynamics:
  set: "{% if several %}of the set $\\{ {{ solids }} \\}${% else %}of body {{ solids }}{% endif %}"
  shape: >-
    {{ {'rod': 'rod', 'disc': 'thin disc', 'ring': 'thin ring', 'cylinder': 'cylinder' if hole else 'solid cylinder',
    'tube': 'tube', 'box': 'rectangular block', 'sphere': 'ball'}[kind] }}{% if hole %} of material removed{% endif %}
  statement:
    masses: >-
      {{ "" }}


      {% if lines %}The masses are as follows: {{ bullets(lines) }}{% endif %}
      {% if drawings %}{{ figures(*drawings) }}{% endif %}
      {% for pair in matrices | batch(2) %}{{ display(pair) }}{% endfor %}
      {% if massless | length > 1 %}Bodies {{ massless }} have negligible mass and inertia.{% elif massless %}Body {{ massless }} has negligible mass and inertia.{% endif %}
      {% if gravity %}The acceleration of gravity is {{ gravity }}.{% elif loaded %}Weights are neglected.{% endif %}
      {% if galilean %}The frame of body 0 is inertial.{% endif %}
    line: "**{{ part }}** ({% if not whole %}part of {{ solid }}{% else %}{{ name }}{% endif %}): {{ told }}"
    part: >-
      {% if mass %}{% if is_point %}point mass {{ mass }} at {{ centre }}{% else %}mass {{ mass }}, centre of mass {{ centre }}{% endif %}{% if inertia %}, {% endif %}{% endif %}{{ inertia }}
    axial: "moment of inertia {{ value }} about the axis $({{ point }}, {{ axis }})${% if tilts %}, the others being negligible{% elif alone %}, on which its centre of mass lies{% endif %}"
    matrix: "inertia matrix {{ name }}{% if terms %}, whose terms are called {{ terms }}{% endif %}"
    shape: >-
      {{ shape }}, with centre {{ centre }}
      {%- if sides %}, sides {{ sides }} along {{ axes }}{% elif kind != 'sphere' %}, axis $({{ centre }}, {{ axis }})${% endif %}
      {%- if inner %}, radii {{ inner }} and {{ radius }}{% elif radius %}, radius {{ radius }}{% endif %}
      {%- if length %}, length {{ length }}{% endif %}
      {%- if density %}, density {{ density }} and a mass called {{ mass }}{% else %} and uniformly spread mass {{ mass }}{% endif %}
  ask:
    value: "{{ prompt }} {% if names %}Calculate {{ names }}{% else %}Calculate its value{% endif %}{% if unit %}, in {{ unit }}{% endif %}."
    mass: "Find the mass {{ name }} {{ of }}."
    centre: "Locate the centre of mass {{ centre }} {{ of }}, by giving {{ name }}.{% if defined %} Let {{ defined }}.{% endif %}"
    axial: "Find the moment of inertia {{ name }} {{ of }} about the axis $({{ point }}, {{ axis }})$."
    matrix: >-
      Find the inertia matrix {{ of }} at {% if central %}its centre of mass {% endif %}{{ point }}, in frame {{ basis }}.
      {% if lettered %}Call its moments $A$, $B$, $C$ and its products $D$, $E$, $F$, with a subscript.{% endif %}
    shape: >-
      {% if symmetry %}Body {{ solid }} has {{ symmetry }}. Deduce the form of{% else %}From the symmetries of body {{ solid }}, give the form of{% endif %}
      its inertia matrix at {{ point }}, in frame {{ basis }}.
    torsor: "Find the {{ 'dynamic' if dynamic else 'kinetic' }} torsor {{ name }} {{ of }}, at {{ point }}."
    projection: >-
      Find {{ name }}, a component of the
      {{ 'dynamic resultant' if kind == 'dynamic_resultant' else 'dynamic moment' if kind == 'dynamic_moment' else 'angular momentum' }}.
    energy: "Find the kinetic energy {{ name }} {{ of }}."
    equivalent: >-
      Find the equivalent {% if turns %}inertia{% else %}mass{% endif %} {{ name }} {{ of }}, referred to the speed {{ rate }}.
    equations_of_motion: >-
      Stating each free body and the theorem used, write
      {% if of | length > 1 %}the equations of motion, which relate {{ of }}{% else %}the equation of motion in {{ of }}{% endif %}.
    sizing: >-
      {% set name = 'force' if force else 'torque' %}
      {% if uniform %}Calculate the actuator's {{ name }} {{ effort }} in each phase, at top speed ({{ efforts }}, in {{ unit }}),
      then its power ({{ powers }}, in {{ power_unit }}). Plot {{ effort }} and the power {{ power }} against time.
      {% else %}With a computer, plot the actuator's {{ name }} {{ effort }} and its power {{ power }} against time.{% endif %}
      {% if rms %}Also calculate the root mean square {{ rms }} of {{ effort }}.{% endif %}
      {% if efficiency %}Apply the efficiency {{ efficiency }} in the same direction throughout the motion.{% endif %}
      {% if limits %}The actuator under consideration has {{ limits }}. Is it suitable?{% endif %}
  hint:
    sizing: "Put the acceleration of each phase into the formula of {{ effort }}; the power is {{ power }}."
    barycentre: "Take the weighted mean of the centres; a part that is removed counts as a negative mass."
    symmetry: "Look for the products of inertia that each symmetry cancels."
    huygens: "Use the parallel-axis theorem, always between the centre of mass and one other point."
    own_basis: "Write {{ omega }} in frame {{ basis }}, that of the inertia matrix."
    angular_momentum: "First find {{ of }}, at the point where the inertia is known."
    project_first: "Project before differentiating, with $\\frac{\\mathrm{d}\\vec{w}}{\\mathrm{d}t} \\cdot \\vec{u} = \\frac{\\mathrm{d}(\\vec{w} \\cdot \\vec{u})}{\\mathrm{d}t} - \\vec{w} \\cdot \\frac{\\mathrm{d}\\vec{u}}{\\mathrm{d}t}$."
    fixed_axis: "The axis is fixed: find {{ of }}, then differentiate."
    motions: "Identify the motion of each body before writing its kinetic energy."
    refer: "Write each speed in terms of {{ rate }}, then factor out its square."

  thus: "Hence:"
  found: "We have already found:"
  recall: "We already have{% if line %} {{ line }}.{% else %}:{% endif %}"
  sum: "Adding up: {{ display(line) }}"
  massless: "{% if others %}The other bodies are massless:{% else %}The mass is negligible:{% endif %} {{ display(line) }}"
  kinematics: "From the kinematics: {{ display(stack(lines)) }}"

  part_mass: "The mass of {{ part }} is {{ mass }}."
  add_masses: "{% if several %}Add the masses{% if holes %}, taking away the material removed{% endif %}:{% else %}Hence:{% endif %}"
  barycentre: >-
    {% if line %}The centre of mass is the weighted mean of those of the parts{% if holes %}, with the material removed counted as a negative mass{% endif %}: {{ display(line) }}
    {% if arms %}With {{ arms }}:{% else %}Hence:{% endif %}{% else %}All the parts have the same centre:{% endif %}
  axial_point_mass: "Mass {{ part }} is concentrated at {{ centre }}: {{ line }}."
  axial: >-
    For {{ part }}{% if shape %} ({{ shape }}){% endif %}, {{ own }}
    {%- if line %}; the parallel-axis theorem{% if through_centre %}, used twice by way of {{ centre }},{% endif %} gives {{ line }}{% endif %}.
  axial_in_matrix: "The matrix gives {{ line }}."
  axial_named: "{% if several %}Adding up, let{% else %}Let{% endif %} {{ line }}."
  axial_total: "{% if stated %}It is read from the data:{% else %}Hence:{% endif %}"
  shape_matrix: "For {{ part }} ({{ shape }}), the standard result is: {{ display(line) }}"
  huygens: >-
    {% if point_mass %}Part {{ part }} is a point mass{% elif back %}The parallel-axis theorem first brings {{ part }} back to its centre of mass{% else %}Apply the parallel-axis theorem to {{ part }}{% endif %},
    with {{ arm }}: {{ display(line) }}
  add_matrices: "{% if line %}All the matrices are at {{ point }} and in the same frame, so {{ line }}:{% else %}Hence:{% endif %}"
  matrix_on_the_way: "{{ display(line) }} {% if terms %}where: {{ display(stack(terms)) }}{% endif %}"
  to_centre: "{{ display(stack(terms)) }} The parallel-axis theorem brings the matrix to the centre of mass: {{ display(line) }} Hence:"
  with_terms: "where:"
  plane: "$({{ point }}, {{ axes[0] }}, {{ axes[1] }})$"
  symmetry: >-
    {% if axis %}the axis of revolution $({{ point }}, {{ axis }})${% elif planes | length > 1 %}the planes of symmetry {{ planes }}{% else %}the plane of symmetry {{ planes }}{% endif %}
  product: "${{ letter }} = \\int {{ index }}\\,\\mathrm{d}m$"
  by_symmetry: >-
    {% if symmetry %}Body {{ solid }} has {{ symmetry }}.{% endif %}
    {% if twins %}Every plane through this axis is a plane of symmetry, so the products of inertia {{ products }} are zero.
    The two directions normal to the axis play the same part, so the moments ${{ twins[0] }}$ and ${{ twins[1] }}$ are equal.
    {% elif products | length > 2 %}Each plane cancels the products of inertia that hold the coordinate normal to it, so {{ products }} are zero.
    {% else %}Each point with coordinate ${{ normal }}$ has a mirror image of equal mass with coordinate $-{{ normal }}$, so the products of inertia {{ products }} are zero.{% endif %}

  angular_momentum: >-
    {% if where == 'centre' %}At the centre of mass {{ point }} of {{ part }}{% elif where == 'fixed' %}At {{ point }}, a point of {{ part }} that is fixed in 0{% else %}At {{ point }}, where the inertia of {{ part }} is known{% endif %}:
    {{ display(line) }}
  dynamic_moment: >-
    {% if where == 'centre' %}At the centre of mass, we need only differentiate{% elif where == 'fixed' %}At a fixed point, we need only differentiate{% elif where == 'moving' %}Point {{ point }} is neither fixed nor the centre of mass{% else %}The mass is negligible, so we need only differentiate{% endif %}:
    {{ display(line) }}
  change_of_point: "{% if null %}The change of point adds nothing:{% else %}Changing point:{% endif %} {{ display(line) }}"
  no_spin: "{% if point_mass %}Mass {{ part }} is a point mass{% else %}Body {{ part }} translates{% endif %}, so its moment is zero at its centre of mass: {{ display(line) }}"
  on_axis: "{% if weighs %}The moment of {{ part }} is zero at its centre of mass {{ centre }}, which is on the axis:{% else %}Body {{ part }} does not turn:{% endif %} {{ display(line) }}"
  resultant: "{% if massless %}The mass is negligible:{% else %}The {{ 'dynamic' if dynamic else 'kinetic' }} resultant gives:{% endif %} {{ display(line) }}"
  project_first: "Project before differentiating: {{ display(formula) }} {% if pieces %}where: {{ display(stack(pieces)) }}{% endif %} Hence: {{ display(line) }}"
  differentiate: "{% if point %}The axis $({{ point }}, {{ axis }})$ is fixed in 0{% else %}The vector {{ axis }} is fixed in 0{% endif %}, so we need only differentiate{% if pieces %} {{ pieces }}{% endif %}: {{ display(line) }}"
  about_axis: "Body {{ solid }} turns{% if steady %} at constant speed{% endif %} about the fixed axis $({{ point }}, {{ axis }})$:{% if line %} {{ line }}.\n\n{% endif %}"
  plane_motion: >-
    Since {{ omega }} keeps a fixed direction{% if shape %} and {{ moment }} ({{ shape }}){% endif %},
    {% if at_centre %}at the centre of mass of {{ part }}{% else %}at the fixed point {{ point }} of {{ part }}{% endif %}:{% if line %} {{ line }}.{% endif %}
  revolution: "The two transverse moments of {{ part }} are equal, so its matrix is the same in frame {{ basis }}, where the work is simpler."
  named_centre: "Let {{ lines }}."
  moving_axis: "Point {{ point }} is neither fixed nor the centre of mass. With {{ momentum }}: {{ display(line) }}"
  torsor: "The torsor is made of this resultant and this moment:"

  energy: >-
    {% if form == 'translation' %}Body {{ part }} translates
    {%- elif form == 'point_mass' %}Mass {{ part }} is a point mass
    {%- elif form == 'fixed_point' %}Body {{ part }} turns about the fixed point {{ point }}
    {%- elif form == 'centre' %}For {{ part }}, add the translation of the centre of mass {{ point }} and the rotation about it
    {%- elif form == 'spin' %}For {{ part }}, only the rotation counts
    {%- else %}For {{ part }}, take the product of the kinetic and kinematic torsors at {{ point }}{% endif %}: {{ display(line) }}
  translation: "Body {{ solid }} translates{% if velocity %}, with the velocity {{ velocity }}{% endif %}:{% if line %} {{ line }}.\n\n{% endif %}"
  equations_of_motion: "So the {% if several %}equations of motion are{% else %}equation of motion is{% endif %}:"
  eliminate: "The equation {{ equation }} gives {{ law }}."
  add_energies: "Adding up:"
  ratios: "The speeds are related by {{ laws }}."
  ratio_named: "Write {{ law }}, where: {{ display(ratio) }}"
  factor: "Factoring out ${{ rate }}^2$ gives {{ line }}, where:"
  slope: "The derivative of {{ of }} with respect to {{ over }} is: {{ display(line) }}"
  energy_rate: >-
    {% if varies %}Since {{ inertia }} depends on the position{% else %}Since {{ inertia }} does not vary{% endif %}{% if steady %} and {{ steady }} is constant{% endif %}: {{ display(line) }}
  second_derivatives: "Differentiating the relations between the speeds: {{ display(stack(lines)) }}"

  sizing:
    phase: "{{ {'acceleration': 'speeding up', 'cruise': 'constant speed', 'deceleration': 'slowing down'}[name] }}, {{ motion }}: {{ line }}"
    efforts: >-
      {% if top %}The actuator's speed reaches {{ top }}.{% endif %} {% if accelerations %}Let {{ accelerations }}.{% endif %}
      Put the acceleration of each phase{% if at_top_speed %}, and the top speed,{% endif %} into the law of the effort: {{ bullets(lines) }}
    ends: "During a ramp the effort varies with the speed; at the lowest speed, {{ lines }}."
    powers: "The actuator's power is {{ power }}. At top speed, {{ lines }}."
    varying: "Since {{ effort }} depends on the position, it is evaluated numerically along the motion, and so is the power {{ power }}."
    plots: "{{ figures(*shown) }}"
    braking: "{% if holds(brakes) %}Where the power is negative, the actuator brakes: it takes in energy.{% endif %}"
    rms: >-
      Heating depends on the root mean square {{ name }} of {{ effort }}
      {%- if line %}: {{ display(line) }}{% else %}, which is found by numerical integration.{% endif %}
    criterion: >-
      {{ {'effort': 'peak force' if force else 'peak torque', 'power': 'peak power', 'speed': 'top speed',
      'rated': 'continuous force' if force else 'continuous torque'}[criterion] }}
    limit: "a {{ name }} of {{ limit }}"
    compare: "{{ name }}: the motion needs {{ value }}, {% if holds(bound) %}which is within{% else %}which exceeds{% endif %} {{ limit }}"
    verdict: >-
      Compare the needs with the actuator's limits: {{ bullets(lines) }}
      {% for bound in bounds if not holds(bound) %}{% if loop.first %}**The actuator is not suitable.**{% endif %}{% else %}**The actuator is suitable.**{% endfor %}

method:
  motor_sizing: >-
    **Method — Sizing an actuator.**
    On a trapezoid of speed, the acceleration is constant in each phase: put it into the law of the effort. The power is the effort times the speed.
    Compare the peaks with the actuator's limits, and the root mean square of the effort with its continuous rating.
  centre_of_mass: >-
    **Method — Centre of mass.**
    The centre of mass $G$ of masses $m_i$ centred at $G_i$ satisfies $\left(\sum m_i\right) \overrightarrow{OG} = \sum m_i\,\overrightarrow{OG_i}$.
    A hole counts as a negative mass.
  inertia_shape: >-
    **Method — Symmetries of an inertia matrix.**
    A plane of symmetry with normal $\vec{z}$ cancels the products of inertia $D = \int yz\,\mathrm{d}m$ and $E = \int xz\,\mathrm{d}m$. Two such planes make the matrix diagonal;
    an axis of revolution also makes two moments equal.
  huygens: >-
    **Parallel-axis (Huygens) theorem.**
    The moment of inertia about an axis at a distance $d$ from the centre of mass $G$ is $J = J_G + m\,d^2$.
    It links $G$ to one other point, never two arbitrary points. Matrices can be added only at the same point and in the same frame.
  kinetic_torsor: >-
    **Definition — Kinetic torsor.**
    The kinetic resultant of a body is $m\,\vec{V}(G)$. At a point $P$ of the body, its angular momentum is
    $\vec{\sigma}(P) = \mathbf{I}(P)\,\vec{\Omega} + m\,\overrightarrow{PG} \times \vec{V}(P)$; the last term is zero if $P$ is fixed or is $G$.
  dynamic_torsor: >-
    **Definition — Dynamic torsor.**
    The dynamic resultant of a body is $m\,\vec{\Gamma}(G)$. Its dynamic moment is
    $\vec{\delta}(P) = \frac{\mathrm{d}\vec{\sigma}(P)}{\mathrm{d}t} + m\,\vec{V}(P) \times \vec{V}(G)$: find it where the inertia is known, then change point.
  kinetic_energy: >-
    **Method — Kinetic energy.**
    The kinetic energy is $\frac{1}{2} m V^2$ in a translation, $\frac{1}{2} J \omega^2$ about a fixed axis, and in general
    $\frac{1}{2} m\,\vec{V}(G)^2 + \frac{1}{2} \vec{\Omega} \cdot \mathbf{I}(G)\,\vec{\Omega}$. With one mobility $q$, the sum is $\frac{1}{2} J_{\mathrm{eq}}\,\dot{q}^2$.
