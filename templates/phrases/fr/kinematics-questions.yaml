# The questions on rates, motions and values, and their hints on a guided sheet.
ask:
  curve: "Tracer l'allure de {{ of }} en fonction de {{ over }}{% if held %} (sans changer {{ held }}){% endif %}{% if ends %}, de {{ ends[0] }} à {{ ends[1] }},{% endif %} et y placer le point de fonctionnement."
  roles: Nommer le paramètre d'entrée, le paramètre de sortie et ce qu'il faut éliminer pour les relier.
  transformer: Quelle transformation de mouvement ce mécanisme réalise-t-il ? Est-il réversible ? Citer des applications.
  angular_closure: "Écrire la fermeture angulaire{% if solids %} de la boucle {{ solids }}{% endif %}."
  velocity_law: >-
    {% if by == 'differentiation' %}Par dérivation, {% elif by == 'closure' %}Par une fermeture cinématique{% if at %} écrite en {{ at }}{% endif %},
    {% elif by == 'rolling' %}À partir du roulement sans glissement, {% elif by == 'formula' %}À l'aide des formules du cours, {% endif -%}
    {{ 'exprimer' if by else 'Exprimer' }} {{ of }}{% if inputs %} en fonction de {{ inputs }}{% endif %}.
    {%- if again %} Comparer au résultat précédent.{% endif %}
  acceleration_law: "Exprimer l'accélération {{ of }}."
  ratio: "Exprimer le rapport de transmission {% if name %}${{ name.left }} = {{ output }}/{{ input }}${% else %}${{ output }}/{{ input }}${% endif %}{% if name %}, puis le calculer{% if unit %}, en {{ unit }}{% endif %}{% endif %}.{% if teeth %} Que devient son expression pour des roues dentées, en fonction des nombres de dents ?{% endif %}"
  trajectory: "Déterminer la trajectoire du point {% if solid is none %}géométrique {{ point }}{% else %}{{ point }} dans le mouvement de {{ solid }}{% endif %} par rapport à {{ frame }}."
  contact_equation: "Le point {{ point }} reste dans le plan de normale {{ normal }} qui passe par {{ through }}. Traduire ce contact par une équation scalaire."
  no_slip: "Traduire le roulement sans glissement en {{ point }}{% if basis %}, en projection dans la base {{ basis }}{% endif %}."
  sliding: "Déterminer la vitesse de glissement {{ of }}."
  roll_and_spin: "Déterminer les vecteurs pivotement et roulement du mouvement {{ motion }} au point {{ point }}."
  mobility: "Déterminer la mobilité {{ mobility }} du mécanisme, à partir du rang des équations qui lient les vitesses."
  nature: "Donner la nature {{ 'des mouvements' if motions | length > 1 else 'du mouvement' }} {{ motions }}."

hint:
  no_slip: Écrire la condition de roulement sans glissement, puis décomposer cette vitesse en passant par un solide où le point de contact est fixe.
  sliding: Décomposer la vitesse relative en passant par un troisième solide ; elle est dans le plan tangent.
  roll_and_spin: "Projeter le vecteur rotation sur la normale {{ normal }}."
  mobility: Compter les vitesses, puis les équations indépendantes qui les lient.
  nature: Regarder si le vecteur rotation est nul, puis chercher un point de vitesse nulle.

method:
  no_slip: >-
    **Méthode — Roulement sans glissement.** Si 2 roule sans glisser sur 1 en $I$, la vitesse de $I$ dans le mouvement 2/1 est nulle.
    On la décompose par un troisième solide, puis on calcule chaque terme par changement de point : on ne dérive jamais la position de $I$.
  sliding: >-
    **Définition — Vitesse de glissement.** C'est la vitesse du point de contact dans le mouvement d'un solide par rapport à l'autre.
    Tant que le contact dure, elle est dans le plan tangent.
  roll_and_spin: >-
    **Définition — Pivotement et roulement.** Le pivotement est la composante du vecteur rotation sur la normale au contact ; le roulement est sa composante dans le plan tangent.
  mobility: >-
    **Définition — Mobilité.** C'est le nombre de vitesses que l'on peut choisir librement : le nombre de vitesses, moins celui des équations indépendantes qui les lient.
