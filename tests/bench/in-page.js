/** Measurements that run inside the page, on its own clock. Each is in milliseconds. */

/** From handing the page a file until the frame that shows it has been drawn. */
export function timeToOpen(page, name, text) {
  return page.evaluate(
    async ([fileName, content]) => {
      const input = document.querySelector("[data-testid=open-file]");
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      input.files = transfer.files;
      const start = performance.now();
      input.dispatchEvent(new Event("change"));
      do await new Promise(requestAnimationFrame);
      while (!document.title.startsWith(fileName));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    },
    [name, text],
  );
}

/** Call before the page loads. Afterwards `window.editable` resolves to the time at which the canvas was drawn. */
export function watchStart(page) {
  return page.addInitScript(() => {
    window.editable = (async () => {
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector("[data-testid=canvas] [data-object-name]"));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now();
    })();
  });
}

/** For each real event of this type that `act` causes, the time until the page is laid out and free for another task. */
export async function stepTimes(page, type, act) {
  await page.evaluate((eventType) => {
    window.steps = [];
    window.stopTiming = new AbortController();
    const onEvent = ({ key }) => {
      if (key === "Control") return;
      const start = performance.now();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        document.body.getBoundingClientRect();
        window.steps.push(performance.now() - start);
      };
      port2.postMessage(0);
    };
    addEventListener(eventType, onEvent, { capture: true, signal: window.stopTiming.signal });
  }, type);
  await act();
  return page.evaluate(() => {
    window.stopTiming.abort();
    return window.steps;
  });
}

export async function heapMegabytes(page) {
  const tools = await page.context().newCDPSession(page);
  await tools.send("HeapProfiler.collectGarbage");
  return (await tools.send("Runtime.getHeapUsage")).usedSize / 2 ** 20;
}
