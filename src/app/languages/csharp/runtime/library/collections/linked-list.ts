import { type Cursor, endOfSequence } from '../../../../../../engine/host.ts';
import { checkNotNull, invalidOperation } from '../../core/failures.ts';
import { iCollection, iReadOnlyCollection } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineGenericType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { Collection, elementsOf } from './collection.ts';

class Node extends DotNetObject {
  List: LinkedList | null = null;
  Previous: Node | null = null;
  Next: Node | null = null;
  Value: Value = null;
  readonly #type: RuntimeType;

  constructor(type: RuntimeType) {
    super();
    this.#type = type;
  }

  override get runtimeType(): RuntimeType {
    return nodeType.of(this.#type);
  }

  override init(value: Value): this {
    this.Value = value;
    return this;
  }
}

class LinkedList extends Collection {
  First: Node | null = null;
  Last: Node | null = null;
  #count = 0;

  override get runtimeType(): RuntimeType {
    return linkedListType.of(this.elementType);
  }

  override init(collection?: Sequence | null): this {
    if (collection !== undefined) for (const item of elementsOf(collection)) this.Add(item);
    return this;
  }

  get Count(): number {
    return this.#count;
  }

  protected openReader(): Cursor['next'] {
    let node = this.First;
    return () => {
      const current = node;
      node = current?.Next ?? null;
      return current ? current.Value : endOfSequence;
    };
  }

  #own(node: Node | null): Node {
    if (checkNotNull(node, 'node').List === this) return node as Node;
    throw invalidOperation('The LinkedList node does not belong to current LinkedList.');
  }

  #link(previous: Node | null, next: Node | null): void {
    if (previous) previous.Next = next;
    else this.First = next;
    if (next) next.Previous = previous;
    else this.Last = previous;
    this.version++;
  }

  #insert(previous: Node | null, added: Node | null, next: Node | null): Node {
    const node = checkNotNull(added, 'node');
    if (node.List) throw invalidOperation('The LinkedList node already belongs to a LinkedList.');
    node.List = this;
    this.#link(previous, node);
    this.#link(node, next);
    this.#count++;
    return node;
  }

  #nodeOf(value: Value): Node {
    return new Node(this.elementType).init(value);
  }

  AddFirstNode(node: Node | null): Node {
    return this.#insert(null, node, this.First);
  }

  AddLastNode(node: Node | null): Node {
    return this.#insert(this.Last, node, null);
  }

  AddFirst(value: Value): Node {
    return this.AddFirstNode(this.#nodeOf(value));
  }

  Add(value: Value): Node {
    return this.AddLastNode(this.#nodeOf(value));
  }

  AddBefore(node: Node | null, value: Value): Node {
    return this.#insert(this.#own(node).Previous, this.#nodeOf(value), node);
  }

  AddAfter(node: Node | null, value: Value): Node {
    return this.#insert(node, this.#nodeOf(value), this.#own(node).Next);
  }

  #find(node: Node | null, direction: 'Next' | 'Previous', value: Value): Node | null {
    while (node && !this.elementType.equals(node.Value, value)) node = node[direction];
    return node;
  }

  Find(value: Value): Node | null {
    return this.#find(this.First, 'Next', value);
  }

  FindLast(value: Value): Node | null {
    return this.#find(this.Last, 'Previous', value);
  }

  RemoveNode(removed: Node | null): void {
    const node = this.#own(removed);
    this.#link(node.Previous, node.Next);
    node.List = node.Previous = node.Next = null;
    this.#count--;
  }

  Remove(value: Value): boolean {
    const node = this.Find(value);
    if (node) this.RemoveNode(node);
    return node !== null;
  }

  #removeEnd(node: Node | null): void {
    if (!node) throw invalidOperation('The LinkedList is empty.');
    this.RemoveNode(node);
  }

  RemoveFirst(): void {
    this.#removeEnd(this.First);
  }

  RemoveLast(): void {
    this.#removeEnd(this.Last);
  }

  Clear(): void {
    while (this.First) this.RemoveNode(this.First);
  }
}

const nodeType = defineGenericType({
  name: 'System.Collections.Generic.LinkedListNode`1',
  kind: 'class',
  class: Node,
  members: type => [{ name: 'Value', key: 'Value', type }],
});

const linkedListType = defineGenericType({
  name: 'System.Collections.Generic.LinkedList`1',
  kind: 'class',
  class: LinkedList,
  interfaces: type => [iCollection.of(type), iReadOnlyCollection.of(type)],
  constructors: () => [{ key: 'init', parameters: [] }],
});
