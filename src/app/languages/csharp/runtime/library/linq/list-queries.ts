// In .NET a grouping, a range and a part of a list are read-only lists, which a program can cast them to.
import { Enumerable } from '../../../../../../engine/index.ts';
import { exception } from '../../core/failures.ts';
import { addMembers } from '../../core/objects.ts';
import type { Instance } from '../../core/runtime-type.ts';
import { elementTypeOf } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import type { DotNetArray } from '../../core/arrays.ts';
import { type List, listOf } from '../collections/list.ts';

type ListQuery = Enumerable<Value> & Instance;

const copyOf = (query: ListQuery): List => listOf(elementTypeOf(query), query.toArray());

class ListQueryMembers {
  declare readonly count: () => number;

  get Count(): number {
    return this.count();
  }

  get IsReadOnly(): boolean {
    return true;
  }

  get_Item(this: ListQuery, index: number): Value {
    return this.elementAt(index);
  }

  IndexOf(this: ListQuery, item: Value): number {
    return copyOf(this).IndexOf(item);
  }

  Contains(this: ListQuery, item: Value): boolean {
    return copyOf(this).Contains(item);
  }

  CopyTo(this: ListQuery, array: DotNetArray | null, arrayIndex: number): void {
    copyOf(this).CopyTo(array, arrayIndex);
  }
}

function refuse(): never {
  throw exception('NotSupportedException', 'Specified method is not supported.');
}

addMembers(Enumerable.prototype, ListQueryMembers);
for (const name of ['set_Item', 'Add', 'Insert', 'Remove', 'RemoveAt', 'Clear']) {
  Object.defineProperty(Enumerable.prototype, name, { value: refuse, writable: true });
}
