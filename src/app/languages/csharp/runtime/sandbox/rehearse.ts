import { TypedValue } from '../../../../../dump/snapshot/index.ts';
import type { Reporter } from '../../../../sandbox/worker/reporter.ts';
import { tupleType, ValueTuple } from '../core/tuples.ts';
import { listOf } from '../library/collections/list.ts';
import { doubleType, intType } from '../library/numbers/types.ts';
import { stringType } from '../library/text/string.ts';

/** Dumps a table as a program would. */
export function rehearse(reporter: Reporter): void {
  const rowType = tupleType([intType, stringType, doubleType]);
  const rows = listOf(rowType, [new ValueTuple(rowType, 1, 'a', 0.5)]);
  reporter.dump(new TypedValue(rows, rows.runtimeType), 'Rows');
}
