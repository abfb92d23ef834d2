// A team's repository, made from the recipes of docs/repo.md.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { parse } from "yaml";
import { fromRoot } from "../../../scripts/paths.ts";
import { addressPrintedBy } from "../../unit/cli/printed-address.ts";
import { expect } from "../support/site.ts";
import { createConsumer } from "./consumer.ts";
import { blocksOf, buildApp, tap, test, VITE } from "./recipes.ts";

const RECIPES = blocksOf("repo.md");
const [BRAND, GENRES] = ["pickers/brand/brand.json", "pickers/genres.json"];
const FONT = fromRoot("node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2");
/** Too large for Vite to put into the script. */
const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><!--${"x".repeat(5000)}--></svg>`;
const recipes = (...names) => Object.fromEntries(names.map((name) => [name, RECIPES[name]]));
const withTheme = (theme) => JSON.stringify({ theme: { ...JSON.parse(RECIPES[BRAND]).theme, ...theme } });

const PICKERS = {
  ...recipes(GENRES),
  [BRAND]: withTheme({ fontFile: "brand.woff2" }),
  "pickers/brand/brand.woff2": readFileSync(FONT),
  "pickers/art/my fjord.svg": PICTURE,
  "pickers/places.json": JSON.stringify({
    extends: "brand/brand.json",
    items: [{ label: "Norway", image: "art/my fjord.svg", selected: true }, "Peru"],
  }),
  "pickers/food.json": JSON.stringify({ extends: "brand/brand.json", items: [{ label: "Fruit", children: ["Fig"] }] }),
};

const APP = `
  import { BubblePicker } from "bubble-picker/react";
  import { createRoot } from "react-dom/client";
  import food from "../pickers/food.json?picker";
  import genres from "../pickers/genres.json?picker";
  import places from "../pickers/places.json?picker";

  createRoot(document.querySelector("#app")).render(
    <form>
      <BubblePicker name="genres" config={genres} onbubble-select={({ detail }) => (document.title = detail.id)} />
      <BubblePicker name="places" config={places} />
      <bubble-picker name="food" config={food} />
    </form>,
  );`;

let team = null;
const git = (...args) => team.run("git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
const commit = async (files) => {
  team.write(files);
  await git("add", "--all");
  await git("commit", "--quiet", "--no-gpg-sign", "--no-verify", "--message", "Change");
};

test.describe.configure({ mode: "default" });
test.beforeAll(async () => {
  team = await createConsumer("npm pack");
  team.borrow("react", "react-dom");
  await git("init", "--quiet");
  await commit({ ...PICKERS, ".gitignore": "node_modules\ndist\npreview.html\nsummary.md" });
});
test.afterAll(() => team?.remove());

test("three pickers share a brand in a React app, and their files load after the build", async ({ page, site }) => {
  const address = await buildApp(team, site, "react", "main.tsx", { ...recipes("vite.config.js"), "main.tsx": APP });
  const files = Promise.all([/fjord.*\.svg/, /brand.*\.woff2/].map((name) => page.waitForResponse(name)));
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.goto(address);
  expect((await files).map((response) => response.status())).toEqual([200, 200]);
  for (const name of ["Jazz", "Fruit", "Fig"]) await page.getByRole("checkbox", { name }).press("Space");
  await expect(page).toHaveTitle("Jazz");
  const sent = await page.locator("form").evaluate((form) => `${new URLSearchParams(new FormData(form))}`);
  expect(sent).toBe("genres=Jazz&places=Norway&food=Fruit&food=Fig");
  const palettes = await page.locator("bubble-picker").evaluateAll((all) => all.map((one) => one.config.theme.palette));
  expect(palettes).toEqual(Array(3).fill(["#0b3d91", "#7a1fa2"]));
  expect(requested.filter((url) => url.endsWith(".json"))).toEqual([]);
});

test("CI passes new wording, and stops a renamed id and an unreadable label", async ({ page }) => {
  test.slow();
  const { steps } = parse(RECIPES[".github/workflows/pickers.yml"]).jobs.pickers;
  const script = steps.flatMap(({ run }) => (run?.includes("bubble-picker") ? run : [])).join("\n");
  const runCi = async (files) => {
    await commit(files);
    return team.run("bash", "-ec", `GITHUB_STEP_SUMMARY=summary.md; rm -f summary.md\n${script}`);
  };
  const summary = () => readFileSync(team.path("summary.md"), "utf8");

  await runCi({ [GENRES]: RECIPES[GENRES].replace('"Hip hop"', '{ "id": "Hip hop", "label": "Hip-hop" }') });
  expect(summary()).toContain("`Hip hop` now reads `Hip-hop`");

  await expect(runCi({ [GENRES]: RECIPES[GENRES].replace("Hip hop", "Rap") })).rejects.toThrow();
  expect(summary()).toContain("The id `Hip hop` is gone");
  await page.goto(`file://${team.path("preview.html")}`);
  const pair = page.getByRole("article").filter({ hasText: GENRES });
  await expect(pair.locator("section").first().getByRole("checkbox", { name: "Hip-hop" })).toBeAttached();
  await expect(pair.locator("section").last().getByRole("checkbox", { name: "Rap" })).toBeAttached();

  await expect(runCi({ [BRAND]: withTheme({ palette: ["#f4f4f4"] }) })).rejects.toThrow(/genres.json:.*Low contrast/);
});

