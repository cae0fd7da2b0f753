"""Prints, as JSON, what the meta-objects of the installed Qt say about each class a form can hold."""
import enum
import importlib
import json
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"
BINDING = sys.argv[1]
QtCore, QtGui, QtWidgets = (importlib.import_module(f"{BINDING}.{m}") for m in ("QtCore", "QtGui", "QtWidgets"))
MODULES = [QtCore, QtGui, QtWidgets]
if BINDING == "PyQt6":
    MODULES.append(importlib.import_module("PyQt6.QtOpenGLWidgets"))

CLASSES = """QWidget QDialog QWizard QWizardPage QMainWindow QMenuBar QMenu QToolBar QStatusBar QDockWidget
QFrame QLabel QLCDNumber QProgressBar QCalendarWidget QOpenGLWidget QGraphicsView QTextBrowser
QPushButton QToolButton QRadioButton QCheckBox QCommandLinkButton QDialogButtonBox
QListView QTreeView QTableView QColumnView QUndoView QListWidget QTreeWidget QTableWidget QHeaderView
QGroupBox QScrollArea QToolBox QTabWidget QTabBar QStackedWidget QSplitter QMdiArea
QComboBox QFontComboBox QLineEdit QTextEdit QPlainTextEdit QSpinBox QDoubleSpinBox
QTimeEdit QDateEdit QDateTimeEdit QDial QScrollBar QSlider QKeySequenceEdit
QAction QActionGroup QButtonGroup QHBoxLayout QVBoxLayout QGridLayout QFormLayout""".split()

TYPES = {
    "bool": "bool", "int": "int", "uint": "int", "double": "double", "float": "double", "QString": "string",
    "QStringList": "stringlist", "QRect": "rect", "QSize": "size", "QPoint": "point", "QColor": "color",
    "QFont": "font", "QSizePolicy": "sizepolicy", "QIcon": "icon", "QPixmap": "pixmap", "QCursor": "cursor",
    "QPalette": "palette", "QBrush": "brush", "QDate": "date", "QTime": "time", "QDateTime": "datetime",
    "QUrl": "url", "QLocale": "locale", "QKeySequence": "keysequence", "QRectF": "rectf",
}
# Enums that forms use although no property has their type.
EXTRA_ENUMS = {
    "Qt": ["CursorShape", "ToolBarArea", "DockWidgetArea", "ItemFlag", "CheckState", "BrushStyle"],
    "QSizePolicy": ["Policy"], "QPalette": ["ColorRole"], "QFont": ["StyleStrategy"],
}

app = QtWidgets.QApplication(["probe"])
app.setStyle("Fusion")
QtCore.QLocale.setDefault(QtCore.QLocale("en_US"))
alive = []
enums = {}
# What these hold at first depends on the machine or is markup of Qt's own.
NO_DEFAULT = {"size", "html", "currentText", "currentIndex"}


def find(name):
    return next(getattr(module, name) for module in MODULES if hasattr(module, name))


def instance(name):
    if name == "QHeaderView":
        return find(name)(QtCore.Qt.Orientation.Horizontal)
    if name != "QDockWidget":
        return find(name)(None)
    alive.append(QtWidgets.QMainWindow())  # without a parent a dock widget floats
    return find(name)(alive[-1])


def record_enum(meta):
    name = f"{meta.scope()}::{meta.enumName()}"
    enums[name] = {meta.key(i): meta.value(i) for i in range(meta.keyCount())}
    return name


def plain(value, kind):
    if kind in ("enum", "flags"):
        return value.value if isinstance(value, enum.Enum) else int(value)
    if kind == "size":
        return {"width": value.width(), "height": value.height()}
    if kind == "sizepolicy":
        return [plain(value.horizontalPolicy(), "enum"), plain(value.verticalPolicy(), "enum")]
    return value if kind in ("bool", "int", "double", "string") else None


def read(target, prop, kind):
    for attempt in (lambda: prop.read(target), lambda: getattr(target, prop.name())()):
        try:
            value = attempt()
            if value is not None:
                return plain(value, kind)
        except (TypeError, AttributeError, ValueError):  # PyQt cannot convert every enum
            pass
    return None


def kind_of(prop):
    return "flags" if prop.isFlagType() else "enum" if prop.isEnumType() else TYPES.get(prop.typeName())


def describe(meta, target):
    """`target` is an instance of the class or, for an abstract class, of a subclass."""
    found = {"base": meta.superClass() and meta.superClass().className(),
             "properties": {}, "defaults": {}, "signals": [], "slots": []}
    for index in range(meta.propertyCount()):
        prop = meta.property(index)
        kind = kind_of(prop)
        if not kind or not prop.isWritable():
            continue
        found["defaults"][prop.name()] = None if prop.name() in NO_DEFAULT else read(target, prop, kind)
        if index >= meta.propertyOffset():
            spec = found["properties"][prop.name()] = {"type": kind}
            if kind in ("enum", "flags"):
                spec["enum"] = record_enum(prop.enumerator())
            if not prop.isDesignable():
                spec["hidden"] = True
            if not hasattr(target, f"set{prop.name()[0].upper()}{prop.name()[1:]}"):
                spec["noSetter"] = True
    for method in map(meta.method, range(meta.methodOffset(), meta.methodCount())):
        if method.access() == QtCore.QMetaMethod.Access.Public:
            signature = bytes(method.methodSignature()).decode()
            if method.methodType() == QtCore.QMetaMethod.MethodType.Signal:
                found["signals"].append(signature)
            elif method.methodType() == QtCore.QMetaMethod.MethodType.Slot:
                found["slots"].append(signature)
    return found


classes = {}
for class_name in CLASSES:
    alive.append(instance(class_name))
    own = find(class_name).staticMetaObject
    classes[class_name] = describe(own, alive[-1])
    while (own := own.superClass()) and own.className() not in classes:
        try:
            alive.append(instance(own.className()))
        except TypeError:
            pass
        classes[own.className()] = describe(own, alive[-1])

for scope, names in EXTRA_ENUMS.items():
    for enum_name in names:
        members = getattr(getattr(find(scope), enum_name), "__members__", None)
        owner = find(scope)
        enums.setdefault(f"{scope}::{enum_name}", (
            {key: member.value for key, member in members.items()} if members else
            {key: int(value) for key, value in vars(owner).items() if isinstance(value, getattr(owner, enum_name))}))

version = ".".join(QtCore.qVersion().split(".")[:2])
print(json.dumps({"version": version, "classes": classes, "enums": enums}), flush=True)
os._exit(0)  # tearing down this many widgets crashes some PyQt releases
