import type { PackNeed } from '../pack.ts';

export const need: PackNeed = {
  isNeeded: ({ traced }) => traced,
};
