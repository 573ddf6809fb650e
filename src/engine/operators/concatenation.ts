import { EMPTY, fromArray, generate, sourceOf } from '../core/adapters.ts';
import { countFrom, type Cursor, END, Source } from '../core/source.ts';

/** Takes the leftmost part off a stack of concatenations, without recursion however deep they go. */
function nextPart(pending: Source[]): Source | undefined {
  let source = pending.pop();
  while (source?.plan?.kind === 'concat') {
    pending.push(source.plan.second);
    source = source.plan.first;
  }
  return source;
}

class ConcatCursor implements Cursor {
  readonly #pending: Source[];
  #current: Cursor = EMPTY.open();

  constructor(pending: Source[]) {
    this.#pending = pending;
  }

  next(): unknown {
    for (;;) {
      const item = this.#current.next();
      if (item !== END) return item;
      this.#current.close();
      const part = nextPart(this.#pending);
      if (!part) return END;
      this.#current = part.open();
    }
  }

  close(): void {
    this.#current.close();
  }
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
    () => new ConcatCursor([second, first]),
    first.traits | second.traits,
    () => totalCount([second, first]),
    { kind: 'concat', first, second },
  );
}

export function append(source: Source, element: unknown): Source {
  return concat(source, [element]);
}

export function prepend(source: Source, element: unknown): Source {
  return concat(fromArray([element]), source);
}

export function defaultIfEmpty(source: Source, defaultValue: unknown): Source {
  return generate(
    function* () {
      let isEmpty = true;
      for (const item of source) {
        isEmpty = false;
        yield item;
      }
      if (isEmpty) yield defaultValue;
    },
    source.traits,
    countFrom(source, count => count || 1),
  );
}
