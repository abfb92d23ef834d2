// A poll on a site with a real optimiser, page cache or language plugin. A variable holds the path of each one's copy.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { findWordPress } from "../../scripts/find-wordpress.ts";
import { savedPaintOf } from "../../wordpress/block/saved-paint.ts";
import { leavePages } from "../browser/support/site.ts";
import { labelsIn, Person, tap, ZIP } from "../wordpress/admin.ts";
import { closePoll, configText, keepPoll, pollBlock, shortcodeBlock } from "../wordpress/polls.ts";
import { withWordPress } from "../wordpress/wordpress-site.ts";

const DRINKS = { items: ["Tea", "Coffee", "Juice"], layout: { height: 300 } };

function withPlugin(folder, variable, title, use) {
  test(`${folder}: ${title}`, async ({ browser }) => {
    test.skip(!process.env[variable], `${variable} is not set`);
    const visit = async (site) => {
      const [admin, visitor] = [await Person.arrive(browser, site, "admin"), await Person.arrive(browser, site)];
      await use({ site, admin, visitor, page: visitor.page, picker: visitor.page.locator("bubble-picker") });
      await Promise.all([admin, visitor].map(({ page }) => leavePages(page.context())));
      expect(site.phpLog()).not.toContain("plugins/bubble-picker");
    };
    await withWordPress(findWordPress(), visit, { plugins: { "bubble-picker": ZIP, [folder]: process.env[variable] } });
  });
}

async function sendTea(visitor, picker) {
  await tap(picker, "Tea");
  await visitor.button("Send").click();
  await expect(picker.getByText("Your choice was sent")).toBeVisible();
}

withPlugin("autoptimize", "BUBBLE_PICKER_AUTOPTIMIZE", "minified styles keep the bubbles", async (given) => {
  const { site, admin, visitor, page, picker } = given;
  const { link } = await admin.post(pollBlock(DRINKS, { paint: savedPaintOf(DRINKS, configText(DRINKS)) }));
  await page.route("**/bubble-picker.js?*", (route) => route.abort());
  // A theme's font may come too late for one picture and not for the other.
  await page.route("**/*.{woff2,ttf}", (route) => route.abort());
  const look = async () => {
    await page.goto(link);
    return { html: await picker.innerHTML(), pixels: await picker.screenshot() };
  };
  const plain = await look();
  for (const options of [
    ["css", "html", "js"],
    ["css_aggregate", "css_include_inline", "js_aggregate"],
  ]) {
    await site.php("foreach ( $input as $name ) update_option( \"autoptimize_$name\", 'on' );", options);
    const { html, pixels } = await look();
    expect(html, "it was optimised").not.toBe(plain.html);
    expect(pixels.equals(plain.pixels), `${options}`).toBe(true);
  }
  const { height } = await picker.boundingBox();
  await page.unrouteAll();
  await page.reload();
  await sendTea(visitor, picker);
  expect((await picker.boundingBox()).height).toBeCloseTo(height, -1);
});

withPlugin("cache-enabler", "BUBBLE_PICKER_CACHE_ENABLER", "pages follow their poll", async (given) => {
  const { site, admin, visitor, page, picker } = given;
  const settings = join(site.root, "wp-config.php");
  writeFileSync(settings, readFileSync(settings, "utf8").replace("<?php", "<?php define( 'WP_CACHE', true );"));
  await site.php("$GLOBALS['wp_rewrite']->set_permalink_structure( '/%postname%/' ); flush_rewrite_rules();");
  const id = await keepPoll(admin, DRINKS);
  const { link } = await admin.post(shortcodeBlock(`[bubble_picker id="${id}"]`));
  const isCached = async () => "x-cache-handler" in (await page.goto(link)).headers();
  await expect.poll(isCached).toBe(true);
  await admin.api(`bubble_picker/${id}`, { content: pollBlock({ items: ["Tea", "Milk"] }) });
  await expect.poll(isCached).toBe(true);
  await expect.poll(() => labelsIn(picker)).toEqual(["Tea", "Milk"]);
  await sendTea(visitor, picker);
  await closePoll(admin, id);
  await page.goto(link);
  await expect(page.getByText("This poll is closed.")).toBeVisible();
});

withPlugin("polylang", "BUBBLE_PICKER_POLYLANG", "a poll in a template shows in each language", async (given) => {
  const { site, admin, visitor, page, picker } = given;
  // Until it has a language, Polylang starts only for the admin and its API.
  for (const locale of ["en_US", "de_DE"]) {
    const options = { data: { locale, flag_code: "" }, headers: { "X-WP-Nonce": admin.nonce } };
    await expect(await admin.page.request.post("/?rest_route=/pll/v1/languages", options)).toBeOK();
  }
  const config = { ...DRINKS, translations: { de: { items: { Coffee: "Kaffee" } } } };
  const translated = pollBlock(config, { paint: savedPaintOf(config, configText(config)) });
  const pattern = await admin.api("blocks", { title: "Shared", status: "publish", content: pollBlock(DRINKS) });
  await admin.api("templates", {
    slug: "single",
    content: `${translated}<!-- wp:block {"ref":${pattern.id}} /-->`,
  });
  for (const language of ["en", "de"]) {
    const { id } = await admin.post("Plain");
    await page.goto(
      await site.php("pll_set_post_language( ...$input ); return get_permalink( $input[0] );", [id, language]),
    );
    await expect(page.locator("html")).toHaveAttribute("lang", new RegExp(`^${language}`));
    await expect(picker).toHaveCount(2);
    expect((await (await page.request.get(page.url())).text()).includes("<b>Kaffee</b>")).toBe(language === "de");
    await sendTea({ button: (name) => visitor.button(name).first() }, picker.first());
  }
});
