"""File a platform's download under submitted/."""
