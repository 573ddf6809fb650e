import { expect, linkTo, type Playground, test as freshTest } from './playground.ts';
import { test } from './shared-page.ts';

const csharp = { language: 'csharp' };
const language = ({ page }: Playground) => page.getByRole('combobox', { name: 'Language' });
const input = ({ page }: Playground) => page.getByRole('textbox', { name: 'Input', exact: true });

test('writes and dumps show in order, as C# has them', async ({ lab, page }) => {
  await lab.open(
    `Console.Write("a");
    Console.WriteLine($"{7 / 2,4}");
    products.Take(3).ToList().Dump("Products");
    Console.WriteLine("<b>end</b>");`,
    csharp,
  );
  await expect(lab.results).toHaveText(/^a {3}3\s*Products.*List<Product>.*<b>end<\/b>\s*$/s);
  await expect(lab.results.getByRole('columnheader', { name: 'InStock' })).toBeVisible();
  await expect(page.getByRole('tab', { name: /^(Method syntax|SQL)$/ })).toHaveCount(0);
});

test('mistakes, unsupported code and exceptions are told apart', async ({ lab }) => {
  await lab.open('var n = 1;\nmovies.Lenght.Dump();', csharp);
  await expect(lab.results).toContainText('Error CS1061 at line 2');
  await lab.open('dynamic d = 1;', csharp);
  await expect(lab.results).toContainText('Not supported in LINQ Lab at line 1');
  await lab.open('\n\nmovies.First(m => m.Rating > 9);', csharp);
  await expect(lab.results).toContainText(/System.InvalidOperationException.*FirstOrDefault/);
  await expect(lab.results.getByRole('button', { name: 'line 3' })).toBeVisible();
});

test('a long console can be read to its end, and text shows before an endless loop', async ({
  lab,
  page,
}) => {
  await lab.open('for (int i = 1; i <= 100_000; i++) Console.WriteLine($"Line {i}");', csharp);
  await lab.results.focus();
  await page.keyboard.press('End');
  await expect(lab.results).toContainText('Line 100000');

  await lab.start('Console.Write("Working"); while (true) { }', csharp);
  await expect(lab.results).toContainText('Working');
  await lab.button('Stop').click();
  await expect(lab.results).toContainText('Stopped');
});

freshTest(
  'a program asks for the lines that it lacks, and they are saved',
  async ({ lab, page }) => {
    await lab.open(
      `Console.WriteLine(Guid.NewGuid());
    while (Console.ReadLine() is string name) Console.WriteLine($"Hello, {name}");
    Console.WriteLine("Bye");`,
      { ...csharp, input: 'Ann' },
    );
    const [guid] = /[\da-f-]{36}/.exec(await lab.results.innerText())!;
    const answer = page.getByRole('textbox', { name: 'Your answer' });
    await answer.fill('Bo');
    await answer.press('Enter');
    await expect(lab.results).toContainText('Hello, Bo');
    await expect(answer).toBeFocused();
    await lab.button('End of input').click();
    await expect(lab.results).toHaveText(`${guid} Hello, Ann Hello, Bo Bye`);

    await page.reload();
    await expect(input(lab)).toHaveValue('Ann\nBo\n');
  },
);

freshTest(
  'pasted C# switches an empty snippet, and a choice lasts for new ones',
  async ({ lab, page }) => {
    const requests: string[] = [];
    page.on('request', request => requests.push(request.url()));
    await lab.open('1 + 1');
    await lab.replaceCode('Console.WriteLine(7 / 2);');
    await expect(language(lab)).toHaveValue('typescript');
    expect(requests.filter(url => /csharp/i.test(url))).toEqual([]);
    await lab.button('Switch to C#').click();
    await expect(lab.results).toHaveText('3');

    await page.reload();
    await lab.tab('My snippets');
    await lab.button('New snippet').click();
    await expect(language(lab)).toHaveValue('csharp');
    await language(lab).selectOption('TypeScript');
    await expect(input(lab)).toBeHidden();
    await lab.replaceCode('Console.WriteLine(9 / 2);');
    await expect(language(lab)).toHaveValue('csharp');
    await expect(lab.results).toHaveText('4');
  },
);

freshTest('files make one snippet, which remembers the chosen Main', async ({ lab, page }) => {
  await lab.open('', csharp);
  await lab.tab('My snippets');
  const chooser = page.waitForEvent('filechooser');
  await lab.button('Open a .ts file').click();
  await (
    await chooser
  ).setFiles(
    ['One', 'Two'].map(name => ({
      name: `${name}.cs`,
      mimeType: 'text/plain',
      buffer: Buffer.from(
        `namespace ${name};\nclass P { static void Main() => Console.Write("ran ${name}"); }`,
      ),
    })),
  );
  await expect(lab.results).toContainText('ran One');
  await page.getByRole('combobox', { name: 'Run the Main of' }).selectOption('Two.P');
  await expect(lab.results).toContainText('ran Two');
  await expect(lab.code).toContainText('// Main: Two.P');
});

freshTest("an embed's first result needs neither the editor nor esbuild", async ({ lab, page }) => {
  await page.route(/snippet-editor|esbuild|service\.worker/, () => {});
  await lab.visit(`?embed${linkTo('movies.Count', 'Count', csharp)}`);
  await expect(lab.results).toHaveText('6');
});
