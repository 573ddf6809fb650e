// esbuild works out a statement such as `"a" + "b"` or `1 === 1`, and drops it because it has no
// effect. As a snippet's last expression it has one: it is shown.
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import type { Span } from '../../../program/source.ts';
import { tokenize } from '../query/parse/scanner.ts';
import type { Token } from '../query/parse/tokens.ts';
import type { TranslatedOrigins } from './positions.ts';

/** These do nothing where they stand, so an expression before them is still the last. */
const declarationWords = new Set('function async import export type interface declare'.split(' '));
/** After a line break, these go on with the expression before them. */
const infixWords = new Set(['in', 'instanceof', 'as', 'satisfies', 'extends']);

function startsStatement(token: Token, before: Token): boolean {
  if (before.text === ';') return true;
  const isOperand = token.kind === 'word' ? !infixWords.has(token.text) : token.text === '"';
  const isAfterBlock = before.text === '}' && !before.endsOperand;
  if (isAfterBlock) return isOperand || /^[([!~+`-]$/.test(token.text);
  return token.startsLine && before.endsOperand && (isOperand || /^[!~]$/.test(token.text));
}

/** The last top-level statement that is no declaration, as far as tokens can tell. */
function lastStatement(code: string): Span | undefined {
  const tokens = tokenize(code);
  let end: number | undefined;
  for (let index = tokens.length - 2; index >= 0; index--) {
    const token = tokens.get(index);
    if (token.parent >= 0 || token.text === ';') continue;
    end ??= token.end;
    if (token.kind === 'close') continue;
    if (index > 0 && !startsStatement(token, tokens.get(index - 1))) continue;
    if (!declarationWords.has(token.text)) return { start: token.start, end };
    end = undefined;
  }
  return undefined;
}

/** If esbuild's output lacks the last statement, gives the code in a form that esbuild keeps. */
export function keepDroppedResult(
  code: string,
  sourceMap: string,
  origins: TranslatedOrigins,
): string | undefined {
  const last = lastStatement(code);
  if (!last) return undefined;
  let isKept = false;
  eachMapping(new TraceMap(sourceMap), ({ originalLine, originalColumn }) => {
    if (originalLine === null) return;
    const offset = origins.translatedOffsetAt(originalLine, originalColumn);
    isKept ||= last.start <= offset && offset < last.end;
  });
  return isKept ? undefined : `${code.slice(0, last.start)}0, ${code.slice(last.start)}`;
}
