// `IGrouping` and `ILookup` are the engine's own classes.
import { Grouping, Lookup } from '../../../../../../engine/index.ts';
import { emptyArrayOf } from '../../core/arrays.ts';
import { iEnumerable, iList } from '../../core/interfaces.ts';
import { addMembers } from '../../core/objects.ts';
import {
  defineGenericType,
  defineOwnType,
  type Instance,
  type RuntimeType,
} from '../../core/runtime-type.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { DataMember, Value } from '../../core/type-spec.ts';
import { intType } from '../numbers/types.ts';

const keyMember = (type: RuntimeType): DataMember[] => [{ name: 'Key', key: 'Key', type }];

export const iGrouping = defineGenericType({
  name: 'System.Linq.IGrouping`2',
  kind: 'interface',
  variance: ['out', 'out'],
  interfaces: (_key, element) => [iEnumerable.of(element)],
  members: keyMember,
});

export const groupingType = defineOwnType({
  name: 'System.Linq.Grouping`2',
  kind: 'class',
  class: Grouping,
  interfaces: (key, element) => [iGrouping.of(key, element), iList.of(element)],
  members: keyMember,
});

const iLookup = defineGenericType({
  name: 'System.Linq.ILookup`2',
  kind: 'interface',
  interfaces: (key, element) => [iEnumerable.of(iGrouping.of(key, element))],
});

export const lookupType = defineGenericType({
  name: 'System.Linq.Lookup`2',
  kind: 'class',
  class: Lookup,
  interfaces: (key, element) => [iLookup.of(key, element)],
  members: () => [{ name: 'Count', key: 'Count', type: intType }],
});

/** What `ToLookup` makes. */
export const collectionLookupType = defineGenericType({
  name: 'System.Linq.CollectionLookup`2',
  kind: 'class',
  base: (key, element) => lookupType.of(key, element),
});

/** What `ToLookup` makes of an empty array. */
export const emptyLookupType = defineGenericType({
  name: 'System.Linq.EmptyLookup`2',
  kind: 'class',
  interfaces: (key, element) => [iLookup.of(key, element)],
  members: () => [{ name: 'Count', key: 'Count', type: intType }],
});

class GroupingMembers {
  declare readonly key: Value;

  get Key(): Value {
    return this.key;
  }
}

class LookupMembers {
  declare readonly size: number;

  get Count(): number {
    return this.size;
  }

  get_Item(this: Lookup<Value, Value> & Instance, key: Value): Sequence {
    const elements = this.get(key);
    return elements instanceof Grouping
      ? elements
      : emptyArrayOf(this.runtimeType.typeArguments[1]);
  }

  ContainsKey(this: Lookup<Value, Value>, key: Value): boolean {
    return this.has(key);
  }
}

addMembers(Grouping.prototype, GroupingMembers);
addMembers(Lookup.prototype, LookupMembers);
