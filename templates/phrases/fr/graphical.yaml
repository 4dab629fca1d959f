# Graphical kinematics. A `nature` is a clause, and a `line` a noun phrase.
graphical:
  ask:
    velocity: >-
      {% if by == 'composition' %}Par composition des vitesses, construire{% elif by == 'equiprojectivity' %}Par équiprojectivité, construire
      {%- elif by == 'centre' %}À l'aide d'un centre instantané de rotation, construire{% else %}Construire{% endif %}
      {{ of }} en justifiant les tracés. Donner {{ 'leurs normes' if of | length > 1 else 'sa norme' }}, en {{ unit }}.
    centre: >-
      {% if motions | length > 1 %}Placer les centres instantanés de rotation {% if names %}{{ names }} {% endif %}des mouvements
      {%- else %}Placer le centre instantané de rotation {% if names %}{{ names }} {% endif %}du mouvement{% endif %}
      {{ motions }}, en justifiant.
    rate: >-
      {% if datum %}Exprimer la vitesse angulaire {{ rate }} à partir d'une vitesse tracée. Vérifier que le tracé redonne la valeur de $|{{ datum }}|$.
      {%- else %}Déduire du tracé la vitesse angulaire {{ rate }}, en {{ unit }}. Préciser le sens de la rotation.{% endif %}
    ratio: >-
      Par un rapport de longueurs mesurées sur le tracé, déduire de ${{ known }} = |{{ datum }}|$ la vitesse angulaire {{ rate }}, en {{ unit }}.
      Préciser le sens de la rotation.
  hint:
    composition: Composer les vitesses en {{ point }}, et chercher ce que l'on sait de chacune, ne serait-ce que sa direction.
    equiprojectivity: Dans le mouvement {{ motion }}, utiliser l'équiprojectivité entre {{ point }} et {{ 'chacun des points ' if sources | length > 1 }}{{ sources }}.
    centre: Dans le mouvement {{ motion }}, comparer les distances de {{ sources }} et de {{ point }} au centre instantané de rotation.
    locate: Chercher la direction des vitesses de {{ points }} dans le mouvement {{ motion }}.
    rate: Mesurer {{ velocity }}, puis la distance de son point au centre de rotation.

  scales: "1 cm pour {{ length }} et 1 cm pour {{ velocity }}"
  handed: >-
    Tous les tracés se font sur la figure suivante, qui représente le mécanisme dans la position étudiée.
    On y donne {{ given }}, avec {{ speeds }}. Échelles : {{ scales }}. {{ figures(figure) }}
  drawing: "{{ figures(figure) }} Échelles du tracé : {{ scales }}."

  nature:
    pivot: "le mouvement {{ motion }} est une rotation de centre {{ centre }}"
    rolling: "le solide {{ solids[0] }} roule sans glisser sur {{ solids[1] }} en {{ centre }}"
    hinged: "les liaisons qui mènent de {{ solids[0] }} à {{ solids[1] }} ont pour centre {{ centre }}"
    centre: "{{ centre }} est le centre instantané de rotation de {{ motion }}"
    translation: "le mouvement {{ motion }} est une translation"
  line:
    through: "la droite $({{ ends }})$"
    along: "la droite $({{ point }}, {{ vector }})$"
    across: "la perpendiculaire en {{ point }} à {{ vector }}"
  direction:
    radius: "La vitesse {{ velocity }} est perpendiculaire à $({{ radius }})$, car {{ nature }}."
    slide: "Le mouvement {{ motion }} est une translation rectiligne : {{ velocity }} est dirigée selon {{ vector }}."
    tangent: "Les solides {{ solids[0] }} et {{ solids[1] }} restent en contact : la vitesse de glissement {{ velocity }} est perpendiculaire à la normale {{ vector }}."
  same:
    first: "Comme {{ nature }}, {{ still }} et, par composition, {{ relation }}."
    again: "On a vu que {{ relation }}."
  opposite: "On retourne la flèche : {{ relation }}."
  carry: "Puisque {{ nature }}, {{ relation }}."
  translations: "Les mouvements {{ parts }} sont des translations, donc {{ motion }} en est une aussi."
  parallel: "Les normales aux vitesses de {{ motion }}, {{ lines }}, sont parallèles et distinctes : ce mouvement est une translation."
  recall: "{% if built %}Le point {{ centre }} a déjà été construit.{% else %}Comme {{ nature }}, le centre cherché est le point {{ centre }}.{% endif %}\n\n"

  composition: >-
    Par composition des vitesses en {{ point }}, {{ chain }}.
    {% if still %}Or {{ still }}, puisque {{ natures }}.{% endif %}
    {% if reduced or solved %}Ainsi : {{ display(reduced, "soit" if reduced and solved else none, solved) }}{% endif %}
  triangle: >
    On ferme le triangle des vitesses : par l'extrémité de {{ known }}, on mène la parallèle au support de {{ second }}.
    Elle coupe le support de {{ first }} à l'extrémité de ce vecteur ; le troisième côté, reporté en {{ point }}, donne {{ second }}.
    {{ "\n\n" }}
  sum: "On reporte {{ second }} au bout de {{ first }}, ce qui donne {{ found }}.\n\n"
  equiprojectivity: >
    Le champ des vitesses de {{ motion }} est équiprojectif : {{ relation }}.
    On projette {{ known }} sur $({{ line }})$ et on reporte cette projection en {{ point }}, dans le même sens.
    La perpendiculaire à $({{ line }})$ menée par son extrémité coupe le support de {{ found }} à l'extrémité de ce vecteur.
    {{ "\n\n" }}
  two_projections: >
    Pour se passer de la direction de {{ found }}, on applique deux fois l'équiprojectivité de {{ motion }} : {{ display(relation[0], "et", relation[1]) }}
    On reporte en {{ point }} la projection de {{ known[0] }} sur $({{ line[0] }})$ et celle de {{ known[1] }} sur $({{ line[1] }})$.
    Les perpendiculaires menées par leurs extrémités se coupent à l'extrémité de {{ found }}.
    {{ "\n\n" }}
  aligned: >
    Les points {{ points }} sont alignés, donc les extrémités de leurs vitesses dans {{ motion }} le sont aussi. Par équiprojectivité, {{ relation }} :
    on reporte en {{ point }} la projection de {{ known }} sur $({{ line }})$. La perpendiculaire menée par son extrémité coupe
    la droite qui joint les extrémités de {{ tips[0] }} et de {{ tips[1] }} à l'extrémité de {{ found }}.
    {{ "\n\n" }}
  normals: >
    Le centre instantané de rotation de {{ motion }} se trouve sur la normale à chaque vitesse de ce mouvement, ici {{ velocities }} :
    **{{ centre }} est l'intersection de {{ lines[0] }} et de {{ lines[1] }}**.
    {{ "\n\n" }}
  tips: >
    Les vitesses {{ velocities }} sont perpendiculaires à $({{ line }})$ : le centre instantané de rotation de {{ motion }} est sur cette droite.
    Leurs normes étant proportionnelles aux rayons, **{{ centre }} est le point où la droite qui joint leurs extrémités coupe $({{ line }})$**.
    {{ "\n\n" }}
  distribution: >
    Comme {{ nature }}, {{ found }} est perpendiculaire à $({{ radii[1] }})$ et les normes sont proportionnelles aux rayons : {{ display(relation) }}
    {% if aligned %}La droite qui joint {{ centre }} à l'extrémité de {{ known }} passe donc par celle de {{ found }} (triangle de répartition).
    {%- else %}On rabat {{ point }} sur $({{ radii[0] }})$ par un arc de centre {{ centre }}. Le triangle de répartition, qui joint {{ centre }} à l'extrémité de {{ known }},
    y donne la norme de {{ found }} ; on la reporte en {{ point }}, dans le même sens de rotation.{% endif %}
    {{ "\n\n" }}

  reading: "{{ length }} sur le tracé, soit {{ value }}"
  about: "${{ of }} \\approx {{ value }}$"
  outcome: "{{ boxed(measured) }} (le calcul donne {{ exact }})"
  measure: "Pour {{ velocity }}, on mesure {{ length }}, soit {{ outcome }}.\n\n"
  rate:
    law: >-
      {% if borrowed %}Les mouvements {{ motions }} ne diffèrent que par une translation, donc {{ borrowed }}.{% endif %}
      {% if again %}De même, {{ nature }}, donc{% else %}Comme {{ nature }},{% endif %} {{ relation }}.
    measured: "{{ of }} mesure {{ reading }}"
    known: "{{ length }}"
    applied: "Or {{ data[0] }}, et {{ data[1] }} : {{ display(line, outcome) }}"
    drawn: "{{ length }} pour {{ of }}"
    ratio: >-
      On fait le quotient, où l'échelle s'élimine : {{ display(relation) }}
      On mesure {{ measures }}. Avec {{ data }} : {{ display(line, outcome) }}
    sense: "D'après le sens de {{ velocity }}, la rotation {{ motion }} se fait dans le sens {{ 'direct' if holds(direct) else 'indirect' }} autour de {{ axis }}."

method:
  graphical_by_composition: >-
    **Méthode — Composition des vitesses.** En un point $M$, $\vec{V}_{M \in 2/0} = \vec{V}_{M \in 2/1} + \vec{V}_{M \in 1/0}$.
    Une vitesse connue et les directions des deux autres suffisent à tracer le triangle.
  graphical_by_equiprojectivity: >-
    **Méthode — Équiprojectivité.** Les vitesses de deux points $M$ et $N$ d'un même solide ont la même projection sur la droite $(MN)$.
  graphical_by_centre: >-
    **Méthode — Centre instantané de rotation.** C'est le point $I$ du solide dont la vitesse est nulle à cet instant.
    La vitesse de tout point $M$ est perpendiculaire à $(IM)$, et sa norme est proportionnelle à $IM$.
  graphical_rate: >-
    **Méthode — Vitesse angulaire.** Un point situé à la distance $r$ du centre de rotation a une vitesse de norme $v = r\,\omega$, avec $\omega$ en rad/s.
