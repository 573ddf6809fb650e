// The main journey in an installed Firefox, over WebDriver BiDi: npm run test:firefox
import assert from 'node:assert/strict';
import puppeteer, { type Page } from 'puppeteer-core';
import { serve } from '../../scripts/cli/serve.ts';
import { findOnPath } from '../browser.ts';
import { linkTo } from '../playground.ts';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);
assert(executablePath, 'Install Firefox (on Debian, firefox-esr), or name it in FIREFOX_PATH.');

const { url } = await serve('dist/app', { port: 0, host: '127.0.0.1' });
const browser = await puppeteer.launch({ browser: 'firefox', executablePath });

async function newPage(address: string) {
  const page = await (await browser.createBrowserContext()).newPage();
  page.setDefaultTimeout(90_000);
  await page.setViewport({ width: 1440, height: 900 });
  await page.goto(address);
  return page;
}

async function see(page: Page, selector: string, pattern: RegExp) {
  await page.waitForFunction(
    `${pattern}.test(document.querySelector(${JSON.stringify(selector)})?.textContent)`,
  );
}

const seeResults = (page: Page, pattern: RegExp) =>
  see(page, 'section[aria-label="Results"]', pattern);

const press = (page: Page, role: string, name: string) =>
  page.locator(`::-p-aria([role="${role}"][name="${name}"])`).click();

async function withControl(page: Page, key: 'End' | 'Enter') {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

async function step(name: string, work: () => Promise<unknown>) {
  await work();
  console.log(`✓ ${name}`);
}

try {
  console.log(await browser.version());
  const page = await newPage(url);
  const changed = /Best.*Avatar.*Mine.*42/;
  await step('the welcome sample has run', () => seeResults(page, /Top-rated movies.*557/));

  await step('a sample opens from the sidebar', async () => {
    await page.locator('nav a[href^="#sample/"]:not([aria-current="true"])').click();
    await page.waitForSelector('nav li:not(:first-child) a[aria-current="true"]');
    await see(page, '[aria-label="Timing"]', /Execute (< )?\d+ ms/);
  });

  await step('a change runs', async () => {
    await page.locator('.monaco-editor .view-lines').click();
    await withControl(page, 'End');
    await page.keyboard.type(`dump(movies.take(4), 'Best'); dump(6 * 7, 'Mine');`);
    await withControl(page, 'Enter');
    await seeResults(page, changed);
    await page.waitForSelector('::-p-text(No problems)');
  });

  await step('a reload shows the change', async () => {
    await page.reload();
    await seeResults(page, changed);
  });

  await step('a shared link gives the same result elsewhere', async () => {
    await press(page, 'button', 'Share');
    const field = await page.waitForSelector('input[aria-label="Link"]');
    const other = await newPage(await field!.evaluate(input => input.value));
    await seeResults(other, changed);
    await other.close();
  });

  await step('an error names its line', async () => {
    await page.goto(url + linkTo('\n\nmovies.single();'));
    await seeResults(page, /more than one element.*line 3/);
  });

  await step('Stop ends an endless loop', async () => {
    await page.goto(url + linkTo(`console.log('started'); for (;;);`));
    await seeResults(page, /started/);
    await press(page, 'button', 'Stop');
    await seeResults(page, /Stopped/);
  });

  await step('SQL, XML and parallel queries run', async () => {
    const code = `console.log(
      db.employees.count(e => e.age > 30),
      XElement.parse('<a>xml</a>').value,
      await [20, 22].asParallel().select(n => n).sumAsync());`;
    await page.goto(url + linkTo(code));
    await seeResults(page, /3 xml 42/);
  });
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
await browser.close();
// The server would keep the process alive.
process.exit();
