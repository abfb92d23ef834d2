import { expectChosen, publish, tap } from "../browser/package/recipes.ts";
import { installProbe } from "../browser/support/probe.ts";
import { blocks, expect, installed, test } from "./app.ts";

const MAIN = `
  import { Component, provideZoneChangeDetection } from "@angular/core";
  import { FormControl, FormGroup, ReactiveFormsModule } from "@angular/forms";
  import { bootstrapApplication } from "@angular/platform-browser";
  import { BubbleField } from "./bubble-field";

  @Component({
    selector: "app-root",
    imports: [ReactiveFormsModule, BubbleField],
    templateUrl: "./app.html",
    host: { "(bubble-ready)": "readies = readies + 1" },
  })
  export class App {
    form = new FormGroup({ genres: new FormControl(["Rock"]) });
    checks = 0;
    readies = 0;
    constructor() {
      Object.assign(window, { app: this });
    }
    // A new object at each check, with a first choice of its own that must not come back at a reset.
    get config() {
      return { label: "Genres", items: ["Rock", "Jazz", { label: "Folk", selected: true }] };
    }
    ngDoCheck() {
      this.checks++;
    }
  }
  bootstrapApplication(App, { providers: [provideZoneChangeDetection()] });`;

const TEMPLATE = `
  <form [formGroup]="form">
    <bubble-field formControlName="genres" [config]="config" />
    <p>Chosen: {{ form.value.genres?.join(", ") || "nothing" }}</p>
    <button type="reset">Clear</button>
  </form>`;

const options = { browser: "main.ts", index: "index.html", tsConfig: "tsconfig.json", polyfills: ["zone.js"] };
const PROJECT = {
  "main.ts": MAIN,
  "index.html": "<!doctype html><html><head><title>App</title></head><body><app-root></app-root></body></html>",
  "angular.json": JSON.stringify({
    version: 1,
    cli: { cache: { enabled: false } },
    projects: {
      app: {
        root: "",
        projectType: "application",
        architect: { build: { builder: "@angular/build:application", options } },
      },
    },
  }),
  "tsconfig.json": JSON.stringify({
    files: ["main.ts"],
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "preserve",
      experimentalDecorators: true,
      skipLibCheck: true,
      types: [],
    },
    angularCompilerOptions: { strictTemplates: true },
  }),
};

test("the Angular recipe", async ({ app: project, page, site }) => {
  project.write({ ...PROJECT, "bubble-field.ts": blocks["bubble-field.ts"], "app.html": TEMPLATE });
  await project.run(process.execPath, installed("@angular/cli/bin/ng.js"), "build");
  await page.addInitScript(installProbe);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.goto(publish(site, project.path("dist/app/browser")));
  const settled = (times) =>
    page.waitForFunction((times) => probe.events.filter(({ name }) => name === "settle").length >= times, times);
  await settled(1);
  await expectChosen(page, "Rock");

  await test.step("moving bubbles cause no change detection, and an equal config no new start", async () => {
    const counts = () => page.evaluate(() => [app.checks, probe.framesRequested]);
    const before = await counts();
    await tap(page, "Jazz");
    await settled(2);
    const [checks, frames] = (await counts()).map((count, index) => count - before[index]);
    expect(frames).toBeGreaterThan(8);
    expect(checks).toBeLessThanOrEqual(3);
    expect(await page.evaluate(() => app.readies)).toBe(1);
    await expectChosen(page, "Rock", "Jazz");
  });

  await test.step("the control and the picker agree", async () => {
    await page.getByRole("checkbox", { name: "Rock" }).focus();
    await page.getByRole("button", { name: "Clear" }).focus();
    expect(await page.evaluate(() => [app.form.dirty, app.form.touched])).toEqual([true, true]);
    await page.keyboard.press("Enter");
    await expectChosen(page);
    await page.evaluate(() => app.form.setValue({ genres: ["Jazz"] }));
    await expect(page.getByRole("checkbox", { name: "Jazz" })).toBeChecked();
    await page.evaluate(() => app.form.disable());
    await expect(page.getByRole("checkbox", { name: "Rock" })).toBeDisabled();
  });
});
