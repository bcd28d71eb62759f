import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { it } from 'node:test';
import { app } from '../build/paths.ts';

it('prints the port that it got, when PORT leaves the choice to the system', async (t) => {
  const env = { ...process.env, PORT: '0' };
  const server = spawn(process.execPath, ['server/index.ts'], { cwd: app, env });
  t.after(() => server.kill());
  const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
  assert.equal((await fetch(`${address}demo/`)).status, 200);
});
