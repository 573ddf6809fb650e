// The collections of System.Collections, as the generic ones of `object`.
import type { Cursor } from '../../../../../../engine/host.ts';
import { badArgument } from '../../core/failures.ts';
import { iCloneable, iObjectCollection, iObjectList } from '../../core/interfaces.ts';
import { objectType } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { iterateObjects, type Sequence } from '../../core/sequences.ts';
import type { InstanceClass, Value } from '../../core/type-spec.ts';
import type { IObjectComparer } from './comparers.ts';
import { Dictionary } from './dictionary.ts';
import { KeyValuePair, pairMembers } from './key-value-pair.ts';
import { List } from './list.ts';
import { noteUnspecifiedOrder, SortedList } from './other-dictionaries.ts';
import { Queue, Stack } from './queues.ts';

const boxed = (source?: number | Sequence | null): number | Sequence | null | undefined =>
  typeof source === 'object' && source !== null ? [...iterateObjects(source)] : source;

class ArrayList extends List {
  constructor() {
    super(objectType);
  }

  override init(source?: number | Sequence | null): this {
    return super.init(boxed(source));
  }

  override InsertRange(index: number, collection: Sequence | null): void {
    super.InsertRange(index, boxed(collection) as Sequence | null);
  }

  SortObjects(comparer: IObjectComparer | null): void {
    this.Sort(comparer && ((first, second) => comparer.CompareObjects(first, second)));
  }

  Clone(): ArrayList {
    return new ArrayList().init(this);
  }
}

class ObjectQueue extends Queue {
  constructor() {
    super(objectType);
  }

  override init(source?: Sequence | null): this {
    return super.init(boxed(source));
  }
}

class ObjectStack extends Stack {
  constructor() {
    super(objectType);
  }

  override init(source?: Sequence | null): this {
    return super.init(boxed(source));
  }
}

class DictionaryEntry extends KeyValuePair {
  constructor() {
    super(objectType, objectType);
  }
}

/** These give null for a missing key, and `DictionaryEntry`s as their elements. */
function ofObjects(Base: typeof Dictionary, onRead: (count: number) => void): InstanceClass {
  return class extends Base {
    constructor() {
      super(objectType, objectType);
    }

    override get_Item(key: Value): Value {
      return this.ContainsKey(key) ? super.get_Item(key) : null;
    }

    protected override duplicateKey(key: Value): Error {
      const text = objectType.format(key);
      return badArgument(
        `Item has already been added. Key in dictionary: '${text}'  Key being added: '${text}'`,
      );
    }

    protected override noteChange(): void {
      this.version++;
    }

    protected override elementAt(slot: number): Value {
      return new DictionaryEntry().init(this.table.keys[slot], this.table.values[slot]);
    }

    override openCursor(): Cursor {
      onRead(this.Count);
      return super.openCursor();
    }
  };
}

function define(name: string, Class: InstanceClass, ...interfaces: RuntimeType[]): void {
  defineType({
    name: `System.Collections.${name}`,
    kind: 'class',
    class: Class,
    interfaces: () => interfaces,
  });
}

define('ArrayList', ArrayList, iObjectList, iCloneable);
define('Queue', ObjectQueue, iObjectCollection);
define('Stack', ObjectStack, iObjectCollection);
define(
  'Hashtable',
  ofObjects(Dictionary, count => count > 1 && noteUnspecifiedOrder('Hashtable')),
  iObjectCollection,
);
define(
  'SortedList',
  ofObjects(SortedList, () => {}),
  iObjectCollection,
);

const entryMembers = (): ReturnType<typeof pairMembers> => pairMembers(objectType, objectType);
defineType({
  name: 'System.Collections.DictionaryEntry',
  kind: 'struct',
  class: DictionaryEntry,
  members: entryMembers,
  fields: entryMembers,
});
