import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { join } from 'node:path';
import type { Options } from './options.ts';
import { sendFile } from './static-files.ts';

/** Serves the built app from a folder. */
export async function serve(
  folder: string,
  { port, host }: Omit<Options, 'help'>,
): Promise<{ server: Server; url: string }> {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Error(`There is no app in ${folder}. Build it with npm run build.`);
  }
  const server = createServer((request, response) => sendFile(folder, request, response));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const message =
      (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? `Port ${port} is in use. LINQ Lab may be running already; if not, choose another with --port (npm start -- --port N).`
        : `Cannot listen on ${host}, port ${port}: ${(error as Error).message}`;
    throw new Error(message, { cause: error });
  }
  // A connection that cannot be accepted, as when too many files are open, costs only itself.
  server.on('error', error => console.error(`linq-lab: ${error.message}`));

  const address = server.address() as AddressInfo;
  return { server, url: `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}/` };
}
