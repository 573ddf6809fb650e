import { ValueType } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';

/** .NET's numbers change with every run, so any good mix is as right as another. */
function mix(hash: number, next: number): number {
  const product = Math.imul(hash + next + 1, 0x9e3779b1);
  return product ^ (product >>> 15);
}

class HashCode extends ValueType {
  hash = 0;

  Add(type: RuntimeType, value: Value): void {
    this.hash = mix(this.hash, type.hash(value));
  }

  ToHashCode(): number {
    return this.hash;
  }
}

defineType({
  name: 'System.HashCode',
  kind: 'struct',
  class: HashCode,
  statics: {
    Combine(...typesThenValues: Value[]): number {
      const count = typesThenValues.length / 2;
      let hash = 0;
      for (let index = 0; index < count; index++) {
        hash = mix(
          hash,
          (typesThenValues[index] as RuntimeType).hash(typesThenValues[count + index]),
        );
      }
      return hash;
    },
  },
});
