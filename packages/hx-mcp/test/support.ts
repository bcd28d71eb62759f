import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';

export const dist = join(import.meta.dirname, '../dist');

// With a space, as many a user's folder has.
export const scratch = mkdtempSync(join(tmpdir(), 'hx mcp '));
after(() => rmSync(scratch, { recursive: true }));

export const helixui = (args, options = {}) =>
  spawnSync(process.execPath, [join(dist, 'cli.js'), ...args], {
    cwd: scratch,
    encoding: 'utf8',
    timeout: 60_000,
    ...options,
  });

export async function connect(command = process.execPath, args = [join(dist, 'stdio.js')]) {
  const client = new Client({ name: 'test', version: '0' });
  await client.connect(new StdioClientTransport({ command, args, cwd: scratch }));
  after(() => client.close());
  return client;
}
