format: 1
title: {fr: Adhérence d'une échelle, en: Grip of a ladder}
topic: statics
level: 1
context:
  fr: >
    Une échelle repose sur le sol en $A$, par des patins, et contre un mur en $B$, par des roulettes.
    L'échelle et la personne qui y monte forment un seul solide. On veut savoir si les patins glissent.
  en: >
    A ladder stands on the floor at $A$, on rubber feet, and leans on a wall at $B$, through rollers.
    The ladder and the person who climbs it form one solid. The question is whether the feet slip.
solids:
  0: {name: {fr: sol et mur, en: floor and wall}, points: [O]}
  1: {name: {fr: échelle, en: ladder}, points: [A, G, B]}
constants:
  L: 3.5..5 step 0.25 m
  d: 1.8..3 step 0.1 m
  m: 75..105 step 5 kg
  g: 9.81 m/s^2
  f: 0.25..0.45 step 0.05
variables: [theta, x, y]
bases:
  1: {from: 0, about: z, angle: theta}
vectors: {OA: -x*x0, AB: L*x1, OB: y*y0, AG: d*x1}
joints:
  - {type: contact, solids: 1/0, at: A, normal: y0}
  - {type: contact, solids: 1/0, at: B, normal: -x0}
assembly: [x > 0, y > 0]
given:
  theta: 55..72 step 1 deg
gravity: -g*y0
masses:
  - {solid: 1, mass: m, at: G}
contacts:
  - {at: A, friction: f}
  - {at: B}
questions:
  - joint_action: {of: 0->1, at: B, values: true}
  - joint_action: {of: 0->1, at: A, values: true}
  - adhesion: {at: A, id: frottement}
