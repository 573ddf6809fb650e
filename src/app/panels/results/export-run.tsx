import type { ReactNode } from 'react';

export function ExportRun(): ReactNode {
  return null;
}
