import type { ReactNode } from 'react';

export function SqlPanel(): ReactNode {
  return null;
}
