import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from '../../src/app/languages/csharp/syntax/parse.ts';
import type { MethodDeclaration } from '../../src/app/languages/csharp/syntax/tree.ts';
import type { Operator, Overload } from '../../src/app/learn/reference/operator.ts';
import type { Span } from '../../src/app/program/source.ts';
import { readReference } from './read-reference.ts';

const inApp = (path: string): string =>
  fileURLToPath(new URL(`../../src/app/${path}`, import.meta.url));

export const examplesFile = inApp('learn/reference/examples.cs');
const libraryFolder = inApp('languages/csharp/library');

const maxLineLength = 80;

function overloadOf(method: MethodDeclaration, source: string): Overload {
  // The attributes speak to our compiler alone.
  const textOf = ({ start, end }: Span): string =>
    source.slice(start, end).replace(/^\[.*?\] /, '');
  const declaration = textOf({ start: method.returnType.start, end: method.end - 1 });
  const head = declaration.slice(
    0,
    declaration.indexOf('(', method.name.end - method.returnType.start),
  );
  const tail = declaration.slice(declaration.lastIndexOf(')'));
  const parameters = method.parameters.map(textOf);
  const oneLine = `${head}(${parameters.join(', ')}${tail}`;
  return {
    signature:
      oneLine.length <= maxLineLength
        ? oneLine
        : `${head}(\n    ${parameters.join(',\n    ')}${tail}`,
    description: /<summary>(.*)<\/summary>/s.exec(method.doc ?? '')?.[1] ?? '',
  };
}

/** The overloads of each method that the library declares in a class, by the method's name. */
export function methodsOf(className: string): Map<string, Overload[]> {
  const sources = readdirSync(libraryFolder, { recursive: true, encoding: 'utf8' })
    .filter(path => path.endsWith('.cs'))
    .sort()
    .map(path => readFileSync(join(libraryFolder, path), 'utf8'))
    .filter(source => source.includes(`class ${className}`));
  const methods = new Map<string, Overload[]>();
  for (const source of sources) {
    const members = parse(source)
      .files.flatMap(file => file.namespaces)
      .flatMap(namespace => namespace.types)
      .flatMap(type => (type.kind === 'type' && type.name.text === className ? type.members : []));
    for (const method of members.filter(member => member.kind === 'method')) {
      const { text } = method.name;
      methods.set(text, [...(methods.get(text) ?? []), overloadOf(method, source)]);
    }
  }
  return methods;
}

/**
 * The operators that have an example, as the C# library declares them. They run on the engine, so
 * its comments say when each does its work.
 */
export function readCSharpReference(): Operator[] {
  const inEngine = readReference();
  const methods = methodsOf('Enumerable');
  const asyncMethods = methodsOf('AsyncEnumerable');
  const regions = readFileSync(examplesFile, 'utf8').matchAll(
    /^#region (\w+)\n(.*?)^#endregion/gms,
  );

  return Array.from(regions, ([, name, example]): Operator => {
    const twin = inEngine.find(({ id }) => id.toLowerCase() === name.toLowerCase());
    const overloads = methods.get(name) ?? asyncMethods.get(name);
    if (!twin || !overloads) throw new Error(`There is an example of ${name}, but no operator.`);
    const asyncName = [name, `${name}Async`].find(each => asyncMethods.has(each));
    return {
      id: twin.id,
      name,
      language: 'csharp',
      kind: twin.kind,
      overloads,
      execution: twin.execution,
      isExtra: false,
      example,
      async: asyncName && methods.has(name) ? { name: asyncName } : undefined,
    };
  });
}
