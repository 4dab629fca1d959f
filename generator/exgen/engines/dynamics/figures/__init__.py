"""The figures of dynamics are drawn here."""
