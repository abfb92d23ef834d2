import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { findXvfb } from "../../scripts/find-browser.ts";
import { Shot } from "../browser/support/shot.ts";
import { startProgram } from "./process.ts";

const [WIDTH, HEIGHT] = [1200, 900];

/** An X display of its own. On Linux, Firefox has no WebGL without one, and WebKitGTK does not start. */
export async function startScreen() {
  const home = mkdtempSync(join(tmpdir(), "bubble-picker-screen-"));
  const words = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", `${WIDTH}x${HEIGHT}x24`, "-fbdir", home];
  const number = /^(\d+)\n/m;
  const server = await startProgram(findXvfb(), words, { isReady: (text) => number.test(text) });
  const folders = { XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  return {
    env: { ...process.env, ...folders, DISPLAY: `:${number.exec(server.printed)[1]}`, GDK_BACKEND: "x11" },
    /** The whole display, with what the browser draws outside the page. The file ends with its pixels, as BGR0. */
    shot() {
      const pixels = readFileSync(join(home, "Xvfb_screen0")).subarray(-WIDTH * HEIGHT * 4);
      const png = new PNG({ width: WIDTH, height: HEIGHT });
      for (let at = 0; at < pixels.length; at += 4) png.data.set([pixels[at + 2], pixels[at + 1], pixels[at], 255], at);
      return new Shot(PNG.sync.write(png, { deflateLevel: 0, filterType: 0 }));
    },
    async stop() {
      await server.stop();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
