import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import sirv from 'sirv';
import type { Options } from './options.ts';

function setHeaders(response: ServerResponse, path: string): void {
  // The name of an asset holds a hash of its content.
  const isAsset = path.startsWith('/assets/');
  response.setHeader('Cache-Control', isAsset ? 'public, max-age=31536000, immutable' : 'no-cache');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // Its registered type is a video format.
  if (path.endsWith('.ts')) response.setHeader('Content-Type', 'text/plain; charset=utf-8');
}

/** Serves a folder, and gives its URL. */
export async function serve(
  folder: string,
  { port, host }: Omit<Options, 'help'>,
): Promise<string> {
  const server = createServer(sirv(folder, { etag: true, gzip: true, setHeaders }));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const message =
      (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? `Port ${port} is in use. LINQ Lab may be running already; if not, choose another with --port (npm start -- --port N).`
        : `Cannot listen on ${host}, port ${port}: ${(error as Error).message}`;
    throw new Error(message, { cause: error });
  }
  const address = server.address() as AddressInfo;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}/`;
}
