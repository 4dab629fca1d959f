format: 1
title: {fr: Répartiteur de puissance d'une voiture hybride, en: Power-split gear of a hybrid car}
topic: transmissions
level: 3
context:
  fr: >
    Dans une voiture hybride, un train épicycloïdal relie la génératrice (planétaire 1), le moteur
    thermique (porte-satellite 4) et les roues (couronne 3). En mode électrique, le moteur thermique est
    arrêté ; à l'arrêt du véhicule, c'est la couronne qui l'est. Les données sont celles de la voiture
    quand elle avance avec les deux machines.
  en: >
    In a hybrid car, an epicyclic train links the generator (sun 1), the engine (carrier 4) and the road
    wheels (ring 3). In electric mode the engine is stopped; when the car stands still, the ring is.
    The data are for the car driving forwards with both machines running.
solids:
  0: {name: {fr: carter, en: housing}, points: [O]}
  1: {name: {fr: planétaire, en: sun}, points: [O]}
  2: {name: {fr: satellite, en: planet}, points: [A]}
  3: {name: {fr: couronne, en: ring}, points: [O]}
  4: {name: {fr: porte-satellite, en: carrier}, points: [O, A]}
constants:
  m: 1.5 mm
  Z1: 28..36 step 1
  Z2: 20..26 step 1
  Z3: Z1 + 2*Z2
variables: [theta1, theta2, theta3, theta4]
bases:
  1: {from: 0, about: x, angle: theta1}
  3: {from: 0, about: x, angle: theta3}
  4: {from: 0, about: x, angle: theta4}
  2: {from: 4, about: x, angle: theta2}
vectors:
  OI: m*Z1/2*y4
  IA: m*Z2/2*y4
  OJ: m*Z3/2*y4
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 4/0, at: O, axis: x0}
  - {type: pivot, solids: 2/4, at: A, axis: x0}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 3/2, at: J}
given:
  theta4': 2200..3200 step 100 rpm
  theta3': 1500..2400 step 100 rpm
require: ["mod(Z1 + Z3, 4) = 0"]
questions:
  - joint_graph
  - tooth_condition: {of: Z3, id: couronne, planets: 4}
  - willis: {id: raison}
  - ratio: {of: theta1, over: theta3, held: theta4}
  - ratio: {of: theta1, over: theta4, held: theta3, id: rapport}
  - velocity_law: {of: theta1}
  - value: {id: generatrice, of: theta1', unit: rpm}
  - requirement: {of: generatrice, max: 6500 rpm, what: {fr: la génératrice, en: the generator}}
