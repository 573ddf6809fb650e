import type { Description } from '../../service.ts';
import type { MethodSymbol } from '../symbols/members.ts';
import { tokenBefore, tokenFrom } from '../syntax/token-search.ts';
import type { Token } from '../syntax/tree.ts';
import { type Span, spanOf, touches } from '../text/span.ts';
import { describe } from './descriptions.ts';
import type { Snippet } from './snippet.ts';

export function hover(snippet: Snippet, offset: number): (Description & Span) | undefined {
  const name = snippet.nameAt(offset);
  if (name)
    return name.symbol.kind === 'error' ? undefined : { ...spanOf(name), ...describe(name.symbol) };
  const token = tokenBefore(snippet.tokens, offset + 1);
  if (!token || !touches(token, offset) || token.kind === 'punctuation') return undefined;
  const symbol = methodOfClause(snippet, token) ?? snippet.typeOf(token);
  return symbol && { ...spanOf(token), ...describe(symbol) };
}

/** The method that a query's keyword stands for. */
function methodOfClause({ model, tokens }: Snippet, keyword: Token): MethodSymbol | undefined {
  const step = model.expressions
    .flatMap(value => (value.kind === 'query' ? value.steps : []))
    .find(({ clause }) =>
      clause.kind === 'ordering'
        ? (keyword.text === 'orderby' && clause.start === tokenFrom(tokens, keyword.end).start) ||
          (/^(?:a|de)scending$/.test(keyword.text) && clause.end === keyword.end)
        : clause.start === keyword.start,
    );
  return step?.call.kind === 'call' ? step.call.method : undefined;
}
