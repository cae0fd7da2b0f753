import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "./cli.js";

export { expect };

/** The editor, driven with real mouse and keys. */
export class App {
  constructor(page) {
    this.page = page;
    this.canvas = page.getByTestId("canvas");
    this.dialog = page.getByRole("dialog").last();
  }

  widget(name) {
    return this.canvas.locator(`[data-object-name="${name}"]`);
  }

  /** A point of a widget's box, by fractions of its size. */
  async pointOn(name, across = 0.5, down = 0.5) {
    const { x, y, width, height } = await this.widget(name).boundingBox();
    return { x: x + width * across, y: y + height * down };
  }

  async click(name, across, down) {
    const { x, y } = await this.pointOn(name, across, down);
    await this.page.mouse.click(x, y);
  }

  async drag(from, to, { release = true } = {}) {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 6 });
    if (release) await mouse.up();
  }

  paletteItem(label) {
    return this.page.getByTestId("palette").getByRole("button", { name: label, exact: true });
  }

  async dragFromPalette(label, to, options) {
    await this.paletteItem(label).scrollIntoViewIfNeeded();
    const { x, y } = await this.paletteItem(label).boundingBox();
    await this.drag({ x: x + 40, y: y + 10 }, to, options);
  }

  async menu(...path) {
    await this.page.getByRole("menubar").getByRole("menuitem", { name: path[0] }).click();
    for (const name of path.slice(1)) {
      await this.page.getByRole("menu").last().getByText(name, { exact: true }).click();
    }
  }

  async typeText(text) {
    await this.page.keyboard.press("F2");
    await expect(this.canvas.locator(".inline-editor")).toBeFocused();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }

  property(label) {
    return this.page.getByTestId("properties").getByLabel(label, { exact: true });
  }

  async setProperty(label, text) {
    await this.property(label).fill(text);
    await this.page.keyboard.press("Enter");
  }

  treeRow(name) {
    return this.page
      .getByRole("treeitem")
      .filter({ has: this.page.locator(".tree-name").getByText(name, { exact: true }) });
  }

  async open(name, content) {
    await this.page
      .getByTestId("open-file")
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  }

  async downloadOf(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return readFileSync(await download.path());
  }

  async uiText() {
    return String(await this.downloadOf(() => this.menu("File", "Download .ui")));
  }

  async exportZip(target) {
    await this.menu("File", "Export Project…");
    await this.dialog.getByLabel(target).check();
    return this.downloadOf(() => this.dialog.getByRole("button", { name: "Export" }).click());
  }

  /** Each widget's box on the canvas, as [x, y, width, height] in its parent's box. */
  boxes() {
    return this.canvas.evaluate((canvas) => {
      const entries = [...canvas.querySelectorAll("[data-object-name]")].map((element) => {
        const box = element.getBoundingClientRect();
        const parent = (element.parentElement.closest("[data-object-name]") ?? element).getBoundingClientRect();
        return [element.dataset.objectName, [box.x - parent.x, box.y - parent.y, box.width, box.height]];
      });
      return Object.fromEntries(entries.filter(([name]) => entries.filter(([other]) => other === name).length === 1));
    });
  }

  /** Adds a module by its address, and leaves Preferences open. Returns its row of the list. */
  async addModule(url) {
    const preferences = this.page.getByRole("dialog", { name: "Preferences" });
    if (!(await preferences.isVisible())) await this.menu("Edit", "Preferences…");
    await preferences.getByLabel("Module URL").fill(url);
    await preferences.getByRole("button", { name: "Add", exact: true }).click();
    await this.page.getByRole("button", { name: "Load", exact: true }).click();
    return preferences.getByRole("row").filter({ hasText: url });
  }

  async useModule(url) {
    await expect(await this.addModule(url)).toContainText("Loaded");
    await this.page.keyboard.press("Escape");
  }

  async useShippedModule(name) {
    await this.menu("Edit", "Preferences…");
    await this.dialog.getByRole("button", { name }).click();
    await expect(this.dialog.getByRole("row", { name })).toContainText("Loaded");
  }

  async saved() {
    await expect(this.page.getByTestId("save-state")).toHaveText("Saved");
  }

  get tabs() {
    return this.page.getByRole("tablist", { name: "Forms" }).getByRole("tab");
  }

  formRow(path) {
    return this.page.getByTestId("forms").locator(`[data-path="${path}"]`);
  }

  async goToForm(path) {
    await expect(this.dialog).toBeHidden();
    await this.page.keyboard.press("Control+p");
    await this.dialog.getByRole("searchbox").fill(path);
    await this.page.keyboard.press("Enter");
    await expect(this.page.getByRole("tab", { selected: true }).and(this.tabs)).toHaveAttribute(
      "title",
      new RegExp(`^${path}`),
    );
  }

  async retitle(name, text) {
    await this.click(name);
    await this.typeText(text);
  }

  /** Waits until the browser has stored a folder's unsaved work, of so many files. */
  async unsaved(count) {
    await expect(this.page.getByTestId("save-state")).toHaveText(new RegExp(`^${count} unsaved`));
    await expect(this.page.getByTestId("save-state")).toHaveAttribute("aria-busy", "false");
  }

  async saveFolder() {
    await this.page.keyboard.press("Control+s");
    await this.saved();
  }

  async newProject(choice, name) {
    await this.menu("File", "New Project…");
    await this.dialog.getByRole("radio", { name: choice, exact: true }).check();
    if (name) await this.dialog.getByLabel("Project name").fill(name);
    await this.dialog.getByRole("button", { name: "Create" }).click();
    await expect(this.dialog).toBeHidden();
  }
}

export async function otherTab(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  return new App(page);
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serve();
      await use(server.url);
      server.stop();
    },
    { scope: "worker" },
  ],
  /** What the page logs as an error. A test that causes one on purpose takes it out of the list. */
  async errors({ page }, use) {
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error.stack)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(errors);
    expect(errors).toEqual([]);
  },
  async app({ page, site, errors }, use) {
    await page.goto(site);
    await expect(page.getByTestId("canvas"), errors.join("\n")).toBeVisible();
    await use(new App(page));
  },
});
