import { HIDDEN_PREFIX } from '../../../src/app/editor/language/layout.ts';

export const PACK_OPERATORS = 'src/app/sandbox/packs/operators';

/** Follows `Enumerable`'s declarations, and gives it and the collections the packs' methods. */
export const PACK_EXTENSIONS = `
import type { PackOperators } from '../../${PACK_OPERATORS}.ts';
export interface Enumerable<out T> extends PackOperators<T> {}
interface ${HIDDEN_PREFIX}Operators<T> extends PackOperators<T> {}
`;
