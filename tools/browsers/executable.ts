import { statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile();

/** The first candidate that exists, each being an absolute path or a name on PATH. */
export function findExecutable(candidates: string[]): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return candidates
    .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
    .find(isFile);
}
