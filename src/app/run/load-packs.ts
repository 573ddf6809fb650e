import { sampleFileName } from '../data/files/names.ts';
import { useFiles } from '../files/store.ts';
import { type PackName, type Uses, usesFile } from '../program/program.ts';
import type { FilesData } from '../sandbox/packs/files/install.ts';
import type { LoadedPack } from '../sandbox/packs/pack.ts';
import type { SqlData } from '../sandbox/packs/sql/install.ts';
import type { SandboxCode } from '../sandbox/sandbox.ts';
import { sqliteWasm } from '../files/sqlite-wasm.ts';

export async function loadFilesData(uses: Uses): Promise<FilesData> {
  const { files } = useFiles.getState();
  const used = files.filter(({ name }) => usesFile(uses, name));
  const all = [...files];
  if (usesFile(uses, sampleFileName)) {
    const { readSampleFile } = await import('../files/bundled/sample-file.ts');
    const sample = await readSampleFile();
    used.push(sample);
    all.unshift(sample);
  }
  return {
    // A blob is passed by reference, so the page copies nothing, however large the file.
    used: used.map(({ name, kind, content }) => ({ name, kind, content })),
    names: [...files.map(({ name }) => name), sampleFileName],
    all: all.map(({ name, fileName, kind, type, original }) => ({
      name,
      fileName,
      kind,
      type,
      original,
    })),
  };
}

async function loadSqlData(uses: Uses): Promise<SqlData> {
  const databases = useFiles
    .getState()
    .files.flatMap(({ name, tables }) =>
      tables && usesFile(uses, name) ? [{ name, tables }] : [],
    );
  return { databases, wasm: await sqliteWasm() };
}

/** What a pack's `install` is given. The message of a rejection is shown to the user. */
const dataLoaders: Partial<Record<PackName, (uses: Uses) => Promise<unknown>>> = {
  files: loadFilesData,
  sql: loadSqlData,
};

async function loadPack(name: PackName, sandbox: SandboxCode, uses: Uses): Promise<LoadedPack> {
  const code = sandbox.packs[name]().catch(() => {
    throw new Error(
      `The ${name} part of LINQ Lab could not be downloaded. Check your connection, and reload the page.`,
    );
  });
  const [{ default: chunks }, data] = await Promise.all([code, dataLoaders[name]?.(uses)]);
  return { name, chunks, data };
}

export function loadPacks(sandbox: SandboxCode, uses: Uses): Promise<LoadedPack[]> {
  return Promise.all(uses.packs.map(name => loadPack(name, sandbox, uses)));
}
