# feedback.pdf and report.pdf
grading:
  or: ou
  status:
    correct: Juste
    carried: Cohérent
    wrong: Faux
    partial: En partie juste
    blank: Sans réponse
    unreadable: Illisible
  mistake:
    sign: erreur de signe
    unit: erreur d'unité (ou de puissance de dix)
    angle_mode: calculatrice dans le mauvais mode d'angle
    rpm: tr/min non convertis en rad/s
    branch: autre configuration d'assemblage
    sine_cosine: sinus et cosinus échangés
    inverse: rapport inversé
    dimension: unité d'une autre grandeur
    digits: trop peu de chiffres significatifs
    mass_for_weight: masse prise pour le poids
    reaction_sign: action et réaction confondues
    millimetres: millimètres non convertis dans un moment
    huygens: théorème de Huygens oublié
    unsquared_ratio: rapport non élevé au carré
    homogeneity: formule non homogène
    rate: vitesse oubliée en dérivant
    scalar: scalaire à la place d'un vecteur
    vector: vecteur à la place d'un scalaire
    variable: formule vraie, mais avec une variable que la question n'autorise pas
    restated: inconnue exprimée en fonction d'elle-même
    domain: formule vraie sur une partie du mouvement seulement
  advice:
    sign: "Une valeur algébrique a un signe : contrôlez-le sur le schéma, d'après le sens des axes."
    unit: "Calculez en unités SI, puis convertissez dans l'unité demandée et contrôlez l'ordre de grandeur."
    angle_mode: "Vérifiez le mode de la calculatrice, degrés ou radians, avant tout calcul trigonométrique."
    rpm: "Dans une formule, une vitesse de rotation s'exprime en rad/s : 1 tr/min vaut 2π/60 rad/s."
    branch: "L'équation a plusieurs solutions : gardez celle qui correspond au montage de l'énoncé."
    sine_cosine: "Projetez à l'aide des figures de changement de base, tracées avec un angle petit et positif."
    inverse: "Repérez l'entrée et la sortie avant d'écrire un rapport, puis contrôlez laquelle va le plus vite."
    dimension: "Contrôlez l'homogénéité du résultat : son unité doit être celle de la grandeur cherchée."
    digits: "Donnez le nombre de chiffres significatifs demandé, zéros compris."
    mass_for_weight: "Le poids vaut m·g : une masse en kg ne s'ajoute pas à une force en N."
    reaction_sign: "Précisez quel solide agit sur lequel : l'action de 2 sur 1 est l'opposée de celle de 1 sur 2."
    millimetres: "Convertissez les longueurs en mètres avant de calculer un moment ou une inertie."
    huygens: "Un moment d'inertie dépend de l'axe : hors du centre d'inertie, il faut lui ajouter m·d²."
    unsquared_ratio: "Une inertie se ramène à un autre arbre par le carré du rapport des vitesses."
    homogeneity: "Contrôlez l'homogénéité : chaque terme doit avoir la dimension de la grandeur cherchée."
    rate: "Les variables dépendent du temps : dériver sin θ donne cos θ, multiplié par la dérivée de θ."
    scalar: "Dans un vecteur, chaque terme porte un vecteur unitaire."
    vector: "Une loi scalaire ne contient aucun vecteur : il faut projeter."
    variable: "Relisez en fonction de quoi le résultat est demandé, et éliminez les autres variables."
    restated: "Isolez la grandeur cherchée : elle ne doit plus figurer dans le second membre."
    domain: "Contrôlez les signes et le quadrant sur tout le mouvement, et pas seulement dans la position du schéma."
  column:
    question: Question
    questions: Questions
    given: Votre réponse
    typed: Réponse saisie
    expected: Valeur attendue
    points: Points
    comment: Commentaire
    mark: Note
    copies: Nombre de copies
    success: Réussite
    mistake: Erreur
    answers: Réponses
    student: Copie
    right_on: Justes sur la copie
    line: Ligne
    reason: Motif
  feedback:
    title: Bilan individuel
    copy: Copie {{ code }}
    mark: "Note : {{ mark }}"
    points: "(points obtenus : {{ score }} sur {{ maximum }})"
    likely: "Cause probable : {{ causes }}."
    carried: Ce résultat découle correctement d'une valeur ou d'une formule fausse trouvée plus haut.
    date: Le tableur a changé cette réponse en date.
    two_readings: Cette réponse peut se lire de deux façons.
    equation: Ce qui précède le signe égal n'est pas la grandeur demandée.
    domain: Cette formule n'est vraie que sur une partie du mouvement.
    overridden: Réponse revue par votre professeur.
    reread: Relisez le corrigé de {{ label }}.
    advice: Pour la prochaine fois
  formula:
    typed: "Saisie :"
    read: "Formule lue :"
    or_read: "ou bien :"
    expected: "Attendue :"
    carried: C'est bien la dérivée de la formule fausse donnée plus haut.
  report:
    title: Bilan de la classe
    distribution: Répartition des notes
    figures: >-
      Copies notées : {{ count }}. Moyenne : {{ mean }} sur {{ scale }}. Médiane : {{ median }}.
      Les notes vont de {{ low }} à {{ high }}.
    bin: "[{{ low }} ; {{ high }}["
    top_bin: "[{{ low }} ; {{ high }}]"
    success: Réussite par question
    carried: Une réponse cohérente découle d'une erreur faite plus haut ; elle garde ses points.
    mistakes: Erreurs les plus fréquentes
    no_mistake: Aucune erreur type n'a été reconnue.
    lookalikes: Réponses qui conviennent à une autre copie
    no_lookalike: Aucun cas n'a été relevé.
    caution: >-
      Un échange de sujets ou une coïncidence peuvent l'expliquer. Les notes n'en tiennent pas compte.
    unreadable: Réponses illisibles ou douteuses, à trancher
    unmarked: Lignes du fichier non notées
    absent: Copies non rendues, sans note
    marks: Notes
    more: La suite de cette liste ({{ count }} de plus) se trouve dans grades.json.
  unmarked:
    mistyped: Code inconnu, proche de {{ detail }}.
    unknown: Aucune copie ne porte ce code ou ce nom.
    namesakes: "Homonymes : il faut le code ({{ detail }})."
    conflict: Le code est celui de quelqu'un d'autre ({{ detail }}).
    overflow: La ligne a plus de cellules que l'en-tête.
    replaced: "Envoi en double : la ligne {{ detail }} est retenue."
    no_attempt: Aucune tentative.
    foreign: Ce code est celui d'une copie d'un autre sujet.
    other_quiz: Les questions ne sont pas celles de ce sujet.
    split_decimals: Les nombres semblent coupés à leur virgule décimale.
    foreign_file: Ce fichier semble répondre à un autre sujet.
    unfinished: Tentative jamais envoyée.
