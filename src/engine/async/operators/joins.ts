import * as sync from '../../operators/index.ts';
import { asyncSourceOf } from '../adapters.ts';
import { drain } from '../fold.ts';
import { AsyncSource, isPromise } from '../source.ts';

type Kind = 'inner' | 'left' | 'full' | 'group';

function hashJoin(
  outer: AsyncSource,
  inner: AsyncSource,
  join: sync.Join,
  kind: Kind,
): AsyncSource {
  const { outerKey, result } = join;
  return new AsyncSource(
    async function* (signal) {
      const readInner = (): Promise<sync.Groups> =>
        drain(inner, sync.innerGroups(join, kind === 'full'), signal);
      let lookup = kind === 'full' ? await readInner() : undefined;
      const unmatched = new Set(lookup?.list.map(group => group.items));
      for await (const item of outer.open(signal)) {
        lookup ??= await readInner();
        if (kind === 'inner' && lookup.list.length === 0) return;
        const selected = outerKey(item, signal);
        const key = isPromise(selected) ? await selected : selected;
        if (kind === 'group') {
          yield result(item, sync.matchesOf(lookup, key), signal);
          continue;
        }
        const group = sync.matchOf(lookup, key);
        if (group) unmatched.delete(group);
        for (const match of group ?? (kind === 'inner' ? [] : sync.MISSING_SIDE)) {
          signal.throwIfAborted();
          yield result(item, match, signal);
        }
      }
      for (const item of [...unmatched].flat()) {
        signal.throwIfAborted();
        yield result(undefined, item, signal);
      }
    },
    sync.joinTraits(outer.traits, inner.traits, kind !== 'inner'),
  );
}

export function join(outer: AsyncSource, inner: unknown, args: unknown[]): AsyncSource {
  return hashJoin(outer, asyncSourceOf(inner, 'inner'), sync.joinOf(args), 'inner');
}

export function leftJoin(outer: AsyncSource, inner: unknown, args: unknown[]): AsyncSource {
  return hashJoin(outer, asyncSourceOf(inner, 'inner'), sync.joinOf(args), 'left');
}

export function rightJoin(outer: AsyncSource, inner: unknown, args: unknown[]): AsyncSource {
  return hashJoin(asyncSourceOf(inner, 'inner'), outer, sync.mirror(sync.joinOf(args)), 'left');
}

export function fullJoin(outer: AsyncSource, inner: unknown, args: unknown[]): AsyncSource {
  return hashJoin(outer, asyncSourceOf(inner, 'inner'), sync.joinOf(args), 'full');
}

export function groupJoin(outer: AsyncSource, inner: unknown, args: unknown[]): AsyncSource {
  const other = asyncSourceOf(inner, 'inner');
  return hashJoin(outer, other, sync.joinOf(args, sync.asGrouping), 'group');
}
