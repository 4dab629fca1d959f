# Belts, chains, cables, worm gears and gear trains.
drive:
  belt_joint: >-
    {% if kind == 'chain' %}chaîne, entre les pignons{% elif kind == 'cable' %}câble{% if crossed %} croisé{% endif %}, sans glissement, entre les poulies
    {%- else %}courroie{% if measure == 'teeth' %} crantée{% endif %}{% if crossed %} croisée{% endif %}{% if measure != 'teeth' %}, sans glissement{% endif %}, entre les poulies{% endif %}
    {{ solids }}, {% if measure == 'teeth' %}de {{ sizes }} dents{% else %}de {{ 'rayons' if measure == 'radius' else 'diamètres' }} {{ sizes }}{% endif %}
  strand_joint: >-
    {{ {'belt': 'courroie', 'chain': 'chaîne', 'cable': 'câble'}[kind] }} inextensible, qui s'enroule sans glisser sur
    {{ {'belt': 'la poulie', 'chain': 'le pignon', 'cable': 'le tambour'}[kind] }} {{ drum }}
    {%- if point %} (point de tangence {{ point }}){% else %}, de {{ 'rayon' if measure == 'radius' else 'diamètre' }} {{ size }},{% endif %}
    et entraîne {{ load }}{% if strands > 1 %} par un mouflage à {{ strands }} brins{% elif point %} en {{ end }}{% endif %}
    {%- if travel %} ; une rotation positive de {{ drum }} autour de {{ axis }} déplace {{ load }} selon {{ travel }}{% endif %}
  worm_joint: >-
    roue et vis sans fin ; la vis {{ worm }} a {% if threads %}{{ threads }} filet(s){% else %}un filet{% endif %}
    à {{ 'droite' if hand == 'right' else 'gauche' }}, et la roue {{ wheel }} a {{ teeth }} dents
  belt: >-
    {% if carrier is not none %}On se place dans le repère de {{ carrier }}, qui porte les deux axes.{% endif %}
    {% if teeth %}{{ 'La chaîne' if kind == 'chain' else 'La courroie' }} fait défiler le même nombre de dents par seconde sur {{ solids }}
    {%- else %}{{ {'belt': 'La courroie', 'chain': 'La chaîne', 'cable': 'Le câble'}[kind] }} est inextensible et ne glisse pas : {{ solids }} ont la même vitesse à leur périphérie{% endif %}
    {%- if crossed %} ; les brins étant croisés, les sens de rotation sont opposés{% else %}, et le sens de rotation est conservé{% endif %} :
    {% if equation %}{{ display(equation) }}{% endif %}
  strand: >-
    {{ {'belt': 'La courroie', 'chain': 'La chaîne', 'cable': 'Le câble'}[kind] }} est inextensible et s'enroule sans glisser sur {{ drum }}
    {%- if strands > 1 %} ; la longueur enroulée se répartit sur les {{ strands }} brins qui portent {{ load }}
    {%- else %}, donc {{ load }} avance de la longueur enroulée{% endif %}
    {%- if condition %} : {{ condition }}, soit{% endif %} :
    {% if equation %}{{ display(equation) }}{% endif %}
  worm: >-
    À chaque tour de la vis {{ worm }}, la roue {{ wheel }} avance {% if threads %}de {{ threads }} dent(s){% else %}d'une dent{% endif %}.
    L'hélice est à {{ 'droite' if hand == 'right' else 'gauche' }} : une rotation positive autour de {{ worm_axis }} pousse les dents en prise selon {{ pushed }},
    ce qui fait tourner la roue dans le sens {{ 'positif' if positive else 'négatif' }} autour de {{ wheel_axis }} :
    {% if equation %}{{ display(equation) }}{% endif %}
  ball: "On note {{ rotation }} le vecteur rotation de {{ ball }}, qui est inconnu."

