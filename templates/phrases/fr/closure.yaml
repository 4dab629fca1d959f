# Input-output laws. A sentence that ends with a colon is followed by a result.
result: "{% if framed %}{% set shown = boxed(relation) %}{% else %}{% set shown = relation %}{% endif %}{% if note %}{{ display(shown, note) }}{% else %}{{ display(shown) }}{% endif %}"

closure:
  loop: "{% if solids %}On parcourt la boucle {{ solids }} :{% else %}Par la relation de Chasles,{% endif %} {{ chasles }}, soit {{ vectors }}."
  recall: "On repart de {{ vectors }}."
  project: "On projette sur {{ axes }} : {% set shown = system(equations) if equations | length > 1 else equations[0] %}{{ display(boxed(shown) if framed else shown) }}"
  project_isolate: >-
    On projette sur {{ axes }}, puis on isole les termes en {{ about }}
    {%- if not wanted %}, {{ 'les paramètres' if about | length > 1 else 'le paramètre' }} à éliminer{% endif %} :
    {{ display(system(equations), iff, system(isolated)) }}
  isolate: "Dans {{ equations }}, on isole les termes en {{ about }} : {{ display(system(isolated)) }}"
  project_on: "On projette sur {{ axis }}{% if removed %}, ce qui élimine {{ removed }}{% endif %} : {{ display(equation) }}"
  pick: "L'équation {{ equation }} a {{ target }} pour seule inconnue."
  already: "L'équation {{ equation }} est la loi cherchée :"
  constraint: "L'énoncé impose :{% if equation %} {{ display(equation) }}{% endif %}"
  implied: "La glissière ne permet aucune rotation, d'où la fermeture angulaire {{ display(equation) }}"
  condition: >-
    On écrit la condition {{ condition }}{% if vectors %}, avec {{ vectors }}{% endif %} :
    {% if equation %}{{ display(boxed(equation) if framed else equation) }}{% endif %}
  square: >-
    {% if identity %}Comme {{ identity }}, la{% else %}La{% endif %} somme
    {% for each in equations %}{{ each }}²{% if not loop.last %} + {% endif %}{% endfor %}
    {% if identity %}donne {{ equation }}.{% else %}élimine {{ removed }} : {{ display(equation) }}{% endif %}
  divide: "Le quotient de {{ equations[0] }} par {{ equations[1] }}{% if removed %} élimine {{ removed }}{% else %} donne{% endif %} :{% if equation %} {{ display(equation) }}{% endif %}"
  sum_to_product: >-
    Comme $\cos p + \cos q = 2\cos\frac{p+q}{2}\cos\frac{p-q}{2}$ et $\sin p + \sin q = 2\sin\frac{p+q}{2}\cos\frac{p-q}{2}$,
    les équations {{ sources }} deviennent : {{ display(system(equations)) }}
  rotation: >-
    On développe : {{ display(system(equations)) }}
    Le vecteur de composantes $({{ after[0] }}, {{ after[1] }})$ se déduit donc du vecteur de composantes $({{ before[0] }}, {{ before[1] }})$
    par la rotation d'angle {{ angle }}, qui est la différence de leurs angles polaires
    {%- if two_arguments %} (on note $\operatorname{atan2}(Y, X)$ celui du vecteur de composantes $X$ et $Y$){% endif %} :
  substitute: "L'équation {{ source }} donne {{ value }}, que l'on reporte dans {{ into }} : {{ display(equation) }}"
  put_back: "En y reportant {{ laws }} :"
  where: "avec {{ symbols }} {{ 'donnés' if symbols | length > 1 else 'donné' }} par {{ laws }}."
  domain_all: "définie pour tout {{ variable }} si {{ domain }}."
  domain: "définie tant que {% if short %}{{ condition }}{% elif root %}le radicande est positif{% else %}l'argument reste entre $-1$ et $1${% endif %}."
  no_rule: "Aucune méthode usuelle ne tire {{ target }} de {{ equations }} sous forme explicite : on résout numériquement."
  angular: >-
    Le long de la boucle, {{ closure }}. Le paramétrage donne {{ read }}, d'où
    {% if deduced | length == 1 %}{{ valued }} et {{ display(boxed(deduced[0])) }}
    {%- elif deduced %}{{ display(boxed(valued)) }} où {{ deduced }}.
    {%- else %}{{ display(boxed(valued)) }}{% endif %}
  other_assembly: >-
    On prend l'autre racine pour {{ first }}, et l'on garde les relations qui en découlent :
    {% for law in laws %}{{ display(boxed(law)) }}{% endfor %}
    Ces valeurs vérifient elles aussi les équations de fermeture.
  reach: "{{ beside(text, figure) }}"
  zone: >-
    {% if projected %}On raisonne en projection sur un plan normal à {{ axis }}.{% elif swivels %}On se place dans le plan du bras, normal à {{ axis }}.{% endif %}
    Dans le triangle de sommets {{ points }}, l'inégalité triangulaire impose {{ display(boxed(bounds)) }}
    Le point {{ points[2] }} atteint donc
    {% if inner %}la couronne de centre {{ points[0] }} et de rayons {{ inner }} et {{ outer }}{% else %}le disque de centre {{ points[0] }} et de rayon {{ outer }}{% endif %}.
    À l'intérieur de cette zone, deux configurations conviennent, symétriques par rapport à la droite qui joint {{ points[0] }} à {{ points[2] }} ;
    à l'extérieur, la cible est hors d'atteinte.
  parallelogram: >-
    {% if corners %}Le quadrilatère ${% for each in corners %}{{ each }}{% endfor %}$ a ses côtés opposés de même longueur et n'est pas croisé : c'est un parallélogramme. Donc
    {%- else %}Dans le même parallélogramme,{% endif %} {{ sides }}, soit {{ vectors }}, d'où :
  found: "On a déjà obtenu :"
  square_axes: >-
    Les vecteurs {{ axes[0] }} et {{ axes[1] }} dirigent les axes des liaisons {{ joints[0] }} et {{ joints[1] }} : tous deux sont fixes dans le solide {{ solid }},
    et ils restent donc perpendiculaires, comme ils le sont par construction.
  screw: >-
    La liaison {{ solid }}/{{ base }} est hélicoïdale à {{ 'droite' if hand == 'right' else 'gauche' }} : quand {{ solid }} tourne de {{ turn }} autour de {{ axis }} par rapport à {{ base }},
    il avance de {{ advance }}. Comme {{ origin }} :{% if equation %} {{ display(equation) }}{% endif %}
  integrate: "On intègre {{ source }}, sachant que {{ origin }} :{% if equation %} {{ display(equation) }}{% endif %}"
  origin: "{{ position }} pour {{ others }}"
  state_origin: "On a {{ origin }}."
  state_square_axes: "Sur le solide {{ solid }}, les axes des liaisons {{ joints[0] }} et {{ joints[1] }} sont perpendiculaires."
  tangent_law: >-
    {{ display(boxed(tangent), 'soit', relation) }} On note $\operatorname{atan2}(Y, X)$ l'angle polaire du vecteur de composantes $X$ et $Y$ :
    il donne le bon quadrant sur un tour complet.
  domain_constant: "ce qui suppose {{ condition }}."
  in_plane: "La liaison {{ joint }} maintient {{ point }} sur la face plane du solide {{ solid }}, qui passe par {{ through }} et a pour normale {{ normal }}."
  state_plane: "En {{ point }}, le contact a lieu sur une face plane du solide {{ solid }}, qui passe par {{ through }}."

