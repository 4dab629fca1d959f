format: 1
title: {fr: Basculement d'un chariot élévateur, en: Tipping of a forklift truck}
topic: statics
level: 1
context:
  fr: >
    Un chariot élévateur est arrêté dans une descente de pente $\alpha$, fourches vers le bas. Seules ses
    roues avant, en $A$, sont freinées. Il porte en $P$ une palette de masse $M$. On cherche la charge
    qui le ferait basculer, puis si ses freins le retiennent.
  en: >
    A forklift truck has stopped on a downward slope of angle $\alpha$, its forks downhill. Only its front
    wheels, at $A$, are braked. It carries a pallet of mass $M$ at $P$. The aim is to find the load that
    would tip it over, then whether its brakes hold it.
solids:
  0: {name: {fr: sol, en: ground}, points: [A]}
  1: {name: {fr: chariot, en: truck}, points: [A, B, G, P]}
constants:
  L: 1.4..1.7 step 0.05 m
  a: 0.8..1 step 0.05 m
  h: 0.6..0.8 step 0.05 m
  d: 0.8..1 step 0.05 m
  H: 1..1.6 step 0.1 m
  m: 2800..3600 step 100 kg
  M: 1000..1800 step 100 kg
  g: 9.81 m/s^2
  alpha: 4..10 step 1 deg
  f: 0.5..0.7 step 0.05
bases:
  1: {from: 0, about: z, angle: alpha}
vectors: {AB: L*x1, AG: a*x1 + h*y1, AP: -d*x1 + H*y1}
joints:
  - {type: contact, solids: 1/0, at: A, normal: y1}
  - {type: contact, solids: 1/0, at: B, normal: y1}
gravity: -g*y0
masses:
  - {solid: 1, mass: m, at: G}
loads:
  - {name: {fr: palette, en: pallet}, to: 1, force: -M*g*y0, at: P}
contacts:
  - {at: A, friction: f}
  - {at: B}
questions:
  - joint_action: {of: 0->1, at: B, values: true, unit: kN}
  - tipping: {at: B, for: M, id: charge}
  - adhesion: {at: A, id: frottement}
