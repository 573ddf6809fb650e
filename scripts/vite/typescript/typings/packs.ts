import { hiddenPrefix } from '../../../../src/app/languages/typescript/service/layout.ts';

export const packOperatorsModule = 'src/app/languages/typescript/typings/operators';

/** Follows `Enumerable`'s declarations, and gives it and the collections the packs' methods. */
export const packExtensions = `
import type { PackOperators } from '../../${packOperatorsModule}.ts';
export interface Enumerable<out T> extends PackOperators<T> {}
interface ${hiddenPrefix}Operators<T> extends PackOperators<T> {}
`;