solve:
  linear: "On en déduit :"
  isolate: "On en tire{% if not equation %} :{% elif short %} {{ equation }}.{% else %} {{ display(equation) }}{% endif %}"
  square: "Autrement dit, {{ equation }}."
  gather: "On développe et l'on regroupe : {{ display(equation) }}"
  name: "On développe, et l'on obtient une équation de la forme {{ display(equation) }} où l'on a posé {{ display(stack(definitions)) }}"
  shift: >-
    {% if positive %}Comme {{ positive }}, on{% else %}On{% endif %} réunit le cosinus et le sinus en un seul {{ 'sinus' if sine else 'cosinus' }}
    {%- if not positive %}, en notant $\operatorname{atan2}(Y, X)$ l'angle polaire du vecteur de composantes $X$ et $Y${% endif %} :
    {{ display(equation) }}
  two_roots: "Des deux racines, une seule {% if assembly %}correspond au montage ({{ assembly }}){% else %}convient, celle pour laquelle {{ sign }}{% endif %} :"
  positive: "Comme {% if stated %}{{ assembly }}{% else %}{{ sign }}{% endif %} :"
  half_turn: "{% if stated %}Le montage impose {{ assembly }}{% elif assembly %}Dans ce montage ({{ assembly }}), on a {{ sign }}{% else %}Ici {{ sign }}{% endif %}, d'où :"
  two_arguments: >-
    L'angle peut changer de quadrant : une arctangente ne suffit pas. {% if plain %}Comme {{ sign }}, on{% else %}Dans ce montage, on{% endif %} le donne par $\operatorname{atan2}(Y, X)$,
    angle polaire du vecteur de composantes $X$ et $Y$ :
  in_range: "Dans la position étudiée, {{ sign }}, donc {{ law }}."

