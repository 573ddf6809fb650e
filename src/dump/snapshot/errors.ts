import { clip } from './clip.ts';
import type { ErrorNode, SourcePosition } from './nodes.ts';
import { describeField, describeFields } from './objects.ts';
import { typeName } from './type-name.ts';
import { childPosition, type TreePosition, type CaptureContext } from './context.ts';

/** Not listed as details: the node has fields for them, and `paramName` is in the message. */
const standardKeys = new Set(['name', 'message', 'stack', 'hint', 'cause', 'errors', 'paramName']);
const maxMessageLength = 10_000;
const maxFrames = 10;

export function describeError(
  error: Error,
  position: TreePosition,
  context: CaptureContext,
): ErrorNode {
  const hint = context.hintFor?.(error) ?? (error as { hint?: unknown }).hint;
  const node: ErrorNode = {
    kind: 'error',
    name: nameError(error),
    message: shorten(String(error.message)),
    ...(typeof hint === 'string' && { hint: shorten(hint) }),
    frames: context.locate(error).filter(isOnNewLine).slice(0, maxFrames),
  };
  // Causes are not tables, so a chain of them would not meet the depth limit by itself.
  if (position.depth > context.limits.depth) return node;

  const within = childPosition(error, position);
  const read = (key: string): unknown => Reflect.get(error, key);
  const keys = Object.keys(error).filter(key => !standardKeys.has(key));
  return {
    ...node,
    ...(keys.length > 0 && { details: describeFields(error, keys, position, context) }),
    ...(error.cause !== undefined && { cause: describeField(read, 'cause', within, context) }),
    ...('errors' in error && { errors: describeField(read, 'errors', within, context) }),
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
  return text.length > maxMessageLength ? `${clip(text, maxMessageLength)}…` : text;
}
