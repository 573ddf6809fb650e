import { applyPatch } from '../../dump/snapshot/patch.ts';
import type { Snapshot, SnapshotPatch } from '../../dump/snapshot/index.ts';
import type { Json } from './messages.ts';

/** A snapshot that is parsed only when it is shown, and grows as its patches arrive. */
export class LiveValue {
  /** Known for a promise or an async sequence once it has finished. */
  enumerationMs: number | undefined;
  #snapshot: Snapshot | undefined;
  #patches: Json[] = [];

  patch(patch: Json): void {
    this.#patches.push(patch);
  }

  /** Gives the same object until there is a new patch. */
  read(initial: Json): Snapshot {
    this.#snapshot ??= JSON.parse(initial) as Snapshot;
    for (const patch of this.#patches.splice(0)) {
      this.#snapshot = applyPatch(this.#snapshot, JSON.parse(patch) as SnapshotPatch);
    }
    return this.#snapshot;
  }
}

/** The values of one run, by their id. */
export class LiveValues {
  readonly #values = new Map<number, LiveValue>();

  get(id: number): LiveValue {
    const value = this.#values.get(id) ?? new LiveValue();
    this.#values.set(id, value);
    return value;
  }
}