test("an app with one plain picker ships no more than its fitted script", async ({ page, site }, info) => {
  const files = recipes("vite.config.js", "main.ts", BRAND, GENRES);
  const gzipped = (code) => gzipSync(code, { level: 9 }).length;
  const shipped = (folder) =>
    readdirSync(team.path(folder, "dist"))
      .filter((name) => name.endsWith(".js"))
      .reduce((sum, name) => sum + gzipped(readFileSync(team.path(folder, "dist", name))), 0);
  await page.goto(await buildApp(team, site, "plain", "main.ts", files));
  await tap(page, "Jazz");
  await expect(page.getByRole("checkbox", { name: "Jazz" })).toBeChecked();
  const paste = gzipped(await team.run("npx", "--no", "bubble-picker", "embed", `plain/${GENRES}`, "--inline"));
  info.annotations.push({ type: "gzipped", description: `app ${shipped("plain")}, one paste ${paste}` });
  expect(shipped("plain")).toBeLessThanOrEqual(paste);

  await test.step("and has every feature once it imports the package itself", async () => {
    const main = `import "bubble-picker";\n${files["main.ts"]}picker.addItem("Pop");`;
    await page.goto(await buildApp(team, site, "whole", "main.ts", { ...files, "main.ts": main }));
    await expect(page.getByRole("checkbox", { name: "Pop" })).toBeAttached();
    expect(shipped("whole")).toBeLessThan(1.1 * gzipped(readFileSync(fromRoot("dist/bubble-picker.js"))));
  });
});

test("a fault in a base, or a missing picture, stops the build", async ({ site }) => {
  const files = recipes("vite.config.js", "main.ts", GENRES);
  const build = (theme) => buildApp(team, site, "faulty", "main.ts", { ...files, [BRAND]: withTheme(theme) });
  await expect(build({ accent: "redd" })).rejects.toThrow(/brand.json:1:\d+: theme.accent is "redd"/);
  await expect(build({ fontFile: "a.woff2" })).rejects.toThrow(/brand.json:1:\d+: .*not a file/);
});

test("the dev server follows a change to a base", async ({ page }) => {
  const files = recipes("vite.config.js", "main.ts", BRAND, GENRES);
  files["index.html"] = '<!doctype html><body><script type="module" src="./main.ts"></script>';
  team.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [`dev/${name}`, text])));
  const options = { cwd: team.path("dev"), env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined } };
  const server = spawn(process.execPath, [VITE, "--host", "127.0.0.1", "--port", "0"], options);
  try {
    await page.goto((await addressPrintedBy(server)).href);
    await expect(page.getByRole("checkbox")).toHaveCount(3);
    team.write({ [`dev/${BRAND}`]: '{ "interaction": { "search": true } }' });
    await expect(page.getByLabel("Search", { exact: true })).toBeVisible();
  } finally {
    server.kill();
  }
});
