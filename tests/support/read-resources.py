"""Prints what Qt reads under :/ in each locale. Usage: read-resources.py BINDING FILE LOCALE...

FILE is a Python module or rcc's binary output."""

import importlib
import json
import runpy
import sys

QTS_OWN = ("qt", "qt-project.org")

binding, source, *locales = sys.argv[1:]
core = importlib.import_module(f"{binding}.QtCore")


def contents(folder):
    found = {}
    for name in core.QDir(folder).entryList(core.QDir.Filter.AllEntries | core.QDir.Filter.Hidden):
        path = folder + name
        file = core.QFile(path)
        if core.QFileInfo(path).isDir():
            found.update({} if name in QTS_OWN else contents(f"{path}/"))
        elif file.open(core.QIODevice.OpenModeFlag.ReadOnly):
            found[path] = bytes(file.readAll().data()).decode("latin-1")
    return found


# Qt does not copy the tables, so they must outlive the reading.
registered = runpy.run_path(source) if source.endswith(".py") else core.QResource.registerResource(source)
by_locale = {}
for locale in locales:
    core.QLocale.setDefault(core.QLocale(locale))
    by_locale[locale] = contents(":/")
print(json.dumps(by_locale))
