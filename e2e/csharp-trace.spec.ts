import type { Locator } from '@playwright/test';
import { expect } from './playground.ts';
import { test } from './shared-page.ts';

const csharp = { language: 'csharp' };
const cells = (panel: Locator, stage: string) =>
  panel.getByRole('list', { name: stage, exact: true }).getByRole('button');

test('a pasted program is traced, with its own iterator as a stage', async ({ lab }) => {
  await lab.open(
    `class Program
{
    static void Main()
    {
        var names = movies.Filter(m => m.Rating > 4.5).Select(m => (m.Name[0], m.ReleaseYear)).Take(2);
        foreach (var name in names) Console.WriteLine(name);
    }
}

static class Operators
{
    public static IEnumerable<T> Filter<T>(this IEnumerable<T> source, Func<T, bool> test)
    {
        foreach (var item in source)
            if (test(item)) yield return item;
    }
}`,
    csharp,
  );
  const panel = await lab.tab('Trace');
  await expect(panel.getByRole('status', { name: 'What happens' })).toHaveText(
    'Done: 3 of the 6 in movies read, and 2 came out.',
  );
  await expect(cells(panel, 'Filter').first()).toHaveAccessibleName(/Titanic dropped/);
  await expect(cells(panel, 'Take').first()).toContainText("('T', 1997)");
});

test('a query expression is traced, and shown as method calls', async ({ lab }) => {
  await lab.open(
    `var query = from s in students
            join t in standards on s.StandardId equals t.Id
            let initial = s.Name[0]
            orderby s.Age descending
            group initial by t.Name;
query.Dump();`,
    csharp,
  );
  await expect(cells(await lab.tab('Trace'), 'GroupBy').first()).toBeVisible();
  const panel = await lab.tab('Method syntax');
  await expect(panel).toContainText('.GroupBy(row => row.t.Name, row => row.initial);');
  await expect(panel.getByRole('list', { name: 'What the clauses became' })).toContainText(
    'Select',
  );
});
