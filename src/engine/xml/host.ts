// What the app needs to write XML and to store it. Like ../host.ts, it is left out of the package's
// `exports`.
export { appendAttribute, appendNode, appendText } from './build.ts';
export { escapeAttribute } from './escape.ts';
export { deferDocument } from './object.ts';
export { type Scope, scopeAround, tagOf } from './prefixes.ts';
export { writeLeaf } from './write.ts';
