import { expect, type Playground, test } from './playground.ts';

const language = ({ page }: Playground) => page.getByRole('combobox', { name: 'Language' });
const samples = ({ page }: Playground) => page.getByRole('navigation', { name: 'Samples' });

test('one click on the first screen chooses C#, for the samples and the next visit', async ({
  lab,
  page,
}) => {
  await lab.visit();
  const welcome = page.getByRole('region', { name: 'Welcome' });
  await expect(welcome.getByRole('button', { pressed: true })).toHaveText('TypeScript');

  await welcome.getByRole('button', { name: 'C#' }).click();
  await expect(lab.code).toContainText('.OrderByDescending(m => m.Rating)');
  await expect(lab.results.getByRole('columnheader', { name: /^ReleaseYear/ })).toBeVisible();
  await expect(page).toHaveURL(/#sample\/welcome\/csharp$/);

  await lab.visit();
  await expect(language(lab)).toHaveValue('csharp');
  await page.getByRole('searchbox', { name: 'Search samples' }).fill('IEqualityComparer<int>');
  await samples(lab).getByRole('link', { name: 'Group with a comparer' }).click();
  await expect(lab.results).toContainText('Born in the same decade');
  await expect(language(lab)).toHaveValue('csharp');
});

test('the language swaps a sample for its twin, but never what was typed', async ({
  lab,
  page,
}) => {
  await lab.visit('#sample/chunk/csharp');
  await expect(samples(lab).getByRole('link', { name: /^Filter with/ })).toHaveAttribute(
    'href',
    '#sample/where/csharp',
  );
  await language(lab).selectOption('TypeScript');
  await expect(lab.title).toHaveValue('Batches with chunk');
  await expect(page).toHaveURL(/#sample\/chunk$/);

  await expect(lab.code).toContainText('.chunk(3)');
  await lab.append('// mine');
  await language(lab).selectOption('C#');
  await expect(language(lab)).toHaveValue('csharp');
  await expect(lab.code).toContainText('// mine');

  await lab.visit('#sample/to-output/csharp');
  await expect(page.getByRole('note')).toHaveText('This sample is in TypeScript only.');
  await language(lab).selectOption('C#');
  await expect(lab.notice('has no C# version')).toBeVisible();
  await expect(language(lab)).toHaveValue('typescript');
});
