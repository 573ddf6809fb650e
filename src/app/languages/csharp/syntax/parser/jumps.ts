import type { Statement } from '../tree.ts';
import { parseExpression } from './expressions.ts';
import { startsExpression } from './lookahead.ts';
import type { Parser } from './parser.ts';

export function parseJump(parser: Parser): Statement | undefined {
  const { start, text } = parser.token;
  const endOfStatement = (): number => (parser.expect(';'), parser.end);
  switch (text) {
    case 'break':
    case 'continue':
      parser.next();
      return { kind: text, start, end: endOfStatement() };
    case 'return':
    case 'throw': {
      parser.next();
      const hasValue =
        startsExpression(parser, parser.index) || parser.at('static') || parser.at('ref');
      return {
        kind: text,
        start,
        value: hasValue ? parseExpression(parser) : undefined,
        end: endOfStatement(),
      };
    }
    case 'yield':
      if (parser.peek().text !== 'return' && parser.peek().text !== 'break') return undefined;
      parser.next();
      if (parser.next().text === 'break')
        return { kind: 'yieldBreak', start, end: endOfStatement() };
      return { kind: 'yieldReturn', start, value: parseExpression(parser), end: endOfStatement() };
    case 'goto':
      parser.next();
      if (parser.accept('default')) return { kind: 'gotoCase', start, end: endOfStatement() };
      if (parser.accept('case'))
        return { kind: 'gotoCase', start, value: parseExpression(parser), end: endOfStatement() };
      return { kind: 'goto', start, label: parser.name(), end: endOfStatement() };
    default:
      return undefined;
  }
}
