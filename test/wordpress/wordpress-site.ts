import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { promisify } from "node:util";
import { unzipSync } from "fflate";
import { fromRoot } from "../../scripts/paths.ts";
import { freePort, startProgram } from "../cross-browser/process.ts";

const run = promisify(execFile);
/** A copy may be a site in use. Its settings, plugins and uploads stay behind. */
const NOT_COPIED = /^(\.git|\.htaccess|wp-config\.php|wp-content.(?!themes).*)$/;
const ACTIVATE = `
  wp_set_current_user( 1 );
  $failure = activate_plugin( $input . '/' . array_key_first( get_plugins( "/$input" ) ) );
  if ( is_wp_error( $failure ) ) throw new Exception( $failure->get_error_message() );`;

function copyPlugin(source, folder, name) {
  if (!source.endsWith(".zip")) {
    return cpSync(source, join(folder, name), { recursive: true, filter: (path) => basename(path) !== ".git" });
  }
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(source)))) {
    if (path.endsWith("/")) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
}

async function startDatabase({ database, databaseInstaller }, home, socket) {
  const asRoot = process.getuid?.() === 0 ? ["--user=root"] : [];
  const common = ["--no-defaults", `--datadir=${join(home, "data")}`, "--innodb-log-file-size=8M", ...asRoot];
  await run(databaseInstaller, [
    ...common,
    "--auth-root-authentication-method=normal",
    "--skip-test-db",
    "--skip-name-resolve",
  ]);
  const options = [`--socket=${socket}`, "--skip-networking", "--innodb-flush-log-at-trx-commit=0"];
  return startProgram(database, [...common, ...options], { isReady: (text) => text.includes("ready for connections") });
}

const textOf = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");

/**
 * Installs WordPress in a new folder, with a database of its own, and serves it on loopback until `use` is done.
 * `plugins` maps a folder's name under wp-content/plugins to a copy of that plugin, or to its ZIP. Each is activated.
 */
export async function withWordPress(found, use, { plugins = {} } = {}) {
  const home = mkdtempSync(join(tmpdir(), "bubble-picker-wordpress-"));
  const root = join(home, "site");
  const port = await freePort();
  // WordPress isolates its block editor only over https or on a host of this name.
  const url = `http://localhost:${port}`;
  const password = randomUUID();
  const env = { ...process.env, SITE_URL: url, SITE_PASSWORD: password, SITE_DATABASE_SOCKET: join(home, "socket") };
  const running = [];

  async function serve(on) {
    // The upload limit is that of a frugal host.
    const settings = ["opcache.enable_cli=1", "upload_max_filesize=1M"].flatMap((setting) => ["-d", setting]);
    const isReady = (text) => text.includes("started");
    running.push(await startProgram(found.php, [...settings, "-S", `127.0.0.1:${on}`, "-t", root], { env, isReady }));
    return `http://localhost:${on}`;
  }

  /** Runs PHP statements in the loaded site, with `$input`, and gives back what they return. */
  async function php(code, input = null) {
    const job = join(home, randomUUID());
    writeFileSync(`${job}.php`, `<?php ${code}`);
    writeFileSync(`${job}.json`, JSON.stringify(input));
    await run(found.php, [join(root, "run.php"), job], { env }).catch(({ stdout, stderr }) => {
      throw new Error(`PHP failed: ${stdout}${stderr}${textOf(join(home, "php.log")).slice(-2000)}`);
    });
    return JSON.parse(textOf(`${job}.out`));
  }

  try {
    const filter = (path) => existsSync(path) && !NOT_COPIED.test(relative(found.folder, path));
    cpSync(found.folder, root, { recursive: true, dereference: true, filter });
    cpSync(fromRoot("test/wordpress/site"), root, { recursive: true });
    mkdirSync(join(root, "wp-content/plugins"));
    running.push(await startDatabase(found, home, env.SITE_DATABASE_SOCKET));
    const version = (await run(found.php, [join(root, "install.php")], { env })).stdout;
    for (const [name, source] of Object.entries(plugins)) {
      copyPlugin(source, join(root, "wp-content/plugins"), name);
      await php(ACTIVATE, name);
    }
    await serve(port);
    return await use({
      url,
      password,
      version,
      root,
      php,
      phpLog: () => textOf(join(home, "php.log")),
      /** What the site would have mailed, oldest first, each as `{ to, subject, message }`. */
      mail: () => JSON.parse(`[${textOf(join(home, "mail.jsonl")).trim().split("\n").join()}]`),
      /** Starts one more PHP process for the same site, and gives its address. */
      addWorker: async () => serve(await freePort()),
    });
  } finally {
    for (const program of running.reverse()) await program.stop();
    rmSync(home, { recursive: true, force: true });
  }
}
