// What each file in src/engine/fast-paths earns: the engine against a build in which that one file
// is replaced by its namesake in bench/engine/plain.
import { build, type Plugin } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Candidate, compare } from '../engine/compare.ts';
import { type Workload, workloadTitles } from '../engine/workloads.ts';
import { formatMs, formatRatio, printTable } from '../table.ts';

const fastPaths: [file: string, workload: Workload][] = [
  ['array-builder', 'selectMany'],
  ['array-fusion', 'whereSelectSum'],
  ['array-loop', 'topTen'],
  ['flatten-to-array', 'selectManyMixed'],
  ['native-set', 'distinctStrings'],
  ['object-key-cache', 'groupByComposite'],
  ['partial-sort', 'topTen'],
  ['radix-sort', 'sortNumbers'],
  ['small-integer-keys', 'groupByNumber'],
  ['two-pass-grouping', 'groupByNumber'],
  ['typed-sort-keys', 'sortNumbers'],
];

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

function plainVersionOf(file: string): Plugin {
  const path = pathOf(`../engine/plain/${file}.ts`);
  return {
    name: 'plain-version',
    setup(bundler) {
      bundler.onResolve({ filter: new RegExp(`/fast-paths/${file}\\.ts$`) }, ({ importer }) =>
        importer === path ? undefined : { path },
      );
    },
  };
}

async function buildEngine(folder: string, name: string, plugins: Plugin[]): Promise<Candidate> {
  const outfile = join(folder, `${name}.mjs`);
  const entryPoints = [pathOf('../../src/engine/index.ts')];
  await build({ entryPoints, outfile, plugins, bundle: true, format: 'esm' });
  return { name, library: 'linq-lab', engine: pathToFileURL(outfile).href };
}

export default async function (): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'linq-lab-bench-'));
  try {
    const only = fastPaths.map(([, workload]) => workload);
    const candidates: Candidate[] = [{ ...(await buildEngine(folder, 'all', [])), only }];
    for (const [file, workload] of fastPaths) {
      const plain = await buildEngine(folder, file, [plainVersionOf(file)]);
      candidates.push({ ...plain, only: [workload] });
    }
    const ms = await compare(candidates, 200_000, 5);
    printTable(
      ['Fast path', 'Workload', 'With, ms', 'Without, ms', 'Without ÷ with (target ≥ 1.2)'],
      fastPaths.map(([file, workload]) => [
        file,
        workloadTitles[workload],
        formatMs(ms('all', workload)),
        formatMs(ms(file, workload)),
        formatRatio(ms(file, workload) / ms('all', workload)),
      ]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
