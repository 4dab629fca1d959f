# Loads, isolations, powers and friction. A sentence that ends with a colon is followed by a result.
statics:
  statement:
    load: >-
      {{ name }} :
      {% if force %}force {{ force }} en {{ point }}{% if torque %} et {% endif %}{% endif %}{% if torque %}couple {{ torque }}{% endif %} sur {{ target }}
      {%- if source is not none %}, et l'action opposée sur {{ source }}{% endif %}
      {%- if efficiency %}, à travers une transmission de rendement {{ efficiency }} ({{ 'la charge est motrice' if driven else "l'actionneur entraîne la charge" }}){% endif %}
    contact: >-
      {% if point %}En {{ point }}, le{% else %}Le{% endif %} solide {{ base }} ne peut que pousser {{ solid }} selon {{ normal }}
      {%- if friction %}, avec un coefficient de frottement {{ friction }}
      {%- if sliding %} ; {{ solid }} {{ 'glisse' if moving else 'est à la limite du glissement' }} selon {{ sliding }}{% endif %}{% else %}, sans frottement{% endif %}.
    loads: >-
      {{ "" }}


      {% if loads %}{{ 'Les actions appliquées sont les suivantes' if loads | length > 1 else "L'action appliquée est la suivante" }} : {{ bullets(loads) }}{% endif %}
      {% for each in contacts %}{{ each }} {% endfor %}
      {% if lossy and not rough %}Le rendement compte toutes les pertes, si bien que les liaisons sont supposées parfaites.
      {%- elif not rough %}Les liaisons sont parfaites.{% elif others %}Les autres liaisons sont parfaites.{% endif %}
      {% if meshes %}On réduit l'action d'une denture à sa composante tangentielle.{% endif %}
      {% if weightless %}Les poids sont négligés.{% endif %}
      {% if plane %}Le problème est plan, dans le plan $({{ plane[0] }}, {{ plane[1] }})$.{% endif %}
      {% if not dynamic %}{{ "Le mouvement est assez lent pour que l'inertie soit négligée" if slow else "Le mécanisme est à l'équilibre" }}.{% endif %}
      {% if unknowns %}{{ 'Les inconnues sont' if unknowns | length > 1 else "L'inconnue est" }} {{ unknowns }}.{% endif %}

  ask:
    analysis_graph: Tracer le graphe d'analyse, avec les liaisons et toutes les actions mécaniques.
    effort: >-
      {% if energy %}Par {{ "le théorème de l'énergie cinétique" if dynamic else 'un bilan de puissances' }}, {{ 'retrouver' if again else 'exprimer' }}
      {%- else %}En précisant chaque isolement et le théorème utilisé, {{ 'retrouver' if again else 'exprimer' }}{% endif %}
      {{ of }}{% if not symbols_chosen %} en fonction {% if terms %}de {{ joined(terms + ('des données',), 'et') }}{% else %}des données{% endif %}{% endif %}.
    strategy: "Proposer, sans calcul, une suite d'isolements et d'équations qui donne {{ of }}."
    powers: On isole l'ensemble des solides mobiles. Exprimer la puissance des actions extérieures, puis celle des actions intérieures.
    joint_action: >-
      {% if form %}On note {{ form }} l'action de {{ source }} sur {{ target }}.{% else %}On cherche l'action {{ torsor }} de {{ source }} sur {{ target }}.{% endif %} Exprimer {{ names }} en fonction {% if terms %}de {{ joined(terms + ('des données',), 'et') }}{% else %}des données{% endif %}
      {%- if forces or moments %}, puis calculer {% if forces %}{{ forces }} en {{ unit }}{% if moments %}, et {% endif %}{% endif %}{% if moments %}{{ moments }} en N·m{% endif %}{% endif %}.
    action_torsor: >-
      Écrire le torseur des actions que peut transmettre
      {% if not pairs %}chaque liaison{% elif pairs | length > 1 %}chacune des liaisons {{ pairs }}{% else %}la liaison {{ pairs }}{% endif %}
      {%- if normal %}, dans le plan de normale {{ normal }}{% elif spatial %}, sans utiliser l'hypothèse de problème plan{% endif %}.
    load_torsor: "Écrire le torseur {{ torsor }} ({{ what }}) {% if first %}en {{ first }}, puis {% endif %}en {{ point }}."
    adhesion: "Déterminer la valeur {{ 'maximale' if greatest else 'minimale' }} {{ limit }} de {{ datum }} pour laquelle il y a adhérence en {{ point }}. La calculer{% if unit %} en {{ unit }}{% endif %}, et conclure."
    tipping: "Déterminer la valeur {{ 'maximale' if greatest else 'minimale' }} {{ limit }} de {{ datum }} qui évite le basculement par décollement en {{ point }}. La calculer{% if unit %} en {{ unit }}{% endif %}."
    jamming: "Déterminer la valeur {{ limit }} de {{ datum }} {{ 'au-delà' if greatest else 'en deçà' }} de laquelle il y a arc-boutement. La calculer{% if unit %} en {{ unit }}{% endif %}, et conclure."

  hint:
    analysis_graph: Partir du graphe des liaisons. Une action extérieure est une flèche ; un actionneur ou un ressort placé entre deux solides est un arc de plus.
    isolate: "Isoler {{ set }} et écrire {{ theorem }}."
    two_force: "Montrer que {{ set }} n'est soumis qu'à deux glisseurs."
    strategy: "{% if two_force %}Repérer d'abord les ensembles soumis à deux glisseurs. {% endif %}Choisir les équations qui correspondent aux mobilités des liaisons : leurs inconnues n'y figurent pas."
    powers: >-
      Écrire la puissance de chaque action, extérieure ou intérieure ; les liaisons parfaites n'en développent pas.
      {% if tied %}Exprimer ensuite toutes les vitesses en fonction de celle de l'entrée.{% endif %}
    freedoms: À chaque mouvement que la liaison autorise correspond une composante nulle.
    move: 'Changer de point par $\vec{M}_B = \vec{M}_A + \overrightarrow{BA} \wedge \vec{R}$.'
    adhesion: Comparer la composante tangentielle à la composante normale par la loi de Coulomb.
    tipping: Le basculement commence quand l'effort normal s'annule.
    jamming: Chercher à quelle condition l'effort transmis reste positif.

  analysis_graph: "{{ figures(figure) }}"
  set: "{% if several %}l'ensemble {{ '{' }}{{ solids }}{{ '}' }}{% else %}le solide {{ solids }}{% if name %} ({{ name }}){% endif %}{% endif %}"
  weight: "poids de {{ solid }}"
  load: "{{ name }}{% if share %}, compte tenu du rendement{% endif %}"
  friction: "frottement entre {{ solid }} et {{ base }}"
  drive: >-
    {{ {'belt': 'courroie', 'chain': 'chaîne', 'cable': 'câble', 'worm': 'roue et vis sans fin'}[kind] }},
    {% if by_teeth %}dont les deux couples sont dans le rapport des nombres de dents (inconnue {{ unknown }}){% else %}d'effort utile {{ unknown }}{% endif %}
  two_force: >-
    {{ "" }}


    **On isole {{ set }}.** {% if dynamic %}De masse négligeable, il{% else %}Il{% endif %} n'est soumis{% if plane %}, dans le plan{{ ' normal aux axes des pivots' if spatial }},{% endif %} qu'à deux glisseurs, en {{ points }} :
    ils sont opposés et portés par la droite $({{ points[0] }}{{ points[1] }})$. On pose donc {{ lines[0] }}{% if length %}, avec {{ length }}{% endif %}, et {{ lines[1] }}.
  coulomb: >-
    {{ "" }}


    En {{ point }}, {{ solid }} {{ 'glisse' if moving else 'tend à glisser' }} sur {{ base }} selon {{ sliding }}. D'après la loi de Coulomb, le frottement s'y oppose et vaut ${{ friction }}\,{{ normal }}$ :
    {{ force }}, avec ${{ normal }} \geq 0$.
  action: "{% if source is not none and not torsor %}${{ source }} \\to {{ target }}$, {% endif %}{{ what }}{% if torsor %} : {{ torsor }}{% endif %}"
  isolate: "\n\n{{ beside([heading, bullets(lines)], figure) }}"
  heading: "**On isole {{ set }}.** Bilan des actions extérieures :"
  theorem: >-
    {% set nature = 'dynamique' if dynamic else 'statique' %}
    {%- if point %}le théorème du moment {{ nature }} en {{ point }}{% else %}le théorème de la résultante {{ nature }}{% endif %}, en projection sur {{ direction }}
    {%- if lead %}, augmenté de celui de la résultante multiplié par {{ lead }}{% endif %}
  project: >-
    {{ "" }}


    On applique {{ theorem }}.
    {% if nulls and lines %}Comme {{ nulls }}, il reste{% elif nulls %}On a {{ nulls }}.{% else %}On a{% endif %}{{ ' :' if lines and not short }}
    {% if short and lines %}{{ lines }}.{% elif lines %}{{ display(stack(lines)) }}{% endif %}
  alone: "\n\nOn applique {{ theorem }}, où une seule action intervient."
  isolate_again: "\n\n**On isole de nouveau {{ set }}.**{% if lines %} On précise le bilan : {{ bullets(lines) }}{% endif %}"
  inside_two_force: >-
    {{ "" }}


    **On isole {{ set }}.** On applique {{ theorem }}{% if avoided %}, où la liaison {{ avoided }} n'intervient pas{% endif %}.
  equation: >-
    {% if law %}L'équation s'écrit {{ equation }}, d'où {{ law }}.
    {%- elif solves %}L'équation s'écrit {{ equation }}, d'où :
    {%- else %}L'équation s'écrit {{ display(equation) }}{% endif %}
  long_equation: "L'équation s'écrit {{ display(equation) }} d'où :{% if law %} {{ display(law) }}{% endif %}"
  immediate: "Le théorème donne donc{% if equation %} {{ equation }}.{% else %} :{% endif %}"
  named_system: "Ces équations sont de la forme {{ display(system(equations)) }} avec : {{ display(stack(names)) }}"
  system: "On résout {{ equations }} :{% if laws %} {{ display(stack(laws)) }}{% endif %}"
  substitute: "En reportant :"
  laws: "{% if substituted %}En reportant :{% endif %} {{ display(stack(laws)) }}"
  recall: "On a déjà trouvé {{ laws }}."
  components: "{% if gathered %}Finalement :{% endif %} {% for row in rows %}{{ display(row) }}{% endfor %}"
  agrees: "{% if same %}On retrouve le résultat précédent.{% else %}Compte tenu des relations géométriques, c'est le résultat précédent.{% endif %}"

  strategy:
    two_force: "On isole {{ set }}, soumis à deux glisseurs : ils sont portés par la droite $({{ points[0] }}{{ points[1] }})$."
    component: "{{ name }}"
    line: >-
      On isole {{ set }} et on écrit {{ theorem }}
      {%- if avoided %} : {{ 'les liaisons' if avoided | length > 1 else 'la liaison' }} {{ avoided }} n'y {{ 'interviennent' if avoided | length > 1 else 'intervient' }} pas{% endif %}.
      {% if gives %}{{ 'Avec ce qui précède, on' if together else 'On' }} obtient {{ gives }}.{% endif %}
    list: "{{ 'Une seule équation suffit' if count == 1 else 'Il suffit de ' ~ count ~ ' équations' }}. {{ bullets(lines) }}"

  general_form: "{{ solid }}/{{ base }}, {{ joint }} : {{ torsor }}"
  general_forms: >-
    Une liaison parfaite ne développe aucune puissance dans les mouvements qu'elle autorise : les composantes correspondantes sont nulles.
    {% if normal %}Dans le plan, il ne reste que les forces orthogonales à {{ normal }} et le moment autour de {{ normal }}.{% endif %} {{ bullets(lines) }}
  load_torsor: >-
    {% if not force %}C'est un couple : son torseur est le même en tout point.
    {%- elif torque %}En {{ point }}, le moment se réduit au couple.
    {%- else %}C'est un glisseur : son moment est nul en {{ point }}.{% endif %}
    {% if torsor %}Ainsi {{ torsor }}.{% endif %}
  move: "Par changement de point : {{ display(line) }}"

  power: "{{ what }} : {{ line }}{% if still %}, car le mouvement est nul{% elif null %}, car les deux vecteurs sont orthogonaux{% endif %}"
  whole: "\n\n**On isole {{ set }}.**"
  powers: >-
    {% if grounded %}Les {{ 'autres ' if others }}liaisons avec le bâti sont parfaites : leur puissance est nulle.{% endif %}
    {% if outside %}Puissances extérieures : {{ bullets(outside) }}{% endif %}
    {% if between %}Les {{ 'autres ' if others }}liaisons intérieures sont parfaites{% if rolling %} ou sans glissement{% endif %} : leur puissance est nulle.{% endif %}
    {% if inside %}Puissances intérieures : {{ bullets(inside) }}{% endif %}
  power_sums: "En ajoutant ces termes :"
  power_theorem: >-
    {% if driving %}L'actionneur entraîne la charge : sa puissance est multipliée par le rendement.{% endif %}
    {% if driven %}La charge entraîne l'actionneur : la puissance de celui-ci est divisée par le rendement.{% endif %}
    {% if dynamic %}Le théorème de l'énergie cinétique s'écrit{% else %}L'inertie étant négligée, la somme des puissances est nulle dans tout mouvement permis par les liaisons{% endif %} :
    {{ display(line) }}
  rates: "{% if recalled %}On a déjà {{ recalled }}.{% endif %} {% if derived %}Il reste à relier les vitesses.{% endif %}"
  divide: >-
    {% if several %}Les vitesses sont indépendantes, donc le facteur de {{ rate }} est nul{% else %}On simplifie par {{ rate }}{% endif %} :
    {% if equation %}{{ equation }}, d'où :{% endif %}

  sticks: >-
    {{ "" }}


    D'après la loi de Coulomb, il y a adhérence tant que {{ law }}{% if sign %}. Ici ${{ tangential }} {{ '>' if sign > 0 else '<' }} 0${% endif %} : la condition s'écrit {{ display(valued) }}
  pushes: "\n\nLe contact en {{ point }} est maintenu tant que {{ law }}."
  moves: "\n\nLe mouvement n'est possible que si {{ law }}."
  limit: "Il faut donc {% if deciding %}{{ deciding }}, soit {% endif %}{{ bound }}, avec :"
  verdict:
    adhesion: "Ici {{ value }} : {% if holds(bound) %}on a bien {{ bound }}, **il y a adhérence**{% else %}la condition {{ bound }} n'est pas remplie, **il y a glissement**{% endif %}."
    tipping: "Ici {{ value }} : {% if holds(bound) %}on a bien {{ bound }}, **il n'y a pas basculement**{% else %}la condition {{ bound }} n'est pas remplie, **il y a basculement**{% endif %}."
    jamming: "Ici {{ value }} : {% if holds(bound) %}on a bien {{ bound }}, **il n'y a pas d'arc-boutement**{% else %}la condition {{ bound }} n'est pas remplie, **il y a arc-boutement**{% endif %}."

