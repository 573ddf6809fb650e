// A snippet as one file for `dotnet run file.cs`, which wants usings, then statements, then types.
import { parse } from '../syntax/parse.ts';
import type { MemberDeclaration, NamespaceBody, SourceFile, SyntaxTree } from '../syntax/tree.ts';
import { mainTypeOf } from '../text/main-comment.ts';
import type { Span } from '../text/span.ts';
import { declareData } from './data.ts';
import dump from './dump.cs?raw';

const culture = `        [System.Runtime.CompilerServices.ModuleInitializer]
        internal static void UseEnglish() => System.Globalization.CultureInfo.CurrentCulture = new("en-US");`;

/** Cuts a snippet into its top-level parts, each with the comments above it. */
function textCutter({ text, tokens }: SyntaxTree): (span: Span) => string {
  const previousEnds = new Map(
    tokens.map(({ start }, index) => [start, tokens[index - 1]?.end ?? 0]),
  );
  return ({ start, end }) => text.slice(previousEnds.get(start) ?? start, end);
}

const typeNamesIn = ({ types, namespaces }: NamespaceBody): string[] => [
  ...types.map(({ name }) => name.text),
  ...namespaces.flatMap(typeNamesIn),
];

function asStatic(member: MemberDeclaration, text: string): string {
  const isStatic = member.modifiers.some(word => word === 'static' || word === 'const');
  const from =
    member.attributes.length > 0
      ? text.indexOf(']', member.attributes[member.attributes.length - 1].end) + 1
      : member.start;
  return `${text.slice(member.start, from)}${isStatic ? '' : 'static '}${text.slice(from, member.end)}`;
}

export function toDotNetProgram(code: string): string {
  const tree = parse(code);
  const { files } = tree;
  const textOf = textCutter(tree);
  const exactly = ({ start, end }: Span): string => code.slice(start, end);

  function statementsOf({ statements, result }: SourceFile): string {
    const dumpsItself = result && /\.\s*Dump\s*\([^()]*\)$|^Console\s*\./.test(exactly(result));
    const last =
      result &&
      textOf(result).replace(exactly(result), text =>
        dumpsItself ? `${text};` : `(${text}).Dump();`,
      );
    return statements.map(textOf).join('') + (last ?? '');
  }

  // Other things follow a namespace now, so it needs braces.
  const withBraces = (namespace: string): string =>
    namespace.replace(/^(namespace\s+[^\s{;]+)\s*;([^]*)/, '$1\n{$2\n}');

  const names = new Set(
    tree.tokens.flatMap((token, index) =>
      token.kind === 'identifier' && tree.tokens[index - 1]?.text !== '.' ? token.text : [],
    ),
  );
  const ownTypes = files.flatMap(typeNamesIn);
  const { classNames, declarations } = declareData(names);
  const usings = [
    ...files.flatMap(file => file.usings.map(using => exactly(using).replace(/^global\s+/, ''))),
    'using static LinqLab.Data;',
    'using static LinqLab.Output;',
    ...classNames
      .filter(name => names.has(name) && !ownTypes.includes(name))
      .map(name => `using ${name} = LinqLab.${name};`),
  ];
  const members = files.flatMap(file => file.members.map(member => asStatic(member, code)));
  const mainType = mainTypeOf(code);
  const parts = [
    [
      '#:property PublishAot=false',
      '#:property Nullable=disable',
      ...(mainType ? [`#:property StartupObject=${mainType}`] : []),
    ].join('\n'),
    [...new Set(usings)].join('\n'),
    ...files.map(statementsOf),
    members.length > 0 ? `partial class Program\n{\n${members.join('\n\n')}\n}` : '',
    ...files.flatMap(file => [
      ...file.types.map(textOf),
      ...file.namespaces.map(namespace => withBraces(exactly(namespace))),
    ]),
    `// What LINQ Lab gives every snippet.\nnamespace LinqLab\n{\n${[...declarations, dump, `    static class Culture\n    {\n${culture}\n    }\n`].join('\n')}}`,
  ];
  return `${parts
    .map(part => part.trim())
    .filter(Boolean)
    .join('\n\n')}\n`;
}
