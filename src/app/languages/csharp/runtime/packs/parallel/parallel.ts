import { badArgument, checkNotNull } from '../../core/failures.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { caught } from '../../core/throwing.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Func } from '../../library/linq/arguments.ts';
import { asyncLoops } from './async-loops.ts';
import { aggregateOf, checkCancellation, failureOf, isCancellationBy } from './failures.ts';
import { ParallelLoopResult, ParallelLoopState, ParallelOptions } from './loop-types.ts';
import { note, startWork } from './notes.ts';
import { elementsOf, type Integer, integers, type ParallelSource } from './sources.ts';

/** Every overload has a twin whose options come before the callbacks. */
type WithOptions<Rest extends Value[]> = Rest | [ParallelOptions | null, ...Rest];
type Plain = WithOptions<[body: Func]>;
type Local = WithOptions<[localInit: Func, body: Func, localFinally: Func]>;

interface Loop {
  options: ParallelOptions;
  step(item: Value, state: ParallelLoopState): void;
  finish?(): void;
}

const optionsOf = (args: Value[], restLength: number): ParallelOptions =>
  args.length > restLength
    ? checkNotNull(args[0] as ParallelOptions | null, 'parallelOptions')
    : new ParallelOptions();

function plainLoop(args: Plain, isIndexed = false): Loop {
  const body = checkNotNull(args.at(-1) as Func, 'body');
  return {
    options: optionsOf(args, 1),
    step: isIndexed ? (item, state) => body(item, state, BigInt(state.iteration)) : body,
  };
}

/** There is one thread, so there is one local value, made for the first step. */
function localLoop(args: Local, isIndexed = false): Loop {
  const [localInit, body, localFinally] = ['localInit', 'body', 'localFinally'].map((name, index) =>
    checkNotNull(args.at(index - 3) as Func, name),
  );
  let local: Value;
  return {
    options: optionsOf(args, 3),
    step(item, state) {
      if (local === undefined) local = localInit();
      local = isIndexed
        ? body(item, state, BigInt(state.iteration), local)
        : body(item, state, local);
    },
    finish() {
      if (local !== undefined) localFinally(local);
    },
  };
}

function start({ CancellationToken: token, MaxDegreeOfParallelism }: ParallelOptions): void {
  token.ThrowIfCancellationRequested();
  startWork();
  if (MaxDegreeOfParallelism !== 1) note('overlap');
}

function run(items: Iterable<Value>, first: Integer, loop: Loop): ParallelLoopResult {
  const token = loop.options.CancellationToken;
  const state = Object.assign(new ParallelLoopState(), { iteration: first, token });
  start(loop.options);
  try {
    try {
      for (const item of items) {
        loop.step(item, state);
        checkCancellation(token);
        if (state.hasEnded) break;
        state.iteration++;
      }
    } finally {
      loop.finish?.();
    }
  } catch (thrown) {
    throw failureOf(thrown, token);
  }
  if (state.hasEnded) note('earlyEnd');
  return ParallelLoopResult.of(state);
}

/** .NET does not look at the token of an empty range. */
const runRange = (from: Integer, to: Integer, loop: Loop): ParallelLoopResult =>
  from < to ? run(integers(from, to), from, loop) : ParallelLoopResult.of(new ParallelLoopState());

const forEach =
  (isIndexed: boolean) =>
  (element: RuntimeType, source: ParallelSource, ...args: Plain) =>
    run(elementsOf(element, source), 0, plainLoop(args, isIndexed));

const forEachWithLocal =
  (isIndexed: boolean) =>
  (element: RuntimeType, _local: RuntimeType, source: ParallelSource, ...args: Local) =>
    run(elementsOf(element, source), 0, localLoop(args, isIndexed));

/** Unlike a loop, it goes on after a failure. */
function invoke(...args: WithOptions<[actions: (Func | null)[] | null]>): void {
  const actions = [...checkNotNull(args.at(-1) as Func[] | null, 'actions')];
  const options = optionsOf(args, 1);
  const token = options.CancellationToken;
  start(options);
  if (!actions.every(Boolean)) throw badArgument('One of the actions was null.');
  const errors: Error[] = [];
  for (const action of actions) {
    try {
      action();
      checkCancellation(token);
    } catch (thrown) {
      errors.push(caught(thrown));
    }
    if (token.isCanceled) break;
  }
  const failures = errors.filter(error => !isCancellationBy(token, error));
  if (failures.length > 0) throw aggregateOf(failures);
  token.ThrowIfCancellationRequested();
}

defineType({
  name: 'System.Threading.Tasks.Parallel',
  kind: 'class',
  statics: {
    For: (from: Integer, to: Integer, ...args: Plain) => runRange(from, to, plainLoop(args)),
    ForWithLocal: (_local: RuntimeType, from: Integer, to: Integer, ...args: Local) =>
      runRange(from, to, localLoop(args)),
    ForEach: forEach(false),
    ForEachIndexed: forEach(true),
    ForEachWithLocal: forEachWithLocal(false),
    ForEachIndexedWithLocal: forEachWithLocal(true),
    Invoke: invoke,
    ...asyncLoops,
  },
});
