"""The description engine asks for what describes a mechanism: its graph, its figures, its curves."""
