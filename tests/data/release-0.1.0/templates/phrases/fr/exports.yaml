# The Moodle quiz and the practice pages.
exports:
  correct: Juste.
  wrong: Ce n'est pas la valeur attendue.
  likely: "Faux. Cause probable : {{ causes }}."
  or: ou
  blank: Saisissez une valeur.
  unreadable: Saisissez un nombre seul, sans unité, par exemple −12,5 ou 1,2e−3.
  moodle:
    numbers: >-
      Donnez chaque résultat dans l'unité indiquée, sous la forme d'un nombre décimal (par exemple -0,0125),
      sans unité, sans fraction et sans puissance de dix.
    paper: Les questions sans case de réponse se traitent sur papier.
  practice: Pages d'entraînement
  introduction: >-
    Cherchez chaque question sur papier, vérifiez vos résultats numériques, puis dévoilez la correction
    une étape à la fois.
  contents: Tous les exercices
  other_values: Autres valeurs
  motion: Le mécanisme en mouvement
  position: Position
  play: Animer
  pause: Pause
  check: Vérifier
  first_step: Voir la première étape
  only_step: Voir la correction
  next_step: Étape suivante
  fold: Masquer la correction
  no_script: Activez JavaScript pour vérifier vos réponses et lire la correction.
