"""The trusted side: turn a key into checks, and observations into marks."""
