// The recipes whose builds are light. The others are in test/frameworks/.
import { expect } from "../support/site.ts";
import { createConsumer } from "./consumer.ts";
import { buildApp, expectChosen, expectTwoWayBinding, pick, tap, test, VITE } from "./recipes.ts";

let consumer = null;

test.describe.configure({ mode: "default" });
test.beforeAll(async () => {
  consumer = await createConsumer("npm pack");
  consumer.borrow("react", "react-dom", "vue", "@vitejs/plugin-vue");
});
test.afterAll(() => consumer?.remove());

const REACT_CLIENT = `
  import { StrictMode, useState } from "react";
  import { createRoot, hydrateRoot } from "react-dom/client";
  import App from "./App";
  import { BubblePicker } from "bubble-picker/react";

  // It refuses Folk, and makes a new config at each render.
  function Strict() {
    const [genres, setGenres] = useState([]);
    const items = ["Rock", "Folk", ...(genres.includes("Pop") ? ["Pop"] : [])];
    return <>
      <BubblePicker config={{ items }} value={genres} onChange={(next) => next.includes("Folk") || setGenres(next)} />
      <p>Chosen: {genres.join(", ") || "nothing"}</p>
      <button onClick={() => setGenres(["Pop"])}>Pop</button>
    </>;
  }
  window.saved = [];
  const app = document.querySelector("#app");
  if (location.search) createRoot(app).render(<Strict />);
  else hydrateRoot(app, <StrictMode><App save={(data) => void saved.push(data.getAll("genres"))} /></StrictMode>);`;

test("the React recipe, rendered on a server and hydrated", async ({ page, site }) => {
  const app = pick("App.tsx");
  consumer.write({
    ...app,
    "server.tsx":
      'import { renderToString } from "react-dom/server"; import App from "./App"; console.log(renderToString(<App save={() => {}} />));',
  });
  await consumer.run(process.execPath, VITE, "build", "--ssr", "server.tsx", "--outDir", "server");
  const markup = (await consumer.run(process.execPath, "server/server.js")).trim();
  expect(markup).toContain('<bubble-picker name="genres"></bubble-picker>');
  const address = await buildApp(consumer, site, "react", "client.tsx", {
    ...app,
    "index.html": `<!doctype html><div id="app">${markup}</div><script type="module" src="./client.tsx"></script>`,
    "client.tsx": REACT_CLIENT,
    // Only the development build reports markup that differs from the server's.
    "vite.config.js": `export default { define: { "process.env.NODE_ENV": '"development"' }, build: { minify: false } };`,
  });
  await page.goto(address);
  await expectTwoWayBinding(page);

  await test.step("the choice outlasts the reset that follows a form's action", async () => {
    await tap(page, "Folk");
    await page.evaluate(() => {
      window.resets = 0;
      addEventListener("reset", () => resets++);
    });
    for (const count of [1, 2]) {
      await page.getByRole("button", { name: "Save" }).click();
      await page.waitForFunction((count) => resets === count, count);
      await expectChosen(page, "Folk");
    }
    expect(await page.evaluate(() => saved)).toEqual([["Folk"], ["Folk"]]);
  });

  await test.step("a refused change goes back, and a value may come with its item", async () => {
    await page.goto(`${address}?strict`);
    await tap(page, "Rock");
    await expectChosen(page, "Rock");
    await tap(page, "Folk");
    await expectChosen(page, "Rock");
    await page.getByRole("button", { name: "Pop" }).click();
    await expectChosen(page, "Pop");
  });
});

test("the Vue recipe", async ({ page, site }) => {
  const address = await buildApp(consumer, site, "vue", "main.js", {
    ...pick("App.vue", "vite.config.js"),
    "main.js": 'import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount("#app");',
  });
  await page.goto(address);
  await expectTwoWayBinding(page);
});
