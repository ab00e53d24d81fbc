#!/usr/bin/python3
"""Runs the linters on the whole tree, or on the targets whose names hold one of the given words.

Most of clang-tidy's time goes into Qt's and the standard library's headers, so each
target's sources are checked as one translation unit. Private names must therefore be
unique within a target, and within a folder of tests. A unit that passed is skipped
until its preprocessed text, its sources or the settings change.
"""

import argparse
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "andana" / "lint"
QMLLINT = "/usr/lib/qt6/bin/qmllint"


@dataclass
class Unit:
    """Sources that clang-tidy reads together."""

    name: str
    sources: list[Path] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)


def project_files(*patterns: str) -> list[str]:
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", *patterns]
    names = subprocess.check_output(listing, cwd=ROOT, text=True).split("\0")
    return [name for name in names if (ROOT / name).is_file()]


def passes(*command: str, tries: int = 1) -> bool:
    """Only a run that a signal ends is tried again, since it gave no verdict."""
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if result.returncode < 0 and tries > 1:
        return passes(*command, tries=tries - 1)
    if result.returncode != 0:
        print(f"{result.stdout}{result.stderr}{command[0]} ended with status {result.returncode}.", flush=True)
    return result.returncode == 0


def parse_flags(command: str) -> list[str]:
    """The flags that affect parsing, each with its value attached."""
    joined = re.sub(r"(?<!\S)-isystem\s+", "-isystem", command)
    return [word for word in shlex.split(joined) if word.startswith(("-I", "-isystem", "-D", "-std", "-fPI"))]


def sources_in(path: Path) -> list[Path]:
    """The project's files that one compiler run reads: a source, or those that a unity file includes."""
    files = re.findall(r'#include "(.*)"', path.read_text()) if path.parent.name == "Unity" else [path]
    return [Path(file) for file in files if BUILD not in Path(file).parents]


def read_units() -> list[Unit]:
    units: dict[str, Unit] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        target = re.search(r" -o \S*CMakeFiles/([^/]+)\.dir/", entry["command"])
        if target is None:
            continue
        for source in sources_in(Path(entry["file"])):
            folder = source.parent.relative_to(ROOT)
            name = "_".join(folder.parts) if source.stem.endswith("_test") else target[1]
            # Highway compiles a kernel by including its file again for each instruction set.
            if "HWY_TARGET_INCLUDE" in source.read_text():
                name += "_" + source.stem
            unit = units.setdefault(name, Unit(name))
            unit.sources.append(source)
            unit.flags += [flag for flag in parse_flags(entry["command"]) if flag not in unit.flags]
    return sorted(units.values(), key=lambda unit: -len(unit.sources))


def write_unit(unit: Unit) -> Path:
    path = BUILD / "lint" / f"{unit.name}.cpp"
    path.parent.mkdir(exist_ok=True)
    parts = [
        f'#define main main{index} // NOLINT\n#include "{source}" // NOLINT\n#undef main\n'
        for index, source in enumerate(sorted(unit.sources))
    ]
    path.write_text("".join(parts))
    return path


def fingerprint(unit: Unit, path: Path) -> str:
    expanded = subprocess.run(
        ["clang++-19", "-E", "-P", "-C", *unit.flags, str(path)], capture_output=True, check=False
    )
    digest = hashlib.sha256(expanded.stdout.replace(bytes(ROOT), b"") + expanded.stderr)
    for file in [ROOT / ".clang-tidy", *sorted(unit.sources)]:
        digest.update(file.read_bytes())
    return digest.hexdigest()


def tidy(unit: Unit) -> bool:
    path = write_unit(unit)
    stamp = PASSED / fingerprint(unit, path)
    if stamp.exists():
        return True
    print(f"clang-tidy {unit.name}", flush=True)
    if not passes("clang-tidy-19", "--quiet", str(path), "--", *unit.flags):
        return False
    PASSED.mkdir(parents=True, exist_ok=True)
    stamp.touch()
    return True


def type_names_are_unique() -> bool:
    """Two modules' types of one name link without complaint, and then run each other's code."""
    homes: dict[str, str] = {}
    unique = True
    for header in project_files("modules/*.h", "plugins/*.h", "app/*.h"):
        scope = ""
        for line in (ROOT / header).read_text().splitlines():
            if opened := re.fullmatch(r"namespace (andana[\w:]*) \{", line):
                scope = opened[1]
            elif defined := re.match(r"(?:struct|class|enum class) (\w+)(?: final)?(?: : .*)? \{", line):
                name = f"{scope}::{defined[1]}"
                if homes.setdefault(name, header) != header:
                    print(f"{header}: {name} is also defined in {homes[name]}")
                    unique = False
    return unique


def qml_passes() -> bool:
    files = project_files("*.qml")
    # The qmllint of Qt 6.4 crashes on about one run in six over the same files, DropDown.qml among them.
    return not files or passes(QMLLINT, "-I", str(BUILD / "qml"), *files, tries=10)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="parts of target names; 'qml' selects qmllint")
    words: list[str] = parser.parse_args().words

    results = [passes("clang-format-19", "--dry-run", "--Werror", *project_files("*.cpp", "*.h"))]
    results.append(type_names_are_unique())
    if not words:
        results.append(passes("shellcheck", "run", ".ci/run", *project_files("*.sh")))
        results.append(passes("/usr/bin/mypy", "--strict", "--cache-dir", str(BUILD / "mypy"), *project_files("*.py")))
        results.append(passes("/usr/bin/python3", "translations/update.py", "--check"))
    if not words or "qml" in words:
        results.append(qml_passes())
    units = [unit for unit in read_units() if not words or any(word in unit.name for word in words)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results += pool.map(tidy, units)
    print("The linters found nothing." if all(results) else "The linters found faults.")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
