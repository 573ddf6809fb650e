import { sourceOf } from '../core/adapters.ts';
import { generate } from '../core/create-source.ts';
import { type Cursor, endOfSequence } from '../core/cursor.ts';
import { Source } from '../core/source.ts';
import { longerOf } from '../core/traits.ts';

/** The sources inside nested concatenations. A loop, since a long chain would overflow the stack. */
function* partsOf(first: Source, second: Source): Generator<Source, undefined> {
  const pending = [second, first];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.plan?.kind === 'concat') pending.push(part.plan.second, part.plan.first);
    else yield part;
  }
}

function concatCursor(parts: Iterator<Source, undefined>): Cursor {
  let current: Cursor | undefined;
  return {
    next() {
      for (;;) {
        current ??= parts.next().value?.open();
        if (!current) return endOfSequence;
        const item = current.next();
        if (item !== endOfSequence) return item;
        current.close();
        current = undefined;
      }
    },
    close: () => current?.close(),
  };
}

function totalCount(parts: Iterable<Source>): number | undefined {
  let total = 0;
  for (const part of parts) {
    const count = part.count();
    if (count === undefined) return undefined;
    total += count;
  }
  return total;
}

export function concat(first: Source, other: unknown): Source {
  const second = sourceOf(other, 'second');
  return new Source(
    () => concatCursor(partsOf(first, second)),
    longerOf(first.traits, second.traits),
    () => totalCount(partsOf(first, second)),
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