train:
  formula: >-
    {% if carrier is not none %}Dans le repère de {{ carrier }}, les axes sont fixes.{% endif %}
    {% if solids | length > 2 %}Le train {{ solids | join(' – ') }} est à axes fixes
    {%- if external is not none %} et compte {{ external }} contact{{ 's' if external > 1 }} extérieur{{ 's' if external > 1 }}{% endif %}.
    On divise le produit des {{ 'nombres de dents' if teeth else 'rayons' }} des roues menantes par celui des roues menées
    {%- if external is none %} ; le signe se lit sur le schéma{% endif %} :
    {%- elif external is none %}Pour le renvoi d'angle entre {{ solids }}, le rapport des vitesses est l'inverse de celui des {{ 'nombres de dents' if teeth else 'rayons' }} ; le signe se lit sur le schéma :
    {%- else %}Le contact entre {{ solids }} est {{ 'extérieur, donc il inverse' if external else 'intérieur, donc il conserve' }} le sens de rotation :{% endif %}
    {% if equation %}{{ display(equation) }}{% endif %}
  willis: >-
    Dans le repère du porte-satellite {{ carrier }}, le train {{ solids | join(' – ') }} est à axes fixes
    {%- if external is not none %}, avec {{ external }} contact{{ 's' if external > 1 }} extérieur{{ 's' if external > 1 }}{% endif %}.
    La formule de Willis s'écrit : {% if equation %}{{ display(equation) }}{% endif %}
  rack: >-
    {% if gear %}Le cercle primitif du pignon {{ pinion }} roule sans glisser sur la crémaillère {{ rack }}{% else %}La roue {{ pinion }} roule sans glisser sur {{ rack }}{% endif %} :
    {% if equation %}{{ display(equation) }}{% endif %}
  identical: "L'étage suivant est identique :"
  held: "Avec {{ held }}, {% if source %}l'équation {{ source }} donne{% else %}il vient{% endif %} :"
  increment: "Ce rapport est constant, donc il vaut aussi pour les variations :"
  integrate: "Les coefficients sont constants. On intègre, la constante {{ constant }} dépendant de la position initiale :"
  combine: "{{ 'La somme' if added else 'La différence' }} de {{ sources }} élimine {{ removed }} : {{ display(equation) }} On en déduit :"
  mesh: "{{ teeth[0] }} (solide {{ solids[0] }}) et {{ teeth[1] }} (solide {{ solids[1] }}) en {{ point }}{% if internal %}, où le contact est intérieur{% endif %}"
  teeth: "{% if meshes %}Les roues en prise ont pour nombres de dents {{ meshes | join(' ; ') }}.{% endif %}{% if one_module %} Toutes ont le même module.{% endif %}"
  reminder: "{{ parameters }} {{ teeth }}"
  likewise: "De même, pour le train {{ solids | join(' – ') }} de porte-satellite {{ carrier }} :"
  cleared: "Ainsi {{ equation }}."
  inverse: "Le rapport demandé en est l'inverse :"
  chained: "En enchaînant ces relations :"
  product: "Le rapport global est le produit des rapports des étages :"

teeth:
  coaxial: >-
    Les roues {{ wheels }} ont le même axe, donc le même entraxe avec {{ shaft }}.
    {% if distances %}Un rayon primitif vaut la moitié du produit du module par le nombre de dents : {{ distances }}.
    {%- elif one_module %}À module égal, les rayons primitifs sont proportionnels aux nombres de dents.{% endif %}
  solve: "Ainsi {{ equation }}, d'où :"
  name: "{{ name }} le {{ 'nombre de dents' if teeth else 'rayon' }} de {{ solid }}"
  spacing: >-
    Pour monter {{ count }} satellites régulièrement répartis, il faut que {{ teeth }} soit un multiple de {{ count }}. Or {{ value }} :
    {% if holds(whole) %}c'est un entier, **le montage est possible**{% else %}ce n'est pas un entier, **le montage est impossible**{% endif %}.

