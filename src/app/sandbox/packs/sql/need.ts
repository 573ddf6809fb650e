import type { PackNeed } from '../pack.ts';

export const need: PackNeed = {
  isNeeded: ({ uses }) => uses.globals.includes('db') || uses.members.includes('asQueryable'),
};
