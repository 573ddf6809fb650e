import { expect } from './playground.ts';
import { test } from './shared-page.ts';

const joined = `from s in students
join t in standards on s.standardId equals t.id
let label = \`\${s.name} (\${t.name})\`
`;

test('a query is typed with completion after a join and a let, and runs', async ({ lab, page }) => {
  const accept = async (typed: string, name: string) => {
    await page.keyboard.type(typed);
    await expect(page.getByRole('option', { name: new RegExp(`^${name}\\b`) })).toBeVisible();
    await page.keyboard.press('Tab');
  };
  await lab.open(`// A query\n`);
  await lab.replaceCode(joined);
  await accept('wher', 'where');
  await page.keyboard.type(' s.');
  await expect(page.getByRole('listbox', { name: 'Suggest' }).getByRole('option')).toHaveText([
    /age/,
    /dump/,
    /id/,
    /name/,
    /standardId/,
    /subjects/,
  ]);
  await accept('ag', 'age');
  await accept(' > 18 sel', 'select');
  await accept(' label.toUpperC', 'toUpperCase');
  await page.keyboard.type('()');

  await expect(page.getByRole('region', { name: 'Problems' })).toContainText('No problems');
  await lab.run();
  await expect(lab.results).toContainText('STEVE (STANDARD 1)');
  await expect(lab.results).not.toContainText('JOHN');
});

test('clause keywords are coloured, and names like them are not', async ({ lab }) => {
  await lab.open('const group = 1;\nfrom n in [group] select n');
  const colourOf = (word: string) =>
    lab.code
      .getByText(word)
      .first()
      .evaluate(element => getComputedStyle(element).color);
  // Every word is plain until the editor has coloured it, so all three are read on each try.
  await expect(async () => {
    const keyword = await colourOf('const');
    expect(await colourOf('select')).toBe(keyword);
    expect(await colourOf('group')).not.toBe(keyword);
  }).toPass({ timeout: 30_000 });
});

test('renaming a range variable reaches every clause', async ({ lab, page }) => {
  await lab.open('from s in students where s.age > 20 select s');
  await lab.append('');
  await page.keyboard.press('F2');
  await page.getByRole('textbox', { name: /Rename input/ }).fill('pupil');
  await page.keyboard.press('Enter');
  await expect(lab.code).toHaveText('from pupil in students where pupil.age > 20 select pupil');
});

test('a mistake in a query is taught in the editor and in Results', async ({ lab, page }) => {
  await lab.open(`${joined.replace('equals', '==')}select label`);
  const message = /compares its keys with .?equals/;
  await expect(lab.results).toContainText(message);
  await expect(page.getByRole('region', { name: 'Problems' }).getByRole('button')).toHaveText([
    message,
  ]);
  await expect(await lab.tab('Method syntax')).toContainText(message);
});

test('a run-time error points at the line of its clause', async ({ lab }) => {
  await lab.open(`${joined}where s.subjects[5].length > 0\nselect label`);
  await expect(lab.results).toContainText('TypeError');
  await expect(lab.results).toContainText(/line 4\b/i);
});

test('the Method syntax tab shows a chain that can be copied and run', async ({ lab, page }) => {
  await lab.open(`${joined}where s.age > 20\nselect label`);
  const panel = await lab.tab('Method syntax');
  await expect(panel).toContainText('.where(({ s }) => s.age > 20)');
  await panel.getByRole('button', { name: 'Copy' }).click();
  await expect(panel.getByRole('button', { name: 'Copied' })).toBeVisible();

  await lab.replaceCode(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(panel).toContainText('No query syntax in this snippet');
  await lab.tab('Results');
  await lab.run();
  await expect(lab.results).toContainText('Steve (Standard 1)');
});
