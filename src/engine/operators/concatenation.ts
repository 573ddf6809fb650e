import { generate, sourceOf } from '../core/adapters.ts';
import { identity } from '../core/scan-loop.ts';
import { closeNothing, type Cursor, endOfSequence, Source } from '../core/source.ts';
import { flatCursor } from './flattening.ts';

/** Takes the leftmost part off a stack of concatenations, without recursion however deep they go. */
function nextPart(pending: Source[]): Source | undefined {
  let source = pending.pop();
  while (source?.plan?.kind === 'concat') {
    pending.push(source.plan.second);
    source = source.plan.first;
  }
  return source;
}

function concatCursor(pending: Source[]): Cursor {
  return flatCursor(
    { next: () => nextPart(pending) ?? endOfSequence, close: closeNothing },
    identity,
  );
}

function totalCount(pending: Source[]): number | undefined {
  let total = 0;
  for (let part = nextPart(pending); part; part = nextPart(pending)) {
    const count = part.count();
    if (count === undefined) return undefined;
    total += count;
  }
  return total;
}

export function concat(first: Source, other: unknown): Source {
  const second = sourceOf(other, 'second');
  return new Source(
    () => concatCursor([second, first]),
    first.traits | second.traits,
    () => totalCount([second, first]),
    { kind: 'concat', first, second },
  );
}

export function defaultIfEmpty(source: Source, defaultValue: unknown): Source {
  return generate(function* () {
    let isEmpty = true;
    for (const item of source) {
      isEmpty = false;
      yield item;
    }
    if (isEmpty) yield defaultValue;
  }, source.traits);
}
