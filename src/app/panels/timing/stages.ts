import { formatDuration } from '../../program/clock.ts';

export const stages = [
  { key: 'compileMs', name: 'Compile', meaning: 'Turning the snippet into JavaScript' },
  { key: 'executeMs', name: 'Execute', meaning: 'Your code and its waits, without the drawing' },
  { key: 'renderMs', name: 'Render', meaning: 'Building and laying out the results' },
] as const;

/** A sample that the build compiled has no time for that stage. */
export function stageTime(ms: number | undefined): string {
  return ms === undefined ? 'done in advance' : formatDuration(ms);
}
