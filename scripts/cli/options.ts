import { parseArgs } from 'node:util';

export interface Options {
  port: number;
  host: string;
  help: boolean;
}

/** Browsers keep saved work per port, so the default must not change, or be swapped when taken. */
const defaultPort = 5467;

export const usage = `Usage: linq-lab [--port N] [--host H]

Serves LINQ Lab and prints its address.

  --port N   the port; ${defaultPort} unless given, and 0 takes any free one
  --host H   the address to listen on; 127.0.0.1 unless given`;

export function parseOptions(args: string[]): Options {
  try {
    const { values } = parseArgs({
      args,
      options: {
        port: { type: 'string', default: String(defaultPort) },
        host: { type: 'string', default: '127.0.0.1' },
        help: { type: 'boolean', short: 'h', default: false },
      },
    });
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65_535) {
      throw new Error(`--port takes a number from 0 to 65535, not "${values.port}".`);
    }
    // Node would take an empty host for every address of the machine.
    if (values.host === '') throw new Error('--host takes a name or an address.');
    return { ...values, port: Number(values.port) };
  } catch (error) {
    throw new Error(`${(error as Error).message}\n\n${usage}`, { cause: error });
  }
}
