import type { Groups } from '../../collections/key-index.ts';
import * as sync from '../../operators/joins.ts';
import { asyncSourceOf } from '../adapters.ts';
import { drain } from '../fold.ts';
import { AsyncSource, isPromise } from '../source.ts';

async function* runJoin(
  join: sync.Join<AsyncSource>,
  signal: AbortSignal,
): AsyncGenerator<unknown> {
  const { kind, outer, inner, outerKey, resultSelector } = join;
  const readInner = (): Promise<Groups> => drain(inner, sync.innerGroups(join), signal);
  // Only a full join needs the inner side even if the outer one is empty.
  let lookup = kind === 'full' ? await readInner() : undefined;
  const unmatched = new Set(lookup?.lists);

  for await (const item of outer.open(signal)) {
    lookup ??= await readInner();
    if (kind === 'inner' && lookup.lists.length === 0) return;
    const selected = outerKey(item, signal);
    const key = isPromise(selected) ? await selected : selected;
    if (kind === 'group') {
      yield resultSelector(item, sync.matchesAsSequence(lookup, key), signal);
      continue;
    }
    const matches = sync.findMatches(lookup, key);
    if (matches) unmatched.delete(matches);
    for (const match of matches ?? sync.partnersOfUnmatched(join)) {
      signal.throwIfAborted();
      yield resultSelector(item, match, signal);
    }
  }

  for (const item of [...unmatched].flat()) {
    signal.throwIfAborted();
    yield resultSelector(undefined, item, signal);
  }
}

export function join(
  kind: sync.JoinKind,
  source: AsyncSource,
  other: unknown,
  args: unknown[],
): AsyncSource {
  const join = sync.joinArguments(kind, source, asyncSourceOf(other, 'inner'), args);
  return new AsyncSource(signal => runJoin(join, signal), sync.joinTraits(join));
}
