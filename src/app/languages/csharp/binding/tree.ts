export type * from './tree/expressions.ts';
export type * from './tree/operations.ts';
export type * from './tree/patterns.ts';
export type * from './tree/program.ts';
export type * from './tree/statements.ts';
