import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import { reservedKeywords } from '../keywords.ts';
import type { SyntaxTree } from '../tree.ts';
import { scanNumber } from './numbers.ts';
import { Preprocessor } from './preprocessor.ts';
import { Scanner } from './scanner.ts';
import { type CodeScanner, scanCharacter, scanString } from './strings.ts';

const word = /@?[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}\p{Cf}]*/uy;
const punctuation = /[(){}[\],;~>]|\.\.?|::?|\?\?=?|\?|<<=?|=>|->|\+\+|--|&&|\|\||[-+*/%&|^!=<]=?/y;
const isDigit = (character: string | undefined): boolean =>
  character !== undefined && character >= '0' && character <= '9';

/** Throws a `NestingError` if interpolated strings are nested too deeply. */
export function lex(text: string): Pick<SyntaxTree, 'tokens' | 'trivia' | 'diagnostics'> {
  const scanner = new Scanner(text);
  const preprocessor = new Preprocessor(scanner);
  const code: CodeScanner = {
    skipTrivia: () => skipTrivia(scanner, preprocessor),
    scanToken: () => scanToken(scanner, code),
  };
  for (code.skipTrivia(); scanner.position < text.length; code.skipTrivia()) code.scanToken();
  scanner.add('endOfFile', text.length);
  preprocessor.finish();
  return scanner;
}

function skipTrivia(scanner: Scanner, preprocessor: Preprocessor): void {
  const { text } = scanner;
  while (scanner.position < text.length) {
    const character = text[scanner.position];
    if (character === ' ') scanner.position++;
    else if (character === '\n' || character === '\r') {
      scanner.position++;
      scanner.startsLine = true;
    } else if (character === '/') {
      if (!skipComment(scanner)) return;
    } else if (character === '#' && scanner.startsLine) preprocessor.scan();
    else if ((character > ' ' && character <= '~') || !scanner.match(/\s/y)) return;
  }
}

function skipComment(scanner: Scanner): boolean {
  const { text, position: start } = scanner;
  if (text[start + 1] === '/') {
    const comment = scanner.restOfLine();
    const isDoc = comment[2] === '/' && comment[3] !== '/';
    if (isDoc)
      scanner.doc = (scanner.doc === undefined ? '' : `${scanner.doc}\n`) + comment.slice(3).trim();
    scanner.trivia.push({
      kind: isDoc ? 'docComment' : 'lineComment',
      start,
      end: scanner.position,
    });
    return true;
  }
  if (text[start + 1] !== '*') return false;
  const close = text.indexOf('*/', start + 2);
  scanner.position = close < 0 ? text.length : close + 2;
  if (close < 0) scanner.report(start, syntaxErrors.unclosedComment());
  scanner.trivia.push({ kind: 'blockComment', start, end: scanner.position });
  return true;
}

function scanToken(scanner: Scanner, code: CodeScanner): void {
  const { text, position: start } = scanner;
  const character = text[start];
  if (isDigit(character) || (character === '.' && isDigit(text[start + 1])))
    return scanNumber(scanner);
  if (character === "'") return scanCharacter(scanner);
  if ((character === '"' || character === '$' || character === '@') && scanString(scanner, code))
    return;

  const symbol = scanner.match(punctuation);
  if (symbol) return scanner.add('punctuation', start, symbol);
  const spelling = scanner.match(word);
  if (spelling) {
    const name = character === '@' ? spelling.slice(1) : spelling;
    return scanner.add(
      reservedKeywords.has(spelling) ? 'keyword' : 'identifier',
      start,
      spelling,
      name,
    );
  }
  const unknown = scanner.match(/\$+|[^]/uy) ?? character;
  scanner.report(start, syntaxErrors.unexpectedCharacter(unknown));
}
