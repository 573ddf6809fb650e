// An error may be about code that never ran, such as a lambda that could not be translated to SQL.
// Its stack cannot show that place, so the place is kept here.
import type { SourcePosition } from '../../dump/snapshot/index.ts';

const positions = new WeakMap<object, SourcePosition>();

export function withPosition(error: Error, position: SourcePosition | undefined): Error {
  if (position) positions.set(error, position);
  return error;
}

export const positionOf = (error: unknown): SourcePosition | undefined =>
  positions.get(error as object);
