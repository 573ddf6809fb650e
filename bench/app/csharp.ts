import type { BrowserContext, Page } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { linkTo } from '../../e2e/playground.ts';
import { formatRatio } from '../table.ts';
import { median } from '../timing.ts';
import { csharpProgram, typeScriptProgram } from './csharp-programs.ts';
import { loadUntilShown } from './first-visit.ts';
import { type Figure, ms, openSettled, sample, timeRun } from './stage.ts';

const csharp = { language: 'csharp' };
const warmUpRounds = 3;

export async function measureCSharpLink(context: BrowserContext): Promise<Figure[]> {
  const link = linkTo('movies.Sum(m => m.ReleaseYear)', undefined, csharp);
  const { bytes, shownAt, editorAt } = await loadUntilShown(context, link, '11969');
  return [
    {
      name: 'C# link: requested before the result',
      value: `${Math.round(bytes / 1000)} kB`,
      floor: '',
      target: '≤ 600 kB',
      met: bytes <= 600_000,
    },
    {
      name: 'C# link: result shown, at 10 Mbit/s',
      value: ms(shownAt),
      floor: '',
      target: `before Monaco (${ms(editorAt)})`,
      met: shownAt < editorAt,
    },
  ];
}

/** Each run follows a keystroke at once. The pages take turns, so that a busy machine slows both. */
async function timeEditedRuns(pages: Page[]): Promise<number[]> {
  const times = pages.map((): number[] => []);
  for (let round = 0; round < warmUpRounds + 21; round++) {
    for (const [index, page] of pages.entries()) {
      const editor = page.getByRole('textbox', { name: 'Code', exact: true });
      await editor.press('ControlOrMeta+End');
      await page.waitForTimeout(500);
      await editor.press('Enter');
      times[index].push(await timeRun(page));
    }
  }
  return times.map(each => median(each.slice(warmUpRounds)));
}

const resultsOf = (page: Page): Promise<string> =>
  page.getByRole('region', { name: 'Results', exact: true }).innerText();

/** Undefined if no `dotnet` on PATH can run a file. The first two runs warm its build server up. */
function timeDotNet(): { time: number; output: string } | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'linq-lab-'));
  const times: number[] = [];
  let output = '';
  try {
    while (times.length < 7) {
      const code = `#:property PublishAot=false\n${csharpProgram}// ${times.length}\n`;
      writeFileSync(join(folder, 'file.cs'), code);
      const began = performance.now();
      const { status, stdout } = spawnSync('dotnet', ['run', 'file.cs'], { cwd: folder });
      if (status !== 0) return undefined;
      times.push(performance.now() - began);
      output = String(stdout);
    }
    return { time: median(times.slice(2)), output };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function checkSame(first: string, second: string): void {
  const [a, b] = [first, second].map(text => text.replace(/\s/g, ''));
  if (a !== b) throw new Error(`The outputs differ:\n${first}\n${second}`);
}

export async function measureCSharpRuns(context: BrowserContext): Promise<Figure[]> {
  const [page, peer] = [await context.newPage(), await context.newPage()];
  await openSettled(peer, typeScriptProgram);
  await openSettled(page, csharpProgram, csharp);
  const [time, typeScriptTime] = await timeEditedRuns([page, peer]);
  const output = await resultsOf(page);
  checkSame(output, await resultsOf(peer));

  await openSettled(
    page,
    'for (int i = 0; i < 100_000; i++) Console.WriteLine($"Line {i}");',
    csharp,
  );
  const flood = median(await sample(page, 5, () => timeRun(page)));
  await page.close();

  const figures: Figure[] = [
    {
      name: 'C#: run to painted result, 60 lines, just edited',
      value: ms(time),
      floor: '',
      target: `≤ TypeScript (${ms(typeScriptTime)})`,
      met: time <= typeScriptTime,
    },
    {
      name: 'C#: 100,000 lines of console',
      value: ms(flood),
      floor: '',
      target: '≤ 1,000 ms',
      met: flood <= 1000,
    },
  ];
  const dotNet = timeDotNet();
  if (!dotNet) return figures;
  checkSame(output, dotNet.output);
  const name = `C#: a warm dotnet run (${ms(dotNet.time)}) ÷ ours`;
  const ratio = dotNet.time / time;
  return [
    ...figures,
    { name, value: formatRatio(ratio), floor: '', target: '≥ 12', met: ratio >= 12 },
  ];
}
