import { invalidOperation } from '../../core/failures.ts';
import { nullableType } from '../../core/nullable.ts';
import { DotNetObject, ValueType } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import type { DataMember } from '../../core/type-spec.ts';
import { outOfRange } from '../../library/dates/checks.ts';
import { boolType, intType, longType } from '../../library/numbers/types.ts';
import { type CancellationToken, noToken } from '../../library/tasks/cancellation.ts';
import type { Integer } from './sources.ts';

export const noLimit = -1;

export class ParallelOptions extends DotNetObject {
  CancellationToken = noToken;
  #degree = noLimit;

  get MaxDegreeOfParallelism(): number {
    return this.#degree;
  }

  set MaxDegreeOfParallelism(degree: number) {
    if (degree === 0 || degree < noLimit) {
      const name = 'MaxDegreeOfParallelism';
      const rule = degree === 0 ? 'a non-zero value' : "greater than or equal to '-1'";
      throw outOfRange(name, degree, `${name} ('${degree}') must be ${rule}.`);
    }
    this.#degree = degree;
  }
}

export class ParallelLoopState extends DotNetObject {
  /** No step starts after one has thrown. */
  readonly IsExceptional = false;
  IsStopped = false;
  LowestBreakIteration: bigint | null = null;
  iteration: Integer = 0;
  token: CancellationToken = noToken;

  get hasEnded(): boolean {
    return this.IsStopped || this.LowestBreakIteration !== null;
  }

  /** `Break` ends only later steps, and those never start. */
  get ShouldExitCurrentIteration(): boolean {
    return this.IsStopped || this.token.IsCancellationRequested;
  }

  Break(): void {
    if (this.IsStopped) throw invalidOperation('Break was called after Stop was called.');
    this.LowestBreakIteration ??= BigInt(this.iteration);
  }

  Stop(): void {
    if (this.LowestBreakIteration !== null)
      throw invalidOperation('Stop was called after Break was called.');
    this.IsStopped = true;
  }
}

export class ParallelLoopResult extends ValueType {
  IsCompleted = false;
  LowestBreakIteration: bigint | null = null;

  static of({ hasEnded, LowestBreakIteration }: ParallelLoopState): ParallelLoopResult {
    return Object.assign(new ParallelLoopResult(), {
      IsCompleted: !hasEnded,
      LowestBreakIteration,
    });
  }
}

const resultMembers = (): DataMember[] => [
  { name: 'IsCompleted', key: 'IsCompleted', type: boolType },
  { name: 'LowestBreakIteration', key: 'LowestBreakIteration', type: nullableType.of(longType) },
];

defineType({
  name: 'System.Threading.Tasks.ParallelLoopResult',
  kind: 'struct',
  class: ParallelLoopResult,
  members: resultMembers,
  fields: resultMembers,
});

defineType({
  name: 'System.Threading.Tasks.ParallelLoopState',
  kind: 'class',
  class: ParallelLoopState,
});

defineType({
  name: 'System.Threading.Tasks.ParallelOptions',
  kind: 'class',
  class: ParallelOptions,
  constructors: () => [{ key: 'init', parameters: [] }],
  members: () => [{ name: 'MaxDegreeOfParallelism', key: 'MaxDegreeOfParallelism', type: intType }],
});
