import type { SignatureHelp } from '../../service.ts';
import { tokenBefore, tokenFrom } from '../syntax/token-search.ts';
import type { ArgumentList } from '../syntax/tree.ts';
import { type Callable, isExtension, listedParameters, signatureOf } from './descriptions.ts';
import { documentationOf } from './documentation.ts';
import type { Snippet } from './snippet.ts';

export function signatureHelp(snippet: Snippet, offset: number): SignatureHelp | undefined {
  const list = argumentListAt(snippet, offset);
  const call = list && snippet.model.calls.findLast(({ start }) => start === list.start);
  if (!list || !call?.chosen) return undefined;
  const { candidates, chosen } = call;
  const hasReceiver = call.isExtensionForm || !isExtension(chosen);

  const position = list.items.filter(({ end }) => {
    const next = tokenFrom(snippet.tokens, end);
    return next.text === ',' && next.end <= offset;
  }).length;
  const name = list.items.at(position)?.name?.text;
  function parameterIn(member: Callable): number {
    const parameters = listedParameters(member, hasReceiver);
    if (name) return parameters.findIndex(parameter => parameter.name === name);
    if (position < parameters.length) return position;
    return parameters.at(-1)?.isParams ? parameters.length - 1 : -1;
  }
  const active = [chosen, ...candidates].find(member => parameterIn(member) >= 0) ?? chosen;
  return {
    signatures: candidates.map(member => ({
      ...signatureOf(member, hasReceiver),
      documentation: documentationOf(member),
    })),
    activeSignature: Math.max(0, candidates.indexOf(active)),
    activeParameter: parameterIn(active) < 0 ? position : parameterIn(active),
  };
}

/** The innermost list around the cursor. The statements of a lambda are no longer in its call. */
function argumentListAt(snippet: Snippet, offset: number): ArgumentList | undefined {
  const lastEnd = tokenBefore(snippet.tokens, offset)?.end;
  const isClosed = (list: ArgumentList): boolean =>
    list.end > (list.items.at(-1)?.end ?? list.start + 1) &&
    /[)\]]/.test(snippet.source[list.end - 1]);
  let innermost: ArgumentList | undefined;
  for (const node of snippet.outline.nodes) {
    if (node.kind === 'block' && node.start < offset && offset < node.end) innermost = undefined;
    const list =
      'arguments' in node
        ? node.arguments
        : node.kind === 'constructor'
          ? node.initializer?.arguments
          : undefined;
    if (!list || list.start >= offset) continue;
    if (offset < list.end || (list.end === lastEnd && !isClosed(list))) innermost = list;
  }
  return innermost;
}
