import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { expectChosen, expectTwoWayBinding, tap } from "../browser/package/recipes.ts";
import { addressPrintedBy } from "../unit/cli/printed-address.ts";
import { blocks, expect, installed, test } from "./app.ts";
import { fromHere } from "./install.ts";

const NEXT = installed("next/dist/bin/next");
const CONFIG = JSON.stringify({ items: ["Rock", "Jazz", "Folk"] });
const PLAIN = blocks["app/genres/page.jsx"];

const PROJECT = {
  "next.config.mjs": `export default { turbopack: { root: ${JSON.stringify(fromHere())} } };`,
  "public/picker.json": CONFIG,
  "app/App.tsx": blocks["App.tsx"],
  "app/genres/page.jsx": PLAIN,
  "app/inline/page.jsx": PLAIN.replace('src="/picker.json"', `config={JSON.stringify(${CONFIG})}`),
  "app/object/page.jsx": PLAIN.replace('src="/picker.json"', `config={${CONFIG}}`),
  "app/layout.tsx": `
    import Link from "next/link";
    export default function Layout({ children }: { children: React.ReactNode }) {
      return <html lang="en"><body><Link href="/genres">Genres</Link> <Link href="/results">Results</Link>{children}</body></html>;
    }`,
  "app/results/page.tsx": "export default function Page() { return <h1>Results</h1>; }",
  "app/page.tsx": `
    import { cookies } from "next/headers";
    import App from "./App";
    export default async function Page() {
      async function save(data: FormData) {
        "use server";
        const jar = await cookies();
        jar.set("saved", (jar.get("saved")?.value ?? "") + "[" + data.getAll("genres") + "]");
      }
      return <><App save={save} /><output>{(await cookies()).get("saved")?.value}</output></>;
    }`,
};

test("the Next.js recipes", async ({ app, page }) => {
  app.write({
    ...PROJECT,
    "public/bubble-picker.js": readFileSync(app.path("node_modules/bubble-picker/dist/bubble-picker.js")),
  });
  await app.run(process.execPath, NEXT, "build");
  const server = spawn(process.execPath, [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"], { cwd: app.root });
  try {
    const { origin } = await addressPrintedBy(server);
    const save = () => page.getByRole("button", { name: "Save" }).click();

    await test.step("the wrapper sends its choice to a server action twice", async () => {
      await page.goto(origin);
      await expectTwoWayBinding(page);
      await tap(page, "Folk");
      for (const saved of ["[Folk]", "[Folk][Folk]"]) {
        await save();
        await expect(page.locator("output")).toHaveText(saved);
        await expectChosen(page, "Folk");
      }
    });

    for (const route of ["genres", "inline"]) {
      await test.step(`the bare element of /${route} is in its form, and on no other route`, async () => {
        await page.goto(`${origin}/${route}`);
        await tap(page, "Jazz");
        await save();
        await expect(page).toHaveURL(`${origin}/results?genres=Jazz`);
        for (let visit = 0; visit < 2; visit++) {
          await page.getByRole("link", { name: "Genres" }).click();
          await expect(page.locator("form").getByRole("checkbox")).toHaveCount(3);
          await page.getByRole("link", { name: "Results" }).click();
          await expect(page.locator("bubble-picker")).toHaveCount(0);
        }
      });
    }

    await test.step("a config object that the server drops gets a hint", async () => {
      const hint = page.waitForEvent("console", (message) => message.text().includes("JSON"));
      await page.goto(`${origin}/object`);
      expect((await hint).text()).toContain("bubble-picker");
    });
  } finally {
    server.kill();
  }
});
