import { TypedValue } from '../../../../../dump/snapshot/index.ts';
import type { Reporter } from '../../../../sandbox/worker/reporter.ts';
import { setHost } from '../core/host.ts';
import { tupleType, ValueTuple } from '../core/tuples.ts';
import { listOf } from '../library/collections/list.ts';
import { deferredOperators } from '../library/linq/enumerable.ts';
import { doubleType, intType } from '../library/numbers/types.ts';
import { stringType } from '../library/text/string.ts';

const { Where, OrderBy, GroupBy, Select } = deferredOperators;
const ignore = (): void => {};

/** Sorts, groups, formats and dumps as a compiled program would. The run's own host starts afresh. */
export function dumpExamples(reporter: Reporter): void {
  setHost({
    write: ignore,
    dump: ignore,
    note: ignore,
    readLine: () => null,
    now: Date.now,
    random: Math.random,
  });
  const type = tupleType([stringType, doubleType]);
  const rows = listOf(type, [new ValueTuple(type, 'b', 0.5), new ValueTuple(type, 'A', 2)]);
  const sorted = OrderBy(
    type,
    stringType,
    Where(type, rows, () => true),
    row => (row as ValueTuple).Item1,
  );
  const groups = GroupBy(type, intType, sorted, () => 1);
  const texts = Select(type, stringType, rows, row =>
    doubleType.format((row as ValueTuple).Item2, 'F2'),
  );
  for (const query of [groups, texts]) reporter.dump(new TypedValue(query, undefined), 'Rows');
}
