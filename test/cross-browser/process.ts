import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";

/** For programs that cannot choose a port themselves. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a program, and waits until `isReady`, which is given all that it has printed. Fails with that text if it ends. */
export async function startProgram(command, words, { isReady, ...options }) {
  const child = spawn(command, words, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(child, "exit");
  const kill = () => child.kill();
  process.on("exit", kill);
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      printed = (printed + text).slice(-20_000);
    });
  }
  while (!(await isReady(printed))) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`${command} ended at once:\n${printed}`);
    await setTimeout(100);
  }
  return {
    printed,
    async stop() {
      process.off("exit", kill);
      kill();
      await ended;
    },
  };
}
