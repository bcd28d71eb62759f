// Debian 13's PHP, for a Debian whose own is too old for Drupal. It is unpacked into a folder with
// every library that it needs, so it takes no root and changes nothing in the system. conda-forge's
// build won't do: it has no gd, without which Drupal refuses to install.
import { globSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from './run.ts';

const release = 'trixie';
const php = 'php8.4';
const packages = ['cli', 'curl', 'gd', 'mbstring', 'sqlite3', 'xml'].map((it) => `${php}-${it}`);
// In this order: each comes after those that it needs.
const extensions =
  'ctype curl dom fileinfo gd iconv mbstring pdo pdo_sqlite phar posix simplexml tokenizer xml';

/** The Debian archive that this system's apt uses, if it has one. */
export async function findMirror(): Promise<string | undefined> {
  const query = ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian'];
  const mirrors = await run('apt-get', query).catch(() => '');
  return mirrors.match(/\S+/)?.[0];
}

/** Has apt fetch and verify the packages, with lists of its own and as if none were installed. */
async function download(mirror: string, folder: string): Promise<string[]> {
  for (const name of ['lists', 'archives'])
    mkdirSync(join(folder, name, 'partial'), { recursive: true });
  const keyring = '/usr/share/keyrings/debian-archive-keyring.gpg';
  const sources = join(folder, 'sources.list');
  writeFileSync(sources, `deb [signed-by=${keyring}] ${mirror} ${release} main\n`);
  // apt takes its locks beside this file.
  const status = join(folder, 'status');
  writeFileSync(status, '');
  const config = join(folder, 'apt.conf');
  writeFileSync(
    config,
    `Dir::Etc::SourceList "${sources}";
Dir::Etc::SourceParts "-";
Dir::State "${folder}";
Dir::State::status "${status}";
Dir::Cache "${folder}";
#clear APT::Update::Post-Invoke-Success;
`,
  );
  const apt = (...args: string[]) => run('apt-get', ['-c', config, '-qq', ...args]);
  await apt('update', '--error-on=any');
  await apt('install', '--download-only', '--no-install-recommends', ...packages);
  return globSync('archives/*.deb', { cwd: folder }).map((file) => join(folder, file));
}

/** Unpacks PHP beside `script`, which runs it. The script is written last, once all is there. */
export async function unpackPhp(mirror: string, script: string): Promise<void> {
  const root = join(dirname(script), 'root');
  const downloads = join(dirname(script), 'apt');
  for (const file of await download(mirror, downloads)) await run('dpkg-deb', ['-x', file, root]);
  rmSync(downloads, { recursive: true });

  const [loader] = globSync('usr/lib/*-linux-*/ld*.so.[0-9]', { cwd: root });
  const [gd] = globSync('usr/lib/php/*/gd.so', { cwd: root });
  if (!loader || !gd) throw new Error(`The packages in ${root} hold no loader or no gd.`);
  const ini = [
    `extension_dir = "\${PHP_ROOT}/${dirname(gd)}"`,
    'zend_extension = opcache',
    ...extensions.split(' ').map((name) => `extension = ${name}`),
  ];
  writeFileSync(join(root, 'php.ini'), ini.join('\n'));
  const shell = `#!/bin/sh
export PHP_ROOT="$(dirname "$0")/root" PHP_INI_SCAN_DIR=
libraries="$PHP_ROOT/${dirname(loader)}"
GCONV_PATH="$libraries/gconv" exec "$PHP_ROOT/${loader}" --library-path "$libraries" \\
  "$PHP_ROOT/usr/bin/${php}" -c "$PHP_ROOT/php.ini" "$@"
`;
  writeFileSync(`${script}.part`, shell, { mode: 0o755 });
  renameSync(`${script}.part`, script);
}
