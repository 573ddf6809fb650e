// Names as C# spells them. These are errors, so they are looked for only where TypeScript has one.
import ts from 'typescript';
import type { Span } from '../query/index.ts';
import type { Snippet } from '../service/project.ts';
import { queryKindOf } from './operators.ts';
import { fix, markOf, replace } from './places.ts';
import type { Advice } from './rule.ts';
import { isDiscarded } from './tree.ts';

export interface Habit extends Advice {
  /** The rest of its chain of calls, in the translation. The callbacks there cannot be typed. */
  chain: Span;
}

interface Counterpart {
  /** What to write instead. Absent if no name would do the same. */
  text?: string;
  message: string;
}

/** JavaScript's names for C#'s. The first that the value has is used. */
const javascriptNames = new Map([
  ['Add', ['push', 'add']],
  ['Contains', ['includes']],
  ['ContainsKey', ['has']],
  ['Replace', ['replaceAll']],
  ['ToLower', ['toLowerCase']],
  ['ToUpper', ['toUpperCase']],
  ['WriteLine', ['log']],
]);

/** JavaScript has these names too, with a meaning that would quietly give another answer. */
const differentMeanings = new Map([
  ['Substring', 'Write `substring(start, end)`. It takes an end, where C# takes a length.'],
  ['Sort', 'Use `order` or `orderBy`. An array’s own `sort` compares even numbers as text.'],
  ['Round', 'Write `Math.round`. It takes no digits, and rounds halves up, not to even.'],
]);

/** The habit that explains why TypeScript does not know this name, if one does. */
export function habitAt(snippet: Snippet, name: ts.Node): Habit | undefined {
  const access = name.parent as ts.Node | undefined;
  if (!ts.isIdentifier(name) || !access || !ts.isPropertyAccessExpression(access)) return;
  const isMember = name === access.name;
  const found = isMember ? forMember(snippet, access) : forConsole(access);
  if (!found) return undefined;
  const mark = markOf(snippet, isMember ? name : access);
  const { text, message } = found;
  const fixes = text ? [fix(`Change to ${text}`, replace(mark, text))] : [];
  return { ...mark, message, fixes, chain: { start: name.end, end: chainOf(access).end } };
}

function callOf(access: ts.PropertyAccessExpression): ts.CallExpression | undefined {
  const { parent } = access;
  return ts.isCallExpression(parent) && parent.expression === access ? parent : undefined;
}

function chainOf(node: ts.Node): ts.Node {
  const { parent } = node;
  const continues =
    ts.isParenthesizedExpression(parent) ||
    ((ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent)) &&
      parent.expression === node);
  return continues ? chainOf(parent) : node;
}

function forConsole(access: ts.PropertyAccessExpression): Counterpart | undefined {
  const member = access.name.text;
  if (access.expression.getText() !== 'Console' || !/^(write(line)?|log)$/i.test(member)) return;
  if ((callOf(access)?.arguments.length ?? 0) > 1 && /\{\d/.test(access.parent.getText())) {
    return {
      message: `\`Console.${member}\` is \`console.log\` here, and it does not fill in \`{0}\`. Put the text in backticks, with \`\${value}\` for each value.`,
    };
  }
  return {
    text: 'console.log',
    message: `\`Console.${member}\` is \`console.log\` here, which writes a line. To see a value as a table, use \`.dump()\`.`,
  };
}

function forMember(snippet: Snippet, access: ts.PropertyAccessExpression): Counterpart | undefined {
  const { checker } = snippet;
  const name = access.name.text;
  if (!/^[A-Z]|^length$/.test(name)) return undefined;
  const type = checker.getTypeAtLocation(access.expression).getNonNullableType();
  const has = (member: string): boolean =>
    member === 'dump' ||
    checker.getPropertyOfType(checker.getApparentType(type), member) !== undefined;
  const call = callOf(access);
  const camelCase = name[0].toLowerCase() + name.slice(1);

  if (!call && /^([Ll]ength|Count)$/.test(name)) {
    const property = ['length', 'size'].find(has);
    if (property) return renamed(name, property);
    if (queryKindOf(snippet, access.expression) && has('count')) {
      const message = `A query has no \`${name}\`: it has to run to be counted. Write \`count()\`.`;
      return { text: 'count()', message };
    }
  }
  const isNative = has('length') || type.getSymbol()?.name === 'Math';
  const warning = isNative && has(camelCase) ? differentMeanings.get(name) : undefined;
  if (warning) return { message: `There is no \`${name}\` here. ${warning}` };
  if (name === 'Reverse' && call && checker.isArrayType(type) && !isDiscarded(call)) {
    const message =
      'An array’s own `reverse` changes the array. For LINQ’s `Reverse`, write `asEnumerable().reverse()`.';
    return { text: 'asEnumerable().reverse', message };
  }

  // An array's `includes` compares by reference, where LINQ's `contains` does as C# does.
  const isLinq = name === 'Contains' && !(type.flags & ts.TypeFlags.StringLike);
  const other = isLinq ? undefined : javascriptNames.get(name)?.find(has);
  if (other && other !== camelCase) return renamed(name, other);
  if (!has(camelCase)) return undefined;
  return {
    text: camelCase,
    message: `C#’s \`${name}\` is \`${camelCase}\` here: methods and properties start with a small letter.`,
  };
}

function renamed(name: string, text: string): Counterpart {
  return { text, message: `C#’s \`${name}\` is \`${text}\` here.` };
}
