import { type Cursor, endOfSequence } from '../../../../../../engine/host.ts';
import { invalidOperation } from '../../core/failures.ts';
import { iObjectCollection, iReadOnlyCollection } from '../../core/interfaces.ts';
import type { Reference } from '../../core/reference.ts';
import { defineGenericType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkNonNegative } from './checks.ts';
import { Collection, elementsOf, readerOf } from './collection.ts';

/** A queue or a stack. They differ in the end that is taken from. */
abstract class Buffer extends Collection {
  protected items: Value[] = [];
  /** Where the elements begin: a queue does not move them each time one is taken. */
  protected start = 0;
  protected abstract readonly emptyMessage: string;

  protected abstract get nextIndex(): number;
  protected abstract dropNext(): void;

  override init(source?: number | Sequence | null): this {
    if (typeof source === 'number') checkNonNegative(source, 'capacity');
    else if (source !== undefined) this.items = elementsOf(source);
    return this;
  }

  get Count(): number {
    return this.items.length - this.start;
  }

  get IsEmpty(): boolean {
    return this.Count === 0;
  }

  Put(item: Value): void {
    this.items.push(item);
    this.version++;
  }

  Peek(): Value {
    if (this.IsEmpty) throw invalidOperation(this.emptyMessage);
    return this.items[this.nextIndex];
  }

  Take(): Value {
    const item = this.Peek();
    this.dropNext();
    this.version++;
    return item;
  }

  TryPeek(result: Reference): boolean {
    result.value = this.IsEmpty ? this.elementType.defaultValue() : this.Peek();
    return !this.IsEmpty;
  }

  TryTake(result: Reference): boolean {
    const hasItem = this.TryPeek(result);
    if (hasItem) this.Take();
    return hasItem;
  }

  Clear(): void {
    [this.items, this.start] = [[], 0];
    this.version++;
  }
}

export class Queue extends Buffer {
  protected readonly emptyMessage = 'Queue empty.';

  override get runtimeType(): RuntimeType {
    return queueType.of(this.elementType);
  }

  protected get nextIndex(): number {
    return this.start;
  }

  protected dropNext(): void {
    if (++this.start * 2 > this.items.length)
      [this.items, this.start] = [this.items.slice(this.start), 0];
  }

  protected openReader(): Cursor['next'] {
    return readerOf(this.items.slice(this.start));
  }
}

export class Stack extends Buffer {
  protected readonly emptyMessage = 'Stack empty.';

  override get runtimeType(): RuntimeType {
    return stackType.of(this.elementType);
  }

  protected get nextIndex(): number {
    return this.items.length - 1;
  }

  protected dropNext(): void {
    this.items.pop();
  }

  protected openReader(): Cursor['next'] {
    let index = this.items.length;
    return () => (index > 0 ? this.items[--index] : endOfSequence);
  }
}

const interfaces = (type: RuntimeType): RuntimeType[] => [
  iReadOnlyCollection.of(type),
  iObjectCollection,
];
const queueType = defineGenericType({
  name: 'System.Collections.Generic.Queue`1',
  kind: 'class',
  class: Queue,
  interfaces,
  constructors: () => [{ key: 'init', parameters: [] }],
});
const stackType = defineGenericType({
  name: 'System.Collections.Generic.Stack`1',
  kind: 'class',
  class: Stack,
  interfaces,
  constructors: () => [{ key: 'init', parameters: [] }],
});

/** With one thread, a concurrent collection differs only in that it is read as a snapshot. */
function defineConcurrent(name: string, Base: typeof Queue | typeof Stack): void {
  class Concurrent extends (Base as typeof Queue) {
    override get runtimeType(): RuntimeType {
      return definition.of(this.elementType);
    }

    override openCursor(): Cursor {
      const [read, snapshot] = [this.openReader(), [] as Value[]];
      for (let item = read(); item !== endOfSequence; item = read()) snapshot.push(item);
      return { next: readerOf(snapshot), close: () => {} };
    }
  }
  const definition = defineGenericType({
    name: `System.Collections.Concurrent.${name}\`1`,
    kind: 'class',
    class: Concurrent,
    interfaces,
  });
}

defineConcurrent('ConcurrentQueue', Queue);
defineConcurrent('ConcurrentStack', Stack);
defineConcurrent('ConcurrentBag', Stack);
