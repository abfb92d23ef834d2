import puppeteer from "puppeteer-core";

/** Drives Chromium or Firefox. `launch` holds Puppeteer's options for that browser. */
export async function startPuppeteer(launch, viewport) {
  const browser = await puppeteer.launch({ ...launch, defaultViewport: viewport, timeout: 100_000 });
  // In Firefox's first tab the address bar keeps the focus, and keys would not work a control.
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url, { timeout: 100_000 }),
    run: (task, ...values) => page.evaluate(task, ...values),
    click: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot({ captureBeyondViewport: false }),
    stop: () => browser.close(),
  };
}
