# The statement, and what all questions share.
statement:
  context: "{{ text }}\n\n"
  beside: "{{ beside(text, figure) }}"
  solid: "**{{ number }}** ({{ name }})"
  joint: "{{ solid }}/{{ base }} : {{ joint }}"
  description: >-
    Le mécanisme comprend les solides {{ solids }}.
    {% if stated | length < joints | length %}{{ 'Les liaisons se lisent' if joints | length > 1 else 'La liaison se lit' }} sur le schéma cinématique.{% if stated %} On précise :{% endif %}
    {%- elif joints | length > 1 %}Ses liaisons sont les suivantes :{% else %}Sa liaison est la suivante :{% endif %}
    {% if stated %}{{ bullets(stated) }}{% endif %}
  contacts: "{% if points | length > 1 %}Les contacts en {{ points }} sont ponctuels.{% else %}Le contact en {{ points }} est ponctuel.{% endif %}"
  together: "{{ description }} {{ parameters }}"
  definitions: "{% if definitions %}\n\nLe paramétrage devra respecter les notations suivantes : {{ definitions }}.{% endif %}"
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
    {% if fixed | length > 1 %}Les grandeurs {{ fixed }} sont constantes.{% elif fixed %}La grandeur {{ fixed }} est constante.{% endif %}
    {% if steady | length > 1 %}Les vitesses {{ steady }} sont constantes.{% elif steady %}La vitesse {{ steady }} est constante.{% endif %}
    {% if symbols %}{% if opening %}{{ 'Pour les applications numériques, on prend' if applied else 'Les valeurs sont les suivantes' }} :{% endif %} {{ table(symbols, [values]) }}{% endif %}
  summary: "{{ parameters }} {{ data }}"

unit: "{{ 'degrés' if text == '°' else 'degrés par seconde' if text == '°/s' else 'tours' if text == 'tr' else text }}"

question:
  own: "{{ text }}"
  figure: "{{ figures(figure) }}"
  figures: "{{ figures(*shown) }}"
  digits: "{{ prompt }} On attend au moins {{ digits }} {{ 'chiffres significatifs' if digits > 1 else 'chiffre significatif' }}."
