import { BenchReport } from '../../../../../../dump/snapshot/index.ts';
import { clockTickMs } from '../../../../../program/clock.ts';
import { isQuery, measure } from '../../../../../sandbox/worker/bench.ts';
import { badArgument, checkNotNull } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineOwnType, defineType, type Instance } from '../../core/runtime-type.ts';
import type { ValueTuple } from '../../core/tuples.ts';
import type { Value } from '../../core/type-spec.ts';

class Timings extends DotNetObject {
  report = new BenchReport([]);
}

const timingsType = defineOwnType<Timings>({
  name: 'LinqLab.Timings',
  kind: 'class',
  class: Timings,
  shownAs: ({ report }) => report,
}).of();

const refuse = (message: string): Error => badArgument(message, 'candidates');

/** A function that returns before its work is done has a time that would mislead. */
function checkFinishes(name: string, result: Value): void {
  if (isQuery(result))
    throw refuse(
      `"${name}" only builds a query, which does no work until it is read. End it with ToList(), Count() or the like.`,
    );
  const types = [...((result as Instance | null)?.runtimeType.supertypes ?? [])];
  if (types.some(({ spec }) => /^System\..*\.((Value)?Task|IAsyncEnumerable)\b/.test(spec.name)))
    throw refuse(`Bench times synchronous functions, and "${name}" is asynchronous.`);
}

function bench(title: string | null, candidates: ValueTuple[] | null): void {
  const named = new Map<string, () => Value>();
  for (const { Item1, Item2 } of checkNotNull(candidates, 'candidates')) {
    const name = checkNotNull(Item1 as string | null, 'Name');
    const run = checkNotNull(Item2 as (() => Value) | null, 'Run');
    if (named.has(name)) throw refuse(`Two functions are called "${name}".`);
    checkFinishes(name, run());
    named.set(name, run);
  }
  if (named.size === 0)
    throw refuse('Bench takes named functions: Bench(("first", () => …), ("second", () => …)).');

  const timings = new Timings();
  timings.report = measure(Object.fromEntries(named), {
    now: () => performance.now(),
    tickMs: clockTickMs(),
  });
  host().note(
    'These times are of C# as your browser runs it. In .NET the order can differ: measure there with BenchmarkDotNet.',
  );
  host().dump(timingsType, timings, title);
}

defineType({
  name: 'LinqLab.Functions',
  kind: 'class',
  statics: {
    Bench: (candidates: ValueTuple[] | null) => bench('Benchmark', candidates),
    BenchWithTitle: bench,
  },
});
