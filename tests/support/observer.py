"""Runs an exported main.py, presses any probeButton, prints what it shows, as JSON, and ends it."""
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
    for widget in shown:
        if widget.objectName() == "probeButton":
            widget.click()
    font, window = QApplication.font(), QApplication.palette().window().color().name()
    style, is_mirrored = QApplication.style().objectName(), QApplication.isRightToLeft()
    seen = {
        "widgets": {w.objectName(): [w.metaObject().className(), w.property("text") or ""] for w in shown},
        "widths": {w.objectName(): w.sizeHint().width() for w in shown},
        "application": [style, font.family(), font.pointSize(), window, is_mirrored],
    }
    print(json.dumps(seen))
    return 0


QApplication.exec = report
sys.path.insert(0, str(Path(main).parent))
runpy.run_path(main, run_name="__main__")
