import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileOrThrow } from '../../src/app/languages/csharp/testing/run-csharp.ts';
import { runtimeName } from '../../src/app/program/program.ts';

const runtime = new URL('../../src/app/languages/csharp/runtime/', import.meta.url);

/** A last expression is dumped, which is how the program hands this function to JavaScript. */
const main = '(Func<int, Func<string, Array>>)(size => new Workloads(size).Run)';

/** Writes a module with the compiled workloads and the runtime. It exports `create`. */
export async function bundleWorkloads(outfile: string): Promise<void> {
  const source = readFileSync(new URL('workloads.cs', import.meta.url), 'utf8') + main;
  const contents = `
    import { setHost } from './core/host.ts';
    import * as support from './support.ts';
    export let create;
    setHost({ dump: (type, value) => (create = value) });
    const ${runtimeName} = { support: { ...support }, start() {} };
    ${compileOrThrow(source)}`;
  await build({
    stdin: { contents, resolveDir: fileURLToPath(runtime) },
    outfile,
    bundle: true,
    format: 'esm',
  });
}
