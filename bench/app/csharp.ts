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

/** Each run follows a keystroke at once, so it includes the compilation. */
async function timeEditedRuns(page: Page): Promise<number> {
  const editor = page.getByRole('textbox', { name: 'Code', exact: true });
  await editor.press('ControlOrMeta+End');
  return median(await sample(page, 21, () => editor.press('Enter').then(() => timeRun(page))));
}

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
  const page = await context.newPage();
  const results = page.getByRole('region', { name: 'Results', exact: true });
  await openSettled(page, typeScriptProgram);
  const [typeScriptTime, output] = [await timeEditedRuns(page), await results.innerText()];
  await openSettled(page, csharpProgram, csharp);
  const time = await timeEditedRuns(page);
  checkSame(output, await results.innerText());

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
