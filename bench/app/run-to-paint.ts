import type { BrowserContext, Page } from '@playwright/test';
import { readChapters } from '../../scripts/vite/read-samples.ts';
import { formatRatio } from '../table.ts';
import { median } from '../timing.ts';
import { type Figure, ms, openSettled, sample, timeRun } from './stage.ts';

type Esbuild = typeof import('esbuild-wasm');

const thousandRows = 'orders.take(1000).select(o => ({ ...o, lines: o.lines.length })).toArray()';

/** An empty page on the app's origin, which can load esbuild. */
async function barePage(context: BrowserContext): Promise<Page> {
  const page = await context.newPage();
  await page.route('**/bare/**', route => {
    const [, file] = route.request().url().split('/bare/');
    return route.fulfill(
      file ? { path: `node_modules/esbuild-wasm/${file}` } : { contentType: 'text/html', body: '' },
    );
  });
  await page.goto('./bare/');
  return page;
}

/** A bare esbuild transform, a message to a ready worker and back, and one frame that shows it. */
async function floorOfRun(page: Page, code: string): Promise<number> {
  await page.addScriptTag({ url: 'lib/browser.min.js' });
  const tools = await page.evaluateHandle(async () => {
    const { esbuild } = globalThis as unknown as { esbuild: Esbuild };
    await esbuild.initialize({ wasmURL: 'esbuild.wasm' });
    const echo = new Blob(['onmessage = ({ data }) => postMessage(data)']);
    return { esbuild, worker: new Worker(URL.createObjectURL(echo)) };
  });
  const times = await sample(page, 31, () =>
    tools.evaluate(async ({ esbuild, worker }, source) => {
      const began = performance.now();
      worker.postMessage((await esbuild.transform(source, { loader: 'ts' })).code);
      await new Promise(resolve => (worker.onmessage = resolve));
      document.body.textContent = String(began);
      await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
      return performance.now() - began;
    }, code),
  );
  return median(times);
}

/** A plain HTML table of the same size. */
async function floorOfTable(page: Page): Promise<number> {
  const times = await sample(page, 9, () =>
    page.evaluate(async () => {
      const began = performance.now();
      const rows = Array.from({ length: 1000 }, (_, row) => `<tr>${`<td>${row}`.repeat(5)}`);
      document.body.innerHTML = `<table>${rows.join('')}</table>`;
      await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
      return performance.now() - began;
    }),
  );
  return median(times);
}

export async function measureRunToPaint(context: BrowserContext): Promise<Figure[]> {
  const [welcome] = readChapters()[0].samples;
  const bare = await barePage(context);
  const [runFloor, tableFloor] = [await floorOfRun(bare, welcome.code), await floorOfTable(bare)];
  await bare.close();

  const page = await context.newPage();
  await openSettled(page, welcome.code);
  const run = median(await sample(page, 31, () => timeRun(page)));
  const editor = page.getByRole('textbox', { name: 'Code', exact: true });
  await editor.press('ControlOrMeta+End');
  const typeAndRun = (): Promise<number> => editor.press('Enter').then(() => timeRun(page));
  const hurried = median(await sample(page, 31, typeAndRun));
  await openSettled(page, thousandRows);
  const table = median(await sample(page, 9, () => timeRun(page)));

  return [
    {
      name: 'Run to painted result, welcome sample',
      value: ms(run),
      floor: ms(runFloor),
      target: '≤ 60 ms',
      met: run <= 60,
    },
    {
      name: 'The same ÷ its floor',
      value: formatRatio(run / runFloor),
      floor: '',
      target: '≤ 3',
      met: run <= 3 * runFloor,
    },
    {
      name: 'The same, right after a keystroke',
      value: ms(hurried),
      floor: ms(runFloor),
      target: '≤ 60 ms',
      met: hurried <= 60,
    },
    {
      name: 'Run to painted result, 1,000 rows',
      value: ms(table),
      floor: ms(tableFloor),
      target: '≤ 150 ms',
      met: table <= 150,
    },
  ];
}
