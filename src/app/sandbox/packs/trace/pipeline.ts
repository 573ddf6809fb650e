import { sourceKey } from '../../../../engine/host.ts';
import { AsyncEnumerable, Enumerable } from '../../../../engine/index.ts';
import type { Role } from '../../../program/trace-operators.ts';
import { probeByIndex, probeForSort } from './array-probes.ts';
import { probeAsync } from './async-probe.ts';
import { type Listener, probe } from './probes.ts';
import { type Method, type Query, type Sequence, withSequences } from './query.ts';
import { recordResult } from './record-result.ts';
import type { Recorder } from './recorder.ts';
import type { Recording } from './recording.ts';
import { elementsPerStage } from './report.ts';
import { SortKeys } from './sort-keys.ts';
import { contentsOf } from './source-contents.ts';
import { markAsRangeVariables } from './values/javascript.ts';

/** What the reader of a stage needs of the probe between them. */
interface Reader {
  probe: typeof probe;
  onElement?(value: unknown): void;
  onClose?(): void;
}

/** A stage whose inputs are built. */
interface PreparedStage {
  stage: number;
  sortKeys?: SortKeys;
  /** Calls the operator. */
  run(): unknown;
}

interface CallbackContext {
  stage: number;
  role: Role;
  resultType: string | undefined;
  isAwaited: boolean;
  onResult?(result: unknown): void;
}

/** The probe that an operator must read through to take the same shortcuts as without one. */
function probeBefore(operator: string): typeof probe {
  if (operator.startsWith('order')) return probeForSort;
  return /^(count|longCount|(last|elementAt)(OrDefault)?)$/.test(operator) ? probeByIndex : probe;
}

/** Builds a query again for one enumeration, so that concurrent enumerations never mix their events. */
export class Pipeline {
  readonly #recording: Recording;
  readonly #recorder: Recorder;
  #stageCount = 0;

  constructor(recording: Recording, recorder: Recorder) {
    this.#recording = recording;
    this.#recorder = recorder;
  }

  /** The query with a probe after its last operator too. Closing that one ends the recording. */
  sequence(query: Query): Sequence {
    const sequence = this.#probed(query, { probe, onClose: () => this.#recording.close() });
    this.#recording.begin();
    return sequence;
  }

  /** Runs a query whose last operator gives a value. */
  value(query: Query): unknown {
    const { run } = this.#prepare(query);
    this.#recording.begin();
    return recordResult(this.#recording, run, query.calls[0].site.operator.endsWith('Async'));
  }

  #probed(query: Query, reader: Reader): Sequence {
    const recording = this.#recording;
    const { stage, sortKeys, run } = this.#prepare(query);
    const sequence = run() as Sequence;
    const site = query.calls.at(0)?.site;
    if (!site) {
      const type = recording.typeAt(stage);
      const contents = contentsOf(sequence, value => recording.record(value, type));
      Object.assign(recording.start.stages[stage], contents);
    }

    let hasGiven = false;
    const listener: Listener = {
      asked: () => recording.asked(stage),
      gave(value, index) {
        const order = hasGiven ? undefined : sortKeys?.order();
        hasGiven = true;
        if (order) recording.sorted(stage, order);
        if (site?.yieldsRangeVariables) markAsRangeVariables(value as object);
        recording.gave(stage, value, index);
        reader.onElement?.(value);
      },
      ended: () => recording.ended(stage),
      threw: error => recording.threw(stage, error),
      closed: reader.onClose,
    };
    return sequence instanceof Enumerable
      ? new Enumerable(reader.probe(sequence[sourceKey], listener))
      : new AsyncEnumerable(probeAsync(sequence[sourceKey], listener));
  }

  #prepare({ calls, inputs, plain }: Query): PreparedStage {
    const operator = calls.at(0)?.site.operator ?? '';
    const sortKeys = operator.startsWith('order') ? new SortKeys(calls) : undefined;
    const reader: Reader = {
      probe: probeBefore(operator),
      onElement: value => sortKeys?.addElement(value),
    };
    const [receiver = plain, ...others] = inputs.map(input => this.#probed(input, reader));
    const stage = this.#stageCount++;
    const isAwaited = receiver instanceof AsyncEnumerable;

    const run = (): unknown =>
      calls.reduce<unknown>((target, call, level) => {
        const args = withSequences(call, others).map((arg, index) => {
          const role = call.roles[index];
          if (!role || role === 'sequence' || typeof arg !== 'function') return arg;
          const resultType = call.site.args.at(index)?.type;
          const onResult = (key: unknown): void => sortKeys?.addKey(level, key);
          return this.#recorded(arg as Method, { stage, role, resultType, isAwaited, onResult });
        });
        return call.method.apply(target, args);
      }, receiver);
    return { stage, sortKeys, run };
  }

  /** Wraps a callback, to record what it returns or throws. */
  #recorded(callback: Method, context: CallbackContext): Method {
    const { stage, role, resultType: type, isAwaited } = context;
    const recording = this.#recording;
    const recorder = this.#recorder;
    let calls = 0;

    function recorded(this: unknown, ...args: unknown[]): unknown {
      const onResult = (value: unknown): void => {
        if (++calls > elementsPerStage) return;
        recording.called(stage, role, args, { value, type });
        context.onResult?.(value);
      };
      const onError = (error: unknown): void =>
        recording.threw(stage, error, { value: args[role === 'total' ? 1 : 0] });
      let result;
      recorder.callbackDepth++;
      try {
        result = callback.apply(this, args);
      } catch (error) {
        onError(error);
        throw error;
      } finally {
        recorder.callbackDepth--;
      }
      if (isAwaited && result instanceof Promise) result.then(onResult, onError);
      else onResult(result);
      return result;
    }
    // `groupBy` tells its overloads apart by the number of parameters.
    return Object.defineProperty(recorded, 'length', { value: callback.length });
  }
}
