"""The book's type, from packages that are installed anyway, so that no computer lacks it."""

from __future__ import annotations

from pathlib import Path

import matplotlib
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

_FAMILIES = {
    "Book Serif": ("STIXGeneral", "STIXGeneralItalic", "STIXGeneralBol", "STIXGeneralBolIta"),
    "Book Sans": ("DejaVuSans", "DejaVuSans-Oblique", "DejaVuSans-Bold"),
    "Book Mono": ("DejaVuSansMono", "DejaVuSansMono-Oblique", "DejaVuSansMono-Bold"),
}
_FACES = ("", "font-style: italic", "font-weight: bold", "font-style: italic; font-weight: bold")


def text_fonts() -> str:
    """CSS for the three families that print.css names."""
    folder = Path(matplotlib.get_data_path(), "fonts", "ttf")
    return "\n".join(
        f'@font-face {{ font-family: "{family}"; src: url("{(folder / name).as_uri()}.ttf"); '
        f"{face} }}"
        for family, names in _FAMILIES.items()
        for name, face in zip(names, _FACES, strict=False)
    )


def copy_as_truetype(source: Path, destination: Path) -> None:
    """Copy a folder of MathJax's fonts.

    The browser would embed their PostScript outlines as drawings, which viewers show too bold.
    """
    for path in source.glob("*.woff"):
        font = TTFont(path)
        glyphs = {}
        for name, outline in font.getGlyphSet().items():
            pen = TTGlyphPen(None)
            outline.draw(Cu2QuPen(pen, max_err=1, reverse_direction=True))
            glyphs[name] = pen.glyph()
        del font["CFF "]
        font.sfntVersion = "\0\1\0\0"
        builder = FontBuilder(font=font)
        builder.isTTF = True
        builder.setupGlyf(glyphs)
        builder.setupMaxp()
        # TrueType places a glyph by its side bearing, which must then be that of its outline.
        builder.setupHorizontalMetrics(
            {name: (font["hmtx"][name][0], glyph.xMin) for name, glyph in glyphs.items()}
        )
        font.save(destination / path.name)
