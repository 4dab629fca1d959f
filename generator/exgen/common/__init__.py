"""Text, files and worker processes, which every layer may use."""
