import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { expect, linkTo, Playground, test } from './playground.ts';

test.use({ serviceWorkers: 'allow' });

let server: Server;
let url: string;
let release = 1;

// A server of the test's own, under a path, which can be switched off or given a new release.
test.beforeEach(async ({ page }) => {
  const files = sirv('dist');
  server = createServer((request, response) => {
    if (request.url !== '/app/sw.js') return files(request, response);
    response.setHeader('Content-Type', 'text/javascript');
    response.end(`${readFileSync('dist/app/sw.js', 'utf8')}\n// ${release}`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/app/`;
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
});

function switchOff() {
  server.closeAllConnections();
  server.close();
}
test.afterEach(switchOff);

test('after one visit, everything works with no server', async ({ lab, page, context }) => {
  await expect(lab.notice('ready to work offline')).toBeVisible();
  const session = await context.newCDPSession(page);
  const { data: manifest, errors } = await session.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(JSON.parse(manifest!)).toMatchObject({ display: 'standalone', start_url: './' });

  switchOff();
  await session.send('Network.clearBrowserCache');
  await page.goto('about:blank');
  await page.goto(
    `${url}?utm=x${linkTo(`
      dump(db.employees.count(), 'SQL');
      dump(XElement.parse('<a>xml works</a>').value);
      dump(await [20, 22].asParallel().sumAsync(), 'Parallel');
      movies.chart({ x: m => m.name, y: m => m.rating });
      const wrong: number = '';`)}`,
  );
  await expect(lab.results).toContainText(/SQL.*6.*xml works.*Parallel.*42/);
  await expect(lab.results.locator('svg').getByText('Avatar').first()).toBeVisible();
  await expect(page.getByRole('button', { name: /not assignable/ })).toBeVisible();
  await expect(await lab.tab('Reference')).toContainText('groupBy');

  await page.goto(url + linkTo('7 / 2', 'C#', { language: 'csharp' }));
  await expect(lab.results).toHaveText('3');
});

test('a new version is offered, and reloads only the tab that takes it', async ({
  lab,
  page,
  context,
}) => {
  const other = new Playground(await context.newPage());
  await other.page.goto(url + linkTo('1'));
  await other.append(' + 1');
  await other.page.evaluate(() => (document.body.dataset.visit = 'first'));

  release++;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(lab.notice('A new version')).toBeVisible();
  await Promise.all([page.waitForEvent('load'), lab.button('Update').click()]);
  await lab.idle();
  await expect(lab.notice('A new version')).toBeHidden();

  await expect(other.notice('A new version')).toBeVisible();
  await expect(other.page.locator('body')).toHaveAttribute('data-visit', 'first');
});
