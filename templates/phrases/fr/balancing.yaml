# Static balancing. A vector with a small letter is a column of three components.
balancing:
  boxed: "{{ boxed(relation) }}"
  statement:
    body: >-
      Le solide **1** ({{ name }}), de masse {{ mass }} et de centre de masse $G$, est lié au bâti **0** par une
      liaison sphérique parfaite de centre $O$. Son orientation est donnée par la matrice de rotation $\mathbf{Q}$, d'angles
      d'Euler {{ angles }} (convention $ZYZ$). Le vecteur {{ up }} est vertical ascendant et l'accélération de la
      pesanteur vaut {{ gravity }}.


      {% if count == 1 %}Un ressort de raideur {{ stiffness }} relie le point d'ancrage $A$ du bâti au point $B$ du
      solide. Sa masse est négligeable et sa longueur à vide est nulle.
      {%- else %}Le solide est soutenu par {{ ['deux', 'trois', 'quatre', 'cinq', 'six', 'sept', 'huit'][count - 2] }}
      ressorts de masse négligeable et de longueur à vide nulle. Le ressort $i$, de raideur {{ stiffness }}, relie le
      point d'ancrage $A_i$ du bâti au point $B_i$ du solide.{% endif %}
    columns: >-
      {{ "" }}


      La colonne {{ anchors }} contient les composantes de {% if single %}$\overrightarrow{OA}${% else %}$\overrightarrow{OA_i}${% endif %}
      dans la base du bâti ; les colonnes $\vec{r}$ et {{ points }}, celles de $\overrightarrow{OG}$ et de
      {% if single %}$\overrightarrow{OB}${% else %}$\overrightarrow{OB_i}${% endif %} dans la base du solide.
      Dans la base du bâti, ces dernières deviennent $\mathbf{Q}\,\vec{r}$ et
      {% if single %}$\mathbf{Q}\,\vec{b}${% else %}$\mathbf{Q}\,\vec{b}_i${% endif %}.
    coordinates: >-
      On donne{% if stiffnesses %} {{ stiffnesses }}, ainsi que{% endif %} :
      {% for row in rows %}{{ display(row) }}{% endfor %}
    unknowns: >-
      {% if body %}Le solide est **équilibré** si son énergie potentielle ne dépend pas de son orientation
      {%- else %}Le mécanisme est **équilibré** si son énergie potentielle ne dépend pas de sa position{% endif %} :
      il reste alors immobile où qu'on le lâche. On cherche {{ unknowns }}{% if components %} (on note {{ components }} les composantes de {{ unknowns[0] }}){% endif %}{% if bounds %}, avec {{ bounds }}{% endif %}.
      {% if arbitrary %}Sur la figure, {{ 'ces points sont placés' if unknowns | length > 1 else 'ce point est placé' }} arbitrairement.{% endif %}
    admitted: >-
      {{ "" }}


      Pour deux colonnes $\vec{u}$ et $\vec{v}$, on note $\vec{u}\,\vec{v}^{\,\mathsf{T}}$ la matrice $3 \times 3$ des produits $u_p\,v_q$.
      **On admet** qu'une somme de termes de la forme $\vec{u} \cdot \mathbf{Q}\,\vec{v}$ ne dépend pas de la rotation $\mathbf{Q}$
      si et seulement si la somme des matrices $\vec{u}\,\vec{v}^{\,\mathsf{T}}$ correspondantes est nulle.
    both: "{{ first }} {{ second }}"
    loads: >-
      Le vecteur {{ up }} est vertical ascendant et l'accélération de la pesanteur vaut {{ gravity }}.
      Les liaisons sont parfaites, et l'on ne tient compte que des éléments suivants : {{ bullets(parts) }}
    mass: >-
      {% if counterweight %}un contrepoids de masse {{ value }}, fixé en {{ point }} sur **{{ solid }}**
      {%- else %}une masse {{ value }}, de centre {{ point }}, portée par **{{ solid }}**{% endif %}
    spring: "un ressort de raideur {{ stiffness }} et de longueur à vide nulle, tendu entre {{ ends }}"

  ask:
    rotation: >-
      Le solide tourne de {{ angles[0] }} autour de $z$, de {{ angles[1] }} autour du nouvel axe $y$, puis de
      {{ angles[2] }} autour du nouvel axe $z$. Écrire la matrice $\mathbf{Q}$.
    energy: >-
      {% if body %}Exprimer l'énergie potentielle totale {{ energy }}, la développer et isoler la partie qui dépend de $\mathbf{Q}$.
      {%- else %}Exprimer l'énergie potentielle totale {{ energy }} en fonction de {{ variables }}.{% endif %}
    condition: >-
      {% if body %}En déduire la condition d'équilibrage sous forme matricielle, puis les neuf équations scalaires.
      Avec les coordonnées de l'énoncé, combien en reste-t-il d'utiles ? Comparer au nombre d'inconnues.
      {%- else %}En déduire la condition d'équilibrage. Comparer le nombre d'équations au nombre d'inconnues.{% endif %}
    design: >-
      {% if least %}Parmi toutes les solutions, on veut celle qui minimise la somme des carrés des normes des {{ least }}.
      {{ trial }} Montrer que cette solution est bien la plus petite, puis l'exprimer en fonction des données.
      {%- elif criterion %}Avec la géométrie de l'énoncé, {% if closed %}exprimer {{ unknowns }} pour que le mécanisme soit équilibré et
      que{% else %}poser le problème qui donne {{ unknowns }} pour que{% endif %}
      {% if size %}l'encombrement {{ size }}{% else %}l'encombrement {{ criterion }}, somme des carrés des distances de $O$
      aux points d'attache,{% endif %} soit minimal.
      {%- elif closed %}Exprimer {{ unknowns }} en fonction des données.
      {% if components %}On pourra chercher d'abord {{ components }}.{% endif %}
      {%- else %}Indiquer comment obtenir {{ unknowns }}.{% endif %}
    trial: "La chercher sous la forme ${{ sought }} = {{ form }}$, où la colonne {{ multiplier }} est à déterminer."
    cable: >-
      Un ressort réel a une longueur à vide {{ lengths[0] }} non nulle. On fixe l'une de ses extrémités au bâti, à la distance {{ lengths[1] }} de {{ ends[0] }}.
      L'autre tire un câble inextensible de longueur {{ lengths[2] }}, qui passe en {{ ends[0] }} sur une poulie de rayon négligeable et s'accroche en {{ ends[1] }}.
      Quelle longueur {{ lengths[2] }} choisir pour que ce montage équivale à un ressort de raideur {{ stiffness }} et de longueur à vide nulle ?
    stated: "{{ symbol }} vaut {{ value }}"
    case: "Que devient la solution lorsque {{ stated }} ?"
    group: "{{ symbols }}, en {{ unit }}"
    values: "Calculer {% for group in groups %}{{ ', puis ' if not loop.first }}{{ group }}{% endfor %}."
    added_mass: "Calculer la masse {{ added }} qu'ajoute l'équilibrage, en kg, et son rapport {{ ratio }} à la masse à équilibrer."
    curves: >-
      Tracer, en fonction de {% if body %}l'inclinaison {% endif %}{{ over }}{% if idle %} (avec {{ idle }} nuls){% endif %}{% if others %} ({{ others }} restant {{ 'fixes' if others | length > 1 else 'fixe' }}){% endif %},
      l'allure de l'énergie de pesanteur {{ weight }}{% if counterweights %} de la charge, de celle
      {{ added[0] }} des contrepoids{% endif %}{% if added | length > 1 or not counterweights %}, de l'énergie élastique {{ added[-1] }}{% endif %}
      et de leur somme {{ energy }}.
    anchors: >-
      {% if single %}Dans cette question, l'ancrage $A$ est quelconque. Montrer qu'il doit être sur la verticale de $O$,
      puis situer $B$ selon que $A$ est au-dessus ou au-dessous de $O$.
      {%- else %}Dans cette question, les ancrages sont quelconques. Établir la relation qui lie leurs coordonnées
      horizontales, puis décrire les deux familles de solutions.{% endif %}
    general: >-
      Dans cette question,
      {% if count == 1 %}{% if find == 'anchors' %}le point $B$ est imposé sur la droite $(OG)$ et l'on cherche l'ancrage
      {%- else %}l'ancrage est imposé sur la verticale de $O$ et l'on cherche le point $B${% endif %}. Exprimer {{ sought }}.
      {%- else %}les {{ known }} sont imposés,
      {% if count == 2 %}non colinéaires, dans un plan qui contient {% if find == 'anchors' %}$\vec{r}${% else %}$\vec{e}_z${% endif %}
      {%- else %}quelconques mais non coplanaires{% endif %}, et l'on cherche les {{ sought }}{% if count > 3 %} de plus petite norme{% endif %}.
      {{ trial if trial else 'Les exprimer.' }} Où se trouvent ces points ?{% endif %}
    criterion: >-
      Ici, les trois ancrages sont quelconques mais non coplanaires avec $O$. On mesure
      l'encombrement par {{ criterion }}, somme des $\|\vec{a}_i\|^2 + \|\vec{b}_i\|^2$. On décompose $\vec{e}_z = \sum_i {{ weight }}\,\vec{a}_i$,
      et l'on note $\vec{n}_j$ les vecteurs tels que $\vec{n}_j \cdot \vec{a}_i$ vaille $1$ si $i = j$ et $0$ sinon. Exprimer les $\vec{b}_i$, puis {{ criterion }},
      à l'aide des {{ weight }}. En dérivant la décomposition de $\vec{e}_z$, obtenir les neuf dérivées partielles de {{ criterion }} par rapport aux coordonnées des ancrages.
    bound: >-
      Montrer que, parmi les montages dont les trois ancrages ne sont pas coplanaires avec $O$, aucun ne rend {{ criterion }} minimal.
      À partir de la troisième ligne de la condition et de l'inégalité $x^2 + y^2 \geq 2xy$, donner un minorant de {{ criterion }}.
    dynamic: >-
      Un équilibrage est dit **dynamique** si, quel que soit le mouvement, l'inertie des pièces mobiles ne fait subir au bâti ni force ni moment.
      Le centre de masse de l'ensemble mobile reste-t-il fixe ? Cet équilibrage statique est-il aussi dynamique ?
    tilt: >-
      {% if idle %}On incline le solide de {{ tilt }} autour de l'axe $y$ du bâti ({{ idle }} sont nuls).{% endif %}
      {% if remote %}Chaque angle est commandé depuis le solide qui lui sert de référence, au besoin par une courroie.{% endif %}
    torque: >-
      {{ setting }} À l'arrêt, l'effort d'un actionneur est la dérivée de l'énergie potentielle par rapport au paramètre qu'il commande.
      Exprimer {% if efforts | length > 1 %}les {{ 'couples' if turning else 'efforts' }} {{ efforts }} (comptés dans le sens positif
      de chaque paramètre) que les actionneurs de {{ variables }} doivent
      {%- else %}{{ 'le couple' if turning else "l'effort" }} {{ efforts }} (compté dans le sens positif de {{ variables }})
      qu'un actionneur doit{% endif %}
      exercer sans {{ 'ressort ni contrepoids' if springs and counterweights else 'ressort' if springs else 'contrepoids' }}
      {%- if units %}, puis {{ 'les' if efforts | length > 1 else 'le' }} calculer, en {{ units }}{% endif %}.
      Comparer au mécanisme équilibré.
    remaining: >-
      {{ setting }} Exprimer {{ 'le couple' if turning else "l'effort" }} {{ torque }} (compté dans le sens positif de {{ over }})
      qu'il faut alors exercer pour tenir la position
      {%- if unit %}, puis le calculer, en {{ unit }}{% endif %}.
    free_length: >-
      {{ 'Le ressort réel a' if single else 'Les ressorts réels ont' }} la raideur voulue, mais une longueur à vide {{ cause }}.
      {{ remaining }}
    stiffness_error: >-
      La longueur à vide est nulle, mais {{ 'la raideur' if single else 'chaque raideur' }} dépasse la valeur voulue d'un
      écart relatif {{ cause }}. {{ remaining }}
    travel: >-
      Depuis sa position de référence, où sa base est celle du bâti, le solide peut tourner d'au plus {{ limit }} autour de tout axe passant par $O$.
      Calculer les longueurs extrêmes {{ results[:2] }} du ressort{% if number %} {{ number }}{% endif %}, puis sa course {{ results[2] }}, en mm.

  hint:
    energy: >-
      {% if body %}Développer le carré de la longueur d'un ressort comme un produit scalaire, sans expliciter $\mathbf{Q}$ : une rotation conserve les normes.
      {%- else %}Projeter la position de chaque centre de masse sur la verticale.
      {% if springs %}Le carré de la longueur d'un ressort se développe comme un produit scalaire.{% endif %}{% endif %}
    determinant: Les deux premières lignes forment un système homogène, qui doit avoir une solution non nulle.
    trace: 'Dans chaque terme de la partie variable, repérer les colonnes $\vec{u}$ et $\vec{v}$ du résultat admis ; les coefficients et les signes vont avec $\vec{u}$.'
    coefficients: Annuler le coefficient de chaque fonction des paramètres.
    rows: Lire chaque ligne de la condition matricielle comme une équation vectorielle.
    one: Tirer de la condition matricielle une seule équation vectorielle.
    two: Décomposer le vecteur connu du second membre sur les deux vecteurs imposés.
    three: Multiplier la condition par un vecteur orthogonal à deux des trois vecteurs imposés.
    many: 'Reporter cette forme dans la condition pour faire apparaître une matrice $3 \times 3$. Comparer ensuite à une autre solution, par le théorème de Pythagore.'
    scalars: Commencer par les équations qui ne contiennent qu'une inconnue.
    compact: Éliminer des inconnues par la condition d'équilibrage, puis dériver par rapport à celles qui restent.
    criterion: 'Dériver la décomposition de $\vec{e}_z$ par rapport à une coordonnée de $\vec{a}_i$, puis la projeter sur $\vec{n}_j$.'
    bound: Que seraient les trois ancrages si les neuf dérivées étaient nulles ? Pour le minorant, passer par l'inégalité triangulaire.
    effort: >-
      Ne garder que l'énergie de pesanteur de la charge, puis la dériver.
      {% if in_loop %}Les autres paramètres varient aussi : leurs dérivées viennent de la fermeture géométrique.{% endif %}
    free_length: Développer l'énergie élastique pour retrouver celle du mécanisme équilibré, qui est constante ; il ne reste à dériver que les longueurs.
    stiffness_error: L'énergie élastique d'origine est égale à une constante moins l'énergie de pesanteur.
    rotation: Écrire la matrice de chaque rotation, puis les multiplier dans l'ordre où elles ont lieu.
    curves: Exprimer l'énergie de pesanteur ; le reste s'en déduit, puisque la somme est constante.
    transpose: Transposer la condition échange les rôles des ancrages et des points du solide.
    case: Remplacer dans les formules précédentes, avec les valeurs exactes des sinus et des cosinus.
    travel: Dans le triangle que forment $O$ et les deux extrémités du ressort, seul l'angle en $O$ varie. Appliquer le théorème d'Al-Kashi.
    dynamic: La force d'inertie sur le bâti ne dépend que de l'accélération du centre de masse de l'ensemble.
    cable: Écrire que la longueur du câble est constante, puis en tirer l'allongement du ressort.

  energy:
    rotation: >-
      Chaque rotation se fait autour d'un axe de la base précédente : les matrices se multiplient dans l'ordre.
      {{ display(product) }} {{ display(boxed(result)) }}
    body: >-
      En prenant l'origine des altitudes en $O$, l'énergie de pesanteur et l'énergie élastique valent
      {{ display(gravity, elastic) }}
      Une rotation conserve les normes, donc {{ expansion }}. Ainsi {{ whole }}, où {{ constant }} est constant et où seul
      le terme suivant dépend de l'orientation : {{ display(boxed(varying)) }}
    weights: >-
      {% if heights | length > 1 %}Les masses {{ masses }} sont aux altitudes {{ display(stack(heights)) }}
      {%- else %}La masse {{ masses }} est à l'altitude {{ heights }}.{% endif %}
      {% if last %}Sans ressort, l'énergie potentielle est celle de la pesanteur : {{ display(boxed(gravity)) }}
      {%- else %}L'énergie de pesanteur vaut donc {{ gravity }}.{% endif %}
    springs: >-
      La longueur à vide étant nulle, l'énergie élastique est {{ elastic }}. Or {{ stretches }}, donc
      {% if lengths | length > 1 %}{{ display(stack(lengths)) }}{% else %}{{ lengths }}.{% endif %} Au total : {{ display(boxed(whole)) }}

  condition:
    body: >-
      La partie variable {{ varying }} est une somme de termes de la forme $\vec{u} \cdot \mathbf{Q}\,\vec{v}$. D'après le résultat admis, elle est constante si et seulement si
      {{ display(boxed(condition)) }} Elle équivaut à neuf équations scalaires : {{ display(entries) }}
    linear: "Elles sont linéaires par rapport aux inconnues, les composantes {{ 'de' if single else 'des' }} {{ sought }}."
    stated: >-
      {% if sought %}Elles sont linéaires par rapport aux composantes {{ 'de' if single else 'des' }} {{ sought }}.{% endif %}
      {% set words = ['aucune', 'une', 'deux', 'trois', 'quatre', 'cinq', 'six', 'sept', 'huit', 'neuf'] %}
      Avec les coordonnées de l'énoncé,
      {% if not trivial and not implied %}elles sont toutes utiles{{ ' :' if equations else '.' }}
      {%- else %}{% if trivial %}{{ words[trivial] }} d'entre elles {{ "s'écrivent" if trivial > 1 else "s'écrit" }} $0 = 0${% endif %}
      {%- if trivial and implied %} et {% endif %}{% if implied %}{{ words[implied] }} {{ 'sont redondantes' if implied > 1 else 'est redondante' }}{% endif %} ;
      il en reste {{ words[left] }}{{ ' :' if equations else '.' }}{% endif %}
      {% if equations %}{{ display(system(equations)) }}{% endif %}
    coordinates: >-
      Avec les coordonnées de l'énoncé, certaines {% if implied %}sont redondantes ou vérifiées d'elles-mêmes
      {%- else %}s'écrivent $0 = 0${% endif %} ; il reste
      {{ display(system(equations) if equations | length > 1 else equations) }}
    chain: >-
      {% if functions | length > 1 %}Les fonctions {{ functions }} sont indépendantes : {{ energy }} est constante si et seulement si
      leurs coefficients sont tous nuls.
      {%- else %}L'énergie {{ energy }} est constante si et seulement si le coefficient de {{ functions }} est nul.{% endif %}
      {% if implied %}Une fois retirées les équations redondantes ou déjà vérifiées, il reste :{% endif %}
      {{ display(boxed(system(equations) if equations | length > 1 else equations)) }}
  count:
    over: >-
      Avec {{ equations }} équations pour {{ unknowns }} inconnue{{ 's' if unknowns > 1 }}, le système est **surdéterminé** :
      il n'a de solution que pour des données bien choisies.
    exact: >-
      Avec {% if equations == 1 %}une équation pour une inconnue{% else %}{{ equations }} équations pour {{ unknowns }} inconnues{% endif %}, le système est **déterminé**.
    under: >-
      Avec {% if equations == 1 %}une seule équation{% else %}{{ equations }} équations{% endif %} pour {{ unknowns }} inconnues, le système est **sous-déterminé** :
      il faut un critère pour choisir parmi une infinité de solutions.

  anchors:
    one: >-
      Les trois lignes de la condition s'écrivent {{ rows }}. La dernière interdit que $\vec{b}$ soit nul ; les deux premières
      imposent alors {{ display(boxed(vertical), boxed(law)) }}
      L'ancrage est sur la verticale de $O$, et $B$ sur la droite $(OG)$ : du côté de $G$ si $A$ est au-dessus de $O$
      ({{ height }} positif, figure a), du côté opposé s'il est au-dessous (figure b).
    two: >-
      Les trois lignes de la condition sont des équations vectorielles : {{ display(system(rows)) }}
      D'après la troisième, $\vec{b}_1$ et $\vec{b}_2$ ne sont pas tous deux nuls. Le déterminant des deux premières est donc nul :
      {{ display(boxed(determinant)) }} Les ancrages sont dans un même plan vertical passant par $O$, ce qui laisse deux familles.


      **Première famille** (figure a) **:** un ancrage au moins est hors de la verticale de $O$ ; la droite $(A_1A_2)$ coupe cette verticale, ou
      lui est parallèle. L'une des deux premières lignes rend $\vec{b}_1$ et $\vec{b}_2$ colinéaires et, par la troisième,
      $O$, $G$, $B_1$ et $B_2$ sont alignés.


      **Seconde famille** (figure b) **:** les deux ancrages sont sur la verticale de $O$. Seule reste la troisième ligne, qui entraîne
      {{ coplanar }} : $O$, $G$, $B_1$ et $B_2$ sont coplanaires, et l'un des deux points peut être choisi librement.

  ends:
    transposed: "On transpose la condition : {{ condition }}."
    one:
      points: "L'ancrage étant sur la verticale, seule reste la troisième ligne de la condition, d'où {{ law }}."
      anchors: 'Les vecteurs $\vec{b}$ et $\vec{r}$ sont colinéaires ; en multipliant à gauche par $\vec{b}^{\,\mathsf{T}}$, on obtient {{ display(boxed(law)) }}'
    two: >-
      Les vecteurs {{ known }} sont indépendants et leur plan contient {{ target }} : on peut écrire {{ split }}.
      La condition devient {{ factored }} ; par indépendance, chaque parenthèse est nulle : {{ display(boxed(law)) }}
    three: >-
      Les {{ known }} ne sont pas coplanaires : le produit mixte {{ volume }} n'est pas nul. On multiplie la condition à gauche par la
      transposée de {{ normal }}, orthogonal à {{ others }} ; il reste {{ projected }}. Par permutation circulaire :
      {{ display(laws) }}
    many: >-
      Avec {{ trial }}, la condition se réduit à {{ system }}, où {{ matrix }} est inversible puisque les
      {{ known }} ne sont pas coplanaires. D'où {{ display(boxed(law)) }}
      Toute autre solution ajoute aux {{ sought }} des $\vec{\delta}_i$ tels que $\sum_i {{ stiffness }}\,{{ known }}\,\vec{\delta}_i^{\,\mathsf{T}} = 0$.
      En multipliant cette égalité à gauche par ${{ multiplier }}^{\,\mathsf{T}}$ et à droite par {{ direction }}, on obtient $\sum_i {{ sought }} \cdot \vec{\delta}_i = 0$. La somme des
      carrés des normes augmente donc de $\sum \|\vec{\delta}_i\|^2$, et notre solution est bien la plus petite.
    coordinates: >-
      Avec les coordonnées de l'énoncé{% if values %}, on trouve{% else %} :{% endif %}
      {% for row in values %}{{ display(row) }}{% endfor %}{% if values %} d'où{% endif %}
      {% for row in results %}{{ display(row) }}{% endfor %}
    meaning:
      points: "{{ 'Le point cherché est' if single else 'Les points cherchés sont tous' }} sur la droite $(OG)$."
      anchors: "{{ 'Cet ancrage est' if single else 'Les ancrages sont tous' }} sur la verticale de $O$, quelle que soit la position de $G$."

  solve:
    alone: >-
      {% if source %}{{ "L'équation" if first else "Puis l'équation" }} {{ source }} donne{% else %}La condition d'équilibrage donne{% endif %}
      {{ display(boxed(result)) }}
    together: >-
      On résout par substitution le système {{ sources }} : {% for row in results %}{{ display(row) }}{% endfor %}
    numeric: "Aucune formule simple ne donne {{ unknowns }} : on résout numériquement les équations d'équilibrage."
    remark: "{% if absent %}Ce résultat ne dépend {{ 'ni' if absent | length > 1 else 'pas' }} de {{ joined(absent, 'ni de') }}.{% endif %}"
    case: "{% for row in results %}{{ display(row) }}{% endfor %}"

  compact:
    size: "L'encombrement vaut {{ size }}."
    eliminate: "La condition d'équilibrage donne {{ tied }}, d'où {{ display(reduced) }}"
    reciprocal: >-
      Cette fonction tend vers l'infini quand {{ free }} tend vers zéro ou vers l'infini. Son minimum est donc atteint là où
      {{ display(slope) }} c'est-à-dire pour {{ fourth }}. Avec {{ sign }} :
      {% for row in results %}{{ display(row) }}{% endfor %}
    quadratic: >-
      Cette somme de carrés est minimale quand ses dérivées s'annulent :
      {{ display(system(slopes) if slopes | length > 1 else slopes) }} d'où
      {% for row in results %}{{ display(row) }}{% endfor %}
    numeric: >-
      On minimise {{ criterion }} sous la condition d'équilibrage{% if bounds %}, avec {{ bounds }}{% endif %}.
      Ce minimum s'obtient numériquement.

  criterion:
    gradient: >-
      Posons {{ volume }}, {{ dual }}, puis $\vec{n}_2$ et $\vec{n}_3$ par permutation circulaire : $\vec{n}_j \cdot \vec{a}_i$ vaut $1$ si $i = j$
      et $0$ sinon. Avec {{ weights }}, on a {{ split }}, et la condition d'équilibrage donne {{ points }}. Ainsi
      {{ display(boxed(reduced)) }}
      On dérive la décomposition de $\vec{e}_z$ par rapport à {{ by }}, puis on la projette sur {{ normal }} :
      {{ display(differentiated, implies, slope) }}
      Il en va de même selon $y$ et $z$. Pour $i$ de $1$ à $3$, les neuf dérivées sont donc
      {{ display(boxed(gradient), "avec", pull) }}
    bound: >-
      Les neuf dérivées ne s'annulent ensemble que si les trois $\vec{a}_i$ sont colinéaires à $\vec{s}$. C'est exclu, puisqu'ils ne sont pas
      coplanaires : {{ criterion }} **n'a pas de minimum parmi ces montages**. Par ailleurs, la troisième ligne de la condition et l'inégalité
      triangulaire donnent {{ moment }}. Comme $x^2 + y^2 \geq 2xy$, et en notant {{ stiffest }} la plus grande raideur :
      {{ display(boxed(chain)) }}
      On s'approche de ce minorant quand les ancrages s'écrasent sur la verticale et que le ressort le plus raide porte tout :
      seul un montage dégénéré, dont tous les points utiles sont sur la verticale ou sur $(OG)$, l'atteint. Il faut donc imposer des contraintes.

  values:
    numeric: >-
      {% if stages %}En unités SI, on calcule d'abord {{ display(stages) }} puis{% else %}La résolution numérique donne{% endif %}
      {% for row in results %}{{ display(row) }}{% endfor %}
    ends: >-
      La figure montre le dispositif obtenu : les directions y sont exactes, mais pas les distances.
      En millimètres : {% for row in rows %}{{ display(row) }}{% endfor %}
  added:
    laws: "Par définition, {{ added }} et {{ ratio }}."
    remark: >-
      C'est le prix des contrepoids : ils alourdissent le mécanisme et augmentent son inertie
      {%- if several %}, d'autant que chacun doit aussi équilibrer ceux qui sont portés plus loin dans la chaîne{% endif %}.
  curves: >-
      {% if body %}Quand le solide ne fait que s'incliner, on a{% else %}On a{% endif %} {{ law }}.
      Une fois le mécanisme équilibré, {{ whole }} ne varie plus : ce que {{ weight }} perd, {{ added }} le
      {{ 'gagnent' if added | length > 1 else 'gagne' }}. La courbe de {{ energy }} est une droite horizontale, et toute position est
      une position d'équilibre indifférent.
  plotted: "{{ beside(text, figure) if figure else text }}"

  centre:
    body: "{{ 'Le ressort est' if single else 'Les ressorts sont' }} sans masse : le centre de masse de l'ensemble mobile est $G$, et {{ position }}."
    moment: "Le produit de la masse totale par le vecteur position du centre de masse vaut {{ display(value) }}"
    still: >-
      D'après la condition d'équilibrage, les termes variables s'annulent : **le centre de masse reste fixe**. Son accélération est
      nulle ; le bâti ne subit donc aucune force d'inertie, quel que soit le mouvement. Des ressorts n'y parviendraient pas, car
      ils compensent le poids sans déplacer aucune masse. L'équilibrage n'est pourtant pas dynamique, car le moment cinétique
      varie encore et le bâti subit un couple.
    moving: >-
      Ce vecteur varie avec la position : **le centre de masse se déplace**.
      {% if springs %}{{ 'Le ressort compense' if single else 'Les ressorts compensent' }} les variations de l'énergie de pesanteur, sans rien changer à la répartition des masses.
      {%- else %}Les contrepoids ne fixent ici que son altitude.{% endif %}
      Dès que le mécanisme accélère, le bâti subit donc des forces d'inertie : l'équilibrage est statique, non dynamique.
      {% if springs %}Des contrepoids pourraient immobiliser le centre de masse et supprimer ces forces, au prix d'une masse et d'une inertie accrues.{% endif %}

  effort:
    holding: >-
      Sans {{ 'ressort ni contrepoids' if springs and counterweights else 'ressort' if springs else 'contrepoids' }}, l'énergie potentielle se réduit à
      {{ energy }}. À l'arrêt, l'effort d'un actionneur est la dérivée de cette énergie par rapport à son paramètre :
      {% for law in laws %}{{ display(boxed(law)) }}{% endfor %}
    released: >-
      Avec l'équilibrage, {{ energy }} est constante, donc {{ slopes }} : **aucun effort n'est nécessaire à l'arrêt**, quelle que soit la position.
      Il ne reste à vaincre que l'inertie et les frottements.
      {% if curves %}La figure compare {{ curves[0] }} au couple {{ curves[1] }} du mécanisme équilibré.{% endif %}
    free_length: >-
      Le ressort de longueur {{ length }} emmagasine maintenant {{ spring }}{% if not single %}, et de même pour les autres{% endif %}. En développant, {{ display(energy) }}
      où {{ balanced }}, l'énergie du mécanisme équilibré, est constante. Or {{ display(stack(lengths)) }} donc {{ display(boxed(law)) }}
    stiffness_error: >-
      L'énergie devient {{ energy }}, où {{ balanced }} est constante. Donc {{ display(boxed(law)) }}
  travel: >-
    Le point d'ancrage et le point du solide restent aux distances {{ norms }} de $O$. En position de référence, leurs directions font l'angle
    {{ display(angle) }} La rotation modifie cet angle d'au plus {{ limit }} dans chaque sens{% if aligned %}, sans qu'il puisse sortir de
    l'intervalle de $0$ à $\pi${% endif %}, et la longueur du ressort croît avec lui. Par le théorème d'Al-Kashi :
    {{ display(stack(extremes)) }}{% if alike %} Les autres ressorts ont la même course.{% endif %}
  cable: >-
    Notons {{ length }} la longueur du ressort. Celle du câble est {{ cable }}, donc l'allongement du ressort vaut {{ stretch }}.
    Il est égal à {{ reach }} si {{ display(boxed(result)) }} c'est-à-dire si le ressort est au repos quand le crochet touche la poulie.
    L'énergie élastique est alors {{ energy }} : c'est bien celle d'un ressort de longueur à vide nulle.

method:
  balancing_energy: >-
    **Méthode — Énergie potentielle.** Une masse $m$ à l'altitude $z$ a l'énergie $m\,g\,z$. Un ressort de raideur $k$, de longueur $l$ et de longueur à vide $l_0$
    emmagasine $\frac{1}{2}\,k\,(l - l_0)^2$.
  balancing_gravity: >-
    **Méthode — Équilibrage statique.** Toute position est une position d'équilibre si et seulement si l'énergie potentielle est constante.
    On l'écrit comme une somme de fonctions indépendantes de la position, dont on annule les coefficients.
  balancing_torque: >-
    **Méthode — Effort de maintien.** Avec des liaisons parfaites, l'actionneur du paramètre $q$ tient la position en exerçant $\frac{\partial V}{\partial q}$,
    où $V$ est l'énergie potentielle.
  balancing_dynamic: >-
    **Définition — Statique ou dynamique.** L'équilibrage statique supprime l'effort de maintien. L'équilibrage dynamique supprime la force et le moment
    que le mouvement transmet au bâti.
