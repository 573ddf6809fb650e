import { type Cursor, sourceOf } from '../../../../../../engine/host.ts';
import { checkNotNull } from '../../core/failures.ts';
import { iList, iReadOnlyList } from '../../core/interfaces.ts';
import { definitionOf } from '../../core/registry.ts';
import { defineGenericType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkListIndex, checkPosition, readOnly } from './checks.ts';
import { Collection, elementsOf } from './collection.ts';

interface IList extends Iterable<Value> {
  readonly Count: number;
  get_Item(index: number): Value;
  set_Item(index: number, value: Value): void;
  IndexOf(item: Value): number;
  Insert(index: number, item: Value): void;
  RemoveAt(index: number): void;
  Clear(): void;
}

/** Every change goes through one of four methods, which a user's class can override. */
class ListWrapper extends Collection {
  Items = definitionOf('System.Collections.Generic.List`1')
    .of(this.elementType)
    .allocate() as IList;

  override get runtimeType(): RuntimeType {
    return collectionType.of(this.elementType);
  }

  override init(list?: IList | null): this {
    if (list !== undefined) this.Items = checkNotNull(list, 'list');
    return this;
  }

  get Count(): number {
    return this.Items.Count;
  }

  protected openReader(): Cursor['next'] {
    return sourceOf(this.Items).open().next;
  }

  get_Item(index: number): Value {
    return this.Items.get_Item(index);
  }

  IndexOf(item: Value): number {
    return this.Items.IndexOf(item);
  }

  set_Item(index: number, item: Value): void {
    this.SetItem(checkListIndex(index, this.Count), item);
  }

  Add(item: Value): void {
    this.InsertItem(this.Count, item);
  }

  Insert(index: number, item: Value): void {
    checkPosition(index, this.Count);
    this.InsertItem(index, item);
  }

  Remove(item: Value): boolean {
    const index = this.IndexOf(item);
    if (index >= 0) this.RemoveItem(index);
    return index >= 0;
  }

  RemoveAt(index: number): void {
    this.RemoveItem(checkListIndex(index, this.Count));
  }

  Clear(): void {
    this.ClearItems();
  }

  SetItem(index: number, item: Value): void {
    this.Items.set_Item(index, item);
  }

  InsertItem(index: number, item: Value): void {
    this.Items.Insert(index, item);
  }

  RemoveItem(index: number): void {
    this.Items.RemoveAt(index);
  }

  ClearItems(): void {
    this.Items.Clear();
  }
}

export class ReadOnlyCollection extends ListWrapper {
  override get runtimeType(): RuntimeType {
    return readOnlyCollectionType.of(this.elementType);
  }

  override get IsReadOnly(): boolean {
    return true;
  }
}

function refuse(): never {
  throw readOnly();
}

Object.assign(ReadOnlyCollection.prototype, {
  set_Item: refuse,
  Add: refuse,
  Insert: refuse,
  Remove: refuse,
  RemoveAt: refuse,
  Clear: refuse,
});

/** Without its events, it is a `Collection<T>` that starts from a copy. */
class ObservableCollection extends ListWrapper {
  override get runtimeType(): RuntimeType {
    return observableCollectionType.of(this.elementType);
  }

  override init(collection?: Iterable<Value> | null): this {
    if (collection !== undefined)
      for (const item of elementsOf(collection)) this.Items.Insert(this.Count, item);
    return this;
  }
}

const interfaces = (type: RuntimeType): RuntimeType[] => [iList.of(type), iReadOnlyList.of(type)];
const kind = 'class';

const collectionType = defineGenericType({
  name: 'System.Collections.ObjectModel.Collection`1',
  kind,
  class: ListWrapper,
  interfaces,
});
const readOnlyCollectionType = defineGenericType({
  name: 'System.Collections.ObjectModel.ReadOnlyCollection`1',
  kind,
  class: ReadOnlyCollection,
  interfaces,
});
const observableCollectionType = defineGenericType({
  name: 'System.Collections.ObjectModel.ObservableCollection`1',
  kind,
  class: ObservableCollection,
  base: type => collectionType.of(type),
});
