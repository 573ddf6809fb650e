import { Enumerable, StringComparer } from '../../../../engine/index.ts';
import type { Call, Method } from './query.ts';
import { elementsPerStage } from './report.ts';

const builtInComparers: unknown[] = [undefined, null, ...Object.values(StringComparer)];

/** Whether the engine compares this key without calling a method that the user may have written. */
function isBuiltInKey(key: unknown, isNested = false): boolean {
  if (Object(key) !== key) return true;
  const prototype: unknown = Object.getPrototypeOf(key);
  if (Object.hasOwn(key as object, 'compareTo')) return false;
  if (prototype !== Array.prototype || isNested) return prototype === Date.prototype;
  return (key as unknown[]).every(part => isBuiltInKey(part, true));
}

const hasKeySelector = ({ roles }: Call): boolean => roles[0] === 'key';

const comparerOf = (call: Call): unknown => call.args[hasKeySelector(call) ? 1 : 0];

/**
 * The keys of the elements that a sort's column shows. A reader may stop early, and the engine may
 * order only the part that is read, so the order of the whole column is worked out from these.
 */
export class SortKeys {
  /** The `orderBy`, and each `thenBy` after it. */
  readonly #calls: Call[];
  /** For each call, in the order of the input. */
  readonly #keys: unknown[][];

  constructor(calls: Call[]) {
    this.#calls = calls;
    this.#keys = calls.map(() => []);
  }

  /** Without a key selector, an element is its own key. */
  addElement(element: unknown): void {
    if (!hasKeySelector(this.#calls[0])) this.addKey(0, element);
  }

  addKey(level: number, key: unknown): void {
    if (this.#keys[level].length < elementsPerStage) this.#keys[level].push(key);
  }

  /** The positions of the elements in sorted order, unless finding it would run the user's code. */
  order(): number[] | undefined {
    try {
      if (!this.#calls.every((call, level) => this.#isBuiltIn(call, level))) return undefined;
      const positions = Enumerable.range(0, this.#keys[0].length);
      return this.#calls
        .reduce((sorted, call, level) => this.#sortBy(sorted, call, level), positions)
        .toArray();
    } catch {
      // These keys cannot all be compared, though the engine compared those that it needed.
      return undefined;
    }
  }

  #isBuiltIn(call: Call, level: number): boolean {
    if (call.site.hasBuiltInOrder) return true;
    const keys = this.#keys[level];
    return builtInComparers.includes(comparerOf(call)) && keys.every(key => isBuiltInKey(key));
  }

  #sortBy(positions: Enumerable<number>, call: Call, level: number): Enumerable<number> {
    const direction = call.site.operator.endsWith('Descending') ? 'Descending' : '';
    const sort = Reflect.get(positions, (level === 0 ? 'orderBy' : 'thenBy') + direction) as Method;
    const keyAt = (position: number): unknown => this.#keys[level][position];
    return sort.call(positions, keyAt, comparerOf(call)) as Enumerable<number>;
  }
}
