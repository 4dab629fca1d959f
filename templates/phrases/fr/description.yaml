# The questions whose answer is a figure.
ask:
  joint_graph: "Tracer le graphe des liaisons{% if bases %} et les figures de changement de base{% endif %}."
  basis_figures: Tracer les figures de changement de base.
  diagram: "Dessiner le schéma cinématique à l'échelle{% if positions %}, pour {{ 'les valeurs données' if positions | length > 1 else 'la valeur donnée' }} de {{ positions }}{% endif %}."
  parameterisation: >-
    Proposer un paramétrage du mécanisme, avec les variables {{ variables }}
    {%- if constants %} et {{ 'les constantes' if constants | length > 1 else 'la constante' }} {{ constants }}{% endif %}.
