import { badArgument } from '../../core/failures.ts';
import { iObjectComparable } from '../../core/interfaces.ts';
import { DotNetObject, fieldsEqual, isSameType, readMember } from '../../core/objects.ts';
import type { Reference } from '../../core/reference.ts';
import {
  defineGenericType,
  defineType,
  type Instance,
  type RuntimeType,
} from '../../core/runtime-type.ts';
import { tupleType, ValueTuple } from '../../core/tuples.ts';
import { reflectionName } from '../../core/type-names.ts';
import type { DataMember, Value } from '../../core/type-spec.ts';

/** .NET hashes the largest power of two of the items first, and then the rest. */
function combineHashes(hashes: number[]): number {
  if (hashes.length === 1) return hashes[0];
  const middle = 2 ** (Math.ceil(Math.log2(hashes.length)) - 1);
  return (
    Math.imul(combineHashes(hashes.slice(0, middle)), 33) ^ combineHashes(hashes.slice(middle))
  );
}

class Tuple extends DotNetObject {
  readonly type: RuntimeType;
  [item: `Item${number}`]: Value;

  constructor(...types: RuntimeType[]) {
    super();
    this.type = definitions[types.length - 1].of(...types);
    this.init(...types.map(type => type.defaultValue()));
  }

  override get runtimeType(): RuntimeType {
    return this.type;
  }

  override init(...items: Value[]): this {
    items.forEach((item, index) => (this[`Item${index + 1}`] = item));
    return this;
  }

  Deconstruct(...targets: Reference[]): void {
    targets.forEach((target, index) => (target.value = this[`Item${index + 1}`]));
  }

  override Equals(other: Value): boolean {
    return fieldsEqual(this, other);
  }

  override GetHashCode(): number {
    return combineHashes(this.type.fields.map(field => field.type.hash(readMember(this, field))));
  }

  CompareToObject(other: Value): number {
    if (other === null) return 1;
    if (!isSameType(this.type, (other as Instance).runtimeType)) {
      throw badArgument(`Argument must be of type ${reflectionName(this.type)}.`, 'other');
    }
    return this.ToValueTuple().CompareTo(other);
  }

  ToValueTuple(): ValueTuple {
    const { typeArguments, fields } = this.type;
    return new ValueTuple(
      tupleType(typeArguments),
      ...fields.map(field => readMember(this, field)),
    );
  }

  override ToString(): string {
    return this.ToValueTuple().ToString();
  }
}

const itemsOf = (...types: RuntimeType[]): DataMember[] =>
  types.map((type, index) => ({ name: `Item${index + 1}`, key: `Item${index + 1}`, type }));

const definitions = [1, 2, 3, 4, 5, 6, 7].map(arity =>
  defineGenericType({
    name: `System.Tuple\`${arity}`,
    kind: 'class',
    class: Tuple,
    interfaces: () => [iObjectComparable],
    members: itemsOf,
    fields: itemsOf,
  }),
);

/** `Create` gets as many type arguments as items. */
const creator =
  (create: (types: RuntimeType[], values: Value[]) => Value) =>
  (...all: Value[]): Value =>
    create(all.slice(0, all.length / 2) as RuntimeType[], all.slice(all.length / 2));

defineType({
  name: 'System.Tuple',
  kind: 'class',
  statics: { Create: creator((types, values) => new Tuple(...types).init(...values)) },
});

defineType({
  name: 'System.ValueTuple',
  kind: 'class',
  statics: { Create: creator((types, values) => new ValueTuple(tupleType(types), ...values)) },
});
