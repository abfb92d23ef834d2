import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/find-browser.ts";
import { BROWSER_PROJECTS } from "./scripts/suites.ts";

// Chromium heeds only the last --disable-features, so this list also has what matters of Playwright's own.
const UNWANTED_FEATURES = [
  // Each test's window would load pages for its address bar, which costs more than most tests do.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess",
  // These drop early input, or change how pages load and close.
  "PaintHolding,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,ThirdPartyStoragePartitioning",
  "AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect,DestroyProfileOnBrowserClose",
  // These use the network.
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch,Translate",
];

const args = ["--enable-unsafe-swiftshader", `--disable-features=${UNWANTED_FEATURES}`];
const launchOptions = { executablePath: findChromium(), args };
/** WordPress's admin names hosts of its own, for emoji and patterns. */
const LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1";
/** One site or browser serves all of a project's tests in turn, because starting it costs more than a test does. */
const IN_TURN = { workers: 1, fullyParallel: false };

export default defineConfig<object, { engineName: string }>({
  testMatch: "**/*.spec.ts",
  fullyParallel: true,
  // Tests spend much of their time waiting for frames, so even two cores have room for two.
  workers: Math.max(2, availableParallelism() >> 1),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Generous, because WebGL runs in software on machines without a GPU.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { viewport: { width: 1000, height: 700 }, launchOptions },
  projects: [
    ...BROWSER_PROJECTS.map((name) => ({ name, testDir: `test/browser/${name}` })),
    {
      name: "wordpress",
      testDir: "test/wordpress",
      ...IN_TURN,
      timeout: 240_000,
      use: { launchOptions: { ...launchOptions, args: [...args, LOOPBACK_ONLY] } },
    },
    ...["chromium", "firefox", "webkit"].map((name) => ({
      name: `cross-browser-${name}`,
      testDir: "test/cross-browser",
      ...IN_TURN,
      grepInvert: name === "webkit" ? undefined : /@webkit/,
      use: { engineName: name },
    })),
  ],
});
