import type { DataFile } from '../../../data/files/data-file.ts';
import { readSampleFile } from '../../../files/bundled/sample-file.ts';
import { usesFile } from '../../../program/program.ts';
import { sqlData } from '../../../sandbox/packs/sql/testing/sql-pack.ts';
import { nodeSandbox, runProgram } from '../../../testing/run-program.ts';
import { compile } from '../compile.ts';
import { createDotNetLibrary } from '../library/create.ts';
import { library, librarySources } from './library.ts';

export const sandbox = nodeSandbox('csharp', new URL('./node-worker.ts', import.meta.url));

/** Runs in a thread, with just the packs and the files that the compiler asks for. */
export async function runInSandbox(code: string, files: DataFile[] = []) {
  const compilation = compile(
    code,
    files.length > 0 ? createDotNetLibrary(librarySources, files) : library,
  );
  if (!compilation.ok) throw new Error(`Does not compile: ${JSON.stringify(compilation.errors)}`);
  const { uses } = compilation.program;
  const all = await Promise.all(
    [await readSampleFile(), ...files].map(async file => ({
      ...file,
      original: new Uint8Array(await file.original.arrayBuffer()),
    })),
  );
  const filesData = { all, used: all.filter(({ name }) => usesFile(uses, name)) };
  const databases = filesData.used.flatMap(({ name, tables }) => (tables ? { name, tables } : []));
  const data: Record<string, unknown> = { files: filesData, sql: { ...sqlData, databases } };
  const packs = Object.fromEntries(uses.packs.map(name => [name, data[name]]));
  const result = await runProgram(await sandbox(), compilation.program, { packs });
  const values = result.outputs.flatMap(output =>
    'value' in output ? [result.rootOf(output.value)] : [],
  );
  return { ...result, values, uses };
}
