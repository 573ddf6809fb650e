import type { ReactNode } from 'react';

export function ExercisesPanel(): ReactNode {
  return null;
}
