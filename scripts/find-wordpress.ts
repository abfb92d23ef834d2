import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { findOnPath, installDebianPackages, unpackDebianPackages } from "./debian.ts";
import { fromRoot } from "./paths.ts";

export interface WordPress {
  /** A copy of WordPress with a block theme. The tests copy it again, and never write to it. */
  folder: string;
  php: string;
  database: string;
  databaseInstaller: string;
}

/** The "core" packages hold MariaDB's programs and no service. */
const PROGRAMS = [
  "php-cli",
  "php-mysql",
  "php-xml",
  "php-mbstring",
  "php-gd",
  "mariadb-server-core",
  "mariadb-client-core",
];
/** Only unpacked, as installing WordPress would bring Apache and start it. Its links lead into the last three. */
const FILES = ["wordpress", "wordpress-theme-twentytwentythree", "libjs-underscore", "libjs-cropper", "php-getid3"];
const PHP_EXTENSIONS = ["mysqli", "dom", "mbstring", "gd"];
const UNPACKED = fromRoot("node_modules/.cache/debian-wordpress");

function findFolder(): string | undefined {
  const given = process.env.BUBBLE_PICKER_WORDPRESS;
  const folder = given ? resolve(given) : join(UNPACKED, "usr/share/wordpress");
  if (existsSync(join(folder, "wp-settings.php"))) return folder;
  if (given)
    throw new Error(
      `BUBBLE_PICKER_WORDPRESS is ${given}, which has no wp-settings.php; set it to a copy of WordPress.`,
    );
}

const findPhp = (): string | undefined => findOnPath(["php"]);

/** Everything that the WordPress tests run, or else what is lacking. */
export function findWordPress(): WordPress | string {
  const php = findPhp();
  if (!php) return "PHP is not on PATH";
  const loaded = spawnSync(php, ["-m"], { encoding: "utf8" }).stdout.split(/\s+/);
  const lacking = PHP_EXTENSIONS.filter((name) => !loaded.includes(name));
  if (lacking.length > 0) return `PHP lacks these extensions: ${lacking.join(", ")}`;
  const database = findOnPath(["mariadbd"], ["/usr/sbin"]);
  const databaseInstaller = findOnPath(["mariadb-install-db"]);
  if (!database || !databaseInstaller) return "MariaDB (mariadbd and mariadb-install-db) is not on PATH";
  const folder = findFolder();
  if (!folder) return "Debian's WordPress could not be downloaded, and BUBBLE_PICKER_WORDPRESS names no other copy";
  return { folder, php, database, databaseInstaller };
}

export function installWordPress(): void {
  if (typeof findWordPress() !== "string") return;
  installDebianPackages(PROGRAMS);
  if (!findFolder()) unpackDebianPackages(FILES, UNPACKED);
}
