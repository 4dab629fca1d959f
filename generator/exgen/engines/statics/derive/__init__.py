"""These modules choose the isolations, and write their equations."""
