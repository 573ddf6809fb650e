import type { Snapshot, TaggedNode } from './nodes.ts';
import { PatchQueue } from './patch-queue.ts';
import type { Path, SnapshotPatch } from './patch.ts';
import type { PlaceholderResolver, CaptureContext } from './context.ts';

/** Resolves a snapshot's placeholders, and any new ones inside the values that arrive. */
export async function resolvePlaceholders(
  snapshot: Snapshot,
  { placeholders }: CaptureContext,
  onPatch: (patch: SnapshotPatch) => void,
): Promise<void> {
  const queue = new PatchQueue(onPatch);
  const running: Promise<void>[] = [];

  const startWithin = (tree: unknown, path: Path): void => {
    for (const [resolver, nodePath] of [...takePlaceholders(tree, [...path], placeholders)]) {
      running.push(
        resolver({
          set: (field, value) => change([...nodePath, field], value),
          append: (field, index, value) => change([...nodePath, field, index], value),
        }),
      );
    }
  };
  const change = (path: Path, value: unknown): void => {
    queue.add({ path, value });
    if (placeholders.size > 0) startWithin(value, path);
  };

  startWithin(snapshot, []);
  while (running.length > 0) await Promise.allSettled(running.splice(0));
  queue.flush();
}

function* takePlaceholders(
  tree: unknown,
  path: (string | number)[],
  placeholders: CaptureContext['placeholders'],
): Generator<[PlaceholderResolver, Path]> {
  if (typeof tree !== 'object' || tree === null) return;
  const resolver = placeholders.get(tree as TaggedNode);
  if (resolver) {
    placeholders.delete(tree as TaggedNode);
    yield [resolver, [...path]];
  }
  for (const [step, branch] of Array.isArray(tree) ? tree.entries() : Object.entries(tree)) {
    if (typeof branch !== 'object') continue;
    path.push(step);
    yield* takePlaceholders(branch, path, placeholders);
    path.pop();
  }
}
