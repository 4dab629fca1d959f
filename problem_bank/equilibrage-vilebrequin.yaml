format: 1
title: {fr: Équilibrage d'un vilebrequin par perçage, en: Balancing a crankshaft by drilling}
topic: balancing
level: 3
context:
  fr: >
    Un vilebrequin sort de forge avec un léger défaut de répartition des masses. On le corrige sans rien
    lui ajouter, en perçant radialement ses deux masses d'extrémité avec un foret de diamètre $d$. L'acier
    a pour masse volumique $\rho$.
  en: >
    A crankshaft leaves the forge with its mass slightly out of place. Nothing is added to correct it: its
    two end webs are drilled radially, with a bit of diameter $d$. The density of steel is $\rho$.
solids:
  0: {name: {fr: banc, en: test rig}, points: [O, H]}
  1: {name: {fr: vilebrequin, en: crankshaft}, points: [O, G, P1, P2, H]}
constants:
  m: 12..18 step 0.5 kg
  a: 0.04..0.09 step 0.01 mm
  c: 190..210 step 10 mm
  E: -0.00016..-0.00006 step 0.00002 kg.m^2
  F: 0.00004..0.00012 step 0.00002 kg.m^2
  A: 0.025 kg.m^2
  B: 0.21 kg.m^2
  C: 0.22 kg.m^2
  r: 60..70 step 5 mm
  l1: 40..50 step 5 mm
  l2: 350..360 step 5 mm
  L: 400 mm
  d: [12 mm, 14 mm]
  rho: 7850 kg/m^3
variables: [theta]
bases:
  1: {from: 0, about: x, angle: theta}
  1a: {from: 1, about: x, angle: phi1}
  1b: {from: 1, about: x, angle: phi2}
vectors:
  OH: L*x0
  OG: c*x0 + a*y1
  OP1: l1*x0 + r*y1a
  OP2: l2*x0 + r*y1b
joints:
  - {type: spherical, solids: 1/0, at: O}
  - {type: sphere_cylinder, solids: 1/0, at: H, axis: x0}
given:
  theta': 4500..6500 step 250 rpm
masses:
  - {solid: 1, mass: m, at: G, inertia: [A, B, C, 0, E, F]}
balance:
  goal: rotor
  drillings:
    - {mass: m1, at: P1}
    - {mass: m2, at: P2}
  unknowns: {m1: g, phi1: deg, m2: g, phi2: deg}
questions:
  - balancing_bearing
  - balancing_condition
  - balancing_design
  - balancing_values
  - value:
      id: profondeur
      of: 4*m2/(rho*pi*d^2)
      symbol: p2
      unit: mm
      text:
        fr: Calculer la profondeur $p_2$ du trou cylindrique à percer en $P_2$, en mm.
        en: Calculate the depth $p_2$ of the cylindrical hole to be drilled at $P_2$, in mm.
  - balancing_shaking
