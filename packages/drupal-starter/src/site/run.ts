import { execFile, type ExecFileOptions } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a program and gives what it printed. A failure's message holds all of its output. */
export async function run(
  command: string,
  args: string[],
  options: ExecFileOptions = {},
): Promise<string> {
  try {
    const { stdout } = await promisify(execFile)(command, args, {
      timeout: 600_000,
      ...options,
      encoding: 'utf8',
    });
    return stdout;
  } catch (cause) {
    const {
      code,
      stdout = '',
      stderr = '',
    } = cause as { code?: unknown; stdout?: string; stderr?: string };
    const reason = code === 'ENOENT' ? 'is not installed.' : `failed:\n${stdout}${stderr}`;
    throw new Error(`${command} ${reason}`, { cause });
  }
}
