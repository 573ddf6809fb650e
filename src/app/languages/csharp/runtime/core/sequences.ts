// C#'s enumerators and JavaScript's iterators, each as the other. The library's collections need
// only `[Symbol.iterator]`; the user's need only `GetEnumerator`.
import { Enumerable, from } from '../../../../../engine/index.ts';
import { box } from './boxing.ts';
import { exception, notNull } from './failures.ts';
import { iEnumerable, iEnumerator } from './interfaces.ts';
import { addMembers, addObjectMembers, DotNetObject, objectType } from './objects.ts';
import { defineOwnType, type Instance, type RuntimeType } from './runtime-type.ts';
import type { Value } from './type-spec.ts';

/** Any `IEnumerable<T>`. A string is one too, but must be read through `iterate`. */
export type Sequence<T = Value> = Iterable<T>;

export interface Enumerator {
  MoveNext(): boolean;
  readonly Current: Value;
  /** `IEnumerator.Current`. */
  readonly CurrentObject: Value;
  Dispose?(): void;
}

export function charsOf(text: string): number[] {
  const chars = new Array<number>(text.length);
  for (let index = 0; index < text.length; index++) chars[index] = text.charCodeAt(index);
  return chars;
}

/** What `foreach` reads. */
export const iterate = <T>(sequence: Sequence<T> | null): Iterable<T> =>
  typeof sequence === 'string' ? (charsOf(sequence) as T[]) : notNull(sequence);

/** The `T` of the `IEnumerable<T>` that a value is, or `object`. */
export function elementTypeOf({ runtimeType }: Instance): RuntimeType {
  const generic =
    runtimeType.spec.kind === 'array'
      ? runtimeType
      : runtimeType.supertypeNamed(iEnumerable.spec.name);
  return generic?.typeArguments[0] ?? objectType;
}

/** What `foreach` reads from a non-generic `IEnumerable`: the elements, boxed. */
export function* iterateObjects(sequence: Sequence | null): Generator<Value> {
  const type = elementTypeOf(notNull(sequence) as Sequence & Instance);
  for (const element of iterate(sequence)) yield box(type, element);
}

/** The `[Symbol.iterator]` of a user's collection. */
export function* iteratorOf(
  enumerator: Enumerator,
  current: 'Current' | 'CurrentObject',
): Generator<Value> {
  try {
    while (enumerator.MoveNext()) yield enumerator[current];
  } finally {
    enumerator.Dispose?.();
  }
}

const enumeratorType = defineOwnType({
  name: 'Enumerator`1',
  kind: 'class',
  interfaces: type => [iEnumerator.of(type)],
});

export class IteratorEnumerator extends DotNetObject implements Enumerator {
  Current: Value;
  readonly #type: RuntimeType;
  readonly #iterator: Iterator<Value>;

  constructor(type: RuntimeType, iterator: Iterator<Value>) {
    super();
    this.#type = type;
    this.#iterator = iterator;
    this.Current = type.defaultValue();
  }

  override get runtimeType(): RuntimeType {
    return enumeratorType.of(this.#type);
  }

  get CurrentObject(): Value {
    return box(this.#type, this.Current);
  }

  MoveNext(): boolean {
    const { done, value } = this.#iterator.next();
    if (!done) this.Current = value;
    return !done;
  }

  Reset(): void {
    throw exception('NotSupportedException', 'Specified method is not supported.');
  }

  Dispose(): void {
    this.#iterator.return?.();
  }
}

/** The base of the library's collections. `addMembers` gives the same to arrays and strings. */
export abstract class DotNetSequence extends DotNetObject {
  GetEnumerator(): Enumerator {
    const elements = iterate(this as unknown as Sequence);
    return new IteratorEnumerator(elementTypeOf(this), elements[Symbol.iterator]());
  }

  /** `IEnumerable.GetEnumerator`. */
  GetObjectEnumerator(): Enumerator {
    return this.GetEnumerator();
  }
}

addObjectMembers(Enumerable.prototype);
addMembers(Enumerable.prototype, DotNetSequence);
addMembers(Array.prototype, DotNetSequence);

/** Gives one of the engine's sequences the type that C# sees. */
export function typedSequence<S extends Enumerable<Value>>(type: RuntimeType, sequence: S): S {
  (sequence as S & { runtimeType: RuntimeType }).runtimeType = type;
  return sequence;
}

const iteratorType = defineOwnType({
  name: 'Iterator`1',
  kind: 'class',
  interfaces: type => [iEnumerable.of(type)],
});

/** What a method with `yield` returns. */
export const iteratorMethod = (
  element: RuntimeType,
  run: () => Iterator<Value>,
): Enumerable<Value> => typedSequence(iteratorType.of(element), from({ [Symbol.iterator]: run }));
