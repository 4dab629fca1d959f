# Balancing a rotor or a linkage against the loads of its own motion, and closed loops.
balancing:
  statement:
    added: >-
      {% if are_all %}{% if gravity %}L'accélération de la pesanteur est {{ gravity }}.{% endif %}
      On ne tient compte que des masses suivantes, supposées concentrées en leur centre : {{ bullets(parts) }}
      {%- elif parts %}Pour l'équilibrage, on prévoit {{ parts }}.{% endif %}
    drilling: "un perçage qui retire à **{{ solid }}** une masse ponctuelle {{ value }} en {{ point }}"
    correction: "une masse ponctuelle {{ value }} fixée sur **{{ solid }}** en {{ point }}"
    goal: >-
      {% if assumptions %}Les liaisons sont parfaites{{ ',' if weightless else ' et' }} le bâti est galiléen{% if weightless %} et l'on néglige la pesanteur{% endif %}.{% endif %}
      {% if rotor %}Le rotor est **équilibré** si l'action du bâti sur lui ne dépend ni de sa position ni de sa vitesse.
      {%- elif share %}Pour la force transmise au bâti, la bielle équivaut à deux masses ponctuelles de même masse totale et de même
      centre de masse, placées en {{ pins }}. On appelle **masse alternative** tout ce qui se déplace alors avec {{ pins[1] }}.
      L'équilibrage est **partiel** : il compense toutes les masses qui tournent avec la manivelle, ainsi que la fraction {{ share }}
      de la masse alternative, comme si elle était en {{ pins[0] }}.
      {%- else %}Le mécanisme est **équilibré en force** si le centre de masse de ses pièces mobiles reste fixe.{% endif %}
      {% if unknowns %}On cherche {{ unknowns }}{% if bounds %}, avec {{ bounds }}{% endif %}.{% endif %}

  ask:
    bearing: >-
      {% if corrected %}Le rotor n'est pas encore corrigé.{% endif %} On note {{ torsor }} le torseur de l'action du bâti sur le rotor
      {%- if bearings | length > 1 %}, par ses deux paliers réunis{% endif %}. Exprimer ses cinq composantes
      {%- if bearings | length == 2 %}, puis en déduire les efforts radiaux en {{ bearings }}{% endif %}.
    rotor_condition: >-
      En déduire les conditions d'équilibrage statique et dynamique d'un rotor.
      {% if corrected %}Écrire les équations que doit vérifier le rotor corrigé.{% endif %}
    single_mass: Une seule masse ponctuelle, que l'on pourrait placer n'importe où, suffirait-elle à équilibrer ce rotor ?
    rotor_load: >-
      Exprimer, {{ 'avant correction' if corrected else 'pour ce rotor' }}{% if weighs %} et sans les charges extérieures{% endif %}, les normes {{ loads[0] }} de la résultante et
      {{ loads[1] }} du moment en {{ origin }} de l'action du bâti{% if valued %}, puis les calculer{% endif %}.
      {% if across %}Tracer l'allure de leurs composantes selon {{ across }} sur un tour{% if corrected %}, avant et après correction{% endif %}.
      {%- elif corrected %}Que deviennent-elles après correction ?{% endif %}
    centre: >-
      On note {{ moment }} la somme des produits de chaque masse mobile par le vecteur qui va de {{ origin }} à son centre.
      {% if mass %}Exprimer la masse alternative {{ mass }}, puis {{ moment }} en fonction de {{ vectors }} et de la position de {{ pin }}.
      {%- else %}Exprimer {{ moment }} à l'aide {{ 'des seuls vecteurs variables' if vectors | length > 1 else 'du seul vecteur variable' }} {{ vectors }}.{% endif %}
    force_condition: >-
      En déduire {% if partial %}la condition de l'équilibrage partiel{% else %}à quelles conditions le centre de masse reste fixe{% endif %}.
    readings: "{% if values %}Dans la position étudiée, une simulation donne {{ values }}.{% endif %}"
    shaking: >-
      Exprimer la force {{ forces[0] }} que le mouvement des pièces fait subir au bâti
      {%- if corrected %} sans contrepoids{% endif %}{% if forces | length > 1 %}, puis la force {{ forces[1] }} qui subsiste avec contrepoids{% endif %}.
      {{ readings }} {% if sizes %}Calculer {{ 'leurs normes' if sizes | length > 1 else 'sa norme' }} {{ sizes }}, en N.{% endif %}
      {% if forces | length > 1 %}Peut-on annuler cette force ?{% elif corrected %}Que devient-elle une fois le mécanisme équilibré ?{% endif %}
    moment: >-
      On note {{ couple }} le moment, autour de l'axe ({{ origin }}, {{ normal }}), que le mouvement du mécanisme équilibré fait subir au bâti, qui porte aussi le moteur.
      {% if couplers %}On pourra remplacer {{ 'chacun des solides' if couplers | length > 1 else 'le solide' }} {{ couplers }} par deux masses ponctuelles placées à ses
      articulations et par un moment d'inertie complémentaire.{% endif %}
      Exprimer {{ couple }} en fonction des accélérations{{ ' angulaires' if straight }}.
      {{ readings }} {% if valued %}Calculer ce moment, en N·m.{% endif %} Le bâti est-il libéré de toute vibration ?

  hint:
    bearing: >-
      Appliquer le principe fondamental de la dynamique au rotor, en {{ origin }}. Pour dériver le moment cinétique, ne pas oublier que la base
      du rotor tourne ; sa composante selon {{ axis }} est inutile.
    rotor: >-
      Annuler tout ce qui multiplie la vitesse de rotation. Une masse ponctuelle $m$ placée en $(x, y, z)$ ajoute $m\,y\,z$, $m\,x\,z$ et $m\,x\,y$
      aux produits d'inertie $D$, $E$ et $F$.
    single_mass: Écrire les quatre équations pour une seule masse, puis tirer de chaque paire la position de son plan.
    rotor_load: Ces deux vecteurs tournent avec le rotor. Convertir sa vitesse en rad/s, et les longueurs en mètres.
    polar: Résoudre d'abord le système linéaire. Le signe du cosinus et celui du sinus décident ensemble du quadrant de chaque angle.
    centre: >-
      Écrire la position de chaque centre de masse par la relation de Chasles
      {%- if partial %}, et celle du centre de la bielle comme un barycentre de ses deux articulations
      {%- elif eliminates %}, puis éliminer le vecteur en trop grâce à la fermeture géométrique{% endif %}.
    vectors: Des vecteurs qui varient indépendamment ne peuvent pas se compenser, donc chaque coefficient doit être nul.
    share: Ajouter aux masses tournantes la fraction voulue de la masse alternative, placée sur le maneton, puis annuler leur balourd.
    closure: Les paramètres sont liés. Éliminer d'abord une de leurs fonctions grâce à la fermeture géométrique, puis annuler les coefficients des autres.
    shaking: Appliquer le théorème de la résultante dynamique à toutes les pièces mobiles, puis dériver deux fois la somme déjà obtenue.
    moment: >-
      Appliquer le théorème du moment dynamique à toutes les pièces mobiles.
      {% if straight %}Avec ce qu'il porte, chaque solide équilibré a son centre de masse sur son pivot : chercher son moment d'inertie par le théorème de Huygens.{% endif %}

  loop:
    parallelogram: "Les côtés opposés d'un parallélogramme restent parallèles : {{ same }}."
    reduced: >-
      {{ 'Ces vecteurs ne sont pas indépendants' if is_vector else 'Ces fonctions ne sont pas indépendantes' }} :
      {% if closures %}la fermeture géométrique {{ closures }} donne{% else %}les relations de l'énoncé donnent{% endif %} {{ display(stack(used)) }}
    energy: "L'énergie devient {{ display(energy) }}"
    ratios: "En dérivant la fermeture géométrique, on obtient {{ display(ratios) }}"

  rotor:
    unbalance: "Le balourd du rotor, somme des produits de chaque masse par sa position, a pour composantes selon {{ axes }} {{ display(moments) }}"
    huygens: >-
      {% if has_matrix %}Par le théorème de Huygens, les{% else %}Les masses étant ponctuelles, les{% endif %} produits d'inertie utiles valent, en {{ origin }},
      {{ display(products) }}
    bearing: >-
      On isole le rotor **{{ solid }}**. Il subit l'action du bâti{% if weighs %}, son poids{% endif %}
      et {% if loads %}les actions de l'énoncé ({{ loads }}){% else %}un couple moteur porté par {{ axis }}{% endif %}.
      Son centre de masse tourne autour de l'axe, donc {{ display(resultant) }}
      Le point {{ origin }} est fixe : le moment cinétique {{ momentum }} a pour composantes radiales {{ momenta }}, et {{ derivative }}.
      La base du rotor tournant avec lui, la formule de Bour donne {{ display(moments) }}
      Le principe fondamental de la dynamique en {{ origin }}, projeté dans cette base, s'écrit donc
      {% for row in results %}{{ display(row) }}{% endfor %}
    two_bearings: >-
      Aucun palier ne transmet de moment en son centre. Seul celui qui est en {{ far }} a donc un moment en {{ origin }} : {{ moment }}. D'où {% for row in forces %}{{ display(row) }}{% endfor %}
    conditions: >-
      L'action du bâti ne dépend plus de la rotation à deux conditions. **Équilibrage statique :** le centre de masse est sur l'axe
      {%- if static %}, soit {{ static }}{% else %}, ce qui est déjà le cas{% endif %}. **Équilibrage dynamique :** de plus, ({{ origin }}, {{ axis }}) est un axe principal d'inertie
      {%- if dynamic %}, soit {{ dynamic }}{% else %}, ce qui est déjà le cas{% endif %}.
    corrected: >-
      {% if has_corrections %}Une masse ponctuelle $\mu$ de coordonnées $(x, y, z)$ ajoute
      $\mu\,{{ coordinates[0] }}$ et $\mu\,{{ coordinates[1] }}$ au balourd, $\mu\,{{ coordinates[0] }}\,{{ coordinates[2] }}$ et $\mu\,{{ coordinates[1] }}\,{{ coordinates[2] }}$ aux produits d'inertie.
      {% if drilled %}Un perçage compte comme une masse négative.{% endif %}{% endif %}
      Le rotor corrigé est donc équilibré si {{ display(boxed(system(equations))) }}
      {% if implied %}Avec les données de l'énoncé, {{ 'une de ces équations découle' if implied == 1 else implied ~ ' de ces équations découlent' }} des autres.{% endif %}
    single:
      couple: >-
        Le centre de masse est déjà sur l'axe : une masse placée hors de l'axe l'en écarterait, et une masse placée sur l'axe ne change pas
        les produits d'inertie. **Une seule masse ne suffit pas** ; il en faut deux, opposées, dans deux plans différents.
      condition: >-
        Une masse $\mu$ de coordonnées $(x, y, z)$ devrait vérifier
        {{ display(equations) }}
        Les deux dernières équations doivent donner le même {{ coordinates[2] }}.
        {% if always %}C'est le cas ici
        {%- else %}Il faut donc que {{ condition }}. Or, en unités SI, {{ sides }}{% endif %} :
        {% if holds(condition) %}**une seule masse suffit**, à condition de pouvoir la placer dans le plan {{ plane }}.
        {%- else %}**une seule masse ne suffit pas**. Elle ne réaliserait que l'équilibrage statique.{% endif %}

  solve:
    polar: >-
      Avec {{ definitions }}, le système devient linéaire : {{ display(system(linear)) }} On en tire
      {% for row in values %}{{ display(row) }}{% endfor %}
      {% for row in others %}{{ display(row) }}{% endfor %}
      La norme {{ 'de chaque balourd' if several else 'du balourd' }} et sa direction donnent enfin
      {% for row in results %}{{ display(row) }}{% endfor %}
      {% if uses_atan2 %}où $\operatorname{atan2}(y, x)$ est l'angle polaire du point $(x, y)$ : c'est $\arctan(y/x)$, à un demi-tour près si $x < 0$.{% endif %}
  values:
    unbalances: >-
      La figure montre le rotor vu selon son axe, et les balourds à l'échelle : celui du rotor en noir, puis ceux des corrections.
      {% if drilled %}Le balourd d'un perçage est opposé au trou.{% endif %}
      Mis bout à bout, ils forment un polygone fermé : le centre de masse est bien revenu sur l'axe.

  linkage:
    places: "Les centres de masse sont donnés par {{ places }}."
    stated: "On a donc {{ display(moment) }}"
    barycentre: "{{ position }}"
    piston: >-
      {% if shares %}Comme {{ shares }}, la bielle se répartit entre {{ pins }}.{% endif %} La masse alternative, qui se déplace avec {{ pins[1] }}, vaut {{ display(mass) }}
    hence: "En regroupant les termes, on obtient {{ display(boxed(moment)) }}"
    condition: >-
      {% if share %}On ajoute aux masses tournantes la masse {{ share }}, placée en {{ pin }}, et l'on annule le terme en {{ vectors }} :
      {%- else %}Le centre de masse est fixe si {{ moment }} est constant.
      {% if vectors | length > 1 %}Les vecteurs {{ vectors }} variant indépendamment, leurs coefficients doivent tous être nuls :
      {%- else %}Le coefficient de {{ vectors }} doit donc être nul :{% endif %}{% endif %}
      {{ display(boxed(system(equations))) }}
      {% if implied %}Les autres équations en découlent, ou sont déjà vérifiées.{% endif %}

  shaking:
    rotor: >-
      Les deux vecteurs sont radiaux et fixes dans le rotor. D'après leurs composantes : {% for row in laws %}{{ display(row) }}{% endfor %}
    rotor_after: >-
      Ces efforts tournent avec le rotor : selon {{ across }}, ils oscillent à chaque tour et font vibrer le bâti.
      {% if corrected %}Après correction, **ils sont nuls à toute vitesse**{% if weighs %}, et le bâti ne porte plus que les charges extérieures{% endif %}.{% endif %}
      {{ figures(figures) }}
    before: >-
      On isole les pièces mobiles. D'après le théorème de la résultante dynamique et le principe des actions réciproques, leur mouvement
      fait subir au bâti la force ${{ force }} = -\frac{\mathrm{d}^2 {{ name }}}{\mathrm{d}t^2}$, où{% if corrected %}, sans contrepoids,{% endif %} {{ display(moment) }}
      {% if names %}en posant {{ names }}.{% endif %} On dérive deux fois :
    after: "Avec contrepoids, il ne reste que {{ force }}, soit"
    remark: >-
      {% if share and corrected %}**Aucune valeur de {{ share }} n'annule cette force.** Ce que le contrepoids retire le long de la course, il le reporte
      en travers ; et, tournant à la vitesse de la manivelle, il est sans effet sur les harmoniques dus à l'inclinaison de la bielle.
      {%- elif corrected %}Une fois le mécanisme équilibré, son centre de masse est fixe : **la force {{ after }} est nulle** dans toutes les positions, et à toute vitesse.{% endif %}
      {% if curves %}La figure montre {{ curves }} sur un cycle.{% endif %}

  moment:
    principle: >-
      Le théorème du moment dynamique, appliqué aux pièces mobiles, et le principe des actions réciproques donnent {{ definition }}.
      {% if is_couple %}La résultante étant nulle, c'est un couple : il est le même en tout point.{% endif %}
    general: >-
      Chaque masse $m_i$, de centre $G_i$, de moment d'inertie $I_i$ en ce point et de vitesse de rotation $\omega_i$, y apporte sa part :
      {{ display(boxed('$' ~ couple ~ ' = -\\sum_i \\left( I_i\\,\\dot{\\omega}_i + m_i \\left( \\overrightarrow{ ' ~ origin ~ 'G_i} \\wedge \\vec{\\Gamma}_{G_i/0} \\right) \\cdot ' ~ normal ~ ' \\right)$')) }}
    coupler: "{{ masses[0] }} en {{ pins[0] }} et {{ masses[1] }} en {{ pins[1] }} pour **{{ solid }}**"
    inertias: >-
      {% if couplers %}Les masses équivalentes sont {{ couplers }} ; le moment d'inertie complémentaire est ce qui manque à ces masses pour retrouver celui du solide.{% endif %}
      Avec son contrepoids et ce qu'il porte, chaque solide équilibré a son centre de masse sur son pivot. Son moment dynamique se réduit
      donc au produit de son accélération angulaire par son moment d'inertie. Par le théorème de Huygens : {{ display(stack(inertias)) }}
    remark: >-
      {% if vanishes %}Pour le mouvement de l'énoncé, **ce moment est nul** à tout instant : rien ne fait plus vibrer le bâti autour de cet axe.
      {%- else %}**Le bâti vibre encore** : les contrepoids agissent sur la force, mais n'annulent pas le moment.
      Il faudrait pour cela des volants tournant en sens inverse.{% endif %}
      {% if plotted %}La figure montre {{ couple }} sur un cycle.{% endif %}

