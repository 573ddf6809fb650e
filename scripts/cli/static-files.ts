import { contentType } from 'mime-types';
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { extname } from 'node:path';
import send from 'send';

interface HttpError extends Error {
  status?: number;
  headers?: Record<string, string>;
}

function headersFor(path: string): Record<string, string> {
  // The name of an asset holds a hash of its content.
  const isAsset = path.startsWith('/assets/');
  // The registered type of `.ts` is a video format, and `.cs` has none.
  const extension = extname(path).replace(/^\.(ts|cs)$/, '.txt');
  return {
    'Cache-Control': isAsset ? 'public, max-age=31536000, immutable' : 'no-cache',
    'Content-Type': contentType(extension) || 'application/octet-stream',
    'X-Content-Type-Options': 'nosniff',
    Vary: 'Accept-Encoding',
  };
}

/** A range counts the bytes of the plain file, so it is never taken from the compressed one. */
const wantsGzip = ({ headers }: IncomingMessage): boolean =>
  !headers.range && /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(headers['accept-encoding'] ?? '');

function fail(response: ServerResponse, { status = 500, headers }: Partial<HttpError>): void {
  // Once part of a file has gone out, only a broken connection tells the client of the failure.
  if (response.headersSent) return void response.destroy();
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.writeHead(status, { 'Content-Type': 'text/plain', ...headers });
  response.end(STATUS_CODES[status]);
}

/**
 * Answers with a file of a folder, or with the `.gz` beside it. The disk is read anew each time,
 * since a build may replace the files while they are being served.
 */
export function sendFile(root: string, request: IncomingMessage, response: ServerResponse): void {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return fail(response, { status: 405, headers: { Allow: 'GET, HEAD' } });
  }
  const path = (request.url ?? '/').split('?')[0].replace(/\/$/, '/index.html');

  function attempt(compressed: boolean): void {
    send(request, compressed ? `${path}.gz` : path, { root, index: false })
      .on('headers', () => {
        for (const [name, value] of Object.entries(headersFor(path))) {
          response.setHeader(name, value);
        }
        if (compressed) response.setHeader('Content-Encoding', 'gzip');
      })
      .on('directory', () => fail(response, { status: 404 }))
      .on('error', (error: HttpError) => {
        const lacksCopy = compressed && !response.hasHeader('Content-Encoding');
        if (lacksCopy) attempt(false);
        else fail(response, error);
      })
      .pipe(response);
  }
  attempt(wantsGzip(request));
}
