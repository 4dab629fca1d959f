# The closure engine's questions, and their hints on a guided sheet.
ask:
  position_law: "{% if closed %}Par une fermeture géométrique, exprimer{% else %}Exprimer{% endif %} {{ of }}{% if inputs %} en fonction de {{ inputs }}{% endif %}."
  stroke: >-
    Déterminer {% if angle %}le débattement{% else %}la course{% endif %} {{ stroke }}, écart entre les valeurs extrêmes de {{ of }} {{ cycle }}.
    Donner sa valeur, en {{ unit }}.
  peak: "Déterminer la valeur maximale de {{ of }} {{ cycle }}, en {{ unit }}."
  displacement: >-
    {% if count %}On compte {{ count }} pistons de {{ 'section' if is_area else 'diamètre' }} {{ diameter }}.{% else %}Le piston a pour {{ 'section' if is_area else 'diamètre' }} {{ diameter }}.{% endif %}
    Déterminer la cylindrée {{ volume }}, volume refoulé en un tour, en {{ unit }}.
  flow_rate: >-
    {% if not stated %}{% if count %}On compte {{ count }} pistons de {{ 'section' if is_area else 'diamètre' }} {{ diameter }}.{% else %}Le piston a pour {{ 'section' if is_area else 'diamètre' }} {{ diameter }}.{% endif %}{% endif %}
    Déterminer le débit {% if mean %}moyen {{ flow }}{% else %}instantané {{ flow }} (en valeur absolue) d'un piston dans la position donnée{% endif %}, en {{ unit }}.
  other_assembly: "Les équations de fermeture ont une seconde solution. Exprimer ses paramètres {{ of }}{% if units %}, puis les calculer, en {{ units | join(' et en ') }}{% endif %}."
  reach: "Déterminer et tracer la zone que le point {{ point }} peut atteindre."
  cycle: "lorsque {{ over }} {% if turns %}fait un tour{% elif ends %}va de {{ ends[0] }} à {{ ends[1] }}{% else %}varie autant que le mécanisme le permet{% endif %}{% if held %} (sans changer {{ held }}){% endif %}"
  closure_equations: >-
    {% if loops %}Écrire la fermeture géométrique{% if points %} qui passe par {{ points }}{% elif loops > 1 %} de chaque boucle{% endif %}, et en déduire
    les équations scalaires qui lient les paramètres{% if basis %}, en projection dans la base {{ basis }}{% endif %}.
    {%- else %}Écrire la relation que les liaisons imposent entre les paramètres de position.{% endif %}
  sizing: "Quelle valeur {{ chosen }} faut-il donner à {{ unknown }} pour obtenir {{ goal }}{% if others %}, les autres données restant les mêmes{% endif %} ?{% if unit %} La donner en {{ unit }}.{% endif %}"
  workspace: "Décrire l'ensemble des positions que le point {{ point }} peut atteindre."

hint:
  close: Écrire la relation de Chasles le long de la chaîne, puis remplacer chaque vecteur par son expression.
  project: Projeter cette relation, en lisant chaque vecteur unitaire sur sa figure de changement de base.
  condition: Exprimer les vecteurs de cette condition dans une même base, puis la développer.
  square: 'Pour éliminer {{ removed }}, isoler les termes qui en dépendent, puis additionner les carrés des équations : $\cos^2 + \sin^2 = 1$.'
  divide: "Isoler le cosinus et le sinus de l'angle cherché, puis faire leur quotient{% if removed %}, ce qui élimine {{ removed }}{% endif %}."
  sum_to_product: 'Factoriser par $\cos p + \cos q = 2\cos\frac{p+q}{2}\cos\frac{p-q}{2}$, et de même pour les sinus.'
  deduce: "En déduire {{ of }}."
  square_axes: "Repérer deux vecteurs unitaires fixes dans le solide {{ solid }} : que vaut leur produit scalaire ?"
  screw: Relier l'avance de la liaison hélicoïdale à son angle de rotation, en prenant garde au sens de l'hélice.
  integrate: Intégrer cette relation entre vitesses, à partir de la position de référence.
  parallelogram: Reconnaître un parallélogramme, et écrire que deux côtés opposés sont égaux.
  harmonic: 'Mettre $A\cos q + B\sin q$ sous la forme $\sqrt{A^2+B^2}\cos(q - q_0)$, avec $\tan q_0 = B/A$.'
  torsors: Écrire le torseur cinématique de chaque liaison, en son centre.
  move: "Transporter tous les moments au point {{ point }}."
  project_rates: "Projeter sur {{ axis }}{% if removed %}, direction qui fait disparaître {{ removed }}{% endif %}."
  explicit: >-
    Dériver la loi obtenue par rapport au temps : chaque paramètre variable fait apparaître sa dérivée
    {%- if root %}, et la dérivée de $\sqrt{u}$ est $\dot{u}/(2\sqrt{u})${% endif %}{% if steady %} ; {{ steady }} ne {{ 'varient' if steady | length > 1 else 'varie' }} pas{% endif %}.
  implicit: Dériver la relation qui précède la loi, avant d'avoir pris une racine ou une fonction réciproque.
  tangent: 'Dériver la tangente plutôt que l''angle : la dérivée de $\tan q$ est $\dot{q}\,(1 + \tan^2 q)$.'
  differentiate: Dériver les équations de fermeture par rapport au temps, ce qui donne un système linéaire en les vitesses.
  differentiate_loop: Dériver la fermeture vectorielle sans la projeter, chaque vecteur unitaire par la formule de Bour.
  extremes: "Chercher d'abord pour quelles valeurs de {{ over }} la grandeur {{ of }} est extrême : aux bornes, ou là où sa dérivée s'annule."
  displacement: Le volume que balaie un piston est le produit de sa section par sa course.
  flow_rate: "{% if mean %}Multiplier la cylindrée par le nombre de tours par unité de temps.{% else %}Multiplier la section du piston par sa vitesse.{% endif %}"
  sizing: "Reprendre l'expression littérale de {{ of }}, et en tirer {{ unknown }} avant toute application numérique."
  in_plane: "La liaison {{ joint }} maintient {{ point }} dans un plan : le traduire par un produit scalaire nul."
  workspace: "Bloquer la première liaison et chercher la trajectoire de {{ point }}, puis déplacer cette trajectoire par la première liaison."
  reach: "Écrire l'inégalité triangulaire dans le triangle de sommets {{ points }}."
  other_assembly: Revenir à l'étape où une racine a été choisie, et prendre l'autre.
