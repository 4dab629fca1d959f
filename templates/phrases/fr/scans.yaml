# The page to tick, and the review of its scans. In the instructions, " | " starts a new line.
scans:
  grid:
    title: Grille de réponses
    copy: "Copie {{ code }}{% if count > 1 %}, grille {{ rank }}/{{ count }}{% endif %}"
    name: "Nom et prénom :"
    instructions: >-
      Écrivez chaque valeur dans son cadre, dans l'unité indiquée. |
      Cochez ensuite son écriture scientifique, au stylo, d'une croix : |
      une case par ligne, même pour un 0 ou un exposant nul. |
      Ne cochez une case « − » que si le signe est négatif. |
      Seules les cases cochées comptent. Sans réponse, ne cochez rien. |
      En cas d'erreur, ne raturez pas : cochez la case « annulé », |
      puis, dans une grille de secours, cochez le numéro de la |
      question et toute la nouvelle valeur.
    example: "Exemple :"
    digit: "{{ ['unités', 'dixièmes', 'centièmes', 'millièmes'][rank] if rank < 4 else 'décimale ' ~ rank }}"
    exponent: exposant
    cancel: annulé
    spare: Secours, pour la question
    footer: Ne pliez pas cette page et n'écrivez pas sur les quatre codes carrés.
  doubt:
    double: Plusieurs cases sont cochées sur une ligne.
    faint: Une marque est trop pâle ou trop petite pour être sûre.
    left_out: Une ligne n'a aucune case cochée.
    cancelled: La réponse est annulée, et aucune grille de secours ne la remplace.
    spare: La grille de secours est vide ou ne désigne pas clairement cette question.
    hidden: Les cases ne sont pas toutes visibles.
    missing: La page manque.
    disagree: Deux numérisations de cette page diffèrent.
  review:
    title: Réponses à vérifier
    opening: >-
      Ces réponses n'ont pas pu être lues avec certitude : elles ne rapportent aucun point pour l'instant.
      Tranchez en relançant exgen grade avec l'option indiquée (correct, wrong ou un nombre de points),
      ou corrigez la valeur dans scans.csv, puis notez ce fichier.
    none: Toutes les réponses ont été lues avec certitude.
    read: "Lu : {{ text }}"
    expected: "Attendu :"
    settled: Cette réponse a déjà été tranchée.
    nameless: Cette grille de secours ne désigne aucune question. Elle n'a pas été prise en compte.
  report:
    names: Noms écrits sur les grilles
