format: 1
title: {fr: Relève-buste d'un lit médicalisé, en: Backrest of a hospital bed}
topic: statics
level: 3
context:
  fr: >
    Le dossier 4 d'un lit médicalisé est relevé par un vérin électrique : un motoréducteur, logé dans le
    corps 1, fait tourner la vis 2, qui pousse l'écrou 3. Le dossier et le buste du patient forment un
    seul solide. On veut valider le choix du motoréducteur.
  en: >
    The backrest 4 of a hospital bed is raised by an electric actuator: a geared motor, housed in the
    body 1, turns the screw 2, which pushes the nut 3. The backrest and the patient's upper body form one
    solid. The aim is to check the choice of the geared motor.
solids:
  0: {name: {fr: sommier, en: bed frame}, points: [O, A]}
  1: {name: {fr: corps du vérin, en: actuator body}, points: [A, B]}
  2: {name: {fr: vis, en: screw}, points: [B]}
  3: {name: {fr: écrou, en: nut}, points: [C]}
  4: {name: {fr: dossier, en: backrest}, points: [O, C, G]}
constants:
  a: 380..460 step 20 mm
  b: 100..140 step 10 mm
  c: 110..150 step 10 mm
  h: 120 mm
  L: 300..380 step 10 mm
  p: [3 mm, 4 mm, 5 mm]
  m: 45..75 step 5 kg
  g: 9.81 m/s^2
  eta: 0.3..0.4 step 0.02
variables: [theta, beta, lambda, gamma]
bases:
  1: {from: 0, about: z, angle: beta}
  2: {from: 1, about: x, angle: gamma}
  3: {from: 1}
  4: {from: 0, about: z, angle: theta}
vectors: {AO: a*x0 + b*y0, OC: -c*y4, AC: lambda*x1, AB: h*x1, OG: L*x4}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/1, at: B, axis: x1}
  - {type: helical, solids: 3/2, at: C, axis: x1, pitch: p}
  - {type: pivot, solids: 4/3, at: C, axis: z0}
  - {type: pivot, solids: 4/0, at: O, axis: z0}
assembly: [lambda > 0, cos(theta) > 0]
given:
  theta: 5..65 step 5 deg
gravity: -g*y0
masses:
  - {solid: 4, mass: m, at: G}
loads:
  - {name: {fr: moteur, en: motor}, from: 1, to: 2, torque: -Cm*x1, efficiency: eta}
unknowns: {Cm: N.m}
questions:
  - analysis_graph
  - position_law: {of: beta}
  - effort_law: {of: Cm, by: energy}
  - value: {id: couple, of: Cm, unit: N.m}
  - peak: {id: pointe, of: Cm, unit: N.m}
  - requirement: {of: pointe, max: 3.5 N.m, what: {fr: le couple du motoréducteur, en: the torque of the geared motor}}
  - hyperstatism
