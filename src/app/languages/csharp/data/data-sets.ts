import {
  collectionDescriptions,
  type DataSetDescription,
  shopDescriptions,
} from '../../../data/data-sets.ts';
import type { DataType, RecordType } from '../../../data/data-type.ts';

export const dataSets: readonly DataSetDescription[] = [
  ...collectionDescriptions,
  ...shopDescriptions,
];

function recordsIn(type: DataType): RecordType[] {
  if (type.kind === 'list') return recordsIn(type.item);
  if (type.kind !== 'record') return [];
  return [type, ...type.fields.flatMap(field => recordsIn(field.type))];
}

/** Each becomes a class of the namespace `LinqLab`. */
export const rowClasses: readonly RecordType[] = dataSets.flatMap(({ row }) => recordsIn(row));
