import type { ReactNode } from 'react';

export function ReferencePanel(): ReactNode {
  return null;
}
