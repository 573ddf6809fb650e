import { generate, openSequence, sourceOf } from '../core/adapters.ts';
import { type Callback, checkFunction, optionalFunction } from '../core/checks.ts';
import { type Cursor, END, Source } from '../core/source.ts';
import { shorterOf } from '../core/traits.ts';

class SelectCursor implements Cursor {
  readonly #input: Cursor;
  readonly #selector: Callback;
  #index = 0;

  constructor(input: Cursor, selector: Callback) {
    this.#input = input;
    this.#selector = selector;
  }

  next(): unknown {
    const item = this.#input.next();
    const selector = this.#selector;
    return item === END ? END : selector(item, this.#index++);
  }

  close(): void {
    this.#input.close();
  }
}

export function select(source: Source, callback: unknown): Source {
  const selector = checkFunction(callback, 'selector');
  const { plan } = source;
  return new Source(
    () => new SelectCursor(source.open(), selector),
    source.traits,
    source.count,
    plan?.kind === 'scan' && !plan.selector
      ? { kind: 'scan', items: plan.items, predicate: plan.predicate, selector }
      : undefined,
  );
}

/** The selector of `index`. */
export const withIndex: Callback = (item, index) => [index, item];

class SelectManyCursor implements Cursor {
  readonly #outer: Cursor;
  readonly #selector: Callback;
  readonly #resultSelector: Callback | undefined;
  #inner: Cursor | undefined;
  #item: unknown;
  #index = 0;

  constructor(outer: Cursor, selector: Callback, resultSelector: Callback | undefined) {
    this.#outer = outer;
    this.#selector = selector;
    this.#resultSelector = resultSelector;
  }

  next(): unknown {
    const selector = this.#selector;
    const resultSelector = this.#resultSelector;
    for (;;) {
      if (this.#inner) {
        const part = this.#inner.next();
        if (part !== END) return resultSelector ? resultSelector(this.#item, part) : part;
        this.#inner.close();
      }
      this.#item = this.#outer.next();
      if (this.#item === END) return END;
      this.#inner = openSequence(selector(this.#item, this.#index++), 'selector result');
    }
  }

  close(): void {
    try {
      this.#inner?.close();
    } finally {
      this.#outer.close();
    }
  }
}

export function selectManyArguments([selector, result]: unknown[]): [Callback, Callback?] {
  return [
    checkFunction(selector, result === undefined ? 'selector' : 'collectionSelector'),
    optionalFunction(result, 'resultSelector'),
  ];
}

export function selectMany(source: Source, args: unknown[]): Source {
  const [selector, result] = selectManyArguments(args);
  return new Source(() => new SelectManyCursor(source.open(), selector, result), source.traits);
}

export const tuple: Callback = (first, second) => [first, second];

function zipTwo(first: Source, second: Source, combine: Callback): Source {
  return generate(
    function* () {
      let others: Cursor | undefined;
      try {
        for (const item of first) {
          const other = (others ??= second.open()).next();
          if (other === END) return;
          yield combine(item, other);
        }
      } finally {
        others?.close();
      }
    },
    shorterOf(first.traits, second.traits),
  );
}

/** Extends a pair from the first two sequences of a `zip` to a triple. */
export const triple: Callback = (pair, third) => [...(pair as unknown[]), third];

export function zip(first: Source, second: unknown, third: unknown): Source {
  const other = sourceOf(second, 'second');
  if (typeof third === 'function') return zipTwo(first, other, third as Callback);
  const pairs = zipTwo(first, other, tuple);
  return third === undefined ? pairs : zipTwo(pairs, sourceOf(third, 'third'), triple);
}
