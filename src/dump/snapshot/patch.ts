import type { Snapshot } from './nodes.ts';

/** The fields and indexes that lead from a snapshot to one of its parts. */
export type Path = readonly (string | number)[];

/** Puts `value` at `path`; without a value, removes what is there. */
export interface Change {
  readonly path: Path;
  readonly value?: unknown;
}

/** The progress of a snapshot's promises and async sequences. Patches apply in order. */
export type SnapshotPatch = readonly Change[];

type Branch = Record<string | number, unknown>;

/** A new snapshot that shares with the old one all that the patch leaves alone. */
export function applyPatch(snapshot: Snapshot, patch: SnapshotPatch): Snapshot {
  const copies = new Set<unknown>();
  const copyOnce = (branch: unknown): Branch => {
    if (copies.has(branch)) return branch as Branch;
    const copy: unknown = Array.isArray(branch) ? branch.slice() : { ...(branch as Branch) };
    copies.add(copy);
    return copy as Branch;
  };

  const patched = { ...snapshot };
  for (const { path, value } of patch) {
    let branch: Branch = patched;
    for (const step of path.slice(0, -1)) branch = branch[step] = copyOnce(branch[step]);
    const field = path[path.length - 1];
    if (value === undefined) Reflect.deleteProperty(branch, field);
    else branch[field] = value;
  }
  return patched;
}
