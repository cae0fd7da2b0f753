import { UsageError, type Command } from "./command";
import { HOST, listen, portOption, siteHandler } from "./site";

/** Projects are stored by origin, so the port must stay the same from one run to the next. */
const USUAL_PORT = 5711;

export const serve: Command = {
  name: "serve",
  synopsis: "[--port N]",
  summary: `Serve the app on ${HOST} and print its address. The port is ${USUAL_PORT} unless given; 0 picks a free one.`,
  example: "qtarch serve --port 8080",
  options: { port: { type: "string" } },
  async run(invocation) {
    const [operand] = invocation.operands;
    if (operand !== undefined)
      throw new UsageError(`serve takes no files, but got "${operand}"; to work on it, use qtarch edit`);
    const wanted = portOption(invocation) ?? USUAL_PORT;
    // The other commands start sooner without it.
    const { createServer } = await import("node:http");
    const port = await listen(createServer(siteHandler()), [wanted]);
    console.log(`QtArch is at http://${HOST}:${port}/`);
    return true;
  },
};
