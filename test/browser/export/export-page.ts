import { test as base, expect } from "../editor/transfer-page.ts";

/** Export's two questions and its steps, as a person meets them. */
export class ExportPage {
  constructor(transfer) {
    this.transfer = transfer;
    this.page = transfer.page;
    this.dialog = transfer.dialog;
    this.steps = this.dialog.getByRole("heading", { level: 3 });
  }

  async answer(place, answers) {
    await this.transfer.openExport("On a site");
    for (const name of [place, answers]) await this.dialog.getByRole("radio", { name, exact: true }).check();
  }

  fill(label, text) {
    return this.dialog.getByLabel(label, { exact: true }).fill(text);
  }

  pick(menu, label) {
    return this.transfer.menu(menu).selectOption({ label });
  }

  /** What the button puts on the clipboard. */
  async copy(name = "Copy code") {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    const button = this.transfer.button(name);
    await button.click();
    await expect(button.locator("..")).toContainText("Copied.");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async copyParts() {
    const buttons = this.dialog.getByRole("button", { name: /^Copy part/ });
    await buttons.first().waitFor();
    const parts = [];
    for (const name of await buttons.allTextContents()) parts.push(await this.copy(name));
    return parts;
  }

  /** The config in a paste that has it in an attribute. */
  async published() {
    return JSON.parse(/config='([^']*)'/.exec(await this.copy())[1]);
  }

  openMore() {
    return this.dialog.getByText(/^More options/).click();
  }
}

/** A loopback address that takes posts as a form service does. `received` fills with their entries. */
export function addReceiver(site, path, reply = "{}") {
  const received = [];
  const url = site.add(path, async (request, response) => {
    let body = "";
    for await (const chunk of request) body += chunk;
    received.push([...new URLSearchParams(body)]);
    response.writeHead(200, { "content-type": "application/json", "access-control-allow-origin": "*" }).end(reply);
  });
  return { url, received };
}

/** Waits until that many pickers have taken over from their first paint. */
export function expectLive(page, pickers = 1) {
  const countLive = () =>
    [...document.querySelectorAll("bubble-picker")].filter((each) => each.shadowRoot && !each.querySelector(".bp"))
      .length;
  return expect.poll(() => page.evaluate(countLive)).toBe(pickers);
}

export const test = base.extend({ exporter: ({ transfer }, use) => use(new ExportPage(transfer)) });

export { expect };
