/** What What's This says of panels, of Qt's classes and of common properties. `**` marks bold text. */

function table(text: string): ReadonlyMap<string, string> {
  const lines = text.trim().split("\n");
  return new Map(
    lines.flatMap((line) =>
      line
        .slice(0, line.indexOf(": "))
        .split(" ")
        .map((name) => [name, line.slice(line.indexOf(": ") + 2)]),
    ),
  );
}

export const PANEL_TEXTS = table(`
form: The form as Qt will lay it out. Click to select, drag to move, and press **F2** to change a text where it stands.
forms: The project's forms, by folder. A dot marks one that is **unsaved**, and a number counts its problems.
find: Searches the texts, names and classes of every form. Click a result to go to it.
widgets: **Drag** a widget onto the form, or **click** it to add it into or after what is selected.
objects: All that the form holds. Drag a row to move it, and double-click it to rename it.
properties: The settings of what is selected, by the class that declares them. Those in **bold** are saved in the form.
actions: The commands that the form's menus and toolbars share. Drag one by its name to list it.
connections: Which signal calls which slot. Each list offers only what fits the choices before it.
resources: The project's images, under their resource prefixes. An export builds them into the program.
problems: Mistakes in the form. Click one to select its widget. An **error** breaks the build or the run.
code: The form's .ui text and generated source, with the lines of the selected widget marked.
`);

export const CLASS_TEXTS = table(`
QVBoxLayout: Stacks its items from top to bottom.
QHBoxLayout: Lines its items up side by side.
QGridLayout: Puts its items in rows and columns. Drag an item's handle to **span** several.
QFormLayout: Two columns: labels, and the inputs that they name.
QSpacerItem Spacer: Empty room that takes up what is left over, and so pushes its neighbours aside.
QPushButton: A button that starts a command. Connect its **clicked** signal.
QToolButton: A small button, mostly with an icon, that can open a menu.
QRadioButton: One choice of several. Those with one parent, or in one **button group**, exclude each other.
QCheckBox: An option that is on or off.
QCommandLinkButton: A large button with a line of explanation, for choosing the next step.
QDialogButtonBox: OK, Cancel and their like, in the order and the words that each system expects.
QListView QUndoView: A list whose rows your code supplies, through a model or an undo stack.
QTreeView: A tree whose rows come from a model in your code.
QTableView: A table whose cells come from a model in your code.
QColumnView: A model's tree as lists side by side, one for each level.
QListWidget: A list that holds its own items. **Double-click** it to edit them.
QTreeWidget: A tree that holds its own items and columns. **Double-click** it to edit them.
QTableWidget: A table that holds its own cells and headers. **Double-click** it to edit them.
QGroupBox: A titled frame around widgets that belong together. If **checkable**, it switches them all on and off.
QScrollArea: Shows part of contents that are larger than it is.
QToolBox: Pages in a column, each under its own header.
QTabWidget: Pages behind tabs. Looking at a page does not change the one that the program starts on.
QStackedWidget: Pages with no tabs, between which your code switches. **PageUp** and **PageDown** turn them here.
QFrame: A container that can draw a border.
QWidget: A plain container, and the base of every widget. **Promote** one to make room for a class of your own.
QSplitter: Panes with handles between them, which the user drags to share out the room.
QMdiArea: A desk on which several document windows lie.
QDockWidget: A panel at an edge of a main window, which the user can move or float.
QComboBox: One choice from a list that drops down. **Double-click** it to edit the list.
QFontComboBox: A choice of the fonts that are installed.
QLineEdit: One line of text to type in.
QTextEdit: Several lines of formatted text to type in.
QPlainTextEdit: Several lines of plain text to type in, quick even when there are very many.
QSpinBox: A whole number within limits.
QDoubleSpinBox: A number with decimals, within limits.
QTimeEdit QDateEdit QDateTimeEdit: A date, a time or both, edited part by part as **displayFormat** lays them out.
QDial: A round knob for a number within limits.
QScrollBar: A bar for scrolling something that you draw yourself.
QSlider: A handle on a track, for a number within limits.
QKeySequenceEdit: Records the keys of a shortcut.
QLabel: Shows text or an image. With a **buddy**, an & in its text marks the key that moves the focus there.
QTextBrowser: Formatted text to read, with links that can be followed.
QGraphicsView: Shows a scene of shapes that your code builds.
QCalendarWidget: A month's days, of which one is picked.
QLCDNumber: A number drawn in seven segments.
QProgressBar: How far a task has come. With a maximum of 0 it shows only that work goes on.
Line: A rule that divides parts of a form.
QOpenGLWidget: A surface for drawing with OpenGL. Promote it to the class that draws.
QDialog: A window for one short task, which ends by being accepted or rejected.
QMainWindow: A program's window, with places for menus, toolbars, docks and a status bar around its centre.
QWizard QWizardPage: A dialog that leads through pages, with Back and Next.
QMenuBar QMenu: Click a title to open its menu, and **type** new entries where it says so.
QToolBar: A row of actions. Drag them in from a menu or from the Actions panel.
QStatusBar: The line at the foot of a main window, where status tips show.
QAction: A command with a text, an icon and a shortcut, which any menu and toolbar can list.
QActionGroup QButtonGroup: Lets one of its members be checked at a time.
`);

