import { createEmitter } from './emit.ts';
import type { EmitOptions } from './expression-emitter.ts';
import { createParser, readQueries } from './parse/query.ts';
import { ScopeChecker } from './scopes.ts';
import { LimitError, type QueryError, type Span } from './syntax.ts';
import type { Translation } from './translation.ts';
import { Writer } from './writer.ts';

export { nextWords } from './next-words.ts';
export type { QueryError, Span } from './syntax.ts';
export * from './translation.ts';
export { isVariableName } from './words.ts';

/** Most text without a query is known by this alone. */
const mayHaveQuery = /\bfrom(?:\s+[^\s'"]|\/)/;

/** Turns the queries in a text into method calls, and leaves the rest as it is. Never throws. */
export function translate(source: string, options: EmitOptions = {}): Translation {
  if (!mayHaveQuery.test(source)) return untranslated(source, []);
  try {
    return translateQueries(source, options);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const { start, end } = error.span;
    return untranslated(source, [{ message: error.message, start, end }]);
  }
}

function translateQueries(source: string, options: EmitOptions): Translation {
  const parser = createParser(source);
  const checker = new ScopeChecker(parser);
  const writer = new Writer(source);
  const emitter = createEmitter(writer, parser.tokens, options);
  const queries: Span[] = [];
  let copied = 0;
  for (const query of readQueries(parser)) {
    checker.checkQuery(query);
    writer.copy(copied, query.start);
    emitter.query(query);
    queries.push({ start: query.start, end: query.end });
    copied = query.end;
  }
  writer.copy(copied, source.length);

  const { code, calls, parameters, omitted, segments } = writer;
  const errors = parser.errors.sort((a, b) => a.start - b.start);
  return { code, errors, queries, keywords: parser.keywords, calls, parameters, omitted, segments };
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
