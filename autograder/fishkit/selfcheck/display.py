"""Show a verdict under a notebook cell."""

import html
import re

_COLOURS = {"Right": "#1a7f37", "Not right yet": "#cf222e", "Not attempted": "#6e7781", "Recorded": "#0969da"}


def with_code(text: str) -> str:
    """Text as HTML, with `backticks` as code and any other markup left as text."""
    return re.sub(r"`([^`]+)`", r"<code>\1</code>", html.escape(text))


class Notice:
    def __init__(self, heading: str, message: str, hint: str) -> None:
        self.heading, self.message, self.hint = heading, message, hint

    def __repr__(self) -> str:
        return f"{self.heading}. {self.message}".strip() + (f"\nHint: {self.hint}" if self.hint else "")

    def _repr_html_(self) -> str:
        colour = _COLOURS[self.heading]
        hint = f'<div style="margin-top:.4em"><b>Hint.</b> {with_code(self.hint)}</div>' if self.hint else ""
        return (
            f'<div style="border-left:4px solid {colour};background:{colour}14;padding:.5em .8em">'
            f'<b style="color:{colour}">{self.heading}.</b> {with_code(self.message)}{hint}</div>'
        )