linear:
  substitute: "L'équation {{ source }} donne {{ value }}, que l'on reporte dans {{ into }} : {% if equations | length > 1 %}{{ display(system(equations)) }}{% elif equations %}{{ display(equations[0]) }}{% endif %}"

rate:
  explicit: "On dérive {{ law }} par rapport au temps{% if steady %}, à {{ steady }} {{ 'constantes' if steady | length > 1 else 'constante' }}{% endif %} :"
  implicit: "On dérive {{ source }} par rapport au temps : {{ display(equation) }}"
  tangent: "On dérive {{ source }} par rapport au temps : {{ display(equation, 'avec', secant) }} On en déduit :"
  system: "On dérive {{ sources }} par rapport au temps : {% if equations | length > 1 %}{{ display(system(equations)) }}{% else %}{{ display(equations[0]) }}{% endif %}"
  put_back: "{{ display(relation) }} En y reportant {{ laws }} :"
  same: On retrouve le résultat précédent.
  agree: "On élimine les paramètres intermédiaires par {{ display(values) }} et l'on retrouve le résultat précédent : {{ display(chain) }}"
  equivalent: "Les paramètres de position étant liés par la fermeture géométrique, cette expression est égale à celle de {{ law }}."
  loop: "On dérive cette relation dans la base {{ basis }} : {{ display(equation) }}"
  project: "On projette sur {{ axis }}{% if removed %}, ce qui élimine {{ removed }}{% endif %} :{% if equation %} {{ equation }}, d'où :{% endif %}"
  numbers: >-
    Les paramètres de position étant liés par la fermeture géométrique, cette expression est égale à celle de {{ law }}.
    On le vérifie avec {{ values }} : {{ display(results[0], 'et', results[1]) }}

torsors:
  close: >-
    On écrit {{ names }}, chaque torseur étant d'abord donné au centre de sa liaison : {{ display(torsors) }}
    {% for note in notes %}{{ note }} {% endfor %}
  helical: "Dans la liaison hélicoïdale {{ solids }}, à {{ 'droite' if hand == 'right' else 'gauche' }}, un tour fait {{ 'avancer' if hand == 'right' else 'reculer' }} d'un pas."
  named: "Dans la liaison {{ solids }}, on a noté {{ names }} {{ 'les vitesses relatives' if names | length > 1 else 'la vitesse relative' }}."
  move: "{% if moved %}On les réduit au point {{ point }} : {{ display(stack(moved)) }}{% else %}Aucun de ces moments ne change quand on le transporte au point {{ point }}.{% endif %}"
  equations: >-
    {% if resultant %}L'équation des résultantes, {{ resultant }}, {% if trivial %}est toujours vérifiée{% else %}lie les vitesses de rotation{% endif %}.
    {% endif %}{% if moment %}{{ 'Celle' if resultant else "L'équation" }} des moments s'écrit {{ display(moment) }}{% endif %}
  recall: "On repart de l'équation des moments en {{ point }}, {{ moment }}."
  project: >-
    On projette {% if not moment %}l'équation des résultantes {% endif %}sur {{ axis }}{% if removed %}, ce qui élimine {{ removed }}{% endif %} :
    {% if not equation %}{% elif alone %}{{ equation }}.{% else %}{{ display(equation) }}{% endif %}

