import type { Locator } from '@playwright/test';
import { expect, type Playground } from './playground.ts';
import { test } from './shared-page.ts';

const table = (lab: Playground, name: string) =>
  lab.results.getByRole('table', { name, exact: true });
const header = (table: Locator, name: string) =>
  table.getByRole('columnheader', { name, exact: true });
/** The cells of one column, without those of nested tables. */
const column = (table: Locator, place: number) =>
  table.locator(`> tbody > tr > td:nth-child(${place})`);
const scrollToEnd = (lab: Playground, name: string) =>
  lab.results.getByRole('group', { name: `Rows of ${name}` }).press('End');

test('objects make a table with a count, totals and numbers on the right', async ({ lab }) => {
  await lab.open(
    `[{ id: 1, name: 'Tea', price: 0.1 }, { id: 2, price: 0.2, note: null }].dump('Menu')`,
  );
  const menu = table(lab, 'Menu');
  await expect(lab.button('Array 2 items')).toBeVisible();
  await expect(menu.getByRole('columnheader')).toHaveText(['id', 'name', 'price', 'note']);
  await expect(menu.getByRole('row').nth(2).getByRole('cell')).toHaveText(['2', '', '0.2', 'null']);
  await expect(menu.getByRole('row', { name: 'Total 0.3', exact: true })).toBeVisible();
  await expect(menu.getByRole('row', { name: 'Average 0.15', exact: true })).toBeVisible();
  await expect(menu.getByRole('cell', { name: '0.1', exact: true })).toHaveCSS(
    'text-align',
    'right',
  );
});

test('a column sorts up, down and back, by mouse or keyboard', async ({ lab }) => {
  await lab.open(`[{ n: 10 }, { n: 9 }, { n: 11 }].dump('Numbers')`);
  const numbers = table(lab, 'Numbers');
  await lab.button('n').click();
  await expect(column(numbers, 1)).toHaveText(['9', '10', '11']);
  await expect(header(numbers, 'n')).toHaveAttribute('aria-sort', 'ascending');
  await lab.page.keyboard.press('Enter');
  await expect(column(numbers, 1)).toHaveText(['11', '10', '9']);
  await lab.page.keyboard.press('Space');
  await expect(column(numbers, 1)).toHaveText(['10', '9', '11']);
});

test('groups show key, count and items, which close and open', async ({ lab }) => {
  await lab.open(`
    [{ n: 1 }, { n: 2 }, { n: 3 }].groupBy(x => ({ odd: x.n % 2 === 1, size: 'small' })).dump('Groups')`);
  const groups = table(lab, 'Groups');
  await expect(groups.locator('> thead th')).toHaveText(['key.odd', 'key.size', 'count', 'items']);
  await expect(column(groups, 3)).toHaveText(['2', '1']);
  await expect(column(table(lab, 'items').first(), 1)).toHaveText(['1', '3']);
  await lab.button('Grouping 2 items').click();
  await expect(table(lab, 'items')).toHaveCount(1);
  await lab.button('[{ n: 1 }, { n: 3 }]').click();
  await expect(table(lab, 'items')).toHaveCount(2);
});

test('a wide group stands under its key, in sight', async ({ lab }) => {
  await lab.open(`employees.groupBy(e => ({ id: e.departmentId, gender: e.gender })).dump()`);
  await expect(header(table(lab, 'items').first(), 'salary')).toBeInViewport({ ratio: 1 });
});

test('look-alikes can be told apart, and text stays text', async ({ lab }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await lab.open(`
    [null, undefined, NaN, -0, 1n, '', '1', 1, '${markup}'].dump('Values');
    dump([{ '${markup}': new Error('${markup}') }]);`);
  await expect(table(lab, 'Values').getByRole('cell')).toHaveText([
    'null',
    'undefined',
    'NaN',
    '-0',
    '1n',
    '""',
    '"1"',
    '1',
    markup,
  ]);
  await expect(header(lab.results, markup)).toBeVisible();
  await expect(lab.results.locator('img')).toHaveCount(0);
});

test('the built app knows the engine’s classes by name', async ({ lab }) => {
  await lab.open(`
    [1].toLookup(n => n).dump();
    [1].toDictionary(n => n).dump();
    [1].toHashSet().dump();
    [1].order().dump();`);
  for (const name of [
    'Lookup 1 group',
    'Dictionary 1 entry',
    'HashSet 1 item',
    'OrderedEnumerable 1 item',
  ]) {
    await expect(lab.button(name)).toBeVisible();
  }
});

test('a cycle, a getter that throws and an iterator each take one cell', async ({ lab }) => {
  await lab.open(`
    const rest = [1, 2].values();
    const owner = { rest, get broken() { throw new Error('No value') }, fine: 1, self: {} };
    owner.self = owner;
    owner.dump('Owner');
    console.log('Left: ' + [...rest]);`);
  await expect(table(lab, 'Owner').getByRole('cell')).toHaveText([
    /not read/,
    /Error: No value/,
    '1',
    /circular/,
  ]);
  await expect(lab.results).toContainText('Left: 1,2');
});

test('a query that throws shows its rows, then the error once, with its line', async ({ lab }) => {
  await lab.open(`[[1], [2], []]\n  .select(xs =>\n    xs.first())\n  .dump('Firsts');`);
  await expect(table(lab, 'Firsts').getByRole('cell')).toHaveText(['1', '2']);
  await expect(lab.results.getByText('Sequence contains no elements')).toHaveCount(1);
  await expect(lab.results).toContainText('firstOrDefault');
  await lab.button('line 3').click();
  await expect(lab.editor).toBeFocused();
});

