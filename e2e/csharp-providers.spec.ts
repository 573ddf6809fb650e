import { readFile } from 'node:fs/promises';
import { expect, test } from './playground.ts';

const csharp = { language: 'csharp' };

test('a C# program queries a file, reads it by its name, and offers what it writes', async ({
  lab,
  page,
}) => {
  await lab.open('files.Sales.Sum(s => s.UnitPrice)', csharp);
  await expect(lab.results).toContainText('There is no file files.Sales in this browser');

  await page.getByLabel('Add data file').setInputFiles({
    name: 'sales.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(
      'day,item,unit price\n2025-01-06,tea,0.10\n2025-01-07,jam,\n2025-01-08,rye,0.20\n',
    ),
  });
  await expect(page.getByRole('button', { name: /^files\.Sales\b/ })).toBeVisible();
  await expect(page.getByRole('definition').filter({ hasText: 'decimal?' }).first()).toBeVisible();
  await lab.run();
  await expect(lab.results).toHaveText(/^\s*0\.3\s*$/);

  await page.getByRole('button', { name: 'Query', exact: true }).first().click();
  await expect(lab.results.getByRole('columnheader', { name: 'UnitPrice' })).toBeVisible();

  await lab.replaceCode(`using System.Xml.Linq;
    var items = File.ReadLines("sales.csv").Skip(1).Select(line => line.Split(',')[1]);
    new XElement("items", items.Select(name => new XElement(name))).Dump().Save("items.xml");`);
  await lab.run();
  await expect(lab.results).toContainText('<jam />');
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download items.xml' }).click();
  expect(await readFile(await (await downloading).path(), 'utf8')).toContain('<items>\n  <tea />');
});

test('a C# program draws a chart and compares times', async ({ lab }) => {
  await lab.open(
    `movies.Chart(m => m.Name, m => m.Rating);
    Bench(("by Any", () => orders.Any()), ("by Count", () => orders.Count() > 0));`,
    csharp,
  );
  await expect(lab.results).toContainText(/Rating.*by Any.*by Count/s);
  await expect(lab.results.getByText('Titanic').first()).toBeVisible();
});
