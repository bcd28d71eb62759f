import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { library } from '../../../tools/paths.ts';
import { Appointments } from './appointments.ts';
import { readForm, Refusal, send, sendFile } from './http.ts';
import { receipt } from './receipt.ts';

const pages = join(import.meta.dirname, '../public');
const policy = "default-src 'self'; require-trusted-types-for 'script'";

/** The demo pages, the library's `dist/`, and the routes that the pages post to. */
export function createDemoServer(appointments = new Appointments()): Server {
  async function route(request: IncomingMessage, response: ServerResponse) {
    const { pathname: path } = new URL(request.url ?? '/', 'http://localhost');
    response.setHeader('content-security-policy', policy);
    if (request.method === 'POST' && path === '/intake') {
      send(response, 200, '.html', receipt(await readForm(request)));
    } else if (request.method === 'POST' && path === '/appointments') {
      const { status, body } = appointments.request(
        request.headers['idempotency-key'],
        await readForm(request),
      );
      send(response, status, '.json', JSON.stringify(body));
    } else await sendFile(response, path.startsWith('/dist/') ? library : pages, path);
  }

  return createServer((request, response) => {
    route(request, response).catch((error: unknown) => {
      send(response, error instanceof Refusal ? error.status : 500, '.txt', String(error));
    });
  });
}
