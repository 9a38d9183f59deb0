"""Exercises, problems in parts, and questions with choices."""
