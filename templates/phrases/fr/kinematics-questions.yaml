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
  no_slip: Écrire la condition de roulement sans glissement, puis la décomposer.