method:
  balancing_bearing: >-
    **Méthode — Solide en rotation.** En un point fixe $O$ de l'axe, $\vec{\sigma}_O = \mathbf{I}_O\,\vec{\Omega}$ et le moment dynamique en est la dérivée dans le repère du bâti.
    La résultante dynamique est le produit de la masse par l'accélération du centre de masse.
  balancing_rotor: >-
    **Méthode — Équilibrage d'un rotor.** Il est statique si le centre de masse est sur l'axe, dynamique si cet axe est en outre principal d'inertie.
    Cela fait quatre équations, auxquelles deux masses placées dans deux plans distincts peuvent toujours satisfaire.
  balancing_centre: >-
    **Méthode — Vecteurs indépendants.** On écrit $\sum m_i\,\overrightarrow{OG_i}$ à l'aide des vecteurs unitaires des solides. Chaque fermeture géométrique permet d'en éliminer un.
  balancing_force: >-
    **Méthode — Équilibrage en force.** La force que le mouvement transmet au bâti est l'opposée de la masse totale multipliée par l'accélération du centre de masse.
    Elle disparaît si ce centre reste fixe ; un couple subsiste en général.

grading:
  mistake:
    half_turn: angle faux d'un demi-tour (quadrant, ou masse placée du côté lourd)
    product_sign: signe des produits d'inertie
    coupler_mass: masse de la bielle oubliée
    carried_counterweight: contrepoids de la bielle oublié