mobility:
  in_turn: >-
    Les {{ rates | length }} vitesses {{ rates }} sont liées par {% if equations | length > 1 %}{{ equations | length }} équations. Elles sont indépendantes :
    dans l'ordre {{ equations }}, chacune fait apparaître une nouvelle vitesse ({{ solved }}){% else %}la seule équation {{ equations }}{% endif %}.
    {% if spinning %}Entre deux liaisons sphériques, {{ 'chacun des solides' if spinning | length > 1 else 'le solide' }} {{ spinning }} peut en outre tourner sur lui-même : c'est une mobilité interne, qu'aucun paramètre ne décrit.{% endif %}
    Ainsi : {{ display(boxed(mobility)) }}

ask:
  ratio_with: >-
    {% if held %}On bloque {{ 'des éléments' if held | length > 1 else 'un élément' }} du train : {{ held }}.{% endif %}
    {{ prompt }}{% if rolling %} On partira du roulement sans glissement.{% endif %}
  willis: >-
    Écrire la formule de Willis {{ 'pour les trains épicycloïdaux de porte-satellites' if carriers | length > 1 else 'pour le train épicycloïdal de porte-satellite' }} {{ carriers }}
    {%- if basic %}, puis calculer sa raison de base ${{ basic.left }} = {{ basic.right.numerator }}/{{ basic.right.denominator }}${% endif %}.
  increment: "Exprimer la variation {{ name }} de {{ of }} quand {{ when }} varie de {{ by }}, puis la calculer{% if unit %}, en {{ unit }}{% endif %}."
  rolled_position: "Exprimer {{ of }} en fonction de {{ inputs }}, à une constante près."
  tooth_condition: >-
    {% if names %}On note {{ names }}.{% endif %}
    Quelle relation la géométrie du train impose-t-elle entre les {{ 'nombres de dents' if teeth else 'rayons' }} ?
    {% if of %}En déduire {{ 'la valeur de ' if computed }}{{ of }}.{% endif %}
    {% if planets %}Peut-on monter {{ planets }} satellites régulièrement répartis ?{% endif %}

method:
  train: >-
    **Méthode — Train à axes fixes.** $\frac{\omega_s}{\omega_e} = (-1)^n \frac{\prod Z_{\text{menantes}}}{\prod Z_{\text{menées}}}$, où $n$ est le nombre de contacts extérieurs.
  willis: >-
    **Méthode — Formule de Willis.** Vu de son porte-satellite $ps$, un train épicycloïdal est à axes fixes. Entre ses deux planétaires $a$ et $b$,
    $\frac{\omega_b - \omega_{ps}}{\omega_a - \omega_{ps}} = (-1)^n \frac{\prod Z_{\text{menantes}}}{\prod Z_{\text{menées}}}$, où $n$ est le nombre de contacts extérieurs.
  belt: >-
    **Méthode — Courroie, chaîne ou câble.** Un lien inextensible qui ne glisse pas a partout la même vitesse : $V = R_1 \omega_1 = R_2 \omega_2$, au signe près s'il est croisé.
  worm: >-
    **Méthode — Roue et vis sans fin.** Une vis à $n$ filets fait avancer la roue de $n$ dents par tour : $|\omega_{\text{roue}} / \omega_{\text{vis}}| = n / Z$.
  tooth_condition: >-
    **Méthode — Module et entraxe.** Deux roues qui engrènent ont le même module $m$, et $R = mZ/2$. Leur entraxe est la somme des rayons, ou leur différence si le contact est intérieur.

hint:
  increment: Un rapport de vitesses constant est aussi celui des déplacements.
  integrate: Intégrer la relation entre les vitesses.
  tooth_condition: Écrire de deux façons le même entraxe.
  train_formula: "Repérer les roues menantes et les roues menées{% if parallel %}, puis compter les contacts extérieurs{% endif %}."
  willis: "Se placer dans le repère du porte-satellite {{ carrier }}, où tous les axes sont fixes, et y écrire le rapport du train."
  rack: Écrire que le pignon roule sans glisser.
  belt: Écrire que les deux roues ont la même vitesse à leur périphérie.
  strand: Relier la longueur enroulée au déplacement de la charge.
  worm: Chercher de combien de dents la roue avance quand la vis fait un tour.
  stages: Multiplier les rapports des étages.
