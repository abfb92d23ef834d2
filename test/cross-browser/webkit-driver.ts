// WebKitGTK speaks only classic WebDriver, of which the tests need six commands.
import { findWebKitDriver } from "../../scripts/find-browser.ts";
import { freePort, startProgram } from "./process.ts";

const KEYS = {
  Tab: "\uE004",
  Enter: "\uE006",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowRight: "\uE014",
};

export async function startWebKit(env, viewport) {
  const port = await freePort();
  async function send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }
  const isReady = () => send("status").catch(() => false);
  const driver = await startProgram(findWebKitDriver(), ["--host=127.0.0.1", `--port=${port}`], { env, isReady });
  // With no options, the driver starts the MiniBrowser that came with it.
  const { sessionId, capabilities } = await send("session", {
    capabilities: { alwaysMatch: { timeouts: { script: 100_000 } } },
  });
  const command = (name, body) => send(`session/${sessionId}/${name}`, body);
  const act = (type, actions) => command("actions", { actions: [{ type, id: type, actions }] });
  await command("window/rect", { x: 0, y: 0, width: viewport.width, height: viewport.height + 40 });

  return {
    version: `WebKitGTK/${capabilities.browserVersion}`,
    goto: (url) => command("url", { url }),
    run: (task, ...args) => command("execute/sync", { script: `return (${task})(...arguments)`, args }),
    click: (x, y) =>
      act("pointer", [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 0 },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    press: (key) =>
      act(
        "key",
        ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key })),
      ),
    screenshot: async () => Buffer.from(await command("screenshot"), "base64"),
    async stop() {
      await send(`session/${sessionId}`, undefined, "DELETE").finally(driver.stop);
    },
  };
}
