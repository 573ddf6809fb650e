import jsTokens, { type Token } from 'js-tokens';
import type { ColouredText } from '../language.ts';

const keywords = new Set(
  `as async await break case catch class const continue debugger declare default delete do else
  enum export extends false finally for function if implements import in instanceof interface keyof
  let new null of readonly return satisfies static super switch this throw true try typeof
  undefined var void while yield`.split(/\s+/),
);

function colourOf(token: Token, isMember: boolean): ColouredText['colour'] {
  switch (token.type) {
    case 'StringLiteral':
    case 'NoSubstitutionTemplate':
    case 'TemplateHead':
    case 'TemplateMiddle':
    case 'TemplateTail':
    case 'RegularExpressionLiteral':
      return 'string';
    case 'SingleLineComment':
    case 'MultiLineComment':
      return 'comment';
    case 'NumericLiteral':
      return 'number';
    case 'IdentifierName':
      if (isMember) return undefined;
      if (keywords.has(token.value)) return 'keyword';
      return /^[A-Z]/.test(token.value) ? 'type' : undefined;
    default:
      return undefined;
  }
}

/** Cuts code into parts of one colour each. Joined, they are the code again. */
export function highlight(code: string): ColouredText[] {
  const parts: ColouredText[] = [];
  let previous = '';
  for (const token of jsTokens(code)) {
    const colour = colourOf(token, previous === '.' || previous === '?.');
    const last = parts.at(-1);
    if (last && last.colour === colour) last.text += token.value;
    else parts.push({ text: token.value, colour });
    previous = token.value;
  }
  return parts;
}