extreme:
  found: "Le {{ 'maximum' if which == 'max' else 'minimum' }} de {{ of }} est atteint {{ why }} {% if framed %}{{ display(boxed(relation)) }}{% elif short %}{{ relation }}.{% else %}{{ display(relation) }}{% endif %}"
  at: "pour {{ position }}, où sa dérivée s'annule ; d'après {{ law }}, il vaut"
  end: "pour {{ position }} ; d'après {{ law }}, il vaut"
  aligned: >-
    au point mort où les deux barres, portées par {{ axes[0] }} et {{ axes[1] }}, sont {{ "dans le prolongement l'une de l'autre" if stretched else "repliées l'une sur l'autre" }}.
    La fermeture donne alors {{ equation }}, d'où
  square: "lorsque {{ axes[0] }} et {{ axes[1] }} sont orthogonaux. La fermeture donne alors {{ equation }}, d'où"
  numeric: "Le {{ 'maximum' if which == 'max' else 'minimum' }} de {{ of }}, cherché numériquement, est atteint pour {{ at }}."
  stroke: "{% if angle %}Le débattement{% else %}La course{% endif %} vaut donc{% if relation %} {{ relation }}.{% else %} :{% endif %}"
  through: "en même temps que le {{ 'maximum' if which == 'max' else 'minimum' }} de {{ of }}, c'est-à-dire {{ why }} {{ reached }}. D'après {{ law }}, on a alors"
  quarter: "pour {{ position }}, {% if reason %}{{ reason }}{% else %}comme le montre sa courbe{% endif %} ; d'après {{ law }}, il vaut"
  likewise: "de même pour {{ position }}, et il vaut"
  monotonic: "car c'est une fonction {{ 'croissante' if rising else 'décroissante' }} de {{ function }}"
  proportional: "car cette grandeur est proportionnelle à la valeur absolue de {{ function }}"
  known_derivative: "qui annule sa dérivée {{ law }}"
  derivative: "où s'annule sa dérivée {{ derivative }}"
  reached: "Le {{ 'maximum' if which == 'max' else 'minimum' }} de {{ of }} est atteint {{ why }} :"

flow:
  swept: "En un tour, {% if count %}chacun des {{ count }} pistons{% else %}le piston{% endif %}, de section {{ section }}, refoule une fois le volume qu'il balaie : {{ display(boxed(relation)) }}"
  mean: "La cylindrée {{ volume }} est refoulée à chaque tour : {{ display(boxed(relation)) }}"
  instant: "Le débit est le produit de la section {{ section }} par la vitesse du piston : {{ display(boxed(relation)) }}"

analysis:
  roles: >-
    {{ "Les paramètres d'entrée sont" if inputs | length > 1 else "Le paramètre d'entrée est" }} {{ inputs }} ; le paramètre de sortie est {{ output }}.
    {% if removed %}Il faut éliminer {{ removed }}.{% else %}Il n'y a rien à éliminer.{% endif %}
  transformer: >-
    Ce mécanisme transforme {{ input }} en {{ output }}.
    {% if remark %}Réversibilité : {{ remark }}.{% elif reversible %}Il est réversible.{% else %}Il n'est pas réversible.{% endif %}
    Applications : {{ uses }}.

sizing:
  invert: "On tire {{ unknown }} de {{ law }} :"
  goal: "On veut {{ goal }}."

workspace:
  axis: "$({{ point }}, {{ direction }})$"
  rectangle: >-
    On a {{ position }}, où les deux glissières agissent indépendamment. Le point {{ point }} balaie donc **un {{ 'rectangle' if square else 'parallélogramme' }}**,
    dont les côtés, parallèles à {{ sides }}, ont pour longueurs les courses des glissières.
  cylinder: >-
    La glissière est parallèle à l'axe {{ axis }}, et la distance de {{ point }} à cet axe est constante : {{ distance }}.
    Le point balaie donc **un cylindre** de révolution autour de cet axe, de rayon {{ distance.right }}, dont la hauteur est la course de la glissière.
  ring: >-
    Le point {{ point }} reste dans un plan normal à l'axe {{ axis }}, à la distance {{ distance }} de cet axe, que la glissière fait varier.
    La pivot lui fait faire le tour : il balaie **une couronne**, dont les rayons sont les valeurs extrêmes de cette distance (un disque si elle peut s'annuler).
  strip: >-
    Autour de l'axe {{ axis }}, le point {{ point }} décrit un cercle de rayon {{ distance }}, que la glissière déplace dans son plan selon {{ direction }}.
    Si la course dépasse {{ width }}, il balaie **une bande** de largeur {{ width }}, fermée par deux demi-disques ; sinon, une lentille au centre reste hors d'atteinte.
  torus: >-
    Autour de l'axe {{ axes[1] }}, le point {{ point }} décrit un cercle de rayon {{ distance }}, dont le plan contient l'axe {{ axes[0] }}.
    {% if offset %}Le centre de ce cercle est à la distance {{ offset }} de cet axe. En tournant, le cercle engendre **un tore** d'axe {{ axes[0] }}, de rayons {{ offset.right }} et {{ distance.right }}.
    {%- else %}En tournant autour de ce diamètre, le cercle engendre **une sphère** de rayon {{ distance.right }}.{% endif %}
