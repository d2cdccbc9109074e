"""Makes BUILD/site from the compiled program: make_site.py SOURCE BUILD LCONVERT.

Everything large is stored compressed and unpacked by the page, since a course's server may compress nothing.
A version's files are in a folder named after their contents, so no cache can mix two versions.
"""

import gzip
import hashlib
import html
import io
import json
import logging
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from fontTools import subset, ttLib  # type: ignore[import]

FULL_FONT = "Chinese-full.ttf.gz"
FIRST_CHINESE = 0x2E80
QT_CONTEXTS = (
    "QAbstractSpinBox QDialogButtonBox QGuiApplication QIODevice QInputDialog QJsonParseError QLineEdit QMessageBox "
    "QPlatformTheme QProgressBar QScrollBar QShortcut QWidgetTextControl"
).split()
# Latin, punctuation, exponents and indices. Qt's own DejaVu Sans shows whatever else a user types.
ALWAYS_KEPT = {*range(0x20, 0x180), *range(0x2010, 0x20A0)}


def qt_catalogue(lconvert: str, path: Path) -> tuple[bytes, str]:
    """One of Qt's translations, cut down to what a browser shows, and its text."""
    whole = subprocess.run([lconvert, "-of", "ts", path], check=True, capture_output=True).stdout
    catalogue = ElementTree.fromstring(whole)
    catalogue[:] = [context for context in catalogue if context.findtext("name") in QT_CONTEXTS]
    text = ElementTree.tostring(catalogue, encoding="unicode")
    command = [lconvert, "-if", "ts", "-of", "qm", "-i", "-"]
    return subprocess.run(command, input=text.encode(), check=True, capture_output=True).stdout, text


def own_text(source: Path) -> str:
    patterns = ["translations/*.ts", "resources/guide/*", "resources/**/*.crclab", "ui/**/*.cpp", "core/**/*.cpp"]
    return "".join(path.read_text("utf-8") for pattern in patterns for path in source.glob(pattern))


def font_with(path: Path, characters: set[int] | None) -> bytes:
    """The first font in a file, cut down to `characters` if they are given, and without hints."""
    font = ttLib.TTFont(path, fontNumber=0, recalcTimestamp=False)
    cutter = subset.Subsetter(subset.Options(hinting=False, name_IDs=["*"], legacy_kern=True, notdef_outline=True))
    cutter.populate(unicodes=font.getBestCmap() if characters is None else characters)
    cutter.subset(font)
    saved = io.BytesIO()
    font.save(saved)
    return saved.getvalue()


def packed(contents: bytes) -> bytes:
    return gzip.compress(contents, mtime=0)


def bundled_files(source: Path, build: Path, lconvert: str) -> dict[str, bytes]:
    """The files that the program finds through bundledFolder()."""
    files: dict[str, bytes] = {}
    used = set(map(ord, own_text(source)))
    for path in sorted(build.glob("bundled/translations/*")):
        files[f"translations/{path.name}"], text = qt_catalogue(lconvert, path)
        used.update(map(ord, text))
    for path in sorted(build.glob("bundled/fonts/*")):
        if path.stem == "Chinese":
            files["fonts/Chinese.ttf"] = font_with(path, {point for point in used if point >= FIRST_CHINESE})
        elif path.stem != "DejaVuSans":
            files[f"fonts/{path.name}"] = font_with(path, used | ALWAYS_KEPT)
    return files


def version_files(source: Path, build: Path, lconvert: str) -> dict[str, bytes]:
    """The files of this version's folder."""
    bundled = bundled_files(source, build, lconvert)
    large = {f"{name}.gz": packed(contents) for name, contents in bundled.items()}
    large["crclab.wasm.gz"] = packed((build / "app/crclab.wasm").read_bytes())
    scripts = {
        path.name: path.read_bytes()
        for path in sorted(source.glob("resources/site/*.js"))
        if path.name not in ("bridge.js", "service-worker.js")
    }
    scripts["crclab.js"] = (build / "app/crclab.js").read_bytes() + b"\nexport default createCrcLab;\n"
    scripts["icon.svg"] = (source / "resources/desktop/org.crclab.crclab.svg").read_bytes()
    contents = {"bytes": sum(map(len, large.values())), "bundled": list(bundled), "scripts": [*scripts, "contents.js"]}
    scripts["contents.js"] = f"export default {json.dumps(contents)};\n".encode()
    full_font = build / FULL_FONT
    if not full_font.exists():
        full_font.write_bytes(packed(font_with(build / "bundled/fonts/Chinese.ttc", None)))
    return large | scripts | {FULL_FONT: full_font.read_bytes()}


def write_licences(source: Path, build: Path, folder: Path) -> None:
    shutil.copytree(build / "bundled/licences", folder)
    links = "".join(f'<li><a href="{path.name}">{path.stem}</a>' for path in sorted(folder.iterdir()))
    notices = html.escape((source / "resources/NOTICES.txt").read_text("utf-8"))
    (folder / "index.html").write_text(
        '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        "<title>CRC Lab: licences</title>"
        '<body style="max-width: 48em; margin: auto; padding: 1em; font-family: sans-serif">'
        f'<h1>Licences</h1><p style="white-space: pre-line">{notices}</p><ul>{links}</ul>\n',
        "utf-8",
    )


def main(source: Path, build: Path, lconvert: str) -> None:
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    files = version_files(source, build, lconvert)
    page = (source / "resources/site/index.html").read_text("utf-8")
    version = "app-" + hashlib.sha256(b"".join([page.encode(), *files.values()])).hexdigest()[:12]
    site = build / "site"
    shutil.rmtree(site, ignore_errors=True)
    for name, contents in files.items():
        (site / version / name).parent.mkdir(parents=True, exist_ok=True)
        (site / version / name).write_bytes(contents)
    (site / "index.html").write_text(page.replace("@FOLDER@", version), "utf-8")
    shutil.copy(source / "resources/site/service-worker.js", site)
    write_licences(source, build, site / "licences")
    print(f"The site is in {site}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3])
