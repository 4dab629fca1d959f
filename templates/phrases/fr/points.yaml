# The motion of points and solids. A sentence that ends with a colon is followed by a result.
ask:
  vector: >-
    {% if by == 'differentiation' %}Par dérivation, déterminer{% elif by == 'composition' %}Par composition des mouvements, déterminer{% else %}Déterminer{% endif %}
    {{ of }}{% if geometric %}, où {{ geometric }} désigne le point géométrique{% endif %}
    {%- if bases %}, puis l'exprimer dans {{ 'les bases' if bases | length > 1 else 'la base' }} {{ bases }}{% endif %}.
  project: "Exprimer {{ of }} dans {{ 'les bases' if bases | length > 1 else 'la base' }} {{ bases }}."
  rotation: "Donner {{ 'les vecteurs rotation' if of | length > 1 else 'le vecteur rotation' }} {{ of }}{% if bases %}, puis projeter dans {{ 'les bases' if bases | length > 1 else 'la base' }} {{ bases }}{% endif %}."
  torsor: "Écrire le torseur cinématique {{ of }} au point {{ point }}."

hint:
  by_differentiation: 'Écrire le vecteur position sans le projeter, puis dériver chaque vecteur unitaire mobile par la formule de Bour : sa dérivée est le produit vectoriel du vecteur rotation de sa base par lui-même.'
  by_composition: Décomposer le mouvement liaison par liaison. Dans chaque rotation, partir du point de l'axe, dont la vitesse est nulle, et changer de point.
  by_acceleration: "Dériver la vitesse terme à terme, sans la projeter : dans chaque terme, le coefficient et le vecteur unitaire peuvent varier tous les deux."
  not_fixed: >-
    Le point {{ point }} n'est pas fixe dans {{ solid }} : ne pas dériver sa position. Partir d'un point de {{ solid }}, puis
    {% if field %}utiliser le champ des accélérations{% else %}changer de point{% endif %}.
  translation: "Reconnaître d'abord la nature du mouvement {{ motion }}, puis choisir le point dont la vitesse est la plus simple."
  rotation: Chaque figure de changement de base donne la dérivée de son angle, portée par l'axe commun aux deux bases.
  torsor: "Il faut deux vecteurs : le vecteur rotation, et la vitesse au point {{ point }}."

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
  stays: "{% if position %}Le vecteur {{ position }} est constant dans {{ frame }} : le point {{ point }} y est fixe{% else %}Le point {{ point }} est fixe dans {{ frame }}{% endif %}, donc :"
  translation: "Le mouvement {{ motion }} est une translation : tous les points ont la même vitesse, et {{ same }}."
  rolls: "Il y a roulement sans glissement en {{ point }} : {{ still }}."

motion:
  apart: "{{ told }}\n\n"
  pivot: "Le mouvement {{ motion }} est une rotation autour de l'axe $({{ point }}, {{ direction }})$, celui de la liaison pivot."
  slider: "Le mouvement {{ motion }} est une translation rectiligne de direction {{ direction }}, celle de la glissière."
  helical: "Le mouvement {{ motion }} est hélicoïdal, d'axe $({{ point }}, {{ direction }})$."
  spherical: "Le mouvement {{ motion }} est une rotation autour du point {{ point }}, centre de la liaison sphérique."
  translation: >-
    {% for each in reasons %}{{ each }} {% endfor %}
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
