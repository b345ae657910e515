#!/usr/bin/python3
"""Keeps ridgeline_de.ts in step with the sources.

texts.py update   adds new texts as unfinished, and drops those that are gone
texts.py check    fails on a text without sound German
"""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
GERMAN = ROOT / "translations" / "ridgeline_de.ts"
CONTEXTS = ("ridgeline::Message", "ridgeline::Tr")  # The two that core/base/Text.h looks in.


class Text(NamedTuple):
    context: str
    source: str
    meaning: str


def read(path: Path) -> dict[Text, ElementTree.Element]:
    """Each text of a .ts file, with its translation element."""
    texts = {}
    for context in ElementTree.parse(path).iterfind("context"):
        name = context.findtext("name", "")
        # lupdate does not follow every `using namespace`, and then files a text under the bare class.
        if "ridgeline::" + name in CONTEXTS:
            name = "ridgeline::" + name
        if name in ("Phrase", "ridgeline::Phrase"):
            name = "ridgeline::Tr"
        for message in context.iterfind("message"):
            text = Text(name, message.findtext("source", ""), message.findtext("comment", ""))
            texts[text] = message.findall("translation")[0]
    return texts


def texts_in_sources() -> list[Text]:
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin:/usr/lib64/qt6/bin") or "lupdate"
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder) / "found.ts"
        done = subprocess.run([lupdate, "app", "core", "widgets", "-I", ".", "-ts", found],
                              cwd=ROOT, capture_output=True, text=True)
        if done.returncode != 0:
            sys.exit(done.stderr)
        return sorted(read(found))


def write(texts: dict[Text, ElementTree.Element]) -> None:
    """Sorted and without line numbers, so that the file changes only when a text does."""
    root = ElementTree.Element("TS", version="2.1", language="de", sourcelanguage="en")
    for name in sorted({text.context for text in texts}):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for text in sorted(text for text in texts if text.context == name):
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = text.source
            if text.meaning:
                ElementTree.SubElement(message, "comment").text = text.meaning
            message.append(texts[text])
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    GERMAN.write_text(head + ElementTree.tostring(root, "unicode", short_empty_elements=False) + "\n", "utf-8")


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?\d+|%[npvm]\b|\[\*\]|\*\.\w+", text))


def accelerators(text: str) -> int:
    return len(re.findall(r"&\w", text.replace("&&", "")))


def fault(text: Text, translation: ElementTree.Element | None) -> str:
    if text.context not in CONTEXTS:
        return f"is in {text.context}; use Tr::tr or Message::tr"
    if translation is None or not translation.text or translation.get("type"):
        return "has no German"
    if placeholders(text.source) != placeholders(translation.text):
        return "has other placeholders in German"
    if accelerators(text.source) != accelerators(translation.text):
        return "has an accelerator in one language only"
    return ""


def main() -> None:
    if sys.argv[1:] not in (["update"], ["check"]):
        sys.exit(__doc__)
    wanted = texts_in_sources()
    known = read(GERMAN)
    if sys.argv[1] == "update":
        known = {text: known.get(text, ElementTree.Element("translation", type="unfinished")) for text in wanted}
        write(known)
    faults = [f"{text.source!r} {why}." for text in wanted if (why := fault(text, known.get(text)))]
    faults += [f"{text.source!r} is no longer used." for text in sorted(known.keys() - set(wanted))]
    if faults:
        print("\n".join(faults), file=sys.stderr)
    if faults and sys.argv[1] == "check":
        sys.exit("Run ./run translations, and finish translations/ridgeline_de.ts.")


if __name__ == "__main__":
    main()
