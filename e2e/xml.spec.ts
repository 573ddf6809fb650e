import { expect, test } from './playground.ts';

test('XML is coloured and folds, and its code loads only when it is used', async ({ lab }) => {
  const loaded: string[] = [];
  lab.page.on('request', request => loaded.push(request.url()));
  await lab.open('movies.dump()');
  expect(loaded.filter(url => /xml|chart|draw|export|xlsx/.test(url.split('#')[0]))).toEqual([]);

  await lab.open(`XElement.parse('<shelf><book id="1"><title>A &amp; B</title></book></shelf>').dump('Shelf');
XElement.parse('<a>\\n<b></a>')`);
  const shelf = lab.results.getByRole('group', { name: 'Shelf' });
  await expect(shelf).toHaveText('<shelf><book id="1"><title>A &amp; B</title></book></shelf>');
  const colourOf = (text: string) =>
    shelf.getByText(text, { exact: true }).evaluate(token => getComputedStyle(token).color);
  expect(new Set(await Promise.all(['<book', '"1"', 'A &amp; B'].map(colourOf))).size).toBe(3);

  await shelf.getByRole('button', { name: 'book' }).press('Enter');
  await expect(shelf).toHaveText('<shelf><book id="1">…</book></shelf>');
  await expect(lab.results).toContainText('Missing end tag for element b. Line 2, column 4.');
});
