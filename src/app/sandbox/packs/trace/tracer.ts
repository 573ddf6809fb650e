import { sourceKey } from '../../../../engine/host.ts';
import { AsyncEnumerable } from '../../../../engine/index.ts';
import type { Span } from '../../../program/source.ts';
import { isImmediate, operatorOf } from './catalog.ts';
import type { Journal } from './journal.ts';
import { Pipeline, settle } from './pipeline.ts';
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
import type { Site } from './site.ts';
import { standIn } from './stand-in.ts';

/** A loop can chain operators without end, and probes would then overflow the stack. */
const mostStages = 40;

/** Takes the calls of operators. A lazy one gets a stand-in that records each of its enumerations. */
export class Tracer {
  readonly #journal: Journal;
  /** By source, which `from` and `asEnumerable` keep. */
  readonly #queries = new WeakMap<object, Query>();
  readonly #tooLong = new WeakSet<object>();
  readonly #providers = new WeakMap<object, Provider>();
  readonly #recognisers: ((value: unknown) => Sequence | undefined)[] = [];

  constructor(journal: Journal) {
    this.#journal = journal;
  }

  call(method: Method, receiver: Sequence, args: unknown[], site: Site): unknown {
    const call: Call = { ...operatorOf(site.name, args), site, method, args };
    let inputs: Query[];
    try {
      inputs = this.#inputsOf(receiver, call);
    } catch {
      // The engine has the right words for an argument that is no sequence.
      return method.apply(receiver, args);
    }
    const [target, ...others] = inputs.map(input => input.plain);
    const runPlain = (): unknown => method.apply(target, withSequences(call, others));
    for (const input of inputs) this.#journal.used(input);

    const query = this.#extend(inputs, call);
    if (isImmediate(call.flow)) {
      const recording = this.#journal.begin(query, site);
      return recording ? new Pipeline(recording, this.#journal).value(query) : runPlain();
    }

    const plain = runPlain() as Sequence;
    const continuesUnknownSort = site.name.startsWith('thenBy') && query.calls.length === 1;
    if (continuesUnknownSort) return plain;
    if (query.size > mostStages || inputs.some(input => this.#isTooLong(input))) {
      this.#tooLong.add(plain[sourceKey]);
      return plain;
    }
    query.plain = plain;
    this.#journal.built(query, site);
    return this.#standIn(query, plain, site);
  }

  /** The sequence that a stand-in stands for. Only that one knows its sort's keys. */
  plainOf(sequence: Sequence): Sequence {
    return this.#queries.get(sequence[sourceKey])?.plain ?? sequence;
  }

  /** Adds a way to turn a provider's query into the sequence that it is known by. */
  recognise(recogniser: (value: unknown) => Sequence | undefined): void {
    this.#recognisers.push(recogniser);
  }

  /** Notes who makes the elements of a sequence. */
  provided(results: Sequence, provider: Provider): Sequence {
    this.#providers.set(results[sourceKey], provider);
    return results;
  }

  /** The results of a provider's query that has grown by the operator at `site`. */
  providedAfter(before: Sequence, site: Site, results: Sequence): Sequence {
    return this.#standIn(this.#lengthen(before, site, results), results, site);
  }

  /** Runs a provider's query that ends, at `site`, in an operator that gives a value. */
  providedValue(before: Sequence, site: Site, run: () => unknown): unknown {
    const recording = this.#journal.begin(this.#lengthen(before, site), site);
    if (!recording) return run();
    Object.assign(recording.start.stages[0], { name: site.name, flow: 'fold' });
    recording.begin();
    return settle(recording, run, site.name.endsWith('Async'));
  }

  #lengthen(before: Sequence, site: Site, plain?: Sequence): Query {
    const { spans, provider } = this.#queryOf(before, site.receiver);
    const all = [...spans.slice(0, mostStages), site.span];
    return newQuery({ calls: [], spans: all, inputs: [], provider, plain });
  }

  #standIn(query: Query, plain: Sequence, site: Site): Sequence {
    const traced = standIn(plain, () => {
      const recording = this.#journal.begin(query, site);
      return recording ? new Pipeline(recording, this.#journal).sequence(query) : plain;
    });
    this.#queries.set(traced[sourceKey], query);
    return traced;
  }

  #isTooLong({ plain }: Query): boolean {
    return plain !== undefined && this.#tooLong.has(plain[sourceKey]);
  }

  #inputsOf(receiver: Sequence, { roles, args, site }: Call): Query[] {
    const inputs = [this.#queryOf(this.#recognised(receiver) ?? receiver, site.receiver)];
    for (let index = 0; roles[index] === 'sequence'; index++) {
      const sequence = toSequence(
        this.#recognised(args[index]) ?? args[index],
        receiver instanceof AsyncEnumerable,
      );
      inputs.push(this.#queryOf(sequence, site.args[index] ?? site.span));
    }
    return inputs;
  }

  #queryOf(plain: Sequence, span: Span): Query {
    const provider = this.#providers.get(plain[sourceKey]);
    return (
      this.#queries.get(plain[sourceKey]) ??
      newQuery({ calls: [], spans: [span], inputs: [], provider, plain })
    );
  }

  #recognised(value: unknown): Sequence | undefined {
    return this.#recognisers.map(recognise => recognise(value)).find(Boolean);
  }

  /** `thenBy` is no stage of its own: it adds a key to the sort before it. */
  #extend(inputs: Query[], call: Call): Query {
    const { name, span } = call.site;
    const [sort] = inputs;
    if (name.startsWith('thenBy') && sort.calls.length > 0) {
      return newQuery({
        calls: [...sort.calls, call],
        spans: [...sort.spans, span],
        inputs: sort.inputs,
      });
    }
    return newQuery({
      calls: [name === 'take' ? withOwnRange(call) : call],
      spans: [span],
      inputs,
    });
  }
}

/** `take` reads its range when it is called, whatever becomes of the object afterwards. */
function withOwnRange(call: Call): Call {
  const [range] = call.args;
  if (typeof range !== 'object' || range === null) return call;
  const { start, end } = range as Record<string, unknown>;
  return { ...call, args: [{ start, end }] };
}
