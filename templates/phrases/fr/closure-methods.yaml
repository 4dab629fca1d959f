# The methods of the course, which a handout recalls in a box before the first question that uses them.
method:
  geometric_closure: >-
    **Fermeture géométrique.** On écrit la relation de Chasles entre les centres des liaisons de la boucle, puis on remplace
    chaque vecteur par son expression. Projetée dans une base, cette relation donne deux équations scalaires dans le plan, trois dans l'espace.
    La loi entrée-sortie s'obtient en éliminant les paramètres intermédiaires.
  elimination: >-
    **Éliminer un paramètre.** On met les équations sous la forme $\ell\cos q = X$ et $\ell\sin q = Y$.
    La somme des carrés élimine l'angle : $\ell^2 = X^2 + Y^2$. Le quotient élimine la longueur : $\tan q = Y/X$.
    Le sens du montage choisit ensuite la racine ou le quadrant.
  harmonic: >-
    **Équation en cosinus et sinus.** Si $A > 0$, l'équation $A\cos q + B\sin q = C$ s'écrit $\cos(q - q_0) = C/\sqrt{A^2 + B^2}$,
    avec $q_0 = \arctan(B/A)$. Ses deux solutions sont les deux montages possibles.
  screw: >-
    **Liaison hélicoïdale.** Pour un pas $p$, une rotation relative d'angle $q$, en radians, s'accompagne d'une translation relative $pq/(2\pi)$
    selon le même axe si l'hélice est à droite, et de la translation opposée si elle est à gauche.
  differentiation: >-
    **Loi en vitesse par dérivation.** Une relation entre positions est vraie à tout instant : on peut la dériver par rapport au temps.
    On dérive sa forme la plus simple, sans racine ni fonction réciproque. Le résultat est toujours linéaire en les vitesses.
  kinematic_closure: >-
    **Fermeture cinématique.** Le long d'une boucle, les torseurs cinématiques des liaisons s'ajoutent. On les réduit en un même point,
    puis on projette l'équation des moments sur la direction orthogonale aux termes dont on ne veut pas.
  extremes: >-
    **Valeurs extrêmes.** Une grandeur atteint ses extrêmes aux bornes de l'intervalle parcouru, ou là où sa dérivée s'annule : ce sont les points morts.
    La course, ou le débattement pour un angle, est l'écart entre le maximum et le minimum.
  pump: >-
    **Cylindrée et débit.** La cylindrée est le volume refoulé en un tour : nombre de pistons × section × course.
    Le débit moyen est son produit par la fréquence de rotation ; le débit instantané d'un piston est le produit de sa section par sa vitesse.
  rotation: >-
    **Vecteur rotation.** Si une base se déduit d'une autre par une rotation d'angle $q$ autour de $\vec{u}$, son vecteur rotation par rapport à celle-ci
    est $\dot{q}\,\vec{u}$. Le long d'une chaîne, les vecteurs rotation s'ajoutent.
  velocity_by_differentiation: >-
    **Vitesse par dérivation.** La vitesse d'un point lié à un solide est la dérivée de son vecteur position, dont l'origine est fixe dans le repère d'observation.
    Un vecteur unitaire $\vec{u}$ d'une base de vecteur rotation $\vec{\Omega}$ a pour dérivée $\vec{\Omega} \wedge \vec{u}$ (formule de Bour).
  velocity_by_composition: >-
    **Vitesse par composition.** En un même point, les vitesses des mouvements successifs s'ajoutent. Dans chacun d'eux, on change de point par
    $\vec{V}_B = \vec{V}_A + \overrightarrow{BA} \wedge \vec{\Omega}$, en partant d'un point $A$ dont la vitesse est connue.
  acceleration: >-
    **Accélération.** C'est la dérivée du vecteur vitesse dans le même repère, pourvu que le point soit lié au solide.
    On dérive chaque terme comme un produit, sans le projeter.
  torsor: >-
    **Torseur cinématique.** Il a pour résultante le vecteur rotation, le même en tout point, et pour moment la vitesse du point où on l'écrit.
  projection: >-
    **Projection.** Si $(\vec{u}', \vec{v}')$ se déduit de $(\vec{u}, \vec{v})$ par une rotation d'angle $q$, alors
    $\vec{u}' = \cos q\,\vec{u} + \sin q\,\vec{v}$ et $\vec{v}' = -\sin q\,\vec{u} + \cos q\,\vec{v}$.
  reach: >-
    **Zone atteignable.** Deux bras articulés forment un triangle avec la cible : sa distance à l'épaule est comprise
    entre la différence et la somme de leurs longueurs.
  workspace: >-
    **Ensemble des positions accessibles.** Une pivot fait décrire un cercle, une glissière un segment.
    Avec deux liaisons, le point balaie la surface qu'engendre la trajectoire due à la seconde quand la première la déplace.
