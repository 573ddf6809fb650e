import AxeBuilder from '@axe-core/playwright';
import { readFile } from 'node:fs/promises';
import initSqlJs from 'sql.js';
import { expect, type Playground, test as freshTest } from './playground.ts';
import { test } from './shared-page.ts';

const sqlite = await initSqlJs();

/** Presses a button that downloads a database, and gives the first column of a query on it. */
async function queryDownload(lab: Playground, button: string, sql: string) {
  const [download] = await Promise.all([
    lab.page.waitForEvent('download'),
    lab.button(button).click(),
  ]);
  const database = new sqlite.Database(await readFile(await download.path()));
  return database.exec(sql)[0].values.map(([value]) => value);
}

test('the SQL tab shows each statement, an N+1, a plan and the changed database', async ({
  lab,
  page,
}) => {
  await lab.open(`const min = 40;
db.employees.where(e => e.age > min).select(e => e.name).dump('Older');
for (const s of db.singers) db.concerts.count(c => c.singerId === s.id);
db.departments.insertOnSubmit({ name: 'Legal' });
db.submitChanges();`);
  await expect(lab.results).toContainText('Paul');

  const panel = await lab.tab('SQL');
  const first = panel.getByRole('article', { name: 'Statement 1', exact: true });
  await expect(first).toContainText('WHERE "e"."age" > @min');
  await expect(first).toContainText('2 rows');
  await expect(first.getByRole('group', { name: 'Parameters' })).toHaveText('@min = 40');
  await first.getByRole('button', { name: 'Query plan' }).click();
  await expect(first.getByRole('group', { name: 'Query plan' })).toContainText('SCAN e');

  await expect(panel.getByRole('note')).toContainText('N+1: statement 3 ran 5 times, from line 3');
  await lab.button('Show all 5 runs').click();
  await expect(panel.getByRole('article', { name: 'Statements 3–7' })).toContainText('@id = 5');
  expect((await new AxeBuilder({ page }).include('.sql-panel').analyze()).violations).toEqual([]);

  const names = await queryDownload(lab, 'Download changed db', 'SELECT name FROM departments');
  expect(names).toEqual(['HR', 'IT', 'Payroll', 'Legal']);
});

test('Stop ends a statement that never would, and the tab still shows it', async ({ lab }) => {
  await lab.start(
    'db.executeQuery`WITH n AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT count(*) FROM n`',
  );
  const statement = (await lab.tab('SQL')).getByRole('article');
  await expect(statement).toContainText('running…');
  await lab.button('Stop').click();
  await expect(statement).toContainText('not finished');
});

freshTest(
  'a SQLite file is queried and changed, while the stored one stays as it was',
  async ({ lab, page }) => {
    const pick = (name: string, content: Uint8Array | string) =>
      page.getByLabel('Add data file').setInputFiles({
        name,
        mimeType: 'application/octet-stream',
        buffer: Buffer.from(content),
      });
    const setup = `CREATE TABLE pets (id INTEGER PRIMARY KEY, name TEXT); INSERT INTO pets VALUES (1, 'Rex')`;

    await lab.open(`const pet = files.zoo.pets.single(p => p.id === 1);
pet.name += '!';
files.zoo.submitChanges();
files.zoo.pets.select(p => \`<\${p.name}>\`).single();`);
    await pick('notes.db', 'not a database');
    await expect(lab.notice('It is not a SQLite database')).toBeVisible();
    await pick('zoo.sqlite', new sqlite.Database().run(setup).export());
    await lab.button('Actions for files.zoo').click();
    await page.getByRole('menuitem', { name: 'Show rows' }).click();
    await expect(page.getByRole('dialog', { name: 'files.zoo', exact: true })).toContainText('Rex');
    await page.keyboard.press('Escape');

    await lab.run();
    await lab.run();
    await expect(lab.results).toContainText('<Rex!>');
    await lab.tab('SQL');
    expect(await queryDownload(lab, 'Download changed files.zoo', 'SELECT name FROM pets')).toEqual(
      ['Rex!'],
    );
  },
);

test("a column's type can be set, and Show rows tells that a table goes on", async ({
  lab,
  page,
}) => {
  const setup = `CREATE TABLE Customers (Id INTEGER PRIMARY KEY, Since TEXT DEFAULT CURRENT_TIMESTAMP);
    CREATE TABLE Orders (Id INTEGER PRIMARY KEY, Total TEXT NOT NULL);
    WITH n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1500)
    INSERT INTO Orders SELECT i, i || '.5' FROM n`;
  const buffer = Buffer.from(new sqlite.Database().run(setup).export());

  await lab.open('`<${files.shop.Orders.max(o => o.Total)}>`');
  await page
    .getByLabel('Add data file')
    .setInputFiles({ name: 'shop.db', mimeType: 'application/octet-stream', buffer });
  await expect(lab.button('Read Total as text')).toBeVisible();
  await lab.run();
  await expect(lab.results).toContainText('<1500.5>');

  await lab.button('Actions for files.shop').click();
  await page.getByRole('menuitem', { name: 'Show rows' }).click();
  const rows = page.getByRole('dialog', { name: 'files.shop', exact: true });
  await expect(rows).toContainText('first 1,000 of 1,500');
  await page.keyboard.press('Escape');

  await lab.button('Change how files.shop is read').click();
  const settings = page.getByRole('dialog', { name: 'How files.shop is read' });
  await expect(settings.getByRole('combobox', { name: 'Since' })).toHaveValue('date-utc');
  await settings.getByRole('combobox', { name: 'Table' }).selectOption('Orders');
  await settings.getByRole('combobox', { name: 'Total' }).selectOption('Text');
  await expect(settings.getByRole('button', { name: 'Read Total as text' })).toBeHidden();
  await page.keyboard.press('Escape');
  await lab.run();
  await expect(lab.results).toContainText('<999.5>');
});
