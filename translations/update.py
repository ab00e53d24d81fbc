#!/usr/bin/python3
"""Brings the .ts files up to date with the sources, or with --check says what is missing from them.

Texts below Qt are marked with `phrase`, which lupdate cannot give a context. So one context holds every text, and
each is translated once.
"""

import argparse
import json
import re
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

FOLDER = Path(__file__).resolve().parent
LITERAL = r'"(?:[^"\\\n]|\\.)*"'
MARKED = re.compile(rf"\b(?:phrase|tr|qsTr)\(\s*((?:{LITERAL}\s*)+)")
NOTE = "Model-translated. Corrections are welcome: see CONTRIBUTING.md."


def marked_texts() -> list[str]:
    texts: set[str] = set()
    for folder in ("modules", "plugins", "qml"):
        for path in (FOLDER.parent / folder).rglob("*"):
            if path.suffix in (".cpp", ".h", ".qml"):
                code = re.sub(r"^\s*//.*", "", path.read_text(), flags=re.MULTILINE)
                texts.update("".join(map(json.loads, re.findall(LITERAL, parts))) for parts in MARKED.findall(code))
    return sorted(texts)


def translations_in(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(path: Path, texts: list[str], known: dict[str, str]) -> None:
    language = path.stem.split("_", 1)[1]
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", f"<!-- {NOTE} -->"]
    lines += [f'<TS version="2.1" language="{language}" sourcelanguage="en">', "<context><name>phrase</name>"]
    for text in texts:
        state = "" if known.get(text) else ' type="unfinished"'
        translation = f"<translation{state}>{escape(known.get(text, ''))}</translation>"
        lines.append(f"<message><source>{escape(text)}</source>{translation}</message>")
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]))


def faults_in(texts: list[str], known: dict[str, str]) -> list[str]:
    faults = [f"no longer used: {text}" for text in known.keys() - set(texts)]
    for text in texts:
        if not known.get(text):
            faults.append(f"not translated: {text}")
        elif set(re.findall(r"%\d", text)) != set(re.findall(r"%\d", known[text])):
            faults.append(f"other arguments: {text}")
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    checking: bool = parser.parse_args().check
    texts = marked_texts()
    faults: list[str] = []
    for path in sorted(FOLDER.glob("*.ts")):
        if not checking:
            write(path, texts, translations_in(path))
        faults += [f"{path.name}: {fault}" for fault in faults_in(texts, translations_in(path))]
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
