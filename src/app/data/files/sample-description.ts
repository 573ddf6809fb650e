import { listOf, nullable, recordOf } from '../data-type.ts';
import type { FileDescription } from './data-file.ts';
import { sampleFileName } from './names.ts';

/** What reading the file that comes with the app gives. A test checks that. */
export const sampleFile: FileDescription = {
  name: sampleFileName,
  fileName: 'sample-sales.csv',
  kind: 'csv',
  type: listOf(
    recordOf([
      { name: 'date', type: { kind: 'day' } },
      { name: 'store', type: { kind: 'text' } },
      { name: 'postcode', type: { kind: 'text' } },
      { name: 'product', type: { kind: 'text' } },
      { name: 'quantity', type: { kind: 'integer', bits: 32 } },
      { name: 'unit price', type: { kind: 'decimal' } },
      { name: 'paid', type: { kind: 'boolean' } },
      { name: 'discount', type: nullable({ kind: 'decimal' }) },
    ]),
  ),
};
