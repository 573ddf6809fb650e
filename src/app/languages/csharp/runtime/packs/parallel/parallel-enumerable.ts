// The operators that start a parallel query, set it up, or leave it.
import { badArgument, checkNotNull, exception, invalidOperation } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { iteratorMethod, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { outOfRange } from '../../library/dates/checks.ts';
import { generation } from '../../library/linq/generation.ts';
import { projection } from '../../library/linq/projection.ts';
import { intType } from '../../library/numbers/types.ts';
import { type CancellationToken, noToken } from '../../library/tasks/cancellation.ts';
import { checkCancellation } from './failures.ts';
import { operators } from './operators.ts';
import { mergeSettings, ParallelQuery, type Plan, planOf, type Settings } from './query.ts';
import { checkNonNegative, checkPositive, elementsOf, type ParallelSource } from './sources.ts';
import { terminals } from './terminals.ts';

type Source = ParallelQuery | null;

const maxDegreeOfParallelism = 512;

function asParallel(element: RuntimeType, source: ParallelSource): ParallelQuery {
  const elements = elementsOf(element, source);
  const build: Plan['build'] = token => {
    if (!token.CanBeCanceled) return elements;
    return projection.Where(element, elements, () => {
      checkCancellation(token);
      return true;
    });
  };
  return new ParallelQuery({ build, order: 'none', settings: {}, isSource: true });
}

const changed = (source: Source, changes: Partial<Plan>): ParallelQuery =>
  new ParallelQuery({ ...planOf(source), isSource: false, ...changes });

function asOrdered(source: Source): ParallelQuery {
  if (planOf(source).isSource) return changed(source, { order: 'source' });
  throw invalidOperation(
    'AsOrdered may only be called on the result of AsParallel, ParallelEnumerable.Range, or ParallelEnumerable.Repeat.',
  );
}

const withSettings = (source: Source, settings: Settings): ParallelQuery =>
  changed(source, { settings: mergeSettings(planOf(source).settings, settings) });

function checkOption(value: number, last: number, paramName: string): number {
  if (value >= 0 && value <= last) return value;
  throw badArgument(`The ${paramName} argument contains an invalid value.`);
}

defineType({
  name: 'System.Linq.ParallelEnumerable',
  kind: 'class',
  statics: {
    ...operators,
    ...terminals,
    AsParallel: asParallel,
    ObjectsAsParallel: (source: Sequence | null) =>
      asParallel(objectType, projection.Cast(objectType, source)),
    Empty: (element: RuntimeType) => asParallel(element, []),
    Range: (start: number, count: number) => asParallel(intType, generation.Range(start, count)),

    Repeat(element: RuntimeType, item: Value, count: number): ParallelQuery {
      checkNonNegative(count, 'count');
      return asParallel(element, generation.Repeat(element, item, count));
    },

    AsOrdered: (_element: RuntimeType, source: Source) => asOrdered(source),
    ObjectsAsOrdered: asOrdered,
    AsUnordered: (_element: RuntimeType, source: Source) => changed(source, { order: 'none' }),

    AsSequential(element: RuntimeType, source: Source): Sequence {
      const query = checkNotNull(source, 'source');
      const { isSource, build } = query.plan;
      return iteratorMethod(element, () => (isSource ? build(noToken) : query)[Symbol.iterator]());
    },

    WithDegreeOfParallelism(_element: RuntimeType, source: Source, degree: number): ParallelQuery {
      const name = 'degreeOfParallelism';
      checkPositive(degree, name);
      if (degree > maxDegreeOfParallelism) {
        const rule = `must be less than or equal to '${maxDegreeOfParallelism}'.`;
        throw outOfRange(name, degree, `${name} ('${degree}') ${rule}`);
      }
      return withSettings(source, { WithDegreeOfParallelism: degree });
    },

    WithCancellation: (_element: RuntimeType, source: Source, token: CancellationToken) =>
      withSettings(source, token.CanBeCanceled ? { WithCancellation: token } : {}),
    WithExecutionMode: (_element: RuntimeType, source: Source, mode: number) =>
      withSettings(source, { WithExecutionMode: checkOption(mode, 1, 'executionMode') }),
    WithMergeOptions: (_element: RuntimeType, source: Source, options: number) =>
      withSettings(source, { WithMergeOptions: checkOption(options, 3, 'mergeOptions') }),

    RefuseSequence(): never {
      throw exception(
        'NotSupportedException',
        'The second data source of a binary operator must be of type System.Linq.ParallelQuery<T> rather than System.Collections.Generic.IEnumerable<T>. To fix this problem, use the AsParallel() extension method to convert the right data source to System.Linq.ParallelQuery<T>.',
      );
    },
  },
});
