import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { CLEAN, FAULTS, Refusal, reasonOf, WRONG_USE } from "../exit.ts";
import { describeTraced, traceProblems } from "../picker-file.ts";
import { loadChecked } from "../showable.ts";
import { FileSession } from "./file-session.ts";
import { createEditServer } from "./server.ts";

const HOST = "127.0.0.1";
const OPENERS: Record<string, string[]> = { darwin: ["open"], win32: ["rundll32", "url.dll,FileProtocolHandler"] };

function openBrowser(address: string): void {
  const [command = "xdg-open", ...args] = OPENERS[process.platform] ?? [];
  const opener = spawn(command, [...args, address], { stdio: "ignore", detached: true });
  opener.on("error", () => console.log("No browser could be opened; paste the address into one."));
  opener.unref();
}

/** Resolves once the server listens. It then runs until the process is stopped. */
export async function edit(path: string, port: number, mayOpenBrowser: boolean): Promise<number> {
  const file = loadChecked(path);
  if (!file.config) {
    throw new Refusal(
      `${describeTraced(traceProblems(file))}\nThe editor can open ${path} once that is fixed.`,
      FAULTS,
    );
  }
  const session = new FileSession(path);
  // A file that could not be saved is refused now, before any work is put into it.
  session.open();

  const token = randomBytes(24).toString("hex");
  const server = createEditServer(session, token).listen(port, HOST);
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "EADDRINUSE" ? "it is taken" : reasonOf(error);
    throw new Refusal(`Port ${port} cannot be used: ${reason}. Name another, or leave --port out.`, WRONG_USE);
  });
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/editor/#file=${token}`;
  console.log(`Editing ${path} at\n\n  ${address}\n\nSave writes to the file. Press Ctrl+C to stop.`);
  if (mayOpenBrowser && process.stdout.isTTY) openBrowser(address);
  return CLEAN;
}
