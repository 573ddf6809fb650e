// Drives the production build in Chromium, and prints each figure beside its floor.
import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { findChromium } from '../../e2e/browser.ts';
import { serve } from '../../scripts/cli/serve.ts';
import { printTable } from '../table.ts';
import { measureCSharpLink, measureCSharpRuns } from './csharp.ts';
import { measureFirstVisit } from './first-visit.ts';
import { measureLeaks } from './leaks.ts';
import { measureLongTasks } from './long-tasks.ts';
import { measureRunToPaint } from './run-to-paint.ts';
import type { Figure } from './stage.ts';
import { measureTyping } from './typing.ts';

const { url } = await serve('dist/app', { port: 0, host: '127.0.0.1' });
const browser = await chromium.launch({ executablePath: findChromium() });
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model.trim()}\n`);

const measures = [
  measureFirstVisit,
  measureRunToPaint,
  measureTyping,
  measureLongTasks,
  measureLeaks,
  measureCSharpLink,
  measureCSharpRuns,
];
// An argument, such as `csharp`, picks the measures that have it in their names.
const wanted = new RegExp(process.argv[2] ?? '', 'i');

const figures: Figure[] = [];
for (const measure of measures.filter(({ name }) => wanted.test(name))) {
  const context = await browser.newContext({
    baseURL: url,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  // tsx names functions with a helper, which those sent to the page must find there too.
  await context.addInitScript('globalThis.__name = fn => fn');
  figures.push(...(await measure(context)));
  await context.close();
}
await browser.close();

printTable(
  ['Measure', 'LINQ Lab', 'Floor', 'Target', 'Met'],
  figures.map(({ name, value, floor, target, met }) => [
    name,
    value,
    floor,
    target,
    met ? 'yes' : 'no',
  ]),
);
// The server would keep the process alive.
process.exit();
