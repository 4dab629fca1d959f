"""The family of symbols that a joint belongs to, read from its freedoms."""

from exgen.model.mechanism import Joint


def is_axial(joint: Joint) -> bool:
    """The joint is a shaft in a sleeve: a pivot, a slider, a cylindrical or a helical joint."""
    return joint.freedoms.keeps_direction and joint.freedoms.direction == "axis"


def is_spindle(joint: Joint) -> bool:
    """The joint's shaft turns in its sleeve, whether or not it also slides."""
    return is_axial(joint) and not joint.freedoms.keeps_parallel


def is_pivot(joint: Joint) -> bool:
    return is_axial(joint) and joint.freedoms.has_centre


def is_slider(joint: Joint) -> bool:
    return is_axial(joint) and joint.freedoms.keeps_parallel


def slides_freely(joint: Joint) -> bool:
    """The joint's shaft slides with no thread: it is a slider or a cylindrical joint."""
    return is_axial(joint) and bool(joint.freedoms.translations) and not joint.freedoms.screw


def is_ball(joint: Joint) -> bool:
    """The joint is a ball in a cup."""
    return joint.freedoms.has_centre and len(joint.freedoms.rotations) > 1


def is_ball_in_trough(joint: Joint) -> bool:
    """The joint is a ball that slides in a cylinder."""
    return joint.freedoms.rotations == "uvw" and joint.freedoms.translations == "u"


def is_shaft(joint: Joint) -> bool:
    """The joint guides a shaft that turns about its axis."""
    return is_spindle(joint) or is_ball_in_trough(joint)


def is_weld(joint: Joint) -> bool:
    return joint.freedoms.count == 0


def is_planar(joint: Joint) -> bool:
    return joint.freedoms.keeps_direction and joint.freedoms.direction == "normal"


def is_contact(joint: Joint) -> bool:
    """The two solids touch on a surface whose normal the file gives."""
    return joint.freedoms.touches and bool(joint.freedoms.translations)


def is_gear(joint: Joint) -> bool:
    return joint.freedoms.touches and not joint.freedoms.translations
