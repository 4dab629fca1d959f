format: 1
title: {fr: Axe à vis-écrou, en: Lead-screw axis}
topic: transmissions
level: 1
context:
  fr: >
    Le chariot d'une fraiseuse de bureau est solidaire de l'écrou 2. Un moteur fait tourner la vis 1 ;
    deux rails empêchent l'écrou de tourner avec elle.
  en: >
    The carriage of a desktop milling machine is fixed to the nut 2. A motor turns the screw 1;
    two rails keep the nut from turning with it.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: vis, en: screw}, points: [O]}
  2: {name: {fr: écrou, en: nut}, points: [A]}
constants:
  p: [2 mm, 3 mm, 4 mm, 5 mm, 6 mm, 8 mm, 10 mm]
variables: [beta, x]
bases:
  1: {from: 0, about: x, angle: beta}
  2: {from: 0}
vectors:
  OA: x*x0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: helical, solids: 2/1, at: A, axis: x0, pitch: p, hand: left}
  - {type: slider, solids: 2/0, at: A, axis: x0}
given:
  x: 80..200 step 10 mm
  beta': 300..3000 step 20 rpm
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une translation, en: a translation}
  reversible: {fr: "non pour un filet à faible pas, à cause du frottement ; oui pour une vis à billes", en: "not with a fine thread, because of friction; yes with a ball screw"}
  uses: {fr: "axes de machines-outils, crics, vérins électriques", en: "machine-tool axes, jacks, electric actuators"}
questions:
  - transformer
  - joint_graph
  - velocity_law: {of: x, by: closure}
  - value: {id: vitesse, of: x', unit: mm/s}
  - requirement: {of: vitesse, min: 100 mm/s, absolute: true}
