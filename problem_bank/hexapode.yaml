format: 1
title: {fr: Patte de robot hexapode, en: Leg of a hexapod robot}
topic: contacts
level: 3
context:
  fr: >
    Un robot d'inspection marche sur six pattes identiques. On étudie l'une d'elles pendant sa phase
    d'appui : le corps 1 avance et s'élève sans tourner, et le pied $C$ ne glisse pas sur le sol.
  en: >
    An inspection robot walks on six identical legs. We study one of them while it is on the ground:
    the body 1 moves forwards and upwards without turning, and the foot $C$ does not slip.
solids:
  0: {name: {fr: sol, en: ground}, points: [O]}
  1: {name: {fr: corps, en: body}, points: [P]}
  2: {name: {fr: hanche, en: hip}, points: [P, A]}
  3: {name: {fr: cuisse, en: thigh}, points: [A, B]}
  4: {name: {fr: tibia, en: shin}, points: [B, C]}
constants:
  a: 25..45 step 5 mm
  b: 60..90 step 5 mm
  c: 100..140 step 5 mm
variables: [x, z, alpha, beta, gamma]
bases:
  1: {from: 0}
  2: {from: 1, about: z, angle: alpha}
  3: {from: 2, about: x, angle: beta}
  4: {from: 3, about: x, angle: gamma}
vectors:
  OP: x*x0 + z*z0
  PA: a*y2
  AB: b*y3
  BC: -c*z4
joints:
  - {type: free, solids: 1/0, label: {fr: deux translations, en: two translations}}
  - {type: pivot, solids: 2/1, at: P, axis: z1}
  - {type: pivot, solids: 3/2, at: A, axis: x2}
  - {type: pivot, solids: 4/3, at: B, axis: x3}
  - {type: contact, solids: 4/0, at: C, normal: z0, rolling: true}
constraints: ["dot(OC, z0) = 0"]
given:
  alpha: 10..35 step 5 deg
  beta: 10..35 step 5 deg
  gamma: -30..-5 step 5 deg
  x': 40..150 step 10 mm/s
  z': 10..40 step 5 mm/s
questions:
  - joint_graph
  - basis_figures
  - contact_equation
  - velocity: {point: C, motion: 4/0, by: differentiation}
  - velocity: {point: C, motion: 4/0, by: composition}
  - velocity: {point: C, motion: 4/0, basis: [2, 0]}
  - no_slip: {basis: 2}
  - mobility
  - roll_and_spin
  - velocity: {point: B, motion: 3/1}
  - acceleration: {point: B, motion: 3/1}
  - value: {id: hauteur, of: z, unit: mm}
  - value: {id: lacet, of: alpha', unit: rad/s}
