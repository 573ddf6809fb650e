import { capture, defaultLimits } from '../../../dump/snapshot/index.ts';
import { from } from '../../../engine/index.ts';

/** JavaScript compiles each function on its first call. A spare worker has time to do that early. */
export function warmUp(): void {
  const query = from([
    { id: 1, name: 'a' },
    { id: 2, name: 'b' },
  ])
    .where(row => row.id > 0)
    .orderBy(row => row.name)
    .groupBy(row => row.id)
    .select(group => ({ group, sum: group.sum(row => row.id) }));
  capture(query, { limits: defaultLimits, locate: () => [], onPatch: () => {} });
}
