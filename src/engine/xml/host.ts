// What the dump needs to write XML. Like ../host.ts, it is left out of the package's `exports`.
export { escapeAttribute } from './escape.ts';
export { type Scope, scopeAround, tagOf } from './prefixes.ts';
export { writeLeaf } from './write.ts';
