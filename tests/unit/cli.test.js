import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import signIn from "../../src/project/examples/signindialog.ui?raw";
import { readZip } from "../../src/project/zip";
import { qtarch, serve } from "../support/cli.js";
import { changedLines, open } from "../support/forms.js";

let cwd;
const run = (...args) => qtarch(args, { cwd });
const read = (path) => readFileSync(join(cwd, path));

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "qtarch-"));
  writeFileSync(join(cwd, "login.ui"), signIn);
  writeFileSync(join(cwd, "bad.ui"), signIn.slice(0, 200));
  return () => rmSync(cwd, { recursive: true });
});

test("generate reports a bad file and still writes the others", () => {
  const { status, stderr } = run("generate", "bad.ui", "missing.ui", "login.ui", "--target", "pyside6", "--out", "out");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^bad\.ui:\d+:\d+: the file is cut short.*\nmissing\.ui: there is no such file\n$/);
  expect(String(read("out/ui_login.py"))).toContain("class Ui_SignInDialog:");
});

test("set changes one property's lines", () => {
  expect(run("set", "rememberCheck.text=Stay = signed in", "login.ui").status).toBe(0);
  expect(changedLines(signIn, String(read("login.ui"))).added.map((line) => line.trim())).toEqual([
    "<string>Stay = signed in</string>",
  ]);
});

test.each([
  ["minimumSize=30x20", { width: 30, height: 20 }],
  ["modal=true", true],
  ["layoutDirection=Qt::RightToLeft", "RightToLeft"],
  ["font=Noto Sans,10,bold", { family: "Noto Sans", pointsize: 10, bold: true }],
  [
    "sizePolicy=Fixed,Expanding,2",
    { horizontal: "Fixed", vertical: "Expanding", horizontalStretch: 2, verticalStretch: 0 },
  ],
])("set %s", (assignment, value) => {
  run("set", assignment, "login.ui");
  expect(open(read("login.ui")).root.get(assignment.split("=")[0])).toEqual(value);
});

test.each([
  ["nobody.text=a", "login.ui: the form has no object named nobody"],
  ["colour=red", "has no property colour"],
  ["modal=maybe", 'login.ui: modal takes true or false, not "maybe"'],
  ["userEdit.echoMode=Loud", "echoMode takes Normal, NoEcho"],
])("set %s is refused and changes nothing", (assignment, message) => {
  expect(run("set", assignment, "login.ui")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(String(read("login.ui"))).toBe(signIn);
});

test("layout prints a line of rectangles for each form", () => {
  expect(JSON.parse(run("layout", "login.ui").stdout)).toMatchObject({
    file: "login.ui",
    widgets: { SignInDialog: [0, 0, 380, 250], buttonBox: [11, 217, 358, 22] },
  });
});

test("export writes a project that opens again", async () => {
  expect(run("export", "login.ui", "--target", "pyside6", "--out", "Login.zip").status).toBe(0);
  expect(await readZip(read("Login.zip"), "Login.zip")).toMatchObject({
    name: "Login",
    target: "pyside6",
    forms: [{ path: "forms/login.ui" }],
  });
});

test.each([
  ["fly"],
  ["layout"],
  ["layout", "--fast"],
  ["set", "login.ui"],
  ["generate", "login.ui", "--target", "java", "--out", "out"],
])("bad usage exits with 2, case %#", (...args) => {
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining("qtarch ") });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("serve gives the app's files and nothing else", async () => {
  const { url, stop } = await serve();
  const statuses = await Promise.all(
    ["", "icon.svg", "cli.js", "..%2fpackage.json"].map(async (path) => (await fetch(url + path)).status),
  );
  stop();
  expect([url, statuses]).toEqual([expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/$/), [200, 200, 404, 404]]);
});
