import { type DotNetArray, typedArray } from './arrays.ts';
import { argumentOutOfRange } from './failures.ts';
import { iEquatable } from './interfaces.ts';
import { ValueType } from './objects.ts';
import { defineType, type RuntimeType } from './runtime-type.ts';
import type { Value } from './type-spec.ts';

export class Index extends ValueType {
  Value = 0;
  IsFromEnd = false;

  override init(value: number, fromEnd = false): this {
    if (value < 0) throw argumentOutOfRange('value', 'Non-negative number required.');
    this.Value = value;
    this.IsFromEnd = fromEnd;
    return this;
  }

  GetOffset(length: number): number {
    return this.IsFromEnd ? length - this.Value : this.Value;
  }

  EqualsTyped(other: Index): boolean {
    return this.Value === other.Value && this.IsFromEnd === other.IsFromEnd;
  }

  override Equals(other: Value): boolean {
    return other instanceof Index && this.EqualsTyped(other);
  }

  override GetHashCode(): number {
    return this.IsFromEnd ? ~this.Value : this.Value;
  }

  override ToString(): string {
    return `${this.IsFromEnd ? '^' : ''}${this.Value}`;
  }
}

export const fromStart = (value: number): Index => new Index().init(value);
export const fromEnd = (value: number): Index => new Index().init(value, true);

export class Range extends ValueType {
  Start = new Index();
  End = new Index();

  override init(start: Index, end: Index): this {
    this.Start = start;
    this.End = end;
    return this;
  }

  EqualsTyped(other: Range): boolean {
    return this.Start.EqualsTyped(other.Start) && this.End.EqualsTyped(other.End);
  }

  override Equals(other: Value): boolean {
    return other instanceof Range && this.EqualsTyped(other);
  }

  override GetHashCode(): number {
    return (this.Start.GetHashCode() * 31 + this.End.GetHashCode()) | 0;
  }

  override ToString(): string {
    return `${this.Start.ToString()}..${this.End.ToString()}`;
  }
}

export const range = (start: Index | null, end: Index | null): Range =>
  new Range().init(start ?? fromStart(0), end ?? fromEnd(0));

export function sliceArray(array: DotNetArray, { Start, End }: Range): DotNetArray {
  const [start, end] = [Start.GetOffset(array.length), End.GetOffset(array.length)];
  if (start < 0 || start > end || end > array.length) throw argumentOutOfRange('length');
  return typedArray(array.runtimeType, array.slice(start, end));
}

export const indexType: RuntimeType = defineType({
  name: 'System.Index',
  kind: 'struct',
  class: Index,
  interfaces: () => [iEquatable.of(indexType)],
  statics: {
    op_Implicit: fromStart,
    FromStart: fromStart,
    FromEnd: fromEnd,
    Start: () => fromStart(0),
    End: () => fromEnd(0),
  },
});

export const rangeType: RuntimeType = defineType({
  name: 'System.Range',
  kind: 'struct',
  class: Range,
  interfaces: () => [iEquatable.of(rangeType)],
  statics: {
    All: () => range(null, null),
    StartAt: (start: Index) => range(start, null),
    EndAt: (end: Index) => range(null, end),
  },
});
