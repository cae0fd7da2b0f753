"""Runs an exported main.py, prints the widgets that it shows, as JSON, and ends it."""
import importlib
import json
import runpy
import sys
from pathlib import Path

binding, main = sys.argv[1:]
QApplication = importlib.import_module(f"{binding}.QtWidgets").QApplication


def report(*_):
    QApplication.processEvents()
    shown = [widget for widget in QApplication.allWidgets() if widget.isVisible() and widget.objectName()]
    print(json.dumps({w.objectName(): [w.metaObject().className(), w.property("text") or ""] for w in shown}))
    return 0


QApplication.exec = report
sys.path.insert(0, str(Path(main).parent))
runpy.run_path(main, run_name="__main__")
