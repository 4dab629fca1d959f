"""Moodle quizzes."""
