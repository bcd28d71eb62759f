import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findMirror, unpackPhp } from './debian-php.ts';
import { run } from './run.ts';

/** Whether a PHP has what a major version of Drupal needs. */
async function canRun(php: string, major: number): Promise<boolean> {
  const [phpVersion, sqliteVersion] = major < 11 ? ['8.1', '3.26'] : ['8.3', '3.45'];
  const check = `exit((int) !(version_compare(PHP_VERSION, '${phpVersion}', '>=')
    && extension_loaded('gd') && extension_loaded('dom')
    && version_compare((new PDO('sqlite::memory:'))->query('select sqlite_version()')->fetchColumn(), '${sqliteVersion}', '>=')));`;
  return run(php, ['-r', check]).then(
    () => true,
    () => false,
  );
}

/** The command of a PHP that can run this Drupal: the system's, or else one kept in `folder`. */
export async function findPhp(major: number, folder: string): Promise<string> {
  if (await canRun('php', major)) return 'php';
  const script = join(folder, 'php');
  if (!existsSync(script)) {
    const mirror = await findMirror();
    if (mirror) await unpackPhp(mirror, script);
  }
  if (await canRun(script, major)) return script;
  throw new Error(
    `Found no PHP for Drupal ${major}. Install PHP 8.3 or later with gd, xml and pdo_sqlite, on SQLite 3.45 or later.`,
  );
}
