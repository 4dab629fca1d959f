format: 1
title: Devoir de cinématique
school: Lycée des Forges
class: PCSI 2
date: 12 novembre
notation: {velocity: arguments}
show_points: true
vary: [symbols, direction]
problems:
  - id: bielle-manivelle
    questions:
      - position_law: {text: Trouver la position du piston.}
      - velocity_law
      - value: {points: 2, tolerance: 3%}
  - reducteur
  - {id: lampe, digits: 3}
