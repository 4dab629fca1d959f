# Points, contacts and transmissions. A sentence that ends with a colon is followed by a result.
point:
  chasles: "{% if relation %}Par la relation de Chasles, {{ relation }}, soit :{% else %}D'après le paramétrage :{% endif %}"
  locate: >-
    {% if solid is not none %}Le point {{ point }} est fixe dans {{ solid }} et {{ origin }} l'est dans {{ frame }}
    {%- else %}Le point {{ origin }} est fixe dans {{ frame }}{% endif %} : on dérive {{ position }}.
  differentiate: "{% if acceleration %}On dérive le vecteur vitesse{% if steady %}, à {{ steady }} {{ 'constantes' if steady | length > 1 else 'constante' }}{% endif %} :{% endif %} {{ display(chain) }}"
  bour: >-
    {% if known %}On a déjà {{ known }}.{% endif %}
    {% if lines %}Par la formule de Bour : {{ display(stack(lines)) }}{% endif %}
  conclude: "On obtient :"
  thus: "Ainsi :"
  again: "En ajoutant ces termes, on retrouve :"
  fixed: "Le point {{ point }} est fixe dans {{ frame }}."
  still: "Le point {{ point }} est fixe dans {{ solid }} et dans {{ frame }}, donc {{ relation }}."
  not_fixed: "Le point géométrique {{ point }} n'est pas fixe dans {{ solid }} : on ne peut pas dériver sa position. On passe par {{ anchor }}, qui l'est."
  move: "Par changement de point : {{ display(line) }}"
  compose: "{% if parts %}Par composition des mouvements, {{ parts }}, avec :{% else %}On a :{% endif %} {{ display(stack(lines)) }}"
  field: "Le champ des accélérations d'un solide s'écrit {{ display(formula) }} avec{% if steady %}, à {{ steady }} {{ 'constantes' if steady | length > 1 else 'constante' }},{% endif %} {{ pieces }}."
  project: "{% if changes | length > 1 %}On décompose les vecteurs unitaires : {{ display(stack(changes)) }} Il vient, dans la base {{ basis }} :{% elif changes %}Avec {{ changes }}, il vient, dans la base {{ basis }} :{% else %}Dans la base {{ basis }} :{% endif %}"
  rotation: "On a {{ relation }}."
  rotations: "{% if composed %}On lit chaque rotation sur sa figure de changement de base, puis on compose :{% else %}On lit sur les figures de changement de base :{% endif %} {% for each in relations %}{{ display(boxed(each)) }}{% endfor %}"
  torsor: "Le torseur réunit le vecteur rotation et la vitesse du point :"

contact:
  no_slip: "{% if gear %}L'engrènement équivaut à un{% else %}Il y a{% endif %} roulement sans glissement en {{ point }} : {{ condition }}."
  split: "En passant par le solide {{ carrier }}, {{ split }}, avec : {{ display(stack(lines)) }}"
  known: "Or {{ relation }}."
  project: >-
    En projection sur {{ axes }} :
    {% set shown = system(equations) if equations | length > 1 else equations[0] %}{{ display(boxed(shown) if framed else shown) }}
  again: "{% if equations | length > 1 %}Ce sont les équations déjà établies : {{ display(boxed(system(equations))) }}{% else %}C'est l'équation déjà établie : {{ display(boxed(equations[0])) }}{% endif %}"
  derivative: "L'équation {{ equation }} n'est autre que la dérivée de {{ of }}."
  screw: "La liaison hélicoïdale {{ solids }}, à {{ 'droite' if hand == 'right' else 'gauche' }}, impose :{% if equation %} {{ display(equation) }}{% endif %}"
  tangent: "Ainsi {{ whole }}. Le contact est maintenu, donc {{ normal }} : il ne reste que la composante tangentielle."
  roll_and_spin: >-
    Le pivotement est la composante de ce vecteur sur la normale {{ normal }} ; le roulement est ce qui reste, dans le plan tangent :
    {{ display(boxed(spin), boxed(roll)) }}
  so_null: "Or il y a roulement sans glissement, donc :"

ratio:
  law: ""
  stage: "{% if fresh %}On en déduit :{% else %}D'après {{ source }} :{% endif %}"
  product: "Le rapport global est le produit des rapports {{ stages }} :"
  teeth: "Comme {{ definitions }} :"
  module: "Deux roues dentées n'engrènent que si elles ont le même module {{ module }}. Leurs rayons primitifs valent alors {{ definitions }}, d'où :"
  divide: "Le rapport cherché est donc :"

