# Mobility, hyperstatism and equivalent joints.
ask:
  hyperstatism: >-
    {% if normal %}On considère le problème comme plan, de normale {{ normal }}.{% endif %}
    {% if meshes %}Un engrènement est modélisé par un contact ponctuel.{% endif %}
    {% if drives %}Une courroie, une chaîne, un câble ou une vis sans fin compte pour un contact ponctuel.{% endif %}
    Décrire les mobilités utiles et internes du modèle{% if not normal %} spatial{% endif %}, et donner leur nombre total {{ mobility }}.
    En déduire son degré d'hyperstatisme {{ degree }}.
  assembly_conditions: >-
    {% if normal %}On considère le problème comme plan, de normale {{ normal }}.{% endif %}
    {% if meshes or drives %}Chaque transmission compte pour un contact ponctuel.{% endif %}
    Quelles conditions géométriques les pièces doivent-elles respecter pour que le mécanisme se monte sans contrainte ?
  equivalent_joint: >-
    Déterminer la liaison équivalente entre les solides {{ solid }} et {{ base }}
    {%- if through %}, par l'intermédiaire {{ 'des solides' if through | length > 1 else 'du solide' }} {{ through }}{% endif %}.

hint:
  hyperstatism: Bloquer l'entrée, puis chercher les pièces qui peuvent encore bouger sans rien entraîner ; compter ensuite les inconnues des liaisons.
  assembly_conditions: Dans chaque boucle, chercher les rotations et les translations qu'aucune liaison ne permet.
  equivalent_joint: >-
    {% if parallel %}Pour des liaisons en parallèle, additionner les torseurs d'actions transmissibles, réduits au même point.{% endif %}
    {% if series %}Pour des liaisons en série, additionner les torseurs cinématiques, réduits au même point.{% endif %}

method:
  hyperstatism: >-
    **Hyperstatisme.** Avec $S$ solides (bâti compris) et $L$ liaisons, le graphe a $\gamma = L - S + 1$ boucles indépendantes.
    Si $m$ est le nombre de mobilités, utiles et internes, $h = m - I_c + 6\gamma = m - 6(S - 1) + I_s$, où $I_c$ et $I_s$ comptent
    les inconnues cinématiques et statiques des liaisons. Dans un problème plan, 3 remplace 6.
  assembly_conditions: >-
    **Conditions de montage.** Chaque équation de la fermeture cinématique qui s'écrit $0 = 0$ est un degré d'hyperstatisme :
    une condition d'orientation si elle porte sur la résultante, de position si elle porte sur le moment.
  equivalent_joint: >-
    **Liaison équivalente.** En série, les torseurs cinématiques s'ajoutent ; en parallèle, ce sont les torseurs d'actions transmissibles.
    On les réduit au même point, puis on compte les composantes indépendantes de la somme.

