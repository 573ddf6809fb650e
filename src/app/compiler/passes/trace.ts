import type { Pass } from './pass.ts';

export const traceOperators: Pass = () => {};
