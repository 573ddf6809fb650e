import { expect } from './playground.ts';
import { test } from './shared-page.ts';

const csharp = { language: 'csharp' };

test('parallel C# runs in order, and the timing says so', async ({ lab, page }) => {
  const timing = page.getByRole('status', { name: 'Timing' });
  await lab.open('ParallelEnumerable.Range(1, 3).Select(n => n * 111).Dump();', csharp);
  await expect(lab.results).toContainText(/ParallelQuery<int>.*111.*222.*333/s);
  await expect(page.getByText(/In .NET it has no defined order/)).toBeVisible();
  await expect(timing).toContainText('Parallel work ran in order');
  await page.getByRole('button', { name: 'Timing details' }).click();
  await expect(page.getByRole('group', { name: 'Timing details' })).toContainText('one thread');
  await page.getByRole('button', { name: 'Timing details' }).click();

  await lab.open('Enumerable.Range(1, 3).Sum()', csharp);
  await expect(timing).not.toContainText('Parallel');
});

test('a failure in a parallel loop leads to its line', async ({ lab }) => {
  await lab.open('Parallel.For(0, 3, i =>\n{\n    Console.WriteLine(6 / (1 - i));\n});', csharp);
  await expect(lab.results).toContainText(/System.AggregateException.*divide by zero/s);
  await expect(lab.results.getByRole('button', { name: 'line 3' }).first()).toBeVisible();
});
