# The statement, the questions and the hints of a guided sheet.
statement:
  context: "{{ text }}\n\n"
  beside: "{{ beside(text, figure) }}"
  solid: "**{{ number }}** ({{ name }})"
  joint: "{{ solid }}/{{ base }} : {{ joint }}"
  description: >-
    Le mécanisme comprend les solides {{ solids }}.
    {% if joints | length > 1 %}Ses liaisons sont les suivantes :{% else %}Sa liaison est la suivante :{% endif %}
    {{ bullets(joints) }}
  turn: "{{ angle }} autour de {{ axis }}"
  parallel: "{% if bases | length > 1 %}les bases {{ bases }} restent parallèles{% else %}la base {{ bases }} reste parallèle{% endif %} à la base {{ parent }}"
  parameters: >-
    {{ "" }}


    Au solide {{ index }} est lié le repère $\mathcal{R}_{ {{ index }} }$, de base orthonormée directe $({{ axes[0] }}, {{ axes[1] }}, {{ axes[2] }})$
    {%- if parallel %} ; {{ parallel }}{% endif %}.
    {% if auxiliary | length > 1 %}Les bases {{ auxiliary }} sont des bases auxiliaires.{% elif auxiliary %}La base {{ auxiliary }} est une base auxiliaire.{% endif %}
    {% if vectors %}On pose {{ vectors }}.{% endif %}
    {% if axis %}{% if angles | length > 1 %}Les angles {{ angles }} sont comptés{% else %}L'angle {{ angles }} est compté{% endif %}
    autour de {{ axis }}.{% elif turns %}On note {{ turns }}.{% endif %}
    {% if assembly %}Le montage impose {{ assembly }}.{% endif %}
  reminder: >-
    {% if vectors %}On pose {{ vectors }}{% if angles %}, avec {{ angles }}{% endif %}.
    {%- elif angles %}On pose {{ angles }}.{% endif %}
    {% if assembly %}Le montage impose {{ assembly }}.{% endif %}
  engaged: "Le contact en {{ point }} n'a lieu que pour {{ conditions }} ; le reste du temps, la sortie est à l'arrêt."
  conditions: >-
    {% if constraints %}À tout instant, {{ constraints }}.{% endif %}
    {% for each in engaged %}{{ each }} {% endfor %}
  data: >-
    {% if derived %}On donne {{ derived }}.{% endif %}
    {% if steady | length > 1 %}Les vitesses {{ steady }} sont constantes.{% elif steady %}La vitesse {{ steady }} est constante.{% endif %}
    {% if symbols %}{% if opening %}Pour les applications numériques, on prend :{% endif %} {{ table(symbols, [values]) }}{% endif %}
  summary: "{{ parameters }} {{ data }}"

joint:
  pivot: "pivot d'axe $({{ point }}, {{ direction }})$"
  slider: "glissière de direction {{ direction }}"
  cylindrical: "pivot glissant d'axe $({{ point }}, {{ direction }})$"
  helical: "hélicoïdale d'axe $({{ point }}, {{ direction }})$, de pas {{ pitch }} à {{ 'droite' if hand == 'right' else 'gauche' }}"
  spherical: "sphérique de centre {{ point }}"
  planar: "appui plan de normale {{ direction }}"
  contact: "sphère-plan de normale $({{ point }}, {{ direction }})${% if rolling %}, avec roulement sans glissement{% endif %}"
  gear: "engrenage, de point de contact {{ point }}"
  free: "{% if label %}{{ label }}{% else %}mouvement libre{% endif %}"

unit: "{{ 'degrés' if text == '°' else 'degrés par seconde' if text == '°/s' else 'tours' if text == 'tr' else text }}"

question:
  own: "{{ text }}"
  figure: "{{ figures(figure) }}"
  figures: "{{ figures(*shown) }}"
  digits: "{{ prompt }} On attend au moins {{ digits }} {{ 'chiffres significatifs' if digits > 1 else 'chiffre significatif' }}."

