"""The shape of a problem file's `profile` key."""

from exgen.engines.transmissions.model import Shape
from exgen.problems.yaml.validation import Schema, Text, Value


class ProfileEntry(Schema):
    """Each quantity is a datum (a constant, a value, a range or a formula), or a new name to find."""

    of: Text
    """The variable that follows the law: a length or an angle."""
    shape: Shape = "trapezoid"
    """The shape of its speed over time."""
    distance: Value | None = None
    """The whole travel."""
    speed: Value | None = None
    """The top speed: the final one for a constant acceleration, the initial one for braking."""
    acceleration: Value | None = None
    """The acceleration."""
    duration: Value | None = None
    """The duration of the whole motion."""
    acceleration_time: Value | None = None
    """The duration of the first phase of a trapezoid or a triangle."""
    cruise_time: Value | None = None
    """The duration of a trapezoid's phase at constant speed."""
    deceleration: Value | None = None
    """The size of the deceleration. A trapezoid is symmetrical without it or `deceleration_time`."""
    deceleration_time: Value | None = None
    """The duration of a trapezoid's last phase."""
    initial_speed: Value | None = None
    """The speed at which a constant acceleration starts; zero by default."""


class ProfileKeys(Schema):
    profile: ProfileEntry | None = None
    """A law in time for one variable: a trapezoid of speed, or a constant acceleration."""
