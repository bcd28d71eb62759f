// Serves the demo on PORT, or on 4173 or the next port that is free.
import { once } from 'node:events';
import { createDemoServer } from './server.ts';

const chosen = process.env['PORT'];
const server = createDemoServer();

for (let port = Number(chosen ?? 4173); !server.listening; port++) {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    console.log(`\nThe demo is at http://localhost:${port}/ (Ctrl+C stops it)`);
  } catch (error) {
    if (chosen || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
  }
}
