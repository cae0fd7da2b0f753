"""Makes the class of every form in an exported project, and prints, as JSON, how many, and why any failed."""
import importlib
import json
import sys
from pathlib import Path

binding, folder = sys.argv[1:]
sys.path.insert(0, folder)
application = importlib.import_module(f"{binding}.QtWidgets").QApplication([])
made, failures = [], {}
for path in sorted(Path(folder, "app").glob("ui_*.py")):
    try:
        module = importlib.import_module(f"app.{path.stem[3:]}")
        [form] = [one for one in vars(module).values() if getattr(one, "__module__", "") == module.__name__]
        made.append(form())
    except Exception as error:
        failures[path.name] = repr(error)
print(json.dumps({"made": len(made), "failures": failures}))
