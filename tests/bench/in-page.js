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
    window.editable = new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        if (!document.querySelector("[data-testid=canvas] [data-object-name]")) return;
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      watcher.observe(document, { childList: true, subtree: true });
    });
  });
}

/**
 * For each real event of this type that `act` causes, the time to handle it and lay the page out, plus the time to paint
 * the next frame. Between the two the browser idles until the display's next tick, which is no work of the page's.
 */
export async function stepTimes(page, type, act) {
  await page.evaluate((eventType) => {
    window.steps = [];
    window.stopTiming = new AbortController();
    const { signal } = window.stopTiming;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => window.steps.push(data.handling + performance.now() - data.frameStart);
    let start;
    const afterEvent = ({ key }) => {
      if (key === "Control") return;
      document.body.getBoundingClientRect();
      const handling = performance.now() - start;
      requestAnimationFrame(() => port2.postMessage({ handling, frameStart: performance.now() }));
    };
    addEventListener(eventType, () => (start = performance.now()), { capture: true, signal });
    addEventListener(eventType, afterEvent, { signal });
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
