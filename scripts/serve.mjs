import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join, sep } from 'node:path';

export const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
  '.json': 'application/json',
  '.map': 'application/json',
};

/** No inline code, no eval and no other host. */
export const SITE_POLICY = "default-src 'self'";

export const SANDBOX_PAGE = 'sandbox.html';

/**
 * The page that samples run in may also run the reader's edits, as blobs, and use the styles in their markup.
 * It names its `hosts`, since WebKit matches nothing to 'self' in a sandbox.
 */
export const sandboxPolicy = (hosts) =>
  `default-src ${hosts}; script-src ${hosts} blob:; style-src ${hosts} 'unsafe-inline'; form-action 'none'`;

/** Serves a folder on loopback, under the site's policy. */
export async function serve(folder, port = 0) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
      const file = join(folder, path, path.endsWith('/') ? 'index.html' : '');
      if (!file.startsWith(folder + sep)) throw new Error('Outside the site');
      const body = await readFile(file);
      response.writeHead(200, {
        'Content-Type': `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`,
        'Content-Security-Policy':
          basename(file) === SANDBOX_PAGE ? sandboxPolicy(`'self' http://${request.headers.host}`) : SITE_POLICY,
        // An isolated page gets a clock fine enough for the benchmark.
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
        // A sandboxed frame has an origin of its own, and isolation would keep the site's files from it.
        'Cross-Origin-Resource-Policy': 'cross-origin',
      });
      response.end(body);
    } catch (error) {
      if (error.code === 'EISDIR')
        response.writeHead(301, { Location: `./${request.url.split('?')[0].split('/').pop()}/` }).end();
      else response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}