mobility:
  count: >-
    {% if matrix %}Les vitesses {{ rates }} sont liées par {{ 'les équations' if equations | length > 1 else "l'équation" }} {{ equations }}, de matrice
    {{ display(matrix) }} Hors des positions singulières, {{ 'ses lignes sont indépendantes' if equations | length > 1 else "cette ligne n'est pas nulle" }} : son rang vaut {{ rank.right }}.
    {%- else %}Aucune équation ne lie les vitesses {{ rates }}.{% endif %}
    {% if spinning %}Entre deux liaisons sphériques, {{ 'chacun des solides' if spinning | length > 1 else 'le solide' }} {{ spinning }} peut en outre tourner sur lui-même : c'est une mobilité interne, qu'aucun paramètre ne décrit.
    On l'ajoute au nombre d'inconnues diminué du rang{% else %}La mobilité est le nombre d'inconnues diminué du rang{% endif %} : {{ display(boxed(mobility)) }}

motion:
  apart: "{{ told }}\n\n"
  pivot: "Le mouvement {{ motion }} est une rotation autour de l'axe $({{ point }}, {{ direction }})$, celui de la liaison pivot."
  slider: "Le mouvement {{ motion }} est une translation rectiligne de direction {{ direction }}, celle de la glissière."
  helical: "Le mouvement {{ motion }} est hélicoïdal, d'axe $({{ point }}, {{ direction }})$."
  spherical: "Le mouvement {{ motion }} est une rotation autour du point {{ point }}, centre de la liaison sphérique."
  translation: >-
    {% if by_closure %}La fermeture de la chaîne impose {{ omega }} à tout instant :{% else %}Comme {{ omega }} à tout instant,{% endif %} le mouvement {{ motion }} est une translation.
    {% if point %}Le point {{ point }} tourne autour de l'axe $({{ centre }}, {{ direction }})$ : c'est une translation circulaire.{% endif %}
  about_fixed: "On a {{ omega }} et, à tout instant, {{ still }} : le mouvement {{ motion }} est une rotation autour {% if axis %}de l'axe $({{ point }}, {{ axis }})${% else %}du point {{ point }}{% endif %}."
  instantaneous: >-
    On a {{ omega }} et{% if rolls %}, par roulement sans glissement,{% endif %} {{ still }} : le mouvement {{ motion }} est une rotation instantanée
    {% if axis %}autour de l'axe $({{ point }}, {{ axis }})${% else %}autour d'un axe qui passe par {{ point }}{% endif %}.
  plane: "On a {{ omega }} et toutes les vitesses sont orthogonales à {{ axis }} : le mouvement {{ motion }} est un mouvement plan, rotation autour d'un centre instantané qui se déplace."
  general: >-
    On a {{ omega }} et
    {% if slides %}les vitesses ont une composante selon ce vecteur : le mouvement {{ motion }} est quelconque, tangent à chaque instant à un mouvement hélicoïdal.
    {%- else %}les vitesses sont orthogonales à ce vecteur : le mouvement {{ motion }} est une rotation instantanée, autour d'un axe qui se déplace.{% endif %}
  screwing: "On a {{ omega }} et les vitesses ont une composante selon {{ axis }} : le mouvement {{ motion }} combine une rotation et une translation, toutes deux de direction {{ axis }}."

trajectory:
  line: >-
    {% if own %}Le point {{ point }} appartient au{% else %}On suit le point qui coïncide avec {{ point }} dans le{% endif %} solide {{ solid }}, en translation rectiligne par rapport à {{ frame }} :
    il décrit un segment {% if through %}de la droite $({{ through }}, {{ direction }})${% else %}de direction {{ direction }}{% endif %}.
  point: "Le point {{ point }} est sur l'axe de la liaison pivot entre {{ solid }} et {{ frame }} : il reste immobile."
  circle: >-
    {% if own %}Le point {{ point }} appartient au{% else %}On suit le point qui coïncide avec {{ point }} dans le{% endif %} solide {{ solid }}, en rotation autour de l'axe $({{ centre }}, {{ direction }})$ par rapport à {{ frame }} :
    il se déplace sur {% if flat %}le cercle de centre {{ centre }} et{% else %}un cercle centré sur cet axe,{% endif %} de rayon {{ radius }}.
  general: >-
    Les équations paramétriques de la trajectoire sont les composantes du vecteur position dans la base {{ basis }} : {{ display(boxed(position)) }}
    {% if tied %}Les paramètres {{ tied }} n'y varient pas librement : les relations entre leurs vitesses s'intègrent à partir de la position initiale.{% endif %}
  plot: "En faisant varier {{ over }}{% if fixed %}, sans changer {{ fixed }}{% endif %}, on obtient la courbe suivante. {{ figures(figure) }}"
  shifted: "Dans une translation, toutes les trajectoires sont superposables : {{ point }} décrit le même cercle que {{ pin }}, décalé de {{ shift }}."
  straight: "On reconnaît une droite : la trajectoire en est un segment."
  conic: "On reconnaît {% if radii | length == 1 %}un cercle de rayon {{ radii }}{% else %}une ellipse{% if radii %} de demi-axes {{ radii }}{% endif %}{% endif %}."
