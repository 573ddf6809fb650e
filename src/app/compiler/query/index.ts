import { emit } from './emit.ts';
import type { EmitOptions } from './expression-emitter.ts';
import { parse } from './parse/query.ts';
import { checkScopes } from './scopes.ts';
import { LimitError, type QueryError } from './syntax.ts';
import type { Translation } from './translation.ts';

export { nextWords } from './next-words.ts';
export type { QueryError, Span } from './syntax.ts';
export * from './translation.ts';
export { isVariableName } from './words.ts';

/** Most text without a query is known by this alone. */
const MAY_HAVE_QUERY = /\bfrom(?:\s+[^\s'"]|\/)/;

/** Turns the queries in a text into method calls, and leaves the rest as it is. Never throws. */
export function translate(source: string, options: EmitOptions = {}): Translation {
  if (!MAY_HAVE_QUERY.test(source)) return untranslated(source, []);
  try {
    const { parser, queries } = parse(source);
    checkScopes(parser, queries);
    const { code, calls, parameters, omitted, segments } = emit(parser, queries, options);
    return {
      code,
      errors: parser.errors.sort((a, b) => a.start - b.start),
      queries: queries.map(({ start, end }) => ({ start, end })),
      keywords: parser.keywords,
      calls,
      parameters,
      omitted,
      segments,
    };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const { start, end } = error.span;
    return untranslated(source, [{ message: error.message, start, end }]);
  }
}

function untranslated(code: string, errors: QueryError[]): Translation {
  const segments: Translation['segments'] = [
    { kind: 'copy', generated: 0, start: 0, end: code.length },
  ];
  return {
    code,
    errors,
    queries: [],
    keywords: [],
    calls: [],
    parameters: [],
    omitted: [],
    segments,
  };
}
