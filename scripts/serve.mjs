import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { root } from './run.mjs';

const CONTENT_TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.map': 'application/json',
};

/** Only these folders are served, and only plain file names within them. */
const PUBLIC = /^\/(examples|dist)(\/[\w-][\w.-]*)+$/;

async function respond(request, response, pages) {
  const [path] = request.url.split('?');
  const page = pages.get(path);
  if (page)
    return response
      .writeHead(200, { 'content-type': CONTENT_TYPES[extname(path)], ...page.headers })
      .end(page.body);
  if (path === '/') return response.writeHead(302, { location: '/examples/' }).end();
  const file = path.endsWith('/') ? `${path}index.html` : path;
  const body = PUBLIC.test(file) && (await readFile(join(root, file)).catch(() => undefined));
  if (!body) return response.writeHead(404).end('Not found');
  return response
    .writeHead(200, {
      'content-type': CONTENT_TYPES[extname(file)] ?? 'text/plain',
      'cache-control': 'no-store',
    })
    .end(body);
}

/** Serves examples/ and dist/ on 127.0.0.1, and whatever is put in `pages` by path. Port 0 takes a free one. */
export function serve(port = 0) {
  const pages = new Map();
  const server = createServer((request, response) => respond(request, response, pages));
  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.listen(port, '127.0.0.1', () => {
      const close = () => server.close().closeAllConnections();
      resolve({ origin: `http://127.0.0.1:${server.address().port}`, pages, close });
    });
  });
}
