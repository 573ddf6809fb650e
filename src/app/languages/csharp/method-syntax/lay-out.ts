import type { Span } from '../text/span.ts';
import type { Chain, MethodCall } from './chain.ts';

const step = '    ';
/** About what the panel shows beside the editor. */
const lineWidth = 66;

export interface Comment extends Span {
  text: string;
  /** Whether code stands before it on its line. */
  isTrailing: boolean;
}

export interface Layout {
  /** Of the line on which the query starts. */
  indent: string;
  /** How many characters precede the query on that line. */
  column: number;
  wasOneLine: boolean;
  /** Those between the clauses. */
  comments: Comment[];
  /** Indents the lines of some code after its first. */
  indented(code: string, indent: string): string;
}

const nameOf = ({ name, typeArgument }: MethodCall): string =>
  typeArgument ? `.${name}<${typeArgument}>` : `.${name}`;

const inOneLine = (call: MethodCall): string => `${nameOf(call)}(${call.args.join(', ')})`;

function callText(call: MethodCall, indent: string, { indented }: Layout): string {
  const text = inOneLine(call);
  const fits = indent.length + text.split('\n')[0].length <= lineWidth;
  if (fits || call.args.length < 2) return indented(text, indent);
  const inner = indent + step;
  const args = call.args.map(argument => `\n${inner}${indented(argument, inner)}`);
  return `${nameOf(call)}(${args.join(',')})`;
}

/** A short query stays on its line. Any other gets a line for each call. */
export function layOut({ source, calls }: Chain, layout: Layout): string {
  const short = source + calls.map(inOneLine).join('');
  const fits = layout.column + short.length <= lineWidth && !short.includes('\n');
  if (layout.wasOneLine && fits && layout.comments.length === 0) return short;

  const indent = layout.indent + step;
  const comments = [...layout.comments];
  let text = layout.indented(source, layout.indent);
  for (const [index, call] of calls.entries()) {
    // The code after the last call goes on in its line, so no comment can follow it.
    const end = calls[index + 1] ? call.clause.start : Infinity;
    let hasCode = true;
    while (comments.length > 0 && comments[0].start < end) {
      const [comment] = comments.splice(0, 1);
      hasCode &&= comment.isTrailing && comment.start < call.clause.start;
      text += (hasCode ? ' ' : `\n${indent}`) + comment.text;
      hasCode = false;
    }
    text += `\n${indent}${callText(call, indent, layout)}`;
  }
  return text;
}
