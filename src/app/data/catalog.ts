import * as collections from './collections.ts';
import { collectionDescriptions, type DataSetDescription, shopDescriptions } from './data-sets.ts';
import { createShop } from './shop.ts';

export interface DataSet extends DataSetDescription {
  rows: unknown[];
}

function withRows<Name extends string>(
  descriptions: readonly (DataSetDescription & { name: Name })[],
  rows: Record<Name, unknown[]>,
): DataSet[] {
  return descriptions.map(description => ({ ...description, rows: rows[description.name] }));
}

export function bundledData(): { collections: DataSet[]; shop: DataSet[] } {
  return {
    collections: withRows(collectionDescriptions, collections),
    shop: withRows(shopDescriptions, createShop()),
  };
}
