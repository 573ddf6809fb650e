// All that compiled C# calls, apart from the library's members.
import './library/index.ts';

export * from './core/arithmetic.ts';
export {
  arrayType,
  checkIndex,
  checkStore,
  newArray,
  RectangularArray,
  typedArray,
} from './core/arrays.ts';
export { asReceiver, box, cast, isInstance, tryCast, unshare } from './core/boxing.ts';
export {
  combine,
  delegateTarget,
  delegatesEqual,
  methodGroup,
  remove,
  withType,
} from './core/delegates.ts';
export { checkNotNull, notNull } from './core/failures.ts';
export { host } from './core/host.ts';
export { unwrap } from './core/nullable.ts';
export { clone, combineHashes, fieldsEqual, hashOfFields } from './core/objects.ts';
export { fromEnd, range, sliceArray } from './core/ranges.ts';
export { Reference } from './core/reference.ts';
export { definitionOf } from './core/registry.ts';
export { runProgram } from './core/run-program.ts';
export { defineOwnType } from './core/runtime-type.ts';
export { enterLock, exitLock } from './core/scheduler.ts';
export {
  charsOf,
  iterate,
  iterateObjects,
  IteratorEnumerator,
  iteratorMethod,
  iteratorOf,
} from './core/sequences.ts';
export { caught, noMatchingArm, passesFilter, raise } from './core/throwing.ts';
export { AnonymousObject, defineAnonymousType, tupleType, ValueTuple } from './core/tuples.ts';
export {
  callCheckedOperatorOf,
  callStaticOf,
  createInstance,
  printMembers,
  recordText,
  staticsOf,
} from './core/user-types.ts';
export { defineEnum } from './library/enums.ts';
export { Decimal } from './library/numbers/decimal.ts';
export { typeOf } from './library/reflection/type.ts';
export { runAsync, yielded } from './library/tasks/async-methods.ts';
export { asyncIteratorMethod } from './library/tasks/async-sequences.ts';
export { linkTokens } from './library/tasks/cancellation.ts';
