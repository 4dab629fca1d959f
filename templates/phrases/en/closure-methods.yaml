# The methods of the course, which a handout recalls in a box before the first question that uses them.
method:
  geometric_closure: >-
    **Loop closure.** The vectors from one joint centre to the next add up to zero round a loop. Replace each by its expression,
    then project in one basis: this gives two scalar equations in the plane, or three in space.
    Eliminating the intermediate parameters leaves the input-output law.
  elimination: >-
    **Eliminating a parameter.** Write the equations as $\ell\cos q = X$ and $\ell\sin q = Y$.
    Squaring and adding eliminates the angle: $\ell^2 = X^2 + Y^2$. Dividing eliminates the length: $\tan q = Y/X$.
    The way the mechanism is assembled then settles the root or the quadrant.
  harmonic: >-
    **An equation in a cosine and a sine.** If $A > 0$, the equation $A\cos q + B\sin q = C$ becomes $\cos(q - q_0) = C/\sqrt{A^2 + B^2}$,
    where $q_0 = \arctan(B/A)$. Its two solutions are the two ways to assemble the mechanism.
  screw: >-
    **Screw joint.** With a pitch $p$, a relative rotation of $q$ radians comes with a relative travel of $pq/(2\pi)$
    along the same axis for a right-hand thread, and with the opposite travel for a left-hand one.
  differentiation: >-
    **Velocity law by differentiation.** An equation between positions holds at all times, so it can be differentiated with respect to time.
    Use its simplest form, with no root or inverse function. The result is always linear in the rates.
  kinematic_closure: >-
    **Kinematic closure.** Round a loop, the twists of the joints add up. Transfer them all to one point,
    then project the velocity equation onto the direction perpendicular to the unwanted terms.
  extremes: >-
    **Extreme values.** A quantity is extreme at the ends of the input's range, or where its derivative is zero, at a dead centre.
    The stroke, or the swing of an angle, is the maximum minus the minimum.
  pump: >-
    **Displacement and flow rate.** The displacement is the volume delivered per turn: number of pistons × area × stroke.
    The mean flow rate is the displacement times the turns per unit time. The instantaneous flow rate of a piston is its area times its speed.
  rotation: >-
    **Angular velocity.** If one basis is turned from another through an angle $q$ about $\vec{u}$, its angular velocity relative to the other
    is $\dot{q}\,\vec{u}$. Angular velocities add up along a chain.
  velocity_by_differentiation: >-
    **Velocity by differentiation.** The velocity of a point fixed in a body is the derivative of its position vector, taken from an origin fixed in the reference frame.
    A unit vector $\vec{u}$ of a basis with angular velocity $\vec{\Omega}$ has the derivative $\vec{\Omega} \times \vec{u}$ (transport theorem).
  velocity_by_composition: >-
    **Velocity by composition.** At any one point, the velocities of successive relative motions add up. In each motion, use
    $\vec{V}_B = \vec{V}_A + \overrightarrow{BA} \times \vec{\Omega}$, starting from a point $A$ whose velocity is known.
  acceleration: >-
    **Acceleration.** It is the derivative of the velocity in the same frame, provided that the point is fixed in the body.
    Differentiate each term as a product, without projecting it.
  torsor: >-
    **Twist.** A twist pairs the angular velocity, which is the same at every point, with the velocity of the point at which it is written.
  projection: >-
    **Projection.** If $(\vec{u}', \vec{v}')$ is $(\vec{u}, \vec{v})$ turned through an angle $q$, then
    $\vec{u}' = \cos q\,\vec{u} + \sin q\,\vec{v}$ and $\vec{v}' = -\sin q\,\vec{u} + \cos q\,\vec{v}$.
  reach: >-
    **Workspace.** Two hinged links form a triangle with the target, so its distance from the shoulder lies
    between the difference and the sum of their lengths.
  workspace: >-
    **Reachable positions.** A revolute joint makes a point trace a circle, and a prismatic joint a segment.
    With two joints, the point covers the surface swept by the path due to the second as the first moves it.
