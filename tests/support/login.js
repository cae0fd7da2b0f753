import { expect } from "./app.js";

/** Builds a login dialog in the first visit's form, with mouse and keys alone. */
export async function buildLoginDialog(app) {
  const { keyboard } = app.page;
  await app.setProperty("windowTitle", "Log in");
  await app.setProperty("objectName", "LoginDialog");

  await app.dragFromPalette("Form Layout", await app.pointOn("LoginDialog", 0.5, 0.1));
  await app.paletteItem("Label").click();
  await app.typeText("&User name:");
  await app.paletteItem("Line Edit").click();
  await app.setProperty("objectName", "userEdit");

  await keyboard.press("/");
  await keyboard.type("label");
  await keyboard.press("Enter");
  await app.typeText("&Password:");
  const label = await app.pointOn("label_2");
  await app.dragFromPalette("Line Edit", { x: label.x + 180, y: label.y });
  await app.setProperty("objectName", "passwordEdit");
  await app.property("echoMode").selectOption("Password");

  await app.dragFromPalette("Check Box", await app.pointOn("passwordEdit", 0.5, 0.9));
  await app.typeText("Remember me");
  for (const [name, buddy] of Object.entries({ label: "userEdit", label_2: "passwordEdit" })) {
    await app.click(name);
    await app.property("buddy").selectOption(buddy);
  }
  await expect(app.widget("label_2")).toHaveText("Password:");
}
