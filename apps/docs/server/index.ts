// Serves the built site on PORT, or on 4173 or the next port that is free.
import { once } from 'node:events';
import { serverFor } from '../../demo/src/http.ts';
import { siteRoute } from './route.ts';

const chosen = process.env['PORT'];
const server = serverFor(siteRoute());

for (let port = Number(chosen ?? 4173); !server.listening; port++) {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    console.log(
      `\nThe docs, demo and Storybook are at http://localhost:${port}/ (Ctrl+C stops them)`,
    );
  } catch (error) {
    if (chosen || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
  }
}
