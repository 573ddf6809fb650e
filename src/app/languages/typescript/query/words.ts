const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The words that begin a clause, in the order in which people use them. */
export const clauseKeywords = [
  'where',
  'select',
  'orderby',
  'group',
  'join',
  'let',
  'from',
] as const;

/** Every word that ends the expression before it. Elsewhere they are ordinary names. */
export const queryWords = words(
  `${clauseKeywords.join(' ')} on equals into by ascending descending`,
);

/** Words that TypeScript allows straight after a name. */
export const infixWords = words('in instanceof as satisfies of extends implements is');

export const prefixWords = words('typeof void delete await new yield');

/** Words that are names by themselves, and prefixes before another word. */
export const modifiers = words('async keyof readonly unique abstract');

/** Words that cannot be part of an expression. */
export const statementWords = words(
  `const var let if else for while do switch case default try catch finally return throw break
  continue export enum debugger with`,
);

export const reservedWords = words(
  `${[...statementWords, ...prefixWords].join(' ')} class extends false function implements import
  in instanceof interface null package private protected public static super this true`,
);

/** After one of these, `/` starts a regular expression and `{` is not the end of a heading. */
export const wordsBeforeOperand = words(
  `${[...prefixWords].join(' ')} return throw case default else do in instanceof`,
);

/** The types that `cast` takes by name and not by class. */
export const typeofNames = words('string number bigint boolean symbol object');

export function isVariableName(text: string): boolean {
  return /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(text) && !reservedWords.has(text);
}
