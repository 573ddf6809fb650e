import { bind } from '../binding/bind.ts';
import { createLibrary } from '../binding/create-library.ts';
import type { BindOptions, BoundExpression, BoundProgram } from '../binding/tree.ts';
import { parse } from '../syntax/parse.ts';

const sources = import.meta.glob<string>('../library/**/*.cs', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Made-up names stand for what .NET has, so that no test breaks when the library grows. */
const library = createLibrary(Object.values(sources), {
  hasNamespace: () => false,
  hasType: (namespace, name) => namespace === 'System' && name === 'Uri2',
  hasMember: (type, name) => type === 'System.String' && name === 'Intern2',
  lackingOverloads: (_type, name) => (name === 'Substring' ? [['Int32', 'Int32', 'Int32']] : []),
});

export const bindSource = (source: string, options?: BindOptions): BoundProgram =>
  bind(parse(source), library, options);

/** The last expression of a snippet, which must have no mistakes. */
export function lastValue(source: string): BoundExpression {
  const { diagnostics, entryPoint } = bindSource(source);
  if (diagnostics.length > 0) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  const last =
    entryPoint?.kind === 'topLevel' ? entryPoint.function.body.statements.at(-1) : undefined;
  if (last?.kind !== 'dump') throw new Error('The snippet does not end with a value.');
  return last.value;
}
