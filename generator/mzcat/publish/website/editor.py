"""CodeMirror's modules, from npm's folder, in a form that browsers load without a bundler."""

import json
import re
from pathlib import Path

# Those that site/assets/editor.js imports.
_PACKAGES = ("@codemirror/commands", "@codemirror/language", "@codemirror/view", "@lezer/highlight")
_IMPORT = re.compile(r"""^((?:import|export) .* from )['"]([^'"]+)['"]""", re.MULTILINE)


def _file_name(package: str) -> str:
    return package.removeprefix("@").replace("/", "-") + ".js"


def editor_files(modules: Path) -> dict[str, bytes]:
    """Empty if a package is not there."""
    packages, files, licences = list(_PACKAGES), {}, []
    for package in packages:
        folder = modules / package
        if not (folder / "package.json").is_file():
            return {}
        about = json.loads((folder / "package.json").read_bytes())
        source = (folder / about.get("module", about["main"])).read_text(encoding="utf-8")
        packages += sorted({name for _, name in _IMPORT.findall(source)}.difference(packages))
        files[_file_name(package)] = _IMPORT.sub(lambda m: f'{m[1]}"./{_file_name(m[2])}"', source)
        licence = (folder / "LICENSE").read_text(encoding="utf-8")
        licences.append(f"{package} {about['version']}\n\n{licence}")
    files["LICENSE.txt"] = "\n\n".join(licences)
    return {f"editor/{name}": text.encode() for name, text in files.items()}
