export { sortLast } from '../../../src/engine/fast-paths/partial-sort.ts';

export const trySortFirst = (): undefined => undefined;
