# Masses, inertias, kinetic and dynamic torsors, kinetic energy. A sentence that ends with a colon is followed by a result.
dynamics:
  set: "{% if several %}de l'ensemble $\\{ {{ solids }} \\}${% else %}du solide {{ solids }}{% endif %}"
  shape: >-
    {{ {'rod': 'tige', 'disc': 'disque mince', 'ring': 'anneau mince', 'cylinder': 'cylindre' if hole else 'cylindre plein',
    'tube': 'tube', 'box': 'parallélépipède', 'sphere': 'boule'}[kind] }}{% if hole %} de matière enlevée{% endif %}
  statement:
    masses: >-
      {{ "" }}


      {% if lines %}Les masses sont réparties ainsi : {{ bullets(lines) }}{% endif %}
      {% if drawings %}{{ figures(*drawings) }}{% endif %}
      {% for pair in matrices | batch(2) %}{{ display(pair) }}{% endfor %}
      {% if massless | length > 1 %}La masse et l'inertie des solides {{ massless }} sont négligées.{% elif massless %}La masse et l'inertie du solide {{ massless }} sont négligées.{% endif %}
      {% if gravity %}L'accélération de la pesanteur est {{ gravity }}.{% elif loaded %}Les poids sont négligés.{% endif %}
      {% if galilean %}Le repère lié au solide 0 est galiléen.{% endif %}
    line: "**{{ part }}** ({% if not whole %}partie de {{ solid }}{% else %}{{ name }}{% endif %}) : {{ told }}"
    part: >-
      {% if mass %}{% if is_point %}masse ponctuelle {{ mass }} en {{ centre }}{% else %}masse {{ mass }}, centre d'inertie {{ centre }}{% endif %}{% if inertia %}, {% endif %}{% endif %}{{ inertia }}
    axial: "moment d'inertie {{ value }} autour de l'axe $({{ point }}, {{ axis }})${% if tilts %}, les autres étant négligés{% elif alone %}, qui porte son centre d'inertie{% endif %}"
    matrix: "matrice d'inertie {{ name }}{% if terms %}, dont les termes sont notés {{ terms }}{% endif %}"
    shape: >-
      {{ shape }}, de centre {{ centre }}
      {%- if sides %}, de côtés {{ sides }} selon {{ axes }}{% elif kind != 'sphere' %}, d'axe $({{ centre }}, {{ axis }})${% endif %}
      {%- if inner %}, de rayons {{ inner }} et {{ radius }}{% elif radius %}, de rayon {{ radius }}{% endif %}
      {%- if length %}, de longueur {{ length }}{% endif %}
      {%- if density %}, de masse volumique {{ density }} et de masse notée {{ mass }}{% else %}, homogène, de masse {{ mass }}{% endif %}
  ask:
    value: "{{ prompt }} {% if names %}Calculer {{ names }}{% else %}Calculer sa valeur{% endif %}{% if unit %}, en {{ unit }}{% endif %}."
    mass: "Exprimer la masse {{ name }} {{ of }}."
    centre: "Déterminer la position du centre d'inertie {{ centre }} {{ of }}, en exprimant {{ name }}.{% if defined %} On pose {{ defined }}.{% endif %}"
    axial: "Exprimer le moment d'inertie {{ name }} {{ of }} autour de l'axe $({{ point }}, {{ axis }})$."
    matrix: >-
      Déterminer la matrice d'inertie {{ of }} {% if central %}en son centre d'inertie{% else %}au point{% endif %} {{ point }}, dans la base {{ basis }}.
      {% if lettered %}Ses moments sont notés $A$, $B$, $C$ et ses produits $D$, $E$, $F$, avec un indice.{% endif %}
    shape: >-
      {% if symmetry %}Le solide {{ solid }} admet {{ symmetry }}. En déduire la forme de{% else %}D'après les symétries du solide {{ solid }}, donner la forme de{% endif %}
      sa matrice d'inertie en {{ point }}, dans la base {{ basis }}.
    torsor: "Déterminer le torseur {{ 'dynamique' if dynamic else 'cinétique' }} {{ name }} {{ of }}, au point {{ point }}."
    projection: >-
      Exprimer {{ name }}, projection
      {{ 'de la résultante dynamique' if kind == 'dynamic_resultant' else 'du moment dynamique' if kind == 'dynamic_moment' else 'du moment cinétique' }}.
    energy: "Exprimer l'énergie cinétique {{ name }} {{ of }}."
    equivalent: >-
      Exprimer {% if turns %}l'inertie équivalente{% else %}la masse équivalente{% endif %} {{ name }} {{ of }}, ramenée à la vitesse {{ rate }}.
    equations_of_motion: >-
      En précisant chaque isolement et le théorème utilisé, établir
      {% if of | length > 1 %}les équations du mouvement, qui lient {{ of }}{% else %}l'équation du mouvement, en {{ of }}{% endif %}.
    sizing: >-
      {% set name = "l'effort" if force else 'le couple' %}
      {% if uniform %}Calculer {{ name }} {{ effort }} de l'actionneur dans chaque phase, à la vitesse la plus grande ({{ efforts }}, en {{ unit }}),
      puis sa puissance ({{ powers }}, en {{ power_unit }}). Tracer {{ effort }} et la puissance {{ power }} en fonction du temps.
      {% else %}À l'aide d'un outil numérique, tracer {{ name }} {{ effort }} de l'actionneur et sa puissance {{ power }} en fonction du temps.{% endif %}
      {% if rms %}Calculer aussi la moyenne quadratique {{ rms }} de {{ effort }}.{% endif %}
      {% if efficiency %}On appliquera le rendement {{ efficiency }} dans le même sens pendant tout le mouvement.{% endif %}
      {% if limits %}L'actionneur envisagé a pour {{ limits }}. Convient-il ?{% endif %}
  hint:
    sizing: "Reporter l'accélération de chaque phase dans l'expression de {{ effort }} ; la puissance est {{ power }}."
    barycentre: "Écrire la relation du barycentre ; une partie enlevée compte comme une masse négative."
    symmetry: "Chercher les produits d'inertie que chaque symétrie annule."
    huygens: "Appliquer le théorème de Huygens, toujours entre le centre d'inertie et un autre point."
    own_basis: "Exprimer {{ omega }} dans la base {{ basis }}, celle de la matrice d'inertie."
    angular_momentum: "Calculer d'abord {{ of }}, au point où l'inertie est connue."
    project_first: "Projeter avant de dériver, par $\\frac{\\mathrm{d}\\vec{w}}{\\mathrm{d}t} \\cdot \\vec{u} = \\frac{\\mathrm{d}(\\vec{w} \\cdot \\vec{u})}{\\mathrm{d}t} - \\vec{w} \\cdot \\frac{\\mathrm{d}\\vec{u}}{\\mathrm{d}t}$."
    fixed_axis: "L'axe est fixe : calculer {{ of }}, puis dériver."
    motions: "Reconnaître le mouvement de chaque solide avant d'écrire son énergie cinétique."
    refer: "Exprimer chaque vitesse en fonction de {{ rate }}, puis mettre son carré en facteur."

  thus: "Ainsi :"
  found: "On a déjà établi :"
  recall: "On a déjà{% if line %} {{ line }}.{% else %} :{% endif %}"
  sum: "En sommant : {{ display(line) }}"
  massless: "{% if others %}Les autres solides sont sans masse :{% else %}La masse est négligée :{% endif %} {{ display(line) }}"
  kinematics: "La cinématique donne : {{ display(stack(lines)) }}"

  part_mass: "La masse de {{ part }} vaut {{ mass }}."
  add_masses: "{% if several %}On ajoute les masses{% if holes %}, en retranchant la matière enlevée{% endif %} :{% else %}Ainsi :{% endif %}"
  barycentre: >-
    {% if line %}Le centre d'inertie est le barycentre de ceux des parties{% if holes %}, la matière enlevée comptant comme une masse négative{% endif %} : {{ display(line) }}
    {% if arms %}Avec {{ arms }}, il vient :{% else %}D'où :{% endif %}{% else %}Toutes les parties ont le même centre :{% endif %}
  axial_point_mass: "La masse {{ part }} est concentrée en {{ centre }} : {{ line }}."
  axial: >-
    Pour {{ part }}{% if shape %} ({{ shape }}){% endif %}, {{ own }}
    {%- if line %} ; le théorème de Huygens{% if through_centre %}, appliqué deux fois en passant par {{ centre }},{% endif %} donne {{ line }}{% endif %}.
  axial_in_matrix: "On lit dans la matrice {{ line }}."
  axial_named: "{% if several %}En sommant, on pose{% else %}On pose{% endif %} {{ line }}."
  axial_total: "{% if stated %}Il se lit dans les données :{% else %}Ainsi :{% endif %}"
  shape_matrix: "Pour {{ part }} ({{ shape }}), le cours donne : {{ display(line) }}"
  huygens: >-
    {% if point_mass %}La masse {{ part }} est ponctuelle{% elif back %}Le théorème de Huygens ramène d'abord {{ part }} à son centre d'inertie{% else %}On applique le théorème de Huygens à {{ part }}{% endif %},
    avec {{ arm }} : {{ display(line) }}
  add_matrices: "{% if line %}Les matrices sont toutes en {{ point }} et dans la même base, donc {{ line }} :{% else %}Ainsi :{% endif %}"
  matrix_on_the_way: "{{ display(line) }} {% if terms %}avec : {{ display(stack(terms)) }}{% endif %}"
  to_centre: "{{ display(stack(terms)) }} Le théorème de Huygens ramène la matrice au centre d'inertie : {{ display(line) }} Ainsi :"
  with_terms: "avec :"
  plane: "$({{ point }}, {{ axes[0] }}, {{ axes[1] }})$"
  symmetry: >-
    {% if axis %}l'axe de révolution $({{ point }}, {{ axis }})${% elif planes | length > 1 %}les plans de symétrie {{ planes }}{% else %}le plan de symétrie {{ planes }}{% endif %}
  product: "${{ letter }} = \\int {{ index }}\\,\\mathrm{d}m$"
  by_symmetry: >-
    {% if symmetry %}Le solide {{ solid }} admet {{ symmetry }}.{% endif %}
    {% if twins %}Tout plan qui contient cet axe est un plan de symétrie : les produits d'inertie {{ products }} sont nuls.
    Les deux directions normales à l'axe jouent le même rôle : les moments ${{ twins[0] }}$ et ${{ twins[1] }}$ sont égaux.
    {% elif products | length > 2 %}Chaque plan annule les produits d'inertie où figure la coordonnée qui lui est normale : {{ products }} sont nuls.
    {% else %}À tout point de coordonnée ${{ normal }}$ correspond un point de même masse et de coordonnée $-{{ normal }}$ : les produits d'inertie {{ products }} sont nuls.{% endif %}

  angular_momentum: >-
    {% if where == 'centre' %}Au centre d'inertie {{ point }} de {{ part }}{% elif where == 'fixed' %}En {{ point }}, point de {{ part }} fixe dans 0{% else %}En {{ point }}, où l'inertie de {{ part }} est connue{% endif %} :
    {{ display(line) }}
  dynamic_moment: >-
    {% if where == 'centre' %}Au centre d'inertie, il suffit de dériver{% elif where == 'fixed' %}En un point fixe, il suffit de dériver{% elif where == 'moving' %}Le point {{ point }} n'est ni fixe ni centre d'inertie{% else %}La masse est négligée, il suffit de dériver{% endif %} :
    {{ display(line) }}
  change_of_point: "{% if null %}Le changement de point n'ajoute rien :{% else %}Par changement de point :{% endif %} {{ display(line) }}"
  no_spin: "{% if point_mass %}La masse {{ part }} est ponctuelle{% else %}Le solide {{ part }} est en translation{% endif %}, donc son moment est nul en son centre d'inertie : {{ display(line) }}"
  on_axis: "{% if weighs %}Le moment de {{ part }} est nul en son centre d'inertie {{ centre }}, qui est sur l'axe :{% else %}Le solide {{ part }} ne tourne pas :{% endif %} {{ display(line) }}"
  resultant: "{% if massless %}La masse est négligée :{% else %}La résultante {{ 'dynamique' if dynamic else 'cinétique' }} donne :{% endif %} {{ display(line) }}"
  project_first: "On projette avant de dériver : {{ display(formula) }} {% if pieces %}avec : {{ display(stack(pieces)) }}{% endif %} D'où : {{ display(line) }}"
  differentiate: "{% if point %}L'axe $({{ point }}, {{ axis }})$ est fixe dans 0{% else %}Le vecteur {{ axis }} est fixe dans 0{% endif %}, il suffit de dériver{% if pieces %} {{ pieces }}{% endif %} : {{ display(line) }}"
  about_axis: "Le solide {{ solid }} tourne{% if steady %} à vitesse constante{% endif %} autour de l'axe fixe $({{ point }}, {{ axis }})$ :{% if line %} {{ line }}.\n\n{% endif %}"
  plane_motion: >-
    Comme {{ omega }} garde une direction fixe{% if shape %} et que {{ moment }} ({{ shape }}){% endif %}, on a
    {% if at_centre %}au centre d'inertie de {{ part }}{% else %}au point fixe {{ point }} de {{ part }}{% endif %} :{% if line %} {{ line }}.{% endif %}
  revolution: "Les deux moments transverses de {{ part }} sont égaux : sa matrice est la même dans la base {{ basis }}, où le calcul est plus simple."
  named_centre: "On note {{ lines }}."
  moving_axis: "Le point {{ point }} n'est ni fixe ni centre d'inertie. Avec {{ momentum }} : {{ display(line) }}"
  torsor: "Le torseur réunit cette résultante et ce moment :"

  energy: >-
    {% if form == 'translation' %}Le solide {{ part }} est en translation
    {%- elif form == 'point_mass' %}La masse {{ part }} est ponctuelle
    {%- elif form == 'fixed_point' %}Le solide {{ part }} tourne autour du point fixe {{ point }}
    {%- elif form == 'centre' %}Pour {{ part }}, on ajoute la translation du centre d'inertie {{ point }} et la rotation autour de ce point
    {%- elif form == 'spin' %}Pour {{ part }}, seule la rotation compte
    {%- else %}Pour {{ part }}, on forme en {{ point }} le comoment des torseurs cinétique et cinématique{% endif %} : {{ display(line) }}
  translation: "Le solide {{ solid }} est en translation{% if velocity %}, à la vitesse {{ velocity }}{% endif %} :{% if line %} {{ line }}.\n\n{% endif %}"
  equations_of_motion: "{% if several %}Les équations du mouvement sont donc{% else %}L'équation du mouvement est donc{% endif %} :"
  eliminate: "L'équation {{ equation }} donne {{ law }}."
  add_energies: "En sommant :"
  ratios: "Les vitesses sont liées par {{ laws }}."
  ratio_named: "On écrit {{ law }}, en posant : {{ display(ratio) }}"
  factor: "En mettant ${{ rate }}^2$ en facteur, {{ line }}, avec :"
  slope: "La dérivée de {{ of }} par rapport à {{ over }} est : {{ display(line) }}"
  energy_rate: >-
    {% if varies %}Comme {{ inertia }} dépend de la position{% else %}Comme {{ inertia }} ne varie pas{% endif %}{% if steady %} et que {{ steady }} est constante{% endif %} : {{ display(line) }}
  second_derivatives: "En dérivant les relations entre les vitesses : {{ display(stack(lines)) }}"

  sizing:
    phase: "{{ {'acceleration': 'accélération', 'cruise': 'vitesse constante', 'deceleration': 'freinage'}[name] }}, {{ motion }} : {{ line }}"
    efforts: >-
      {% if top %}La vitesse de l'actionneur atteint {{ top }}.{% endif %} {% if accelerations %}On pose {{ accelerations }}.{% endif %}
      On reporte dans la loi de l'effort l'accélération de chaque phase{% if at_top_speed %}, et la vitesse la plus grande{% endif %} : {{ bullets(lines) }}
    ends: "Pendant une rampe, l'effort varie avec la vitesse ; à la vitesse la plus faible, {{ lines }}."
    powers: "La puissance de l'actionneur est {{ power }}. À la vitesse la plus grande, {{ lines }}."
    varying: "Comme {{ effort }} dépend de la position, on l'évalue numériquement le long de la loi de mouvement, ainsi que la puissance {{ power }}."
    plots: "{{ figures(*shown) }}"
    braking: "{% if holds(brakes) %}Là où la puissance est négative, l'actionneur freine : il reçoit de l'énergie.{% endif %}"
    rms: >-
      L'échauffement dépend de la moyenne quadratique {{ name }} de {{ effort }}
      {%- if line %} : {{ display(line) }}{% else %}, que l'on obtient par intégration numérique.{% endif %}
    criterion: >-
      {{ {'effort': 'effort maximal' if force else 'couple maximal', 'power': 'puissance maximale', 'speed': 'vitesse maximale',
      'rated': 'effort permanent' if force else 'couple permanent'}[criterion] }}
    limit: "{{ name }} {{ limit }}"
    compare: "{{ name }} : il faut {{ value }}, {% if holds(bound) %}ce qui reste sous{% else %}ce qui dépasse{% endif %} {{ limit }}"
    verdict: >-
      On compare le besoin aux limites de l'actionneur : {{ bullets(lines) }}
      {% for bound in bounds if not holds(bound) %}{% if loop.first %}**L'actionneur ne convient pas.**{% endif %}{% else %}**L'actionneur convient.**{% endfor %}

