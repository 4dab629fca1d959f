"""The neutral document typeset by LaTeX or by Typst."""
