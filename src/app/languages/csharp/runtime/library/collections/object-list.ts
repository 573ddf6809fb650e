import { box, cast, isInstance } from '../../core/boxing.ts';
import type { Instance } from '../../core/runtime-type.ts';
import { elementTypeOf } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';

interface TypedList extends Instance {
  readonly Count: number;
  get_Item(index: number): Value;
  set_Item(index: number, value: Value): void;
  Add(item: Value): void;
  Insert(index: number, item: Value): void;
  IndexOf(item: Value): number;
  RemoveAt(index: number): void;
}

/** The non-generic `IList` in terms of `IList<T>`, for `addMembers`. */
export class ObjectListMembers {
  get_ObjectItem(this: TypedList, index: number): Value {
    return box(elementTypeOf(this), this.get_Item(index));
  }

  set_ObjectItem(this: TypedList, index: number, value: Value): void {
    this.set_Item(index, cast(elementTypeOf(this), value));
  }

  AddObject(this: TypedList, value: Value): number {
    this.Add(cast(elementTypeOf(this), value));
    return this.Count - 1;
  }

  InsertObject(this: TypedList, index: number, value: Value): void {
    this.Insert(index, cast(elementTypeOf(this), value));
  }

  IndexOfObject(this: TypedList, value: Value): number {
    const type = elementTypeOf(this);
    const fits = value === null ? type.defaultValue() === null : isInstance(type, value);
    return fits ? this.IndexOf(cast(type, value)) : -1;
  }

  ContainsObject(this: TypedList & ObjectListMembers, value: Value): boolean {
    return this.IndexOfObject(value) >= 0;
  }

  RemoveObject(this: TypedList & ObjectListMembers, value: Value): void {
    const index = this.IndexOfObject(value);
    if (index >= 0) this.RemoveAt(index);
  }
}
