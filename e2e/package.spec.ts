import { buildSync } from 'esbuild';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { expect, linkTo, test } from './playground.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
let project: string;
let command: string;

const node = (...args: string[]) =>
  spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });

// Lays out another project's node_modules with just the files that npm would pack.
test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'linq-lab-'));
  const installed = join(project, 'node_modules/linq-lab');
  const listing = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  for (const { path } of JSON.parse(listing.slice(listing.search(/^\[$/m)))[0].files) {
    mkdirSync(dirname(join(installed, path)), { recursive: true });
    cpSync(path, join(installed, path));
  }
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
  command = join(installed, manifest.bin['linq-lab']);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test('the package gives the engine, with types', () => {
  writeFileSync(
    join(project, 'use.mts'),
    `import { from } from 'linq-lab';
     const total: number = from([1, 2, 3]).where(n => n > 1).sum();
     // @ts-expect-error: the elements are numbers
     from([1]).select(n => n.length);
     console.log(total);`,
  );
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  expect(node(tsc, ...options, 'use.mts')).toMatchObject({ stdout: '', status: 0 });
  expect(node('use.mjs').stdout).toMatch(/5/);
});

test('the engine causes no violation of a strict content security policy', async ({ page }) => {
  const program = `
    import { Enumerable, from, fromAsync } from 'linq-lab';
    import { XElement } from 'linq-lab/xml';

    const rows = Enumerable.range(0, 100_000).select(id => ({ id, digit: id % 10 })).toArray();
    document.body.textContent = [
      from(rows).where(row => row.digit === 9).select(row => row.digit).sum(),
      from(rows).selectMany(row => [row, row]).toArray().length,
      from(rows).groupBy(row => ({ digit: row.digit })).count(),
      from(rows).orderByDescending(row => row.digit).thenBy(row => row.id).toArray()[0].id,
      from(rows).join([3], row => row.id, id => id).count(),
      await fromAsync(rows).take(5).countAsync(),
      XElement.parse('<a><b/><b/></a>').elements('b').count(),
    ].join(' ');
    await import('/offender.js');`;
  const [bundle] = buildSync({
    stdin: { contents: program, resolveDir: project },
    external: ['/offender.js'],
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  const serve = (path: string, contentType: string, body: string) =>
    page.route(path, route =>
      route.fulfill({
        contentType,
        body,
        headers: { 'Content-Security-Policy': "script-src 'self'" },
      }),
    );
  await serve('/strict.html', 'text/html', '<script type="module" src="/program.js"></script>');
  await serve('/program.js', 'text/javascript', bundle.text);
  // Violations are reported in order, so once this deliberate one is in, no other is on its way.
  await serve('/offender.js', 'text/javascript', 'try { new Function(""); } catch {}');

  const offenders: string[] = [];
  await page.exposeFunction('onViolation', (url: string) => offenders.push(new URL(url).pathname));
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', event => onViolation(event.sourceFile))`,
  );
  await page.goto('/strict.html');

  await expect(page.getByText('90000 200000 10 9 1 5 2')).toBeVisible();
  await expect.poll(() => offenders).toEqual(['/offender.js']);
});

test('the command serves the app and prints its address', async ({ lab, page, request }) => {
  const server = spawn(process.execPath, [command, '--port', '0']);
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))!;
    await page.goto(url + linkTo('6 * 7'));
    await expect(lab.results).toHaveText('42');

    const sample = await request.get(`${url}samples/01-start-here/01-welcome.ts`);
    expect(sample.headers()['content-type']).toContain('text/plain');
    expect(node(command, '--port', new URL(url).port).stderr).toContain('is in use');
  } finally {
    server.kill();
  }
});

test('the command explains a wrong flag', () => {
  for (const flags of [['--port', 'abc'], ['--port', '70000'], ['--nope']]) {
    expect(node(command, ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Usage: linq-lab'),
    });
  }
});

/** Runs a server for the length of a visit, which gets the app's address without the last slash. */
async function withHost(listener: RequestListener, visit: (app: string) => Promise<void>) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}/linq-lab/dist/app`);
  } finally {
    server.close().closeAllConnections();
  }
}

test('the app works under a path of a plain static server, even without the last slash', ({
  lab,
  page,
}) =>
  withHost(sirv(join(project, 'node_modules')), async app => {
    await page.goto(`${app}?utm=x${linkTo('6 * 7')}`, { waitUntil: 'commit' });
    await expect(lab.results).toHaveText('42');
    await expect(lab.code).toHaveText('6 * 7');
    await lab.button('Share').click();
    await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(new RegExp(`^${app}/#`));
  }));

test('where a host takes the last slash off, the page says what it needs', ({ lab, page }) => {
  const files = sirv(join(project, 'node_modules'));
  const withoutSlash: RequestListener = (request, response) => {
    if (!request.url!.endsWith('/')) return files(request, response);
    response.writeHead(308, { Location: request.url!.slice(0, -1) }).end();
  };
  return withHost(withoutSlash, async app => {
    await page.goto(app);
    await expect(lab.notice('an address that ends in a slash')).toBeVisible();
  });
});

test('opened as a file, the page says how to start it', async ({ lab, page }) => {
  await page.goto(pathToFileURL('dist/app/index.html').href);
  await expect(lab.notice(/cannot start from a file.*npm start/)).toBeVisible();
});
