format: 1
title: {fr: Réducteur épicycloïdal de visseuse, en: Epicyclic gearbox of a screwdriver}
topic: transmissions
level: 2
context:
  fr: >
    Dans une visseuse sans fil, le moteur entraîne le planétaire 1. Le satellite 2 engrène avec lui et
    avec la couronne, taillée dans le carter ; le porte-satellite 3 est la sortie. Les dentures ont pour
    module $m$ ; le planétaire a $Z_1$ dents et le satellite $Z_2$.
  en: >
    In a cordless screwdriver, the motor drives the sun gear 1. The planet 2 meshes with it and with the
    ring, which is cut in the housing; the carrier 3 is the output. The teeth have module $m$;
    the sun has $Z_1$ teeth and the planet $Z_2$.
solids:
  0: {name: {fr: carter et couronne, en: housing and ring}, points: [O]}
  1: {name: {fr: planétaire, en: sun}, points: [O]}
  2: {name: {fr: satellite, en: planet}, points: [A]}
  3: {name: {fr: porte-satellite, en: carrier}, points: [O, A]}
constants:
  m: [0.5 mm, 0.6 mm, 0.8 mm]
  Z1: 12..18 step 1
  Z2: 20..30 step 1
  R1: m*Z1/2
  R2: m*Z2/2
variables: [theta1, theta2, theta3]
bases:
  1: {from: 0, about: z, angle: theta1}
  3: {from: 0, about: z, angle: theta3}
  2: {from: 3, about: z, angle: theta2}
vectors:
  OI: R1*y3
  IA: R2*y3
  AJ: R2*y3
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: pivot, solids: 2/3, at: A, axis: z0}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 2/0, at: J}
given:
  theta1': 4000..12000 step 500 rpm
require: ["mod(Z1 + Z2, 3) = 0"]
transformer:
  input: {fr: une rotation rapide, en: a fast rotation}
  output: {fr: une rotation plus lente autour du même axe, en: a slower rotation about the same axis}
  reversible: true
  uses: {fr: "visseuses, boîtes automatiques, moyeux de vélo", en: "screwdrivers, automatic gearboxes, bicycle hubs"}
questions:
  - joint_graph
  - no_slip: {at: I}
  - no_slip: {at: J}
  - ratio: {of: theta3, id: rapport}
  - value: {id: vitesse, of: theta3', unit: rpm}
  - nature: {motion: 2/0}
  - transformer
  - willis
