import type { ReactNode } from 'react';

export function TaskCard(): ReactNode {
  return null;
}
