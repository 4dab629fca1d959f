# What surrounds the exercises: headers, titles, the table of answers.
document:
  sheet: Travaux dirigés
  handout: Exemple de cours
  correction: Éléments de correction
  copy: Copie **{{ code }}**
  name: "Nom :"
  exercise: Exercice {{ number }} —
  points: "{{ points }} {{ 'pts' if count >= 2 else 'pt' }}"
  summary: Résultats de toutes les copies
  worked_for: "*Les valeurs numériques et les figures sont celles de la copie {{ code }}. Les applications numériques de chaque copie se trouvent à la fin.*"
  applications: Applications numériques de chaque copie
  worked_as: "*Voir la correction de la copie {{ code }}.*"
  column:
    code: Copie
    student: Nom
  unchecked: "*Réponse rédigée par l'auteur de l'exercice, non vérifiée par le calcul.*"
  # What the terminal shows in place of a figure.
  figure:
    diagram: "figure : schéma cinématique"
    joint_graph: "figure : graphe des liaisons"
    basis_figures: figures de changement de base
    curve: "figure : courbe entrée-sortie"
    trajectory: "figure : trajectoire"
    graphical: "figure : construction graphique, à l'échelle"
    reach: "figure : zone atteignable"
    picture: image
    other: figure
