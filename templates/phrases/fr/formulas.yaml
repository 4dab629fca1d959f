# Typed formulas, on the sheet and online.
formulas:
  how_to_type: >-
    Saisissez chaque formule comme sur une calculatrice, avec les symboles de l'énoncé et sans valeur numérique, par exemple
    (a+b)\*cos(theta1)^2/sqrt(2\*pi). Une dérivée s'écrit theta1' ou theta1'', un vecteur unitaire {{ axis }}1.
  marked_later: Cette formule sera corrigée par votre professeur ; Moodle ne la note pas.
  preview: Formule lue
  verdict:
    correct: Juste.
    carried: Cohérent avec votre formule précédente, qui est fausse.
    wrong: Ce n'est pas la formule attendue.
    blank: Saisissez une formule.
    unreadable: Formule illisible. Contrôlez les parenthèses, et n'employez que les symboles de l'énoncé.
    two_readings: Cette formule peut se lire de deux façons. Ajoutez des parenthèses ou des signes de multiplication.
    equation: Écrivez la grandeur cherchée seule avant le signe égal.
