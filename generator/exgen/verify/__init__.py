"""The numeric solver that checks every step. It shares no algebra with the engines."""
