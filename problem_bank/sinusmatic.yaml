format: 1
title: {fr: Barrière Sinusmatic, en: Sinusmatic barrier}
topic: spatial
level: 3
context:
  fr: >
    Dans cette barrière de parking, le bras 1 tourne toujours dans le même sens. Par la noix 2 et le
    croisillon 3, il lève puis abaisse la lisse, fixée sur l'arbre 4. Le croisillon est une pièce
    rigide en forme de T : sa tige, qui coulisse dans la noix, est perpendiculaire à sa barre, qui
    pivote dans l'arbre.
  en: >
    In this car-park barrier, the arm 1 always turns the same way. Through the ball 2 and the cross 3,
    it raises then lowers the boom, which is fixed to the shaft 4. The cross is a rigid T-shaped part:
    its stem, which slides in the ball, is perpendicular to its bar, which pivots in the shaft.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, C, D]}
  1: {name: {fr: bras moteur, en: driving arm}, points: [A, B]}
  2: {name: {fr: noix, en: ball}, points: [B]}
  3: {name: {fr: croisillon, en: cross}, points: [C]}
  4: {name: {fr: arbre de lisse, en: boom shaft}, points: [C, D]}
constants:
  gamma: [42 deg, 42.5 deg, 43 deg, 43.5 deg, 44 deg, 46 deg, 46.5 deg, 47 deg, 47.5 deg, 48 deg]
  R: 100 mm
  h: 180 mm
  d: 150 mm
variables: [alpha, beta]
bases:
  1: {from: 0, about: z, angle: alpha}
  1b: {from: 1, about: x, angle: gamma}
  4: {from: 0, about: y, angle: beta}
vectors:
  CA: h*z0
  CB: R*y1b
  CD: d*y0
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: spherical, solids: 2/1, at: B}
  - {type: cylindrical, solids: 2/3, at: B, axis: y1b}
  - {type: pivot, solids: 3/4, at: C, axis: x4}
  - {type: pivot, solids: 4/0, at: D, axis: y0}
constraints: ["dot(y1b, x4) = 0"]
assembly: [cos(beta) > 0]
given:
  alpha: 10..80 step 2 deg
  alpha': 5..20 step 0.5 rpm
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une rotation alternative autour d'un axe perpendiculaire, en: a rocking rotation about a perpendicular axis}
  reversible: {fr: "oui, sauf aux positions extrêmes, où la lisse est verrouillée", en: "yes, except at the end positions, where the boom is locked"}
  uses: {fr: barrières de parking et de péage, en: car-park and toll barriers}
questions:
  - joint_graph
  - basis_figures
  - position_law: {of: beta}
  - velocity_law: {of: beta, by: differentiation}
  - value: {id: position, of: beta, unit: deg}
  - value: {id: vitesse, of: beta', unit: rad/s}
  - stroke: {of: beta, id: debattement, cycle: turn}
  - curve: {of: beta}
  - transformer
  - sizing:
      find: gamma
      of: debattement
      equals: 90 deg
      id: inclinaison
      text:
        fr: La lisse doit passer exactement de l'horizontale à la verticale. Quelle valeur $\gamma_s$ faut-il donner à $\gamma$, en degrés ?
        en: The boom must swing exactly from horizontal to vertical. To what value $\gamma_s$ must $\gamma$ be set, in degrees?
