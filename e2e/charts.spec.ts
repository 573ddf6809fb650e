import { AxeBuilder } from '@axe-core/playwright';
import { expect } from './playground.ts';
import { test } from './shared-page.ts';

test('each type has a name, axes, a legend and tooltips, in both themes', async ({ lab }) => {
  const types = ['bar', 'line', 'area', 'scatter', 'histogram'];
  await lab.open(`for (const type of ${JSON.stringify(types)} as const)
  employees.chart({ type, title: type, x: e => e.age, y: e => e.salary, series: e => e.gender });
[].chart({ y: n => n })`);
  for (const type of types) {
    const chart = lab.results.getByRole('img', { name: new RegExp(`^${type}: `) });
    await expect(chart).toContainText('age');
    await expect(chart).toContainText('salary');
  }
  await expect(lab.results).toContainText('nothing to draw');
  const legend = lab.results.getByRole('list', { name: 'Legend' }).first();
  await expect(legend.getByRole('listitem')).toHaveText(['Male', 'Female']);

  const bars = lab.results.getByRole('img', { name: /^bar: Bar chart, salary by age and gender/ });
  const bar = bars.locator('rect').first();
  await bar.hover();
  await expect(bars).toContainText('salary: 5000');

  const fills = new Set();
  for (const colorScheme of ['light', 'dark'] as const) {
    await lab.page.emulateMedia({ colorScheme });
    fills.add(await bar.evaluate(rect => getComputedStyle(rect).fill));
  }
  expect(fills.size).toBe(2);

  await lab.button('Points of bar').click();
  await expect(lab.results.getByRole('row', { name: '30 Male 5000' })).toBeVisible();
  const { violations } = await new AxeBuilder({ page: lab.page }).include('.results').analyze();
  expect(violations).toEqual([]);
});

test('a table offers a chart in one click', async ({ lab }) => {
  await lab.open(`movies.dump('Movies'); bands.dump('Bands')`);
  await expect(lab.button('Chart Bands')).toHaveCount(0);
  await lab.button('Chart Movies').click();
  const chart = lab.results.getByRole('img', { name: /^Movies: / });
  await expect(chart).toHaveAccessibleName('Movies: Bar chart, rating by name, 6 points');
  await expect(chart).toContainText('My Neighbor Totoro');
  await lab.results.getByRole('combobox', { name: 'Type' }).selectOption('scatter');
  await lab.results.getByRole('combobox', { name: 'By' }).selectOption('releaseYear');
  await expect(chart).toHaveAccessibleName(/Scatter chart, rating by releaseYear/);
});
