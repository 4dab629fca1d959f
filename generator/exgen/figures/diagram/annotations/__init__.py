"""What is written on a diagram: names, numbers, axes, angles and lengths."""
