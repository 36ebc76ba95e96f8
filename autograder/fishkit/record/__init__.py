"""Keep results: in nbgrader's gradebook and autograded/ folder, and in fishkit's own notes."""
