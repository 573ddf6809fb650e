import { sourceKey } from '../../../../engine/host.ts';
import { AsyncEnumerable, Enumerable } from '../../../../engine/index.ts';
import type { Role } from './catalog.ts';
import type { Journal } from './journal.ts';
import { variablePacks } from './preview.ts';
import { type Listener, probe, probeAsync, probeByIndex, probeForSort } from './probes.ts';
import { type Method, type Query, type Sequence, withSequences } from './query.ts';
import type { Recording } from './recording.ts';
import { elementsPerStage } from './report.ts';
import { stockOf } from './stock.ts';

/** The probe that an operator must read through to take the same shortcuts as without one. */
function probeBefore(name = ''): typeof probe {
  if (name.startsWith('order')) return probeForSort;
  return /^(count|longCount|(last|elementAt)(OrDefault)?)$/.test(name) ? probeByIndex : probe;
}

/** Builds a query again for one enumeration, so that all it does is known to belong to that one. */
export class Pipeline {
  readonly #recording: Recording;
  readonly #journal: Journal;
  #stages = 0;

  constructor(recording: Recording, journal: Journal) {
    this.#recording = recording;
    this.#journal = journal;
  }

  /** The query with a probe after its last operator too. Closing that one ends the recording. */
  sequence(query: Query): Sequence {
    const sequence = this.#probed(query, probe, () => this.#recording.close());
    this.#recording.begin();
    return sequence;
  }

  /** Runs a query whose last operator gives a value. */
  value(query: Query): unknown {
    const finish = this.#prepare(query);
    this.#recording.begin();
    return settle(this.#recording, finish, query.calls[0].site.name.endsWith('Async'));
  }

  #probed(query: Query, syncProbe: typeof probe, closed?: () => void): Sequence {
    const made = this.#prepare(query)() as Sequence;
    const stage = this.#stages - 1;
    const recording = this.#recording;
    if (query.calls.length === 0) {
      Object.assign(recording.start.stages[stage], stockOf(made, recording));
    }
    const packs = query.calls.at(0)?.site.packsVariables;
    const listener = { ...listenerOf(recording, stage, packs), closed };
    return made instanceof Enumerable
      ? new Enumerable(syncProbe(made[sourceKey], listener))
      : new AsyncEnumerable(probeAsync(made[sourceKey], listener));
  }

  /** Builds the inputs, and returns the function that applies the operator to them. */
  #prepare({ calls, inputs, plain }: Query): () => unknown {
    const syncProbe = probeBefore(calls.at(0)?.site.name);
    const [receiver = plain, ...others] = inputs.map(input => this.#probed(input, syncProbe));
    const stage = this.#stages++;
    const awaits = receiver instanceof AsyncEnumerable;
    return () =>
      calls.reduce<unknown>((target, call) => {
        const args = withSequences(call, others).map((arg, index) => {
          const role = call.roles[index];
          const isCallback = role && role !== 'sequence' && typeof arg === 'function';
          return isCallback ? this.#watch(arg as Method, stage, role, awaits) : arg;
        });
        return call.method.apply(target, args);
      }, receiver);
  }

  #watch(callback: Method, stage: number, role: Role, awaits: boolean): Method {
    const recording = this.#recording;
    const journal = this.#journal;
    let calls = 0;

    function watched(this: unknown, ...args: unknown[]): unknown {
      const onResult = (result: unknown): void => {
        if (++calls <= elementsPerStage) recording.called(stage, role, args, result);
      };
      const onError = (error: unknown): void =>
        recording.threw(stage, error, { value: args[role === 'total' ? 1 : 0] });
      let result;
      journal.callbackDepth++;
      try {
        result = callback.apply(this, args);
      } catch (error) {
        onError(error);
        throw error;
      } finally {
        journal.callbackDepth--;
      }
      if (awaits && result instanceof Promise) result.then(onResult, onError);
      else onResult(result);
      return result;
    }
    // `groupBy` tells its overloads apart by the number of parameters.
    return Object.defineProperty(watched, 'length', { value: callback.length });
  }
}

function listenerOf(recording: Recording, stage: number, packsVariables = false): Listener {
  return {
    asked: () => recording.asked(stage),
    gave(value, index) {
      if (packsVariables) variablePacks.add(value as object);
      recording.gave(stage, value, index);
    },
    ended: () => recording.ended(stage),
    threw: error => recording.threw(stage, error),
  };
}

/** Records what the last stage returns or throws, and ends the recording. */
export function settle(recording: Recording, finish: () => unknown, isAsync: boolean): unknown {
  const stage = recording.start.stages.length - 1;
  const onValue = (value: unknown): unknown => {
    recording.returned(stage, value);
    recording.close();
    return value;
  };
  const onError = (error: unknown): never => {
    recording.threw(stage, error);
    recording.close();
    throw error;
  };
  let result;
  try {
    result = finish();
  } catch (error) {
    onError(error);
  }
  // A listener beside the promise would count as handling it, and hide a forgotten `await`.
  return isAsync && result instanceof Promise ? result.then(onValue, onError) : onValue(result);
}
