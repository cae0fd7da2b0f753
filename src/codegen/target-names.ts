/** Apart from the generators, so that the page can offer the targets without loading them. */
export const TARGET_LABELS = {
  cpp: "C++ with CMake",
  pyside6: "Python with PySide6",
  pyqt6: "Python with PyQt6",
  pyqt5: "Python with PyQt5",
};

export type TargetName = keyof typeof TARGET_LABELS;
export const TARGET_NAMES = Object.keys(TARGET_LABELS) as TargetName[];

export function isTargetName(name: unknown): name is TargetName {
  return TARGET_NAMES.includes(name as TargetName);
}
