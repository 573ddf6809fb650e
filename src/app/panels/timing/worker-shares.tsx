import type { ReactNode } from 'react';

export function WorkerShares(): ReactNode {
  return null;
}
