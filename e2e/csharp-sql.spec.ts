import { expect } from './playground.ts';
import { test } from './shared-page.ts';

test('a C# query on db shows its rows, its SQL, and what SQL cannot do', async ({ lab }) => {
  await lab.open(
    `var min = 2990;
db.Orders.Where(o => o.Id > min).Take(2).Dump("Orders");
db.Employees.Select(e => new { e.Name, Monthly = e.Salary / 12 }).Take(2).Dump("Pay");
db.Employees.Where(e => (e.Age & 1) == 1).ToList();`,
    { language: 'csharp' },
  );
  await expect(lab.results.getByRole('columnheader', { name: 'ShippedDate' })).toBeVisible();
  await expect(lab.results).toContainText('`e.Age & 1` could not be translated to SQL');
  await expect(lab.results).toContainText('AsEnumerable()');

  const statements = (await lab.tab('SQL')).getByRole('article');
  await expect(statements).toHaveCount(2);
  await expect(statements.first()).toContainText('WHERE "o"."id" > @min');
});
