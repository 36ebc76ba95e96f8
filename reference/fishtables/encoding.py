"""Bytes to text."""

import codecs
import re

from fishtables.grid import TableError

# UTF-32 comes first because its mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_CODE_PAGES = [f"cp{n}" for n in (*range(1250, 1259), 874, 932, 949, 950)] + ["gb18030", "mac_roman"]
# What other code pages look like when read as cp1252: runs of accents, or signs and capitals inside words.
_NOT_WESTERN = re.compile(r"[À-ÿ]{4}|[a-z][À-ÞŠŽŒŸ]|[¡-¿ƒ†‡ˆ‰]{2}|[£¥¦¨¬¯³¹¼¾ƒ†‡ˆ˜][a-z]|[a-z][£¥¦¯ƒ‡Ÿ]")
_CURE = 'Save it as "CSV UTF-8" or as xlsx.'


def decode(data: bytes) -> tuple[str, list[str]]:
    """Return the text, and a note if its encoding had to be guessed."""
    notes: list[str] = []
    marked = _marked_encoding(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            raise TableError(f"not valid {marked} text at byte {error.start}. {_CURE}") from None
        guess = _code_page(data)
        text = data.decode(guess)
        notes = [f"The file is not UTF-8 and was read as {guess}. If letters look wrong, save it as UTF-8."]
    if re.search("[\x00-\x08]", text):
        raise TableError(f"not a text table or an xlsx workbook. {_CURE}")
    return text.replace("\ufeff", "").rstrip("\x1a"), notes


def _marked_encoding(data: bytes) -> str | None:
    for mark, name in _MARKS.items():
        if data.startswith(mark):
            return name
    # Without a mark, UTF-16 shows in the zero half of each digit, separator and line end.
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 10:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _code_page(data: bytes) -> str:
    # Statistics fail on a short list of names, so the commonest code page wins whenever it makes sense.
    western = data.decode("cp1252", errors="replace")
    if "\ufffd" not in western and not _NOT_WESTERN.search(western):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=_CODE_PAGES).best()
    if best is None:
        raise TableError(f"its text encoding cannot be recognised. {_CURE}")
    return best.encoding
