import type { Fix } from '../../../service.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { SyntaxNode } from '../../syntax/outline.ts';
import type { Expression } from '../../syntax/tree.ts';
import { insertion } from '../edits.ts';
import type { Snippet } from '../snippet.ts';

const takesDot = new Set<SyntaxNode['kind']>([
  'name',
  'memberAccess',
  'conditionalAccess',
  'invocation',
  'elementAccess',
  'parenthesized',
  'objectCreation',
  'arrayCreation',
]);
const readingMethods = new Set(['ForEach', 'Find', 'FindAll', 'IndexOf']);

/** Adds the `ToList()` or `ToArray()` that an error advises. */
export function storeResults(snippet: Snippet, diagnostic: Diagnostic): Fix | undefined {
  const call = /\bTo(?:List|Array)\(\)/.exec(diagnostic.message)?.[0];
  const query = call && queryOf(snippet, diagnostic);
  if (!query) return undefined;
  const edits = takesDot.has(query.kind)
    ? [insertion(query.end, `.${call}`)]
    : [insertion(query.start, '('), insertion(query.end, `).${call}`)];
  return { title: `Add .${call}`, edits };
}

function queryOf(snippet: Snippet, { code, start, end }: Diagnostic): SyntaxNode | undefined {
  const { outline } = snippet;
  if (code !== 'CS1061' && code !== 'CS0021')
    return outline.nodes.findLast(node => node.start === start && node.end === end);
  const access = outline
    .ofKind(code === 'CS1061' ? 'memberAccess' : 'elementAccess')
    .find(node => node.end === end);
  if (!access) return undefined;
  const parent = outline.parentOf(access);
  const onlyReads =
    access.kind === 'memberAccess'
      ? readingMethods.has(access.name.text)
      : parent?.kind !== 'increment' &&
        !(parent?.kind === 'assignment' && parent.target === access);
  // A change to a list that is made on the spot would be lost.
  return initializerOf(snippet, access.receiver) ?? (onlyReads ? access.receiver : undefined);
}

/** The value of a variable that is declared with `var`. */
function initializerOf(snippet: Snippet, variable: Expression): Expression | undefined {
  const symbol = variable.kind === 'name' ? snippet.symbolOf(variable) : undefined;
  if (symbol?.kind !== 'local') return undefined;
  return snippet.outline
    .ofKind('localDeclaration')
    .flatMap(({ type, declarators }) => (snippet.textOf(type) === 'var' ? declarators : []))
    .find(({ name }) => name.start === symbol.declaration.start)?.initializer;
}
