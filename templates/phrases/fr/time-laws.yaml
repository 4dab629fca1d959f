# Laws in time, and curves over time or over a constant.
profile:
  statement: >-
    {{ "" }}


    {% if shape == 'trapezoid' %}La vitesse {{ rate }} suit une loi en trapèze : partant de zéro, elle croît avec l'accélération constante {{ acceleration }} pendant la durée {{ acceleration_time }},
    reste égale à {{ speed }} pendant la durée {{ cruise_time }}, puis revient à zéro
    {% if deceleration %}avec la décélération constante {{ deceleration }}, pendant la durée {{ deceleration_time }}{% else %}de façon symétrique{% endif %}.
    {%- elif shape == 'triangle' %}La vitesse {{ rate }} suit une loi en triangle : elle croît de zéro à {{ speed }} avec l'accélération constante {{ acceleration }} pendant la durée {{ acceleration_time }},
    puis revient aussitôt à zéro, de façon symétrique.
    {%- elif shape == 'braking' %}Au freinage, la vitesse {{ rate }} décroît de {{ speed }} à zéro, avec la décélération constante {{ deceleration }}.
    {%- else %}La vitesse {{ rate }} passe de {% if initial_speed %}{{ initial_speed }}{% else %}zéro{% endif %} à {{ speed }}, avec l'accélération constante {{ acceleration }}.{% endif %}
    On note {{ duration }} la durée du mouvement et {{ distance }} {{ "l'angle parcouru" if angle else 'la distance parcourue' }}.
    {% if instant and in_given_position %}Sauf mention contraire, on calcule dans la position donnée, avec {{ instant }}.
    {%- elif instant %}Sauf mention contraire, les valeurs demandées sont celles
    {{ 'du début du freinage' if shape == 'braking' else "de la fin de l'accélération" }}, où {{ instant }}.{% endif %}
  deduce: >-
    {% if reason == 'slope' %}{{ 'La décélération' if braking else "L'accélération" }} est la pente de la courbe de vitesse
    {%- elif reason == 'total' %}La durée totale est la somme des durées des phases
    {%- elif reason == 'no_time' %}On élimine la durée entre la vitesse et le déplacement
    {%- else %}Le déplacement est l'aire sous la courbe de vitesse{% if reason == 'root' %}, et l'accélération en est la pente{% endif %}{% endif %}
    {%- if equation %} : {{ equation }}{% if reason == 'root' and shape == 'trapezoid' %}. De cette équation du second degré en {{ target }}, on garde la racine qui donne des durées positives{% else %}, d'où{% endif %}{% endif %} :
  geared: "Comme {{ law }}, les lois cherchées sont celles de l'énoncé, multipliées par ce rapport constant."
  phase: >-
    {{ "" }}


    {% if first %}On intègre deux fois l'accélération{% if not single %} ; la vitesse et la position sont continues d'une phase à la suivante{% endif %}.{% endif %}
    {% if single %}Pour{% else %}{{ {'acceleration': 'Accélération', 'cruise': 'Vitesse constante', 'deceleration': 'Décélération'}[name] }}, pour{% endif %} {{ interval }} :
    {{ display(boxed(laws[0]), boxed(laws[1]), boxed(laws[2])) }}

curve:
  over_constant: >-
    On fait varier {{ over }}{% if following %}, et avec lui {{ following }}{% endif %} ; les autres données ne changent pas. {{ figures(*shown) }}
  over_time: "{% if changes %}Les pointillés marquent {{ 'les changements' if changes | length > 1 else 'le changement' }} de phase, à {{ changes }}.{% endif %} {{ figures(*shown) }}"

ask:
  profile: "Exprimer, puis calculer {{ quantities }}."
  time_law: >-
    Écrire les équations horaires de {{ of }}{% if phases > 1 %} dans chacune des {{ 'deux' if phases == 2 else 'trois' }} phases{% endif %}.
    Le mouvement commence à $t = 0${% if origin %}, avec {{ origin }}{% endif %}.
  curve_over_time: >-
    Tracer {{ of }} en fonction du temps{% if duration %}, pendant {{ duration }}{% elif turning %}, pour un tour de {{ turning }}{% endif %}
    {%- if from_zero %}, en comptant {{ from_zero }} à partir de la position de départ{% endif %}.
    {% if starts %}À $t = 0$, {{ starts }} {{ 'ont les valeurs données' if starts | length > 1 else 'a la valeur donnée' }}.{% endif %}

hint:
  profile: "Esquisser la vitesse en fonction du temps : sa pente est l'accélération, et l'aire sous la courbe est le déplacement."
  time_law: Intégrer l'accélération phase par phase, en partant de la vitesse et de la position atteintes à la fin de la précédente.
  curve_over_time: Calculer les valeurs aux changements de phase, puis les relier.

method:
  profile: >-
    **Méthode — Loi de vitesse.** Sur le graphe de la vitesse en fonction du temps, la pente est l'accélération et l'aire sous la courbe est le déplacement.
  time_law: >-
    **Méthode — Mouvement uniformément accéléré.** Si l'accélération $a$ est constante à partir de l'instant $t_0$, alors $v(t) = v_0 + a(t - t_0)$
    et $x(t) = x_0 + v_0(t - t_0) + \frac{a}{2}(t - t_0)^2$.
