"""Release, grade and report on self-grading notebook assignments."""
