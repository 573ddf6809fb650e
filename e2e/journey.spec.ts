import { expect, linkTo, Playground, test } from './playground.ts';

test('pick a sample, change it, run it, and share it with another browser', async ({
  lab,
  page,
  browser,
}) => {
  await lab.visit();
  await expect(lab.results.getByRole('table', { name: 'Top-rated movies' })).toContainText(
    'Avatar',
  );

  await page.getByRole('searchbox', { name: 'Search samples' }).fill('students groupJoin');
  await page.getByRole('navigation', { name: 'Samples' }).getByRole('link').first().click();
  await expect(lab.results).toContainText('Standard 1');
  await expect(lab.code).toContainText('groupJoin');

  await lab.replaceCode(
    `students.where(s => s.age > 20).select(s => ({ who: s.name })).dump('Old')`,
  );
  await page.keyboard.press('ControlOrMeta+Enter');
  const names = lab.results.getByRole('table', { name: 'Old' }).getByRole('cell');
  await expect(names).toContainText(['Steve', 'Ron']);
  await expect(lab.timing).toHaveText(/Compile .* ms Execute .* ms Render .* ms/);

  await lab.button('Share').click();
  await expect(lab.notice('Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/#code\/[\w-]+\/v1$/);

  const other = new Playground(await browser.newPage());
  await other.page.goto(link);
  await expect(other.results).toHaveText((await lab.results.textContent())!);
  await other.page.close();
});

test('nothing is fetched from another origin', async ({ lab, page, baseURL }) => {
  const urls: string[] = [];
  page.on('request', request => urls.push(request.url()));
  await lab.open('movies.count()');
  await expect(lab.code).toContainText('movies');
  expect(urls.filter(url => url.startsWith('http') && !url.startsWith(baseURL!))).toEqual([]);
});

test('the compiler shows its progress, and a sample does not wait for it', async ({
  lab,
  page,
}) => {
  let release!: () => void;
  const held = new Promise<void>(resolve => (release = resolve));
  await page.context().route('**/*.wasm', route => held.then(() => route.continue()));

  await lab.visit();
  await expect(lab.results).toContainText('557');
  await lab.start('6 * 7');
  await expect(lab.results.getByRole('progressbar')).toContainText('Loading the compiler');
  release();
  await expect(lab.results).toHaveText('42');
});

test('a failed download of the compiler can be tried again', async ({ lab, page }) => {
  await page.context().route('**/*.wasm', route => route.abort());
  await lab.open('6 * 7');
  await expect(lab.results).toContainText('The compiler could not be downloaded');
  await page.context().unrouteAll();
  await lab.button('Try again').click();
  await expect(lab.results).toHaveText('42');
});

test('run as you type', async ({ lab, page }) => {
  await lab.open('1');
  await page.getByText('Run as you type').click();
  await lab.append(' + 41');
  await expect(lab.results).toHaveText('42');
});

test('a run has the latest text, whether or not typing paused before it', async ({ lab, page }) => {
  await lab.open('1');
  for (const [typed, result] of [
    ['0', '10'],
    [' + 2', '12'],
  ]) {
    await lab.append(typed);
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(lab.results).toHaveText(result);
  }
  await lab.append(' + missing');
  await expect(page.getByRole('button', { name: /Cannot find name 'missing'/ })).toBeVisible();
  await lab.run();
  await expect(lab.results).toContainText('missing is not defined');
});

test('the JavaScript tab shows the compiled code', async ({ lab }) => {
  await lab.open('const n: number = 1;');
  await expect(await lab.tab('JavaScript')).toContainText('const n = 1;');
});

test('timing shows each dump and recent runs side by side', async ({ lab, page }) => {
  await lab.open(`
    const spin = () => { for (const end = performance.now() + 30; performance.now() < end; ); };
    [1, 2].select(spin).dump('Slow');
    [1, 2].dump('Quick');`);
  await lab.run();
  await lab.button('Timing details').click();

  await expect(
    page.getByRole('table', { name: 'Recent runs' }).getByRole('columnheader'),
  ).toHaveText([/#2/, /#1/]);
  const dumps = page.getByRole('table', { name: /enumerating/ });
  await expect(dumps.getByRole('row', { name: /Slow/ })).toContainText(/\d\d(\.\d)? ms|\d s/);
  await expect(dumps.getByRole('row', { name: /Quick/ })).toContainText('< 0.1 ms');
});

test('the timing bar fits the narrowest Results pane', async ({ lab, page }) => {
  await page.setViewportSize({ width: 1024, height: 720 });
  await lab.visit();
  await page.getByRole('separator', { name: 'Resize the editor' }).press('End');
  await expect.poll(async () => (await lab.results.boundingBox())!.width).toBeLessThan(160);
  await expect(lab.timing).toBeInViewport({ ratio: 1 });
  await expect(lab.button('Timing details')).toBeInViewport({ ratio: 1 });
});

test('bench compares functions', async ({ lab }) => {
  await lab.open(
    'bench({ few: () => bands.take(2).toArray(), all: () => bands.order().toArray() })',
  );
  await expect(lab.results.getByRole('row', { name: /few/ })).toContainText(/[nµm]s/);
  await expect(lab.results.getByRole('row', { name: /all/ })).toContainText('×');
});

test('the Data panel shows fields and rows', async ({ lab, page }) => {
  await lab.visit();
  const panel = await lab.tab('Data');
  await expect(panel).toContainText('teaching values');
  await panel.getByRole('button', { name: /employees/ }).click();
  const fields = panel.getByRole('group', { name: /employees/ });
  await expect(fields.getByText('number | null')).toBeVisible();
  await fields.getByRole('button', { name: 'Show rows' }).click();
  await expect(page.getByRole('dialog', { name: 'employees' })).toContainText('Paul');
});

test('the theme follows the system unless one is chosen', async ({ lab, page }) => {
  const body = page.locator('body');
  await page.emulateMedia({ colorScheme: 'dark' });
  await lab.visit(linkTo('1'));
  await expect(body).toHaveCSS('background-color', 'rgb(22, 24, 29)');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(body).toHaveCSS('background-color', 'rgb(255, 255, 255)');

  await lab.button('Settings').click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await page.reload();
  await expect(body).toHaveCSS('background-color', 'rgb(22, 24, 29)');
});

test('the panes can be resized', async ({ lab, page }) => {
  await lab.visit();
  const width = async () => (await lab.results.boundingBox())!.width;
  const before = await width();
  await page.getByRole('separator', { name: 'Resize the editor' }).press('ArrowLeft');
  await expect.poll(width).toBeGreaterThan(before);
});
