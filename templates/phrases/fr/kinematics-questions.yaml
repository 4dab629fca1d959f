# The questions on rates, motions and values, and their hints on a guided sheet.
ask:
  curve: "Tracer l'allure de {{ of }} en fonction de {{ over }}{% if held %} (sans changer {{ held }}){% endif %}{% if ends %}, de {{ ends[0] }} à {{ ends[1] }},{% endif %} et y placer le point de fonctionnement."
  roles: Nommer le paramètre d'entrée, le paramètre de sortie et ce qu'il faut éliminer pour les relier.
  transformer: Quelle transformation de mouvement ce mécanisme réalise-t-il ? Est-il réversible ? Citer des applications.
  angular_closure: "Écrire la fermeture angulaire{% if solids %} de la boucle {{ solids }}{% endif %}."
  velocity_law: >-
    {% if by == 'differentiation' %}Par dérivation, {% elif by == 'closure' %}Par une fermeture cinématique{% if at %} écrite en {{ at }}{% endif %},
    {% elif by == 'rolling' %}À partir du roulement sans glissement, {% endif -%}
    {{ 'exprimer' if by else 'Exprimer' }} {{ of }}{% if inputs %} en fonction de {{ inputs }}{% endif %}.
    {%- if again %} Comparer au résultat précédent.{% endif %}
  acceleration_law: "Exprimer l'accélération {{ of }}."
  ratio: "Exprimer le rapport de transmission {% if name %}${{ name.left }} = {{ output }}/{{ input }}${% else %}${{ output }}/{{ input }}${% endif %}{% if name %}, puis le calculer{% if unit %}, en {{ unit }}{% endif %}{% endif %}.{% if teeth %} Que devient son expression pour des roues dentées, en fonction des nombres de dents ?{% endif %}"
  quantity: "{{ of }}{% if unit %}{% if several %} (en {{ unit }}){% else %}, en {{ unit }}{% endif %}{% endif %}"
  value: "Calculer {% if what %}{{ what }} {% endif %}{{ quantities }}."
  requirement: "Le cahier des charges impose {{ bounds }}{% if what %} pour {{ what }}{% endif %}. Cette exigence est-elle satisfaite ?"
  vector: >-
    {% if by == 'differentiation' %}Par dérivation, déterminer{% elif by == 'composition' %}Par composition des mouvements, déterminer{% else %}Déterminer{% endif %}
    {{ of }}{% if geometric %}, où {{ geometric }} désigne le point géométrique{% endif %}
    {%- if bases %}, puis l'exprimer dans {{ 'les bases' if bases | length > 1 else 'la base' }} {{ bases }}{% endif %}.
  project: "Exprimer {{ of }} dans {{ 'les bases' if bases | length > 1 else 'la base' }} {{ bases }}."
  rotation: "Donner {{ 'les vecteurs rotation' if of | length > 1 else 'le vecteur rotation' }} {{ of }}{% if bases %}, puis projeter dans {{ 'les bases' if bases | length > 1 else 'la base' }} {{ bases }}{% endif %}."
  torsor: "Écrire le torseur cinématique {{ of }} au point {{ point }}."
  trajectory: "Déterminer la trajectoire du point {% if solid is none %}géométrique {{ point }}{% else %}{{ point }} dans le mouvement de {{ solid }}{% endif %} par rapport à {{ frame }}."
  contact_equation: "Le point {{ point }} reste dans le plan de normale {{ normal }} qui passe par {{ through }}. Traduire ce contact par une équation scalaire."
  no_slip: "Traduire le roulement sans glissement en {{ point }}{% if basis %}, en projection dans la base {{ basis }}{% endif %}."
  sliding: "Déterminer la vitesse de glissement {{ of }}."
  roll_and_spin: "Déterminer les vecteurs pivotement et roulement du mouvement {{ motion }} au point {{ point }}."
  mobility: "Déterminer la mobilité {{ mobility }} du mécanisme, à partir du rang des équations qui lient les vitesses."
  nature: "Donner la nature {{ 'des mouvements' if motions | length > 1 else 'du mouvement' }} {{ motions }}."

hint:
  torsors: Écrire le torseur cinématique de chaque liaison.
  move: Réduire ces torseurs en un même point.
  project_rates: Projeter de façon à éliminer les vitesses inconnues.
  no_slip: Écrire la condition de roulement sans glissement, puis la décomposer.
  differentiate: Dériver les relations géométriques par rapport au temps.
  by_differentiation: Écrire un vecteur position, puis dériver chacun de ses vecteurs unitaires.
  by_composition: Décomposer le mouvement liaison par liaison, puis changer de point dans chacune.
