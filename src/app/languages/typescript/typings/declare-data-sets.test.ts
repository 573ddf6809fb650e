import { expect, test } from 'vitest';
import { collectionDescriptions, shopDescriptions } from '../../../data/data-sets.ts';
import { declareDataSets } from './declare-data-sets.ts';
import { spellFieldType } from './spell-type.ts';

test('the typings of the bundled data follow its description', async () => {
  const typings = declareDataSets([...collectionDescriptions, ...shopDescriptions]);
  await expect(typings).toMatchFileSnapshot('bundled-data.ts');
});

test('the Data panel shows the field names of a nested record', () => {
  const orders = shopDescriptions[2];
  expect(orders.row.fields.map(spellFieldType)).toEqual([
    'number',
    'number',
    'Date',
    'Date | null',
    '{ productId, quantity, unitPrice }[]',
  ]);
});
