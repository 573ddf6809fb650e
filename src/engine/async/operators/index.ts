export * from './buffering.ts';
export * from './joins.ts';
export * from './partitioning.ts';
export * from './sets.ts';
export * from './streaming.ts';
export * from './terminals.ts';
