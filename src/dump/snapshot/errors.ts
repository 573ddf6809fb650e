import { clip } from './clip.ts';
import type { ErrorNode, SourcePosition } from './nodes.ts';
import { describeField, describeFields } from './objects.ts';
import { typeName } from './type-name.ts';
import { inside, type Place, type Walk } from './walk.ts';

/** These have a place of their own, and an `ArgumentError` names its parameter in its message. */
const usualKeys = new Set(['name', 'message', 'stack', 'hint', 'cause', 'errors', 'paramName']);
const longestMessage = 10_000;
const mostFrames = 10;

export function describeError(error: Error, place: Place, walk: Walk): ErrorNode {
  const hint = walk.hintFor?.(error) ?? (error as { hint?: unknown }).hint;
  const node: ErrorNode = {
    kind: 'error',
    name: nameError(error),
    message: shorten(String(error.message)),
    ...(typeof hint === 'string' && { hint: shorten(hint) }),
    frames: walk.locate(error).filter(isOnNewLine).slice(0, mostFrames),
  };
  // Causes are not tables, so a chain of them would not meet the depth limit by itself.
  if (place.depth > walk.limits.depth) return node;

  const within = inside(error, place);
  const keys = Object.keys(error).filter(key => !usualKeys.has(key));
  return {
    ...node,
    ...(keys.length > 0 && { details: describeFields(error, keys, place, walk) }),
    ...(error.cause !== undefined && { cause: describeField(error, 'cause', within, walk) }),
    ...('errors' in error && { errors: describeField(error, 'errors', within, walk) }),
  };
}

/** A lambda and the query that calls it often share a line, and so do the calls of a recursion. */
function isOnNewLine({ line }: SourcePosition, index: number, frames: SourcePosition[]): boolean {
  return line !== frames[index - 1]?.line;
}

/** A user's subclass seldom sets `name`, and is better known by its class. */
function nameError(error: Error): string {
  return error.name === 'Error' ? typeName(error) : String(error.name);
}

function shorten(text: string): string {
  return text.length > longestMessage ? `${clip(text, longestMessage)}…` : text;
}
