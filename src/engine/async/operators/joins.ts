import * as sync from '../../operators/index.ts';
import { asyncSourceOf } from '../adapters.ts';
import { drain } from '../fold.ts';
import { AsyncSource, isPromise } from '../source.ts';

export function join(
  kind: sync.JoinKind,
  source: AsyncSource,
  other: unknown,
  args: unknown[],
): AsyncSource {
  const [outer, inner, join] = sync.joinArguments(
    kind,
    source,
    asyncSourceOf(other, 'inner'),
    args,
  );
  const { outerKey, result } = join;
  return new AsyncSource(
    async function* (signal) {
      const readInner = (): Promise<sync.Groups> =>
        drain(inner, sync.innerGroups(join, kind === 'full'), signal);
      let lookup = kind === 'full' ? await readInner() : undefined;
      const unmatched = new Set(lookup?.lists);
      for await (const item of outer.open(signal)) {
        lookup ??= await readInner();
        if (kind === 'inner' && lookup.lists.length === 0) return;
        const selected = outerKey(item, signal);
        const key = isPromise(selected) ? await selected : selected;
        if (kind === 'group') {
          yield result(item, sync.matchesOf(lookup, key), signal);
          continue;
        }
        const group = sync.matchOf(lookup, key);
        if (group) unmatched.delete(group);
        for (const match of group ?? (kind === 'inner' ? [] : sync.missingSide)) {
          signal.throwIfAborted();
          yield result(item, match, signal);
        }
      }
      for (const item of [...unmatched].flat()) {
        signal.throwIfAborted();
        yield result(undefined, item, signal);
      }
    },
    sync.joinTraits(kind, outer.traits, inner.traits),
  );
}
