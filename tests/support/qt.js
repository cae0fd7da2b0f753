import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import JSZip from "jszip";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
export const PYTHON =
  process.env.QTARCH_PYTHON ?? (existsSync(".venv/bin/python") ? resolve(".venv/bin/python") : "python3");

const works = (command, ...args) => spawnSync(command, args).status === 0;

export const pythonWith = (binding) =>
  [PYTHON, "/usr/bin/python3"].find((python) => works(python, "-c", `import ${binding}.QtWidgets`));

export const pySideTool = (name) => join(dirname(PYTHON), `pyside6-${name}`);

/** A build tool of Qt 5 or 6, such as `uic`. */
export function qtTool(major, name) {
  const variable = Number(major) === 5 ? "host_bins" : "QT_HOST_LIBEXECS";
  const folder =
    Number(major) === 5
      ? run("pkg-config", [`--variable=${variable}`, "Qt5Core"])
      : run("qmake6", ["-query", variable]);
  return join(folder.trim(), name);
}

export function missingTools() {
  return [
    !works("pkg-config", "Qt5Widgets") && "Qt 5's development files (Debian: apt-get install qtbase5-dev pkg-config)",
    !(pythonWith("PyQt5") && pythonWith("PyQt6")) && "PyQt (Debian: apt-get install python3-pyqt5 python3-pyqt6)",
    !works(PYTHON, "-c", "import mypy, ruff") && "ruff and mypy, beside PySide6: .venv/bin/pip install ruff mypy",
    !(works("cmake", "--version") && works("c++", "--version")) &&
      "CMake and a C++ compiler (Debian: apt-get install cmake g++)",
    !(works("make", "--version") && works("ninja", "--version") && works("zip", "-v") && works("unzip", "-v")) &&
      "make, ninja, zip and unzip (Debian: apt-get install make ninja-build zip unzip)",
    !(works("qmake6", "-v") || works("qtpaths6", "--qt-version")) &&
      "Qt 6's development files (Debian: apt-get install qt6-base-dev libgl-dev)",
    !works(PYTHON, "-c", "import PySide6.QtWidgets") &&
      "PySide6: python3 -m venv .venv && .venv/bin/pip install PySide6-Essentials, or set QTARCH_PYTHON to a Python that has it",
    !["KF5", "KF6"].some((name) => existsSync(`/usr/include/${name}/KWidgetsAddons`)) &&
      "The KDE Frameworks (Debian: apt-get install libkf5widgetsaddons-dev libkf5coreaddons-dev libkf5i18n-dev gettext)",
  ].filter(Boolean);
}

export function run(command, args, cwd = process.cwd(), variables = {}) {
  const env = { ...process.env, QT_QPA_PLATFORM: "offscreen", XDG_RUNTIME_DIR: cwd, ...variables };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: 280_000 });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${error ?? ""}\n${stdout}\n${stderr}`);
  return stdout;
}

export async function unpack(zip, folder) {
  for (const entry of Object.values((await JSZip.loadAsync(zip)).files)) {
    mkdirSync(dirname(join(folder, entry.name)), { recursive: true });
    writeFileSync(join(folder, entry.name), await entry.async("nodebuffer"));
  }
  return folder;
}

/** What an observer saw: `widgets` as `{ name: [class, text] }`, their hinted `widths`, and the `application`'s look. */
const shown = (output) => JSON.parse(output.trim().split("\n").at(-1));

/** Builds and runs an export by its README's commands, with an observer linked in. */
export function observeCpp(folder, cmakeOptions = [], variables = {}) {
  const [configure, build, program] = /```sh\n([^]*?)\n```/
    .exec(readFileSync(join(folder, "README.md"), "utf8"))[1]
    .split("\n");
  appendFileSync(
    join(folder, "CMakeLists.txt"),
    `target_sources(\${PROJECT_NAME} PRIVATE "${here("observer.cpp")}")\n`,
  );
  run("cmake", [...configure.split(" ").slice(1), "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror", ...cmakeOptions], folder);
  run("cmake", [...build.split(" ").slice(1), "-j2"], folder);
  return shown(run(join(folder, program), [], dirname(folder), variables));
}

/** Runs an export's main.py from another working directory, under an observer. */
export function observePython(folder, binding = "PySide6", variables = {}) {
  return shown(
    run(pythonWith(binding), [here("observer.py"), binding, join(folder, "main.py")], dirname(folder), variables),
  );
}

export const runCpp = (folder, ...cmakeOptions) => observeCpp(folder, cmakeOptions).widgets;
export const runPython = (folder, binding) => observePython(folder, binding).widgets;
