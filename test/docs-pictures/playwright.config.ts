import { defineConfig } from "@playwright/test";
import base from "../../playwright.config.ts";

// `npm run pictures` drives the built product with the tests' page objects, and writes docs/images.
const wordpress = base.projects.find(({ name }) => name === "wordpress");

export default defineConfig({ ...base, projects: [{ ...wordpress, name: "docs-pictures", testDir: "." }] });