method:
  motor_sizing: >-
    **Méthode — Dimensionner un actionneur.**
    Sur un trapèze de vitesse, l'accélération est constante dans chaque phase : on la reporte dans la loi de l'effort. La puissance est le produit de l'effort par la vitesse.
    On compare les valeurs extrêmes aux limites de l'actionneur, et la moyenne quadratique de l'effort à sa valeur permanente.
  centre_of_mass: >-
    **Méthode — Centre d'inertie.**
    Le centre d'inertie $G$ d'un ensemble de masses $m_i$, centrées en $G_i$, vérifie $\left(\sum m_i\right) \overrightarrow{OG} = \sum m_i\,\overrightarrow{OG_i}$.
    Un trou compte comme une masse négative.
  inertia_shape: >-
    **Méthode — Symétries d'une matrice d'inertie.**
    Un plan de symétrie de normale $\vec{z}$ annule les produits d'inertie $D = \int yz\,\mathrm{d}m$ et $E = \int xz\,\mathrm{d}m$. Deux plans rendent la matrice diagonale ;
    un axe de révolution rend en outre deux moments égaux.
  huygens: >-
    **Théorème de Huygens.**
    Le moment d'inertie autour d'un axe situé à la distance $d$ du centre d'inertie $G$ vaut $J = J_G + m\,d^2$.
    Il relie $G$ à un autre point, jamais deux points quelconques. On n'ajoute que des matrices écrites au même point et dans la même base.
  kinetic_torsor: >-
    **Définition — Torseur cinétique.**
    La résultante cinétique d'un solide est $m\,\vec{V}(G)$. En un point $P$ du solide, son moment cinétique est
    $\vec{\sigma}(P) = \mathbf{I}(P)\,\vec{\Omega} + m\,\overrightarrow{PG} \wedge \vec{V}(P)$ ; le dernier terme est nul si $P$ est fixe ou s'il est en $G$.
  dynamic_torsor: >-
    **Définition — Torseur dynamique.**
    La résultante dynamique d'un solide est $m\,\vec{\Gamma}(G)$. Son moment dynamique est
    $\vec{\delta}(P) = \frac{\mathrm{d}\vec{\sigma}(P)}{\mathrm{d}t} + m\,\vec{V}(P) \wedge \vec{V}(G)$ : on le calcule au point où l'inertie est connue, puis on change de point.
  kinetic_energy: >-
    **Méthode — Énergie cinétique.**
    L'énergie cinétique vaut $\frac{1}{2} m V^2$ en translation, $\frac{1}{2} J \omega^2$ autour d'un axe fixe, et en général
    $\frac{1}{2} m\,\vec{V}(G)^2 + \frac{1}{2} \vec{\Omega} \cdot \mathbf{I}(G)\,\vec{\Omega}$. Avec une seule mobilité $q$, la somme s'écrit $\frac{1}{2} J_{\mathrm{eq}}\,\dot{q}^2$.
