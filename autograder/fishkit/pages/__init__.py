"""Self-contained HTML pages: feedback for a student, a report for the instructor."""
