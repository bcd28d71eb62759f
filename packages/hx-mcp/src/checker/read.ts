import { createReadStream, readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { Language } from './check.ts';

export const sizeLimit = 5 * 1024 * 1024;

const languages = new Map<string, Language>([
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.twig', 'html'],
  ['.css', 'css'],
  ['.md', 'markdown'],
  ['.mdx', 'markdown'],
]);

const knownLanguage = (path: string) => languages.get(extname(path).toLowerCase());
export const languageOf = (path: string): Language => knownLanguage(path) ?? 'html';

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(\.|(node_modules|vendor)$)/.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(path);
      return knownLanguage(path) ? path : [];
    });
}

/** The file itself, or those to check under a folder. */
export function findFiles(path: string): string[] {
  if (path === '-' || !statSync(path).isDirectory()) return [path];
  const files = filesIn(path);
  if (!files.length) throw new Error('The folder holds no HTML, Twig, CSS or Markdown file.');
  return files;
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.subarray(0, 4).toString('hex');
  if (start === 'fffe0000' || start === '0000feff')
    throw new Error('The file is in UTF-32. Save it as UTF-8.');
  // With no byte-order mark, UTF-16 shows by the empty half of each ASCII character.
  if (/^(fffe|(?!00)..00(?!00)..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00(?!00)..00(?!00))/.test(start)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Every name that is checked is ASCII, so a wrong guess of code page changes no verdict.
    const isLegacy = encoding === 'utf-8' && bytes.toString('hex', 0, 3) !== 'efbbbf';
    text = new TextDecoder(isLegacy ? 'windows-1252' : encoding).decode(bytes);
  }
  if (text.includes('\0')) throw new Error('The file is not text: it holds a NUL character.');
  return text;
}

/** The text of a file, or of standard input for `-`. */
export async function readText(path: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === '-'
    ? process.stdin
    : createReadStream(path)) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > sizeLimit) throw new Error('The file is over 5 MB, the most that is checked.');
    chunks.push(chunk);
  }
  return decode(Buffer.concat(chunks));
}

/** Why a file couldn't be checked, as a sentence. */
export function describeFailure(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno)?.[1];
  return cause ? `It can't be read: ${cause}.` : message;
}