method:
  analysis_graph: >-
    **Méthode — Graphe d'analyse.**
    C'est le graphe des liaisons, complété par une flèche pour chaque action extérieure, et par un arc pour chaque moteur, vérin ou ressort placé entre deux solides.
    Isoler un ensemble, c'est l'entourer : tout ce qui traverse le contour entre dans le bilan.
  action_torsor: >-
    **Méthode — Actions transmissibles.**
    Une liaison parfaite ne développe aucune puissance : une translation libre annule la force de même direction, une rotation libre annule le moment de même axe.
    Dans un problème plan, il reste au plus deux forces et un moment.
  load_torsor: >-
    **Méthode — Torseur d'une action.**
    Une force a un moment nul en tout point de sa droite d'action ; un couple a le même moment en tout point.
    On change de point par $\vec{M}_B = \vec{M}_A + \overrightarrow{BA} \wedge \vec{R}$.
  isolation: >-
    **Méthode — Choisir les isolements.**
    On n'isole jamais le bâti. Un ensemble sans masse soumis à deux glisseurs les aligne sur la droite qui joint leurs points : on commence par lui.
    Pour éviter les inconnues d'une liaison, on écrit l'équation de sa mobilité : le moment autour de l'axe d'une pivot, la résultante le long d'une glissière.
  virtual_powers: >-
    **Méthode — Bilan de puissances.**
    Une force développe la puissance $\vec{F} \cdot \vec{V}$, un couple $\vec{C} \cdot \vec{\Omega}$ ; entre deux solides, on prend leur mouvement relatif. Une liaison parfaite n'en développe pas.
    Sans inertie, la somme des puissances est nulle. Un rendement multiplie la puissance qui entre dans la transmission.
  friction: >-
    **Lois de Coulomb.**
    Un contact ne peut que pousser : $N \geq 0$. Il y a adhérence tant que $|T| \leq f N$. S'il y a glissement, ou à sa limite, $|T| = f N$ et $T$ s'oppose au glissement.
    Il y a arc-boutement quand l'adhérence subsiste quelle que soit l'intensité de la charge.
  tipping: >-
    **Méthode — Basculement.**
    On exprime l'effort normal à l'appui qui risque de décoller, par le moment autour de l'autre appui. Le basculement commence quand cet effort s'annule.
