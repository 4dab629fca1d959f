# Contacts and transmissions. A sentence that ends with a colon is followed by a result.
contact:
  no_slip: "{% if gear %}L'engrènement équivaut à un{% else %}Il y a{% endif %} roulement sans glissement en {{ point }} : {{ condition }}."
  split: "En passant par le solide {{ carrier }}, {{ split }}, avec : {{ display(stack(lines)) }}"
  known: "Or {{ relation }}."
  project: >-
    En projection sur {{ axes }} :
    {% set shown = system(equations) if equations | length > 1 else equations[0] %}{{ display(boxed(shown) if framed else shown) }}
  again: "{% if equations | length > 1 %}Ce sont les équations déjà établies : {{ display(boxed(system(equations))) }}{% else %}C'est l'équation déjà établie : {{ display(boxed(equations[0])) }}{% endif %}"
  derivative: "L'équation {{ equation }} n'est autre que la dérivée de {{ of }}{% if tangential %} : elle traduit le maintien du contact. Le non-glissement n'ajoute que {{ tangential }}{% endif %}."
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
    {% if matrix %}Les vitesses {{ rates }} sont liées par {{ 'les équations' if equations | length > 1 else "l'équation" }} {{ equations }}{% if equations | length > 1 %},
    indépendantes hors des positions singulières{% endif %} : le rang vaut {{ rank.right }}.
    {%- else %}Aucune équation ne lie les vitesses {{ rates }}.{% endif %}
    {% if spinning %}Entre deux liaisons sphériques, {{ 'chacun des solides' if spinning | length > 1 else 'le solide' }} {{ spinning }} peut en outre tourner sur lui-même : c'est une mobilité interne, qu'aucun paramètre ne décrit.
    On l'ajoute au nombre d'inconnues diminué du rang{% else %}La mobilité est le nombre d'inconnues diminué du rang{% endif %} : {{ display(boxed(mobility)) }}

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