ask:
  joint_graph: "Tracer le graphe des liaisons{% if bases %} et les figures de changement de base{% endif %}."
  basis_figures: Tracer les figures de changement de base.
  diagram: "Dessiner le schéma cinématique à l'échelle{% if positions %}, pour {{ 'les valeurs données' if positions | length > 1 else 'la valeur donnée' }} de {{ positions }}{% endif %}."
  parameterisation: >-
    Proposer un paramétrage du mécanisme, avec les variables {{ variables }}
    {%- if constants %} et {{ 'les constantes' if constants | length > 1 else 'la constante' }} {{ constants }}{% endif %}.
  curve: "Tracer l'allure de {{ of }} en fonction de {{ over }}{% if held %} (sans changer {{ held }}){% endif %}{% if ends %}, de {{ ends[0] }} à {{ ends[1] }},{% endif %} et y placer le point de fonctionnement."
  roles: Nommer le paramètre d'entrée, le paramètre de sortie et ce qu'il faut éliminer pour les relier.
  transformer: Quelle transformation de mouvement ce mécanisme réalise-t-il ? Est-il réversible ? Citer des applications.
  angular_closure: "Écrire la fermeture angulaire{% if solids %} de la boucle {{ solids }}{% endif %}."
  position_law: "{% if closed %}Par une fermeture géométrique, exprimer{% else %}Exprimer{% endif %} {{ of }} en fonction de {% if inputs %}{{ inputs }}{% else %}la géométrie{% endif %}."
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
  stroke: >-
    Déterminer {% if angle %}le débattement{% else %}la course{% endif %} {{ stroke }}, écart entre les valeurs extrêmes de {{ of }} {{ cycle }}.
    Donner sa valeur, en {{ unit }}.
  peak: "Déterminer la valeur maximale de {{ of }} {{ cycle }}, en {{ unit }}."
  displacement: >-
    {% if count %}On compte {{ count }} pistons de diamètre {{ diameter }}.{% else %}Le piston a pour diamètre {{ diameter }}.{% endif %}
    Déterminer la cylindrée {{ volume }}, volume refoulé en un tour, en {{ unit }}.
  flow_rate: >-
    {% if not stated %}{% if count %}On compte {{ count }} pistons de diamètre {{ diameter }}.{% else %}Le piston a pour diamètre {{ diameter }}.{% endif %}{% endif %}
    Déterminer le débit {% if mean %}moyen {{ flow }}{% else %}instantané {{ flow }} (en valeur absolue) d'un piston dans la position donnée{% endif %}, en {{ unit }}.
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
  other_assembly: "Les équations de fermeture ont une seconde solution. Exprimer ses paramètres {{ of }}{% if units %}, puis les calculer, en {{ units | join(' et en ') }}{% endif %}."
  reach: "Déterminer et tracer la zone que le point {{ point }} peut atteindre."
  cycle: "lorsque {{ over }} {% if turns %}fait un tour{% elif ends %}va de {{ ends[0] }} à {{ ends[1] }}{% else %}varie autant que le mécanisme le permet{% endif %}{% if held %} (sans changer {{ held }}){% endif %}"

hint:
  close: Écrire la relation de Chasles entre les points du paramétrage.
  project: En déduire des équations scalaires par projection.
  condition: Développer la condition géométrique de l'énoncé.
  square: Isoler le cosinus et le sinus de l'angle à éliminer, puis additionner leurs carrés.
  divide: Faire le quotient des deux équations.
  sum_to_product: Transformer les sommes de cosinus et de sinus en produits.
  torsors: Écrire le torseur cinématique de chaque liaison.
  move: Réduire ces torseurs en un même point.
  project_rates: Projeter de façon à éliminer les vitesses inconnues.
  no_slip: Écrire la condition de roulement sans glissement, puis la décomposer.
  differentiate: Dériver les relations géométriques par rapport au temps.
  by_differentiation: Écrire un vecteur position, puis dériver chacun de ses vecteurs unitaires.
  by_composition: Décomposer le mouvement liaison par liaison, puis changer de point dans chacune.
  deduce: "En déduire {{ of }}."
