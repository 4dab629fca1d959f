format: 1
title: {fr: Hayon et ressort à gaz, en: Tailgate and gas strut}
topic: statics
level: 2
context:
  fr: >
    Le hayon 3 d'une voiture est soutenu par des ressorts à gaz, que l'on réunit en un seul, de corps 1
    et de tige 2, dont la poussée $F_r$ est constante. L'utilisateur agit sur la poignée $P$,
    perpendiculairement au hayon : un effort $F$ positif tend à l'ouvrir.
  en: >
    The tailgate 3 of a car is held by gas struts, taken here as one, of barrel 1 and rod 2, whose thrust
    $F_r$ is constant. The user acts on the handle $P$, at a right angle to the tailgate: a positive
    force $F$ tends to open it.
solids:
  0: {name: {fr: caisse, en: car body}, points: [O, A]}
  1: {name: {fr: corps du ressort, en: barrel}, points: [A]}
  2: {name: {fr: tige du ressort, en: rod}, points: [B]}
  3: {name: {fr: hayon, en: tailgate}, points: [O, B, G, P]}
constants:
  a: 140..180 step 10 mm
  b: 380..440 step 10 mm
  c: 560..640 step 20 mm
  L: 950..1100 step 50 mm
  m: 18..24 step 1 kg
  g: 9.81 m/s^2
  Fr: 700..900 step 20 N
variables: [theta, beta, lambda]
bases:
  1: {from: 0, about: z, angle: beta}
  2: {from: 1}
  3: {from: 0, about: z, angle: theta}
vectors: {AO: a*y0, OB: b*x3, AB: lambda*x1, OG: c*x3, OP: L*x3}
joints:
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: spherical, solids: 1/0, at: A}
  - {type: cylindrical, solids: 2/1, at: B, axis: x1}
  - {type: spherical, solids: 2/3, at: B}
assembly: [lambda > 0, cos(theta) > 0]
given:
  theta: -60..40 step 5 deg
gravity: -g*y0
masses:
  - {solid: 3, mass: m, at: G}
loads:
  - {name: {fr: gaz, en: gas}, from: 1, to: 2, force: Fr*x1, at: B}
  - {name: {fr: main, en: hand}, to: 3, force: F*y3, at: P}
unknowns: {F: N}
questions:
  - analysis_graph
  - load_torsor: {of: 3, at: O}
  - strategy: {of: F}
  - effort_law: {of: F}
  - value: {id: effort, of: F, unit: N}
  - curve: {of: F}
