// Parallel queries beside two workers written by hand, in the production build, in Chromium.
import { chromium, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { findChromium } from '../../e2e/browser.ts';
import { linkTo } from '../../e2e/playground.ts';
import { contenders, snippetFor, type Timings } from '../parallel/snippet.ts';
import { type Workload, workloads } from '../parallel/workloads.ts';
import { formatMs, formatRatio, printTable } from '../table.ts';
import { median } from '../timing.ts';

const rounds = 6;
/** Two free cores give nearly 2. Much less, and the figures say nothing about either contender. */
const leastSpeedUpByHand = 1.5;

async function measure(page: Page, url: string, workload: Workload): Promise<Timings> {
  await page.goto(url + linkTo(snippetFor(workload, rounds), workload.name));
  await page.waitForFunction(name => document.title.startsWith(name), workload.name);
  const results = page.locator('section[aria-label="Results"][aria-busy="false"]');
  const text = await results.innerText({ timeout: 0 });
  const json = /\{"sequential".*\}/.exec(text);
  if (!json) throw new Error(`"${workload.name}" failed: ${text}`);
  return JSON.parse(json[0]) as Timings;
}

async function measureAll(url: string): Promise<Timings[]> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    console.log(`Chromium ${browser.version()}, best of ${rounds} rounds\n`);
    // Storing the app for offline use, or turning a spinner, would take a part of the two cores.
    const page = await browser.newPage({ serviceWorkers: 'block', reducedMotion: 'reduce' });
    page.setDefaultTimeout(120_000);
    await page.goto(url, { waitUntil: 'networkidle' });
    const timings: Timings[] = [];
    for (const workload of workloads) timings.push(await measure(page, url, workload));
    return timings;
  } finally {
    await browser.close();
  }
}

const percent = (ratio: number): string => `${Math.round(100 * ratio)}%`;

function toRow(timings: Timings): string[] {
  const best = contenders.map(name => Math.min(...timings[name]));
  const [sequential, byHand, parallel] = best;
  const byRound = timings.byHand.map((ms, round) => ms / timings.parallel[round]);
  return [
    ...best.map(formatMs),
    formatRatio(sequential / byHand),
    formatRatio(sequential / parallel),
    percent(byHand / parallel),
    percent(median(byRound)),
  ];
}

export default async function (): Promise<void> {
  await build({ logLevel: 'error' });
  const server = await preview({ logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } });
  const timings = await measureAll(String(server.resolvedUrls?.local[0])).finally(server.close);

  const times = ['Sequential ms', 'By hand ms', 'asParallel ms'];
  printTable(
    ['Query', ...times, 'Speed-up by hand', 'Speed-up', 'Share', 'Median share'],
    timings.map((each, index) => [workloads[index].name, ...toRow(each)]),
  );
  console.log('Target: a share of at least 85% of the speed-up by hand.');
  const isCrowded = ({ sequential, byHand }: Timings): boolean =>
    Math.min(...sequential) / Math.min(...byHand) < leastSpeedUpByHand;
  if (timings.some(isCrowded))
    console.log('Two cores were not free: run this again when they are.');
}
