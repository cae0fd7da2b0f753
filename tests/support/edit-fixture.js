import { App, expect, test as base } from "./app.js";
import { edit } from "./cli.js";
import { repositoryOf, SAMPLE } from "./repository.js";

/** `editing(more)` makes a repository of SAMPLE and more files, and opens the page of `qtarch edit` on it. */
export const test = base.extend({
  async editing({ page, errors }, use) {
    const started = [];
    await use(async (more = {}, repository = repositoryOf({ ...SAMPLE, ...more })) => {
      const session = { app: new App(page), repository, server: await edit(repository.top) };
      started.push(session);
      await page.goto(session.server.url);
      await expect(page.getByTestId("forms"), errors.join("\n")).toBeVisible();
      return session;
    });
    for (const open of page.context().pages()) await open.close();
    for (const { server, repository } of started) {
      await server.stop();
      repository.remove();
    }
  },
});
