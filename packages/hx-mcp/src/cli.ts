#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { check, type Finding } from './checker/check.ts';
import { describeFailure, findFiles, languageOf, readText } from './checker/read.ts';
import { version } from './data.ts';

const usage = `Usage: helixui check [--json] FILE…

Finds mistakes in the use of hx-* elements in HTML, Twig, CSS and the code blocks of Markdown.
A FILE may be a folder, or - for standard input.

  --json         Print the result as JSON
  -h, --help     Print this
  -v, --version  Print the version

Exits with 0 if all is well, 1 on findings, and 2 if something could not be checked.`;

interface Report {
  files: number;
  findings: ({ file: string } & Finding)[];
  errors: { file: string; message: string }[];
}

async function checkPaths(paths: string[]): Promise<Report> {
  const report: Report = { files: 0, findings: [], errors: [] };
  const fail = (file: string, error: unknown) =>
    report.errors.push({ file, message: describeFailure(error) });
  const files = paths.flatMap((path) => {
    try {
      return findFiles(path);
    } catch (error) {
      fail(path, error);
      return [];
    }
  });
  for (const file of new Set(files)) {
    try {
      for (const finding of check(await readText(file), languageOf(file)))
        report.findings.push({ file, ...finding });
      report.files++;
    } catch (error) {
      fail(file, error);
    }
  }
  return report;
}

function print({ files, findings, errors }: Report) {
  const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;
  for (const { file, line, column, message, rule } of findings)
    console.log(`${file}:${line}:${column}: ${message} (${rule})`);
  for (const { file, message } of errors) console.error(`${file}: ${message}`);
  const failed = errors.length ? ` ${errors.length} could not be checked.` : '';
  console.log(`${count(findings.length, 'finding')} in ${count(files, 'file')}.${failed}`);
}

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  const [command, ...paths] = positionals;
  if (values.help || values.version) return { ...values, paths };
  if (command !== 'check') throw new Error(command ? `"${command}" is no command.` : 'No command.');
  if (!paths.length) throw new Error('Name at least one file.');
  return { ...values, paths };
}

try {
  const options = readArguments();
  if (options.help) console.log(usage);
  else if (options.version) console.log(version);
  else {
    const report = await checkPaths(options.paths);
    if (options.json) console.log(JSON.stringify(report, null, 2));
    else print(report);
    process.exitCode = report.errors.length ? 2 : report.findings.length ? 1 : 0;
  }
} catch (error) {
  console.error(`helixui: ${(error as Error).message}\n\n${usage}`);
  process.exitCode = 2;
}
