import { invalidOperation } from '../../core/failures.ts';
import { DotNetObject } from '../../core/objects.ts';
import type { Reference } from '../../core/reference.ts';
import { defineGenericType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { defaultComparer, type IComparer } from './comparers.ts';

/** As in .NET, so that elements of equal priority leave in the same order. */
const arity = 4;

interface Entry {
  element: Value;
  priority: Value;
}

class PriorityQueue extends DotNetObject {
  Comparer: IComparer;
  readonly #types: [element: RuntimeType, priority: RuntimeType];
  readonly #heap: Entry[] = [];

  constructor(elementType: RuntimeType, priorityType: RuntimeType) {
    super();
    this.#types = [elementType, priorityType];
    this.Comparer = defaultComparer(priorityType);
  }

  override get runtimeType(): RuntimeType {
    return priorityQueueType.of(...this.#types);
  }

  override init(comparer: IComparer | null = null): this {
    this.Comparer = comparer ?? this.Comparer;
    return this;
  }

  get Count(): number {
    return this.#heap.length;
  }

  #compare(first: Entry, second: Entry): number {
    return this.Comparer.Compare(first.priority, second.priority);
  }

  Enqueue(element: Value, priority: Value): void {
    const [heap, entry] = [this.#heap, { element, priority }];
    let index = heap.length;
    while (index > 0) {
      const parent = Math.floor((index - 1) / arity);
      if (this.#compare(entry, heap[parent]) >= 0) break;
      heap[index] = heap[parent];
      index = parent;
    }
    heap[index] = entry;
  }

  Peek(): Value {
    if (this.Count === 0) throw invalidOperation('Queue empty.');
    return this.#heap[0].element;
  }

  Dequeue(): Value {
    const [element, heap] = [this.Peek(), this.#heap];
    const last = heap.pop() as Entry;
    let index = 0;
    for (let first = 1; first < heap.length; first = index * arity + 1) {
      let least = first;
      for (let child = first + 1; child < Math.min(first + arity, heap.length); child++) {
        if (this.#compare(heap[child], heap[least]) < 0) least = child;
      }
      if (this.#compare(last, heap[least]) <= 0) break;
      heap[index] = heap[least];
      index = least;
    }
    if (heap.length > 0) heap[index] = last;
    return element;
  }

  TryPeek(element: Reference, priority: Reference): boolean {
    const top = this.#heap.at(0);
    element.value = top ? top.element : this.#types[0].defaultValue();
    priority.value = top ? top.priority : this.#types[1].defaultValue();
    return top !== undefined;
  }

  TryDequeue(element: Reference, priority: Reference): boolean {
    const hasItem = this.TryPeek(element, priority);
    if (hasItem) this.Dequeue();
    return hasItem;
  }

  Clear(): void {
    this.#heap.length = 0;
  }
}

const priorityQueueType = defineGenericType({
  name: 'System.Collections.Generic.PriorityQueue`2',
  kind: 'class',
  class: PriorityQueue,
});
