import { type Diagnostic, diagnosticAt, unsupported } from '../diagnostics/diagnostic.ts';
import { lex } from './lexer/lex.ts';
import { maxNesting, NestingError } from './lexer/scanner.ts';
import { parseExpression, parseOperand } from './parser/expressions.ts';
import { parseFile } from './parser/files.ts';
import { type Grammar, Parser } from './parser/parser.ts';
import { parseBlock, parseStatement } from './parser/statements.ts';
import type { SyntaxTree, Trivia } from './tree.ts';

const grammar: Grammar = {
  expression: parseExpression,
  operand: parseOperand,
  statement: parseStatement,
  block: parseBlock,
};

/** Always gives a tree. What is wrong with the text is in its diagnostics. */
export function parse(text: string): SyntaxTree {
  try {
    const { tokens, trivia, diagnostics } = lex(text);
    const parser = new Parser(tokens, grammar);
    const starts = fileStarts(text, trivia);
    const files = starts.map(({ name, start }, index) =>
      parseFile(parser, name, start, starts[index + 1]?.start ?? Infinity),
    );
    return {
      text,
      files,
      tokens,
      trivia,
      diagnostics: firstOfEachLine(text, diagnostics, parser.diagnostics),
    };
  } catch (error) {
    if (!(error instanceof NestingError)) throw error;
    const span = { start: error.position, end: Math.min(text.length, error.position + 1) };
    const refusal = diagnosticAt(
      span,
      unsupported(`code nested more than ${maxNesting} levels deep`),
    );
    return { text, files: [], tokens: [], trivia: [], diagnostics: [refusal] };
  }
}

function fileStarts(text: string, trivia: readonly Trivia[]): { name?: string; start: number }[] {
  const starts = [];
  for (const { kind, start, end } of trivia) {
    if (kind !== 'lineComment' || (start > 0 && text[start - 1] !== '\n')) continue;
    const name = /^\/\/ File: (.+\.cs)\s*$/i.exec(text.slice(start, end))?.[1];
    if (name) starts.push({ name, start });
  }
  return starts[0]?.start === 0 ? starts : [{ start: 0 }, ...starts];
}

/** A second error on a line nearly always follows from the first. The lexer's are the surer. */
function firstOfEachLine(
  text: string,
  fromLexer: readonly Diagnostic[],
  fromParser: readonly Diagnostic[],
): Diagnostic[] {
  if (fromLexer.length + fromParser.length === 0) return [];
  const all = fromLexer.some(({ severity }) => severity === 'error')
    ? fromLexer
    : [...fromLexer, ...fromParser];
  let lineEnd = -1;
  return all
    .toSorted((first, second) => first.start - second.start)
    .filter(({ start }) => {
      if (start <= lineEnd) return false;
      const lineBreak = text.indexOf('\n', start);
      lineEnd = lineBreak < 0 ? text.length : lineBreak;
      return true;
    });
}
