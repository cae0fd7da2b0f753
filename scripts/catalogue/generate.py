"""Writes src/widgets/catalogue/qt.generated.json from the meta-objects of every supported Qt release.

Each release is installed from PyPI into a cache folder and asked by probe.py.
Run it with `npm run generate:catalogue`.
"""
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

RELEASES = ["5.15", *(f"6.{minor}" for minor in range(2, 13))]
# Defaults are those of the release that the canvas is held against, where it has the property.
REFERENCE = "6.4"
HERE = Path(__file__).resolve().parent
OUTPUT = HERE.parents[1] / "src/widgets/catalogue/qt.generated.json"
CACHE = Path(tempfile.gettempdir()) / "qtarch-catalogue"


def probe(release):
    binding, folder = f"PyQt{release[0]}", CACHE / release
    if not folder.exists():
        subprocess.check_call([sys.executable, "-m", "pip", "install", "-q", "--only-binary=:all:", "--target", folder,
                               f"{binding}=={release}.*", f"{binding}-Qt{release[0]}=={release}.*"])
    return json.loads(subprocess.check_output([sys.executable, HERE / "probe.py", binding],
                                              env={**os.environ, "PYTHONPATH": str(folder)}))


def merge(tables):
    """Each key of the releases' tables, with its newest value and the releases that have it."""
    merged = {}
    for release in reversed(RELEASES):
        for key, value in tables.get(release, {}).items():
            merged.setdefault(key, (value, []))[1].insert(0, release)
    return merged


def span(releases):
    return {**({"since": releases[0]} if releases[0] != RELEASES[0] else {}),
            **({"until": releases[-1]} if releases[-1] != RELEASES[-1] else {})}


def with_spans(merged):
    return {key: span(releases) for key, (_, releases) in merged.items() if span(releases)}


found = {release: probe(release) for release in RELEASES}
enums = {}
for name in sorted(merge({r: found[r]["enums"] for r in RELEASES})):
    keys = merge({r: found[r]["enums"].get(name, {}) for r in RELEASES})
    enums[name] = {"keys": {key: value for key, (value, _) in keys.items()}}
    if spans := with_spans(keys):
        enums[name]["versions"] = spans


def spell(value, spec):
    if spec["type"] == "sizepolicy":
        policies = {number: key for key, number in enums["QSizePolicy::Policy"]["keys"].items()}
        return {"horizontal": policies[value[0]], "vertical": policies[value[1]],
                "horizontalStretch": 0, "verticalStretch": 0}
    if "enum" not in spec:
        return value
    keys = enums[spec["enum"]]["keys"]
    exact = [key for key, number in keys.items() if number == value]
    if spec["type"] == "enum":
        return exact[0] if exact else None
    bits = {number: key for key, number in reversed(keys.items()) if number & value and not number & (number - 1)}
    return [bits[number] for number in sorted(bits)]


def tables(name, part):
    return {r: found[r]["classes"][name][part] for r in RELEASES if name in found[r]["classes"]}


def default_of(name, prop):
    by_release = tables(name, "defaults")
    candidates = (by_release.get(r, {}).get(prop) for r in [REFERENCE, *reversed(RELEASES)])
    return next((value for value in candidates if value is not None), None)


classes = {}


def describe(name):
    """The class's entry, and the specification of every property that it has or inherits."""
    base = tables(name, "base")[RELEASES[-1]]
    inherited = describe(base) if base else {}
    entry = classes[name] = {**({"base": base} if base else {}), "properties": {}, "defaults": {}}
    for prop, (spec, releases) in merge(tables(name, "properties")).items():
        entry["properties"][prop] = {**spec, **span(releases)}
    specs = {**inherited, **entry["properties"]}
    for prop, spec in specs.items():
        value = default_of(name, prop)
        if value is not None and (prop in entry["properties"] or value != default_of(base, prop)):
            if (spelled := spell(value, spec)) is not None:
                entry["defaults"][prop] = spelled
    for part in ("signals", "slots"):
        members = merge({r: dict.fromkeys(names) for r, names in tables(name, part).items()})
        entry[part] = list(members)
        if spans := with_spans(members):
            entry.setdefault("versions", {}).update(spans)
    return specs


for class_name in found[RELEASES[-1]]["classes"]:
    describe(class_name)


def one_a_line(table):
    return ",\n".join(f"{json.dumps(key)}:{json.dumps(table[key], separators=(',', ':'))}" for key in sorted(table))


OUTPUT.write_text(f'{{"classes":{{\n{one_a_line(classes)}\n}},"enums":{{\n{one_a_line(enums)}\n}}}}\n')
