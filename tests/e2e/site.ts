import { createServer } from 'node:http';
import sirv from 'sirv';

const SUB_PATH = '/games/flowpath/';

/** Serves a built site on a free port, under a sub-path, so that every test also shows that it works there. */
export async function serveSite(folder = 'dist/site') {
  const files = sirv(folder, { dev: true });
  const requested = new Set();
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    requested.add(request.url.split('?')[0].replace(/\/$/, '/index.html'));
    files(request, response);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    requested,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
