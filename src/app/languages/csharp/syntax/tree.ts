export type * from './tree/declarations.ts';
export type * from './tree/expressions.ts';
export type * from './tree/names.ts';
export type * from './tree/patterns.ts';
export type * from './tree/queries.ts';
export type * from './tree/statements.ts';
export type * from './tree/tokens.ts';
