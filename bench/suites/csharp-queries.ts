// The engine's workloads written in C#, against TypeScript, and against .NET if it is installed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleWorkloads } from '../csharp/bundle.ts';
import { hasDotNet, measureDotNet } from '../csharp/dotnet.ts';
import { compare } from '../engine/compare.ts';
import { type Workload, workloads, workloadTitles } from '../engine/workloads.ts';
import { formatCount, formatMs, formatRatio, printTable } from '../table.ts';
import { geometricMean } from '../timing.ts';

const rows = 200_000;

export default async function (): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'linq-lab-bench-'));
  try {
    const bundle = join(folder, 'workloads.mjs');
    await bundleWorkloads(bundle);
    const ms = await compare(
      [{ name: 'linq-lab' }, { name: 'csharp', engine: pathToFileURL(bundle).href }],
      rows,
      4,
    );
    const peers: Record<string, (workload: Workload) => number> = {
      TypeScript: workload => ms('linq-lab', workload),
      ...(hasDotNet() && { '.NET': measureDotNet(folder, rows) }),
    };
    const ratios = (workload: Workload): number[] =>
      Object.values(peers).map(peer => ms('csharp', workload) / peer(workload));
    const means = Object.keys(peers).map((_, index) =>
      geometricMean(workloads.map(workload => ratios(workload)[index])),
    );
    printTable(
      [`${formatCount(rows)} rows`, 'C#, ms', ...Object.keys(peers).map(name => `C# ÷ ${name}`)],
      [
        ...workloads.map(workload => [
          workloadTitles[workload],
          formatMs(ms('csharp', workload)),
          ...ratios(workload).map(formatRatio),
        ]),
        ['Geometric mean (target 1.3× TypeScript)', '', ...means.map(formatRatio)],
      ],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