test('dumping an iterator does not cost the program its rows', async ({ lab }) => {
  await lab.open(`
    function* numbers() { yield* [1, 2, 3, 4]; }
    const total = from(numbers()).where(n => n > 1).dump('Some', { rows: 1 }).sum();
    console.log('Sum: ' + total);`);
  await expect(table(lab, 'Some').getByRole('cell')).toHaveText(['2']);
  await expect(lab.results).toContainText('Sum: 9');
});

test('an infinite sequence stops, and shows more on request', async ({ lab }) => {
  await lab.open(`Enumerable.infiniteSequence(1, 1).select(n => ({ n })).dump('Endless')`);
  await expect(lab.results).toContainText('limit of 1,000 rows');
  await expect(lab.results).toContainText('runs the snippet again');
  await expect(lab.results).not.toContainText('Total');
  await lab.button('Show more').click();
  await expect(table(lab, 'Endless')).toHaveAttribute('aria-rowcount', '10001');
});

test('a deep value stops, and shows more on request', async ({ lab }) => {
  await lab.open(`dump({ a: { b: { c: { d: { e: { f: 'bottom' } } } } } })`);
  await expect(lab.results).toContainText('limit of 5 levels');
  await expect(lab.results).not.toContainText('bottom');
  await lab.button('Show more').click();
  await expect(lab.results).toContainText('bottom');
});

test('100,000 rows scroll and sort, with few in the page and steady columns', async ({ lab }) => {
  await lab.open(`
    Enumerable.range(1, 100_000).select(n => ({ n, name: 'Row ' + n, pair: [n, -n] }))
      .dump('Many', { rows: 100_000 })`);
  const many = table(lab, 'Many');
  const cell = (name: string) => many.getByRole('cell', { name, exact: true });
  const widths = () =>
    many.locator('> thead th').evaluateAll(cells => cells.map(th => th.clientWidth));
  await expect(many.getByRole('row', { name: 'Total 5000050000' })).toBeInViewport();
  const before = await widths();

  await lab.button('[1, -1]').click();
  await scrollToEnd(lab, 'Many');
  await expect(cell('Row 100000')).toBeInViewport();
  await expect(header(many, 'name')).toBeInViewport();
  expect(await many.getByRole('row').count()).toBeLessThan(100);
  expect(await widths()).toEqual(before);

  await lab.button('n').click();
  await lab.button('n').click();
  await expect(cell('Row 2')).toBeAttached();
  await expect(table(lab, 'pair'), 'what was opened stays open').toBeAttached();
});

test('a table cuts no number and breaks no word, and hides only rounding errors', async ({
  lab,
}) => {
  await lab.open(`
    Enumerable.range(0, 1000).select(n => ({ id: n, amount: n === 2 ? 123456789012.5 : n === 3 ? 0.1 + 0.2 : 1 })).dump('Long');
    customers.take(2).select(c => ({ ...c, who: [c.name, c.country], where: { city: c.city }, ...orders[0], ...employees[0] })).dump('Wide');`);
  const cell = (name: string) => table(lab, 'Long').getByRole('cell', { name, exact: true });
  const overflow = await cell('123456789012.5').evaluate(td => {
    const left = td.getBoundingClientRect().left;
    return [
      td.scrollWidth - td.clientWidth,
      Math.max(0, left - td.children[0].getBoundingClientRect().left),
    ];
  });
  expect(overflow).toEqual([0, 0]);
  await expect(cell('0.3').getByTitle('Exactly 0.30000000000000004')).toBeVisible();

  const brokenWords = await table(lab, 'Wide').evaluate(wide =>
    [...wide.querySelectorAll('.dump-text, .dump-string')].flatMap(({ firstChild: text }) =>
      [...text!.textContent!.matchAll(/\w+/g)].flatMap(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(text!, index);
        range.setEnd(text!, index + word.length);
        return range.getClientRects().length > 1 ? word : [];
      }),
    ),
  );
  expect(brokenWords).toEqual([]);
});

test('an object with very many properties scrolls like a dictionary', async ({ lab }) => {
  await lab.open(
    `dump(Object.fromEntries(Enumerable.range(0, 900).select(n => ['k' + n, n])), 'Wide')`,
  );
  await scrollToEnd(lab, 'Wide');
  await expect(table(lab, 'Wide').getByRole('cell', { name: 'k899' })).toBeInViewport();
  expect(await table(lab, 'Wide').getByRole('row').count()).toBeLessThan(100);
});

test('an async sequence shows its rows before it ends, and a promise its value', async ({
  lab,
}) => {
  await lab.start(`
    async function* ticks() {
      yield { tick: 1 };
      await new Promise(resolve => setTimeout(resolve, 20));
      yield { tick: 2 };
      await new Promise(resolve => setTimeout(resolve, 1e9));
    }
    fromAsync(ticks).dump('Ticks');
    dump({ answer: Promise.resolve(42) });`);
  await expect(table(lab, 'Ticks').getByRole('cell')).toHaveText(['1', '2']);
  await expect(lab.button('AsyncEnumerable 2 items so far')).toBeVisible();
  await expect(lab.results.getByRole('row', { name: 'answer Promise fulfilled 42' })).toBeVisible();
  await lab.button('Stop').click();
  await lab.idle();
  await expect(table(lab, 'Ticks').getByRole('cell')).toHaveText(['1', '2']);
});

test('a benchmark shows median, spread and ratio', async ({ lab }) => {
  await lab.open(`bench({ one: () => movies.count(), other: () => orders.sum(o => o.id) })`);
  const report = lab.results.getByRole('table');
  await expect(report.getByRole('columnheader')).toContainText(['median', 'spread', 'ratio']);
  await expect(report.getByRole('rowheader')).toHaveText(['one', 'other']);
  await expect(report).toContainText('1× fastest');
});
