// The provider tracks plain rows. An entity is a C# object whose properties read and write one of them.
import { from } from '../../../../../../engine/index.ts';
import type { TableSchema } from '../../../../../data/files/table-schema.ts';
import type { Row } from '../../../../../providers/sql/storage/identity-map.ts';
import { unsupported } from '../../core/failures.ts';
import { perRun } from '../../core/host.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { DataMember, Value } from '../../core/type-spec.ts';
import { listType } from '../../library/collections/list.ts';

interface Conversions {
  toStored(type: RuntimeType, value: Value): unknown;
  fromPlain(type: RuntimeType, plain: unknown): Value;
}

type Entity = Record<string, Value>;

export const isEntityType = ({ spec }: RuntimeType): boolean => /^LinqLab\.\w+$/.test(spec.name);

const columnOf = ({ attributes }: DataMember): string => String(attributes?.Column[0]);

const isList = ({ type }: DataMember): boolean => type.definition === listType;

const itemsOf = (list: Value): Value[] => [...((list ?? []) as Iterable<Value>)];

const changingList = ({ name }: DataMember): Error =>
  unsupported(`saving changes to the list ${name} of a database row`);

export class Entities {
  readonly #conversions: Conversions;
  readonly #byRow = new WeakMap<Row, Entity>();
  readonly #rows = new WeakMap<object, Row>();
  readonly #copies = new WeakSet<Row>();
  /** The lists that have been read, each with the items that it had. */
  readonly #lists = perRun((): { member: DataMember; current(): Value; items: Value[] }[] => []);
  /** While it is false, rows are handed out as copies. */
  isTracking = true;

  constructor(conversions: Conversions) {
    this.#conversions = conversions;
  }

  rowOf(entity: object): Row | undefined {
    return this.#rows.get(entity);
  }

  trackedRowOf(entity: object): Row | undefined {
    const row = this.rowOf(entity);
    return row && !this.#copies.has(row) ? row : undefined;
  }

  entityOf(type: RuntimeType, row: Row): Entity {
    if (this.isTracking)
      return this.#byRow.get(row) ?? this.#bind(type, type.allocate() as Entity, row);
    const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(row));
    this.#copies.add(copy);
    return this.#bind(type, type.allocate() as Entity, copy);
  }

  /** The row of an object that is to be inserted, without what the database is to fill in. */
  rowFor(type: RuntimeType, instance: object, { key, columns }: TableSchema): Row {
    const known = this.rowOf(instance);
    if (known) return known;
    const entity = instance as Entity;
    const row: Row = {};
    for (const member of type.members) {
      const value = entity[member.key];
      if (!isList(member)) row[columnOf(member)] = this.#conversions.toStored(member.type, value);
      else if (itemsOf(value).length > 0) throw changingList(member);
    }
    for (const { name, isGenerated } of columns) {
      const isUnsetId = key.length === 1 && key[0] === name && row[name] === 0;
      if (isUnsetId || isGenerated || row[name] === null) row[name] = undefined;
    }
    this.#bind(type, entity, row);
    return row;
  }

  /** EF Core would save such a change, so it must not be passed over. */
  checkListsAreUnchanged(): void {
    for (const { member, current, items } of this.#lists()) {
      if (!from(itemsOf(current())).sequenceEqual(items, { equals: Object.is, hashCode: () => 0 }))
        throw changingList(member);
    }
  }

  #read(member: DataMember, row: Row): Value {
    const plain = row[columnOf(member)];
    return plain === undefined
      ? member.type.defaultValue()
      : this.#conversions.fromPlain(member.type, plain);
  }

  /** A list is fetched when it is first read. */
  #listProperty(member: DataMember, row: Row): PropertyDescriptor {
    let list: Value;
    const load = (): Value => {
      if (list !== undefined) return list;
      list = this.#read(member, row);
      this.#lists().push({ member, current: () => list, items: itemsOf(list) });
      return list;
    };
    return { enumerable: false, get: load, set: (value: Value) => void (load(), (list = value)) };
  }

  #bind(type: RuntimeType, entity: Entity, row: Row): Entity {
    for (const member of type.members) {
      const column: PropertyDescriptor = {
        get: () => this.#read(member, row),
        set: (value: Value) =>
          void (row[columnOf(member)] = this.#conversions.toStored(member.type, value)),
      };
      Object.defineProperty(
        entity,
        member.key,
        isList(member) ? this.#listProperty(member, row) : column,
      );
    }
    this.#byRow.set(row, entity);
    this.#rows.set(entity, row);
    return entity;
  }
}
