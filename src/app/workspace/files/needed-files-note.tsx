import type { ReactNode } from 'react';

export function NeededFilesNote(): ReactNode {
  return null;
}
