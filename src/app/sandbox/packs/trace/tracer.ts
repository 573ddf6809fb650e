import { sourceKey } from '../../../../engine/host.ts';
import { AsyncEnumerable } from '../../../../engine/index.ts';
import type { TracePlace, TraceSite } from '../../../program/trace.ts';
import { baseName, isImmediate } from '../../../program/trace-operators.ts';
import type { Recorder } from './recorder.ts';
import { operatorOf } from './overloads.ts';
import { Pipeline } from './pipeline.ts';
import { recordResult } from './record-result.ts';
import {
  type Call,
  type Method,
  newQuery,
  type Query,
  type Sequence,
  toSequence,
  withSequences,
} from './query.ts';
import type { Provider } from './report.ts';
import { delegatingSequence } from './delegating-sequence.ts';

/** A loop can chain operators without end, and probes would then overflow the stack. */
const maxStages = 40;

/** Makes the announced calls. A lazy operator returns a sequence that records its enumerations. */
export class Tracer {
  readonly #recorder: Recorder;
  /** Keyed by the engine's source, which stays the same through `from` and `asEnumerable`. */
  readonly #queries = new WeakMap<object, Query>();
  readonly #tooLong = new WeakSet<object>();
  readonly #providers = new WeakMap<object, Provider>();
  readonly #converters: ((value: unknown) => Sequence | undefined)[] = [];

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  call(method: Method, receiver: Sequence, args: unknown[], site: TraceSite): unknown {
    const call: Call = {
      ...(site.overload ?? operatorOf(site.operator, args)),
      site,
      method,
      args,
    };
    let inputs: Query[];
    try {
      inputs = this.#inputsOf(receiver, call);
    } catch {
      // An argument is not a sequence. The engine throws the right error for that.
      return method.apply(receiver, args);
    }
    const [target, ...others] = inputs.map(input => input.plain);
    const runPlain = (): unknown => method.apply(target, withSequences(call, others));
    for (const input of inputs) this.#recorder.used(input);

    const query = this.#extend(inputs, call);
    if (isImmediate(call.flow)) {
      const recording = this.#recorder.begin(query, site);
      return recording ? new Pipeline(recording, this.#recorder).value(query) : runPlain();
    }

    const plain = runPlain() as Sequence;
    const continuesUnknownSort = site.operator.startsWith('thenBy') && query.calls.length === 1;
    if (continuesUnknownSort) return plain;
    if (query.size > maxStages || inputs.some(input => this.#isTooLong(input))) {
      this.#tooLong.add(plain[sourceKey]);
      return plain;
    }
    query.plain = plain;
    this.#recorder.built(query, site);
    return this.#traced(query, plain, site);
  }

  /** The untraced sequence behind a traced one. `thenBy` needs it, since it holds the sort's keys. */
  plainOf(sequence: Sequence): Sequence {
    return this.#queries.get(sequence[sourceKey])?.plain ?? sequence;
  }

  /** Adds a function that gives the results of a provider's query, and undefined for other values. */
  addConverter(converter: (value: unknown) => Sequence | undefined): void {
    this.#converters.push(converter);
  }

  /** Notes which provider makes the elements of a sequence. */
  provided(results: Sequence, provider: Provider): Sequence {
    this.#providers.set(results[sourceKey], provider);
    return results;
  }

  /** The results of a provider's query that has grown by the operator at `site`. */
  providedAfter(before: Sequence, site: TraceSite, results: Sequence): Sequence {
    return this.#traced(this.#extendProvided(before, site, results), results, site);
  }

  /** Runs a provider's query that ends, at `site`, in an operator that gives a value. */
  providedValue(before: Sequence, site: TraceSite, run: () => unknown): unknown {
    const recording = this.#recorder.begin(this.#extendProvided(before, site), site);
    if (!recording) return run();
    Object.assign(recording.start.stages[0], {
      operator: baseName(site.operator),
      name: site.name,
      flow: 'fold',
    });
    recording.begin();
    return recordResult(recording, run, site.operator.endsWith('Async'));
  }

  #extendProvided(before: Sequence, site: TraceSite, plain?: Sequence): Query {
    const { places, provider } = this.#queryOf(before, site.receiver);
    const all = [...places.slice(0, maxStages), site.call];
    return newQuery({ calls: [], places: all, inputs: [], provider, plain });
  }

  #traced(query: Query, plain: Sequence, site: TraceSite): Sequence {
    const traced = delegatingSequence(plain, () => {
      const recording = this.#recorder.begin(query, site);
      return recording ? new Pipeline(recording, this.#recorder).sequence(query) : plain;
    });
    this.#queries.set(traced[sourceKey], query);
    return traced;
  }

  #isTooLong({ plain }: Query): boolean {
    return plain !== undefined && this.#tooLong.has(plain[sourceKey]);
  }

  #inputsOf(receiver: Sequence, { roles, args, site }: Call): Query[] {
    const inputs = [this.#queryOf(this.#converted(receiver) ?? receiver, site.receiver)];
    for (let index = 0; roles[index] === 'sequence'; index++) {
      const sequence = toSequence(
        this.#converted(args[index]) ?? args[index],
        receiver instanceof AsyncEnumerable,
      );
      inputs.push(this.#queryOf(sequence, site.args[index] ?? site.call));
    }
    return inputs;
  }

  #queryOf(plain: Sequence, place: TracePlace): Query {
    const provider = this.#providers.get(plain[sourceKey]);
    return (
      this.#queries.get(plain[sourceKey]) ??
      newQuery({ calls: [], places: [place], inputs: [], provider, plain })
    );
  }

  #converted(value: unknown): Sequence | undefined {
    return this.#converters.map(convert => convert(value)).find(Boolean);
  }

  /** `thenBy` is no stage of its own: it adds a key to the sort before it. */
  #extend(inputs: Query[], call: Call): Query {
    const { operator, call: place } = call.site;
    const [sort] = inputs;
    if (operator.startsWith('thenBy') && sort.calls.length > 0) {
      return newQuery({
        calls: [...sort.calls, call],
        places: [...sort.places, place],
        inputs: sort.inputs,
      });
    }
    return newQuery({
      calls: [operator === 'take' ? withCopiedRange(call) : call],
      places: [place],
      inputs,
    });
  }
}

/** `take` reads its range when it is called, so later changes to that object must have no effect. */
function withCopiedRange(call: Call): Call {
  const [range] = call.args;
  if (typeof range !== 'object' || range === null) return call;
  const { start, end } = range as Record<string, unknown>;
  return { ...call, args: [{ start, end }] };
}
