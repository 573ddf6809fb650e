// The entry point for code that works on XML trees beyond the public API. Like ../host.ts, it is not
// in the package's `exports`.

// Rebuilding a stored tree, whose parts are known to be well-formed.
export { appendAttribute, appendNode, appendText } from './build.ts';
export { deferDocument } from './object.ts';

// Writing a tree piece by piece, so that the dump can stop at a size limit. Start with
// `scopeAround(node.parent)`. `tagOf` gives an element's tag and the scope of its children, and
// `writeLeaf` gives the markup of any other node.
export { escapeAttribute } from './escape.ts';
export { type Scope, scopeAround, tagOf } from './prefixes.ts';
export { writeLeaf } from './write.ts';
