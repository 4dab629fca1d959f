# A problem is what an exam statement gives. exgen derives the figures, the correction and the key.
#   exgen preview FILE --watch    shows the pages at each save
#   exgen check FILE              tries many draws
# This one is a Scotch yoke: change it a block at a time.
format: 1

# In any text, $…$ holds maths, and {fr: …, en: …} gives both languages.
title: {fr: Scie sauteuse, en: Jigsaw}
context:
  fr: >
    Le moteur d'une scie sauteuse entraîne le plateau 1. Son maneton, de centre $A$, glisse dans la
    rainure du coulisseau 2, qui porte la lame.
  en: >
    The motor of a jigsaw turns the disc 1. Its pin, centred on $A$, slides in the slot of the
    yoke 2, which carries the blade.
topic: contacts    # any word: `exgen list --topic` and `exgen build --topic` use it
level: 1           # from 1 to 3

# The solids by number, with the points that are fixed in each. Solid 0 is the ground.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: plateau, en: disc}, points: [O, A]}
  2: {name: {fr: coulisseau, en: yoke}, points: [B]}

# A value (12 mm), a range, a list to choose from ([8 mm, 12 mm]), or a formula of earlier constants.
constants:
  R: 8..16 step 1 mm

# The parameters that depend on time. Greek letters are spelt out.
variables: [theta, x, lambda]

# Basis 1 belongs to solid 1, and its vectors are x1, y1, z1. With no angle, a basis stays parallel.
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0}

# The vectors that the statement gives. Each loop among them is a closure equation.
vectors:
  OA: R*x1
  OB: x*x0
  BA: lambda*y0

# Types: pivot, slider, cylindrical, helical, spherical, planar, contact, gear, free.
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: contact, solids: 1/2, at: A, normal: x0}
  - {type: slider, solids: 2/0, at: B, axis: x0}

# If the parts can be put together in two ways, an inequality chooses one:
# assembly: [x > 0]

# The positions and the rates (with a prime) that each copy gives.
given:
  theta: 15..75 step 5 deg
  theta': 800..3000 step 100 rpm

# Conditions on the values of a copy.
require: [R*theta' < 4 m/s]

# In order. Remove the whole list to get the usual questions for this kind of mechanism.
questions:
  - joint_graph
  - basis_figures
  - position_law: {of: x, expect: R*cos(theta)}   # `exgen check` proofreads your own formula
  - velocity_law: {of: x}
  - value: {id: position, of: x, unit: mm}
  - value: {id: vitesse, of: x', unit: m/s, points: 2}
  - curve: {of: x}
