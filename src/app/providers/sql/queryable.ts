import { checkFunction } from '../../../engine/host.ts';
import { Enumerable, from } from '../../../engine/index.ts';
import { withCallSite } from './errors.ts';
import { planOf, type Provider } from './provider.ts';
import { terminals } from './terminals.ts';
import { asTranslatable } from './translate/evaluate.ts';
import { apply, queryOperators } from './translate/operators/index.ts';
import { constant, type Sequence, sequences, type Term } from './translate/term.ts';

type Method = (this: Queryable, ...args: unknown[]) => unknown;

/** These run the query, and do their own work on its rows. They do so in .NET too. */
const inMemoryOperators = [
  'toArray',
  'toList',
  'toDictionary',
  'toHashSet',
  'toLookup',
  'toAsyncEnumerable',
  'forEach',
  'toOutput',
];

const termsOf = (args: unknown[]): Term[] => args.map(value => asTranslatable(constant(value)));

/**
 * A query that runs in the database. Its operators come from the translator's tables; their types
 * and their documentation are in types.ts.
 */
export class Queryable implements Iterable<unknown> {
  readonly #provider: Provider;
  readonly #source: Sequence;

  constructor(provider: Provider, source: Sequence) {
    this.#provider = provider;
    this.#source = source;
    sequences.set(this, source);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.#provider.run(() => planOf(this.#source));
  }

  toSql(): string {
    return this.#provider.translate(() => planOf(this.#source)).sql;
  }

  asEnumerable(): Enumerable<unknown> {
    return from(this);
  }

  asQueryable(): this {
    return this;
  }

  tryGetNonEnumeratedCount(): undefined {
    return undefined;
  }

  pipe(operator: unknown): unknown {
    return checkFunction(operator, 'operator')(this);
  }

  static {
    const define = (name: string, value: Method): void =>
      void Object.defineProperty(this.prototype, name, {
        value,
        writable: true,
        configurable: true,
      });

    for (const name of inMemoryOperators) {
      define(name, function (...args) {
        const rows = from(this) as unknown as Record<string, (...args: unknown[]) => unknown>;
        return rows[name](...args);
      });
    }
    for (const [name, terminal] of Object.entries(terminals)) {
      define(name, function (...args) {
        return terminal(this.#provider, this.#source, termsOf(args));
      });
    }
    // An operator that has no SQL is defined too, so that it can say what to do instead.
    const others = Object.getOwnPropertyNames(Enumerable.prototype).filter(
      name => !(name in this.prototype),
    );
    for (const name of new Set([...Object.keys(queryOperators), ...others])) {
      define(name, function (...args) {
        const site = new Error();
        const { open } = apply(queryOperators[name], name, this.#source, termsOf(args));
        return new Queryable(this.#provider, {
          kind: 'sequence',
          open: () => withCallSite(site, open),
        });
      });
    }
  }
}
