const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The words that begin a clause, in the order in which people use them. */
export const CLAUSES = ['where', 'select', 'orderby', 'group', 'join', 'let', 'from'] as const;

/** Every word that ends the expression before it. Elsewhere they are ordinary names. */
export const QUERY_WORDS = words(`${CLAUSES.join(' ')} on equals into by ascending descending`);

/** Words that TypeScript allows straight after a name. */
export const INFIX_WORDS = words('in instanceof as satisfies of extends implements is');

export const PREFIX_WORDS = words('typeof void delete await new yield');

/** Words that are names by themselves, and prefixes before another word. */
export const MODIFIERS = words('async keyof readonly unique abstract');

/** Words that cannot be part of an expression. */
export const STATEMENT_WORDS = words(
  `const var let if else for while do switch case default try catch finally return throw break
  continue export enum debugger with`,
);

export const RESERVED_WORDS = words(
  `${[...STATEMENT_WORDS, ...PREFIX_WORDS].join(' ')} class extends false function implements import
  in instanceof interface null package private protected public static super this true`,
);

/** After one of these, `/` starts a regular expression and `{` is not the end of a heading. */
export const WORDS_BEFORE_OPERAND = words(
  `${[...PREFIX_WORDS].join(' ')} return throw case default else do in instanceof`,
);

/** The types that `cast` takes by name and not by class. */
export const TYPEOF_NAMES = words('string number bigint boolean symbol object');

export function isVariableName(text: string): boolean {
  return /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(text) && !RESERVED_WORDS.has(text);
}