structure:
  motion: >-
    {% if screw %}mouvement hélicoïdal d'axe $({{ point }}, {{ direction }})${% elif point %}rotation d'axe $({{ point }}, {{ direction }})$
    {%- else %}translation de direction {{ direction }}{% endif %}
  useful: "{{ motion }} de {{ solid }} par rapport à {{ base }}{% if parameter %} (paramètre {{ parameter }}){% endif %}{% if combined %}, avec les autres mouvements que la liaison lui associe{% endif %}"
  internal: "{{ motion }} {% if solids | length > 1 %}de l'ensemble formé par {{ solids }}{% else %}du seul solide {{ solids[0] }}{% endif %}"
  mobilities: >-
    {% if useful | length > 1 %}Le modèle a {{ useful | length }} mobilités utiles : {{ bullets(useful) }}
    {%- elif useful %}Le modèle a une mobilité utile : {{ useful[0] }}.{% else %}Aucune pièce ne peut bouger.{% endif %}
    {% if internal | length > 1 %}Il a aussi {{ internal | length }} mobilités internes, qui n'entraînent aucune autre pièce : {{ bullets(internal) }}
    {%- elif internal %}Il a aussi une mobilité interne, qui n'entraîne aucune autre pièce : {{ internal[0] }}.{% elif useful %}Il n'a pas de mobilité interne.{% endif %}
    Ainsi : {{ display(boxed(mobility)) }}
  point_contact: contact ponctuel
  alike: "{{ joint }}, et {{ others }} autres du même type"
  unknowns: >-
    On compte les inconnues de chaque liaison{% if normal %}, dans le plan de normale {{ normal }}{% endif %} :
    {{ table(['Solides', 'Liaison'] + names | list, rows, 'clcc'[:2 + names | length]) }} Au total, {{ sums }}.
  kinematic_count: >-
    Avec {{ solids }} solides, bâti compris, et {{ joints }} {{ 'liaisons' if joints.right.value > 1 else 'liaison' }}, le nombre de boucles indépendantes est {{ loops }}.
    Chacune donne {{ equations }} équations de fermeture cinématique, d'où : {{ display(count) }}
  static_count: >-
    {% if again %}Par la statique, chaque solide autre que le bâti donne {{ equations }} équations d'équilibre, et l'on retrouve :
    {%- else %}Il y a {{ solids }} solides, et chacun, sauf le bâti, donne {{ equations }} équations d'équilibre, d'où :{% endif %} {{ display(count) }}
  degree: "Le modèle{% if plane %} plan{% endif %} est {% if value %}hyperstatique de degré {{ value }}{% else %}isostatique{% endif %} : {{ display(boxed(degree)) }}"
  conditions: >-
    {% if needed %}Une équation de la fermeture cinématique qui s'écrit $0 = 0$ désigne un défaut qu'aucune liaison ne peut compenser.
    {%- else %}Aucune équation de fermeture cinématique ne s'écrit $0 = 0$ : les liaisons compensent tous les petits défauts, et il n'y a pas de condition à respecter.{% endif %}
  loop: >-
    {% if count %}La boucle {{ solids }} impose {{ count }} {{ 'conditions' if count > 1 else 'condition' }} : {{ bullets(conditions) }}
    {%- else %}La boucle {{ solids }} n'impose aucune condition.{% endif %}
  angles: >-
    rien ne permet de rotation autour de {{ joined(axes, 'ni de') }}, d'où {{ axes | length }} {{ 'conditions' if axes | length > 1 else 'condition' }} d'orientation
    {%- if parallel %} : les axes des liaisons {{ parallel }} doivent être parallèles
    {%- if square %}, et perpendiculaires à la direction {{ 'des glissières' if square | length > 1 else 'de la glissière' }} {{ square }}{% endif %}
    {%- else %} (parallélisme ou perpendicularité){% endif %}
  positions: >-
    rien ne permet de déplacement de {{ points }} suivant {{ joined(directions, 'ni suivant') }}, d'où {{ directions | length }} {{ 'conditions' if directions | length > 1 else 'condition' }} de position
    {%- if centre %} : le point {{ centre }} de la liaison {{ centred }} doit se trouver sur l'axe de {{ "l'autre" if centred == guide else 'la' }} liaison {{ guide }}
    {%- else %} ({{ 'des distances' if directions | length > 1 else 'une distance' }} à respecter){% endif %}
  other_conditions: "{{ count }} {{ 'conditions qui lient' if count > 1 else 'condition qui lie' }} des orientations et des distances, car un même mouvement est imposé deux fois"
  all_conditions: "Le nombre de conditions est le degré d'hyperstatisme : {{ display(boxed(degree)) }}"
  known: "On a vu qu'entre {{ solid }} et {{ base }} la liaison équivalente est une liaison {{ joint }}."
  sum: >-
    Entre {{ solid }} et {{ base }}, les liaisons {{ parts }} sont en
    {% if in_series %}série : leurs torseurs cinématiques s'ajoutent.{% else %}parallèle : leurs torseurs d'actions transmissibles s'ajoutent.{% endif %}
    {% if transports %}On les réduit en {{ point }} : {% for each in transports %}{{ display(each) }}{% endfor %} Leur somme est :
    {%- else %}Ils gardent leur forme en {{ point }}, et leur somme est :{% endif %} {{ display(addition) }}
  equivalent: >-
    Elle a {{ independent }} {{ 'composantes indépendantes' if independent > 1 else 'composante indépendante' }}{% if not in_series %}, ce qui laisse {{ freedoms }} {{ 'degrés' if freedoms > 1 else 'degré' }} de liberté{% endif %}.
    {% if equivalent %}On reconnaît une liaison {% if is_last %}**{{ equivalent }}**{% else %}{{ equivalent }}{% endif %}.
    {%- elif freedoms == 6 %}**Tous les mouvements restent possibles** : la liaison équivalente est libre.
    {%- else %}**Ce n'est pas une liaison normalisée.**{% endif %}
    {% if spare and in_series %}L'association a {{ spare }} {{ 'mobilités internes' if spare > 1 else 'mobilité interne' }}.
    {%- elif spare %}L'association est hyperstatique de degré {{ spare }}.{% elif not in_series %}L'association est isostatique.{% endif %}
    {{ "\n\n" }}
