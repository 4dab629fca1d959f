"""The steps of dynamics are derived here, by the short routes of the course."""
