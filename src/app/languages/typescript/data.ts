// All that TypeScript makes of a description of data.
export { firstQuery } from './first-query.ts';
export { declareFiles } from './typings/declare-files.ts';
export { spellFieldType } from './typings/spell-type.ts';
