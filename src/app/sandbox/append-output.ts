import { clip } from '../../dump/snapshot/clip.ts';
import type { Output, TextOutput, TextPart } from './messages.ts';

/** Text is kept in blocks of about this length, so that only those in view need be drawn. */
const blockLength = 10_000;
/** A line that never ends is broken here. */
const maxBlockLength = 50_000;

export const textLength = ({ parts }: TextOutput): number =>
  parts.reduce((length, { text }) => length + text.length, 0);

function joined(parts: readonly TextPart[], next: TextPart): TextPart[] {
  const last = parts.at(-1);
  if (last?.stream !== next.stream) return [...parts, next];
  return [...parts.slice(0, -1), { ...last, text: last.text + next.text }];
}

/** How much of `text` a block takes. It is full at the first line end past its length. */
function fittingLength(block: TextOutput, text: string): number {
  const used = textLength(block);
  if (used >= blockLength && block.parts.at(-1)?.text.endsWith('\n')) return 0;
  const room = clip(text, Math.max(0, maxBlockLength - used));
  const lineEnd = room.indexOf('\n', Math.max(0, blockLength - used - 1));
  return lineEnd < 0 ? room.length : lineEnd + 1;
}

function appendPart(outputs: Output[], { stream, text }: TextPart): void {
  for (let rest = text; rest !== '';) {
    const last = outputs.at(-1);
    const length = last?.kind === 'text' ? fittingLength(last, rest) : 0;
    if (last?.kind !== 'text' || length === 0) outputs.push({ kind: 'text', parts: [] });
    else {
      const parts = joined(last.parts, { stream, text: rest.slice(0, length) });
      outputs[outputs.length - 1] = { kind: 'text', parts };
      rest = rest.slice(length);
    }
  }
}

/** Adds an output to those of its run. Text joins the text before it, in a new object. */
export function appendOutput(outputs: Output[], output: Output): void {
  if (output.kind !== 'text') return void outputs.push(output);
  for (const part of output.parts) appendPart(outputs, part);
  const last = outputs.at(-1);
  if (last?.kind === 'text' && last.isFlooding !== output.isFlooding) {
    outputs[outputs.length - 1] = { ...last, isFlooding: output.isFlooding };
  }
}