export const PROPERTY_TEXTS = table(`
objectName: The name that your code knows it by. Renaming updates connections, buddies and the tab order.
enabled: When off, it and all in it are greyed and take no input.
geometry: Its place and size. In a layout, the layout decides.
sizePolicy: How it takes to more or less room than it asks for. **Stretch** shares the spare room among neighbours.
minimumSize maximumSize: A limit that no layout goes beyond.
palette: Its colours, by role. What is not set comes from its parent.
font: What is not set comes from its parent.
cursor: The shape of the pointer over it.
focusPolicy: Whether Tab, a click or both give it the keyboard.
contextMenuPolicy: What a right click does.
toolTip: A short hint that shows when the pointer rests on it.
statusTip: A hint that shows in the status bar.
whatsThis: A longer help, such as this one.
accessibleName accessibleDescription: What a screen reader says of it.
layoutDirection: Whether it and all in it run from right to left.
styleSheet: Rules in Qt's dialect of CSS, for it and all in it.
windowTitle: The text in the window's title bar.
text title: What it says. An **&** marks the letter that works with Alt, and **&&** is an ampersand.
icon pixmap windowIcon: An image of the project or, for an icon, one of the system's theme.
shortcut: The keys that trigger it.
checkable checked: Whether it can be switched on and off, and how it starts.
default autoDefault: Whether Enter in the dialog presses it: always, or while it has the focus.
flat: Draws no frame until it is needed.
buddy: The input that gets the focus when the label's mnemonic is pressed.
alignment: Where its contents sit in the room that it has.
wordWrap: Breaks long text into lines, so that its height depends on its width.
textFormat: Whether the text is plain, rich or Markdown. Choose **PlainText** for text that comes from users.
placeholderText: Grey text that shows while it is empty.
echoMode: Whether what is typed shows, as it must not for a password.
readOnly: Its text can be selected and copied, and not changed.
minimum maximum: A limit of its value.
value: The value that it starts with.
singleStep pageStep: How far the arrow keys, or the page keys, move its value.
orientation: Whether it lies across or stands upright.
currentIndex: The page or the item that it starts on, counted from 0.
frameShape frameShadow lineWidth: How its border is drawn.
standardButtons: Which of the usual buttons it has.
spacing horizontalSpacing verticalSpacing: The room between the layout's items.
leftMargin topMargin rightMargin bottomMargin: The room between the layout's edge and its items.
sizeConstraint: How the layout limits the size of its window. **SetFixedSize** makes it fit its contents.
`);
