format: 1
title: {fr: Patte d'hexapode dans le plan transverse, en: Hexapod leg in the transverse plane}
topic: graphical
level: 2
context:
  fr: >
    Pour passer sous un obstacle, un robot hexapode abaisse son corps 2 sans déplacer ses pieds.
    Chaque patte reste alors dans un plan vertical, et le pied $C$ se comporte comme une articulation.
  en: >
    To pass under an obstacle, a hexapod robot lowers its body 2 without moving its feet. Each leg then
    stays in a vertical plane, and the foot $C$ acts as a hinge.
solids:
  0: {name: {fr: sol, en: ground}, points: [O, C]}
  2: {name: {fr: corps, en: body}, points: [P, A]}
  3: {name: {fr: cuisse, en: thigh}, points: [A, B]}
  4: {name: {fr: tibia, en: shin}, points: [B, C]}
constants:
  a: 25..45 step 5 mm
  b: 60..90 step 5 mm
  c: 100..140 step 5 mm
  d: 120..160 step 5 mm
variables: [z, beta, gamma]
bases:
  2: {from: 0}
  3: {from: 2, about: x, angle: beta}
  4: {from: 3, about: x, angle: gamma}
vectors:
  OP: z*z0
  PA: a*y0
  AB: b*y3
  BC: -c*z4
  OC: d*y0
joints:
  - {type: slider, solids: 2/0, at: P, axis: z0}
  - {type: pivot, solids: 3/2, at: A, axis: x0}
  - {type: pivot, solids: 4/3, at: B, axis: x0}
  - {type: pivot, solids: 4/0, at: C, axis: x0}
assembly: [cos(gamma) > 0]
given:
  z: 50..100 step 5 mm
  beta': 10..40 step 5 rpm
questions:
  - nature: {motion: [2/0, 3/2]}
  - graphical_velocity: {given: "V(A,2/0)", of: ["V(B,4/0)", "V(B,3/2)"], by: composition, unit: mm/s}
  - graphical_centre: {motion: 3/0}
  - graphical_velocity: {of: "V(A,3/4)", by: composition}
  - graphical_rate: {motion: 3/2}
  - graphical_rate: {motion: 3/4, from: 3/2}
