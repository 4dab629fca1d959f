format: 1
title: {fr: Vérin de levage d'une nacelle, en: Lift cylinder of a cherry picker}
topic: statics
level: 2
context:
  fr: >
    La flèche 3 d'une nacelle élévatrice est levée par un vérin hydraulique, de corps 1 et de tige 2,
    dont le piston a pour diamètre $D$. La flèche, le panier et les opérateurs forment un seul solide.
    On veut vérifier que la pression disponible suffit sur toute la course.
  en: >
    The boom 3 of a cherry picker is raised by a hydraulic cylinder, of barrel 1 and rod 2, whose piston
    has a diameter $D$. The boom, the basket and the workers form one solid. The aim is to check that
    the available pressure is enough through the whole stroke.
solids:
  0: {name: {fr: tourelle, en: turret}, points: [O, A]}
  1: {name: {fr: corps du vérin, en: barrel}, points: [A]}
  2: {name: {fr: tige du vérin, en: rod}, points: [B]}
  3: {name: {fr: flèche, en: boom}, points: [O, B, G]}
constants:
  a: 0.6..0.9 step 0.05 m
  b: 1.3..1.7 step 0.1 m
  L: 2.8..3.6 step 0.1 m
  m: 450..750 step 10 kg
  g: 9.81 m/s^2
  D: [50 mm, 56 mm, 63 mm, 70 mm]
variables: [theta, beta, lambda]
bases:
  1: {from: 0, about: z, angle: beta}
  2: {from: 1}
  3: {from: 0, about: z, angle: theta}
vectors: {AO: a*y0, OB: b*x3, AB: lambda*x1, OG: L*x3}
joints:
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: spherical, solids: 1/0, at: A}
  - {type: cylindrical, solids: 2/1, at: B, axis: x1}
  - {type: spherical, solids: 2/3, at: B}
assembly: [lambda > 0, cos(theta) > 0]
given:
  theta: 5..65 step 5 deg
gravity: -g*y0
masses:
  - {solid: 3, mass: m, at: G}
loads:
  - {name: {fr: huile, en: oil}, from: 1, to: 2, force: F*x1, at: B}
unknowns: {F: kN}
questions:
  - analysis_graph
  - position_law: {of: beta}
  - effort_law: {of: F}
  - value: {id: effort, of: F, unit: kN}
  - joint_action: {of: 0->3, values: true, unit: kN}
  - curve: {of: F, unit: kN}
  - peak: {id: pointe, of: F, unit: kN}
  - value:
      {id: pression, of: 4*max(abs(F))/(pi*D^2), unit: bar, symbol: p, what: {fr: la pression nécessaire, en: the pressure that is needed}}
  - requirement: {of: pression, max: 140 bar, what: {fr: la pression de l'huile, en: the pressure of the oil}}
  - hyperstatism
