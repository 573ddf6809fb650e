import {
  type Cursor,
  endOfSequence,
  noTraits,
  Source,
  sourceKey,
} from '../../../../../../engine/host.ts';
import { arrayOf, type DotNetArray } from '../../core/arrays.ts';
import { badArgument, checkNotNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { DotNetSequence, iterate, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkNonNegative, collectionModified, readOnly } from './checks.ts';

/** All of a sequence that was passed as an argument. */
export const elementsOf = (sequence: Sequence | null, paramName = 'collection'): Value[] => [
  ...iterate(checkNotNull(sequence, paramName)),
];

export const isSequence = (value: Value): value is Sequence =>
  typeof value === 'string' || Symbol.iterator in Object(value);

/** A collection that can be read by position, and that notices a change while it is read. */
export abstract class Collection extends DotNetSequence {
  readonly elementType: RuntimeType;
  /** Changes whenever an enumeration under way must fail. */
  version = 0;

  constructor(elementType: RuntimeType) {
    super();
    this.elementType = elementType;
  }

  abstract get Count(): number;

  /** Returns a function that gives the elements in turn, and then `endOfSequence`. */
  protected abstract openReader(): Cursor['next'];

  get IsReadOnly(): boolean {
    return false;
  }

  openCursor(): Cursor {
    const { version } = this;
    const read = this.openReader();
    const next = (): Value => {
      if (this.version !== version) throw collectionModified();
      return read();
    };
    return { next, close: () => {} };
  }

  get [sourceKey](): Source {
    return new Source(
      () => this.openCursor(),
      noTraits,
      () => this.Count,
      { kind: 'counted' },
    );
  }

  [Symbol.iterator](): Iterator<Value> {
    const { next } = this.openCursor();
    return {
      next() {
        const value = next();
        return { value, done: value === endOfSequence } as IteratorResult<Value>;
      },
    };
  }

  Contains(item: Value): boolean {
    for (const element of this) if (this.elementType.equals(element, item)) return true;
    return false;
  }

  ToArray(): DotNetArray {
    return arrayOf(this.elementType, [...this]);
  }

  CopyTo(array: DotNetArray | null, arrayIndex = 0): void {
    const target = checkNotNull(array, 'array');
    checkNonNegative(arrayIndex, 'arrayIndex');
    if (target.length - arrayIndex < this.Count) {
      throw badArgument(
        'Destination array is not long enough to copy all the items in the collection. Check array index and length.',
      );
    }
    for (const element of this) target[arrayIndex++] = element;
  }

  /** Capacity cannot be seen here, so there is nothing to trim. */
  TrimExcess(): void {}
}

/** Reads `items` forwards, as they are at each step. */
export function readerOf(items: readonly Value[]): Cursor['next'] {
  let index = 0;
  return () => (index < items.length ? items[index++] : endOfSequence);
}

/** A live view of another collection, such as a dictionary's keys. */
export class CollectionView extends Collection {
  readonly #type: RuntimeType;
  readonly #source: Collection;
  readonly #select: (element: never) => Value;

  constructor(
    type: RuntimeType,
    elementType: RuntimeType,
    source: Collection,
    select: (element: never) => Value,
  ) {
    super(elementType);
    this.#type = type;
    this.#source = source;
    this.#select = select;
  }

  override get runtimeType(): RuntimeType {
    return this.#type;
  }

  get Count(): number {
    return this.#source.Count;
  }

  override get IsReadOnly(): boolean {
    return true;
  }

  protected openReader(): Cursor['next'] {
    const { next } = this.#source.openCursor();
    return () => {
      const element = next();
      return element === endOfSequence ? element : this.#select(element as never);
    };
  }

  Add(): never {
    throw readOnly();
  }

  Remove(): never {
    throw readOnly();
  }

  Clear(): never {
    throw readOnly();
  }
}
