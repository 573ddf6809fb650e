import { create } from 'zustand';
import type { Value } from './check/value.ts';

export interface Compared {
  expected: Value;
  actual: Value;
  orderMatters: boolean;
}

/** What the last check found to differ, for as long as its verdict shows. */
export const useComparison = create<{ compared?: Compared }>(() => ({}));
