import ts from 'typescript';
import { hiddenPrefix } from '../../../../src/app/languages/typescript/service/layout.ts';

interface Method {
  name: string;
  /** One overload, with its comment. */
  text: string;
}

/** Interfaces that share a prototype at run time, each with the type of its elements. */
type Family = Record<string, string>;

const numberArrays = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64';

const arrays: Family = { 'Array<T>': 'T', 'ReadonlyArray<T>': 'T' };
const allFamilies: Family[] = [
  arrays,
  { String: 'string' },
  { 'Map<K, V>': '[K, V]', 'ReadonlyMap<K, V>': '[K, V]' },
  { 'Set<T>': 'T', 'ReadonlySet<T>': 'T' },
  { 'IteratorObject<T, TReturn, TNext>': 'T' },
  Object.fromEntries([
    ...numberArrays.split(' ').map(kind => [`${kind}Array<TArrayBuffer>`, 'number']),
    ...['BigInt64', 'BigUint64'].map(kind => [`${kind}Array<TArrayBuffer>`, 'bigint']),
  ]),
];

/**
 * Declares `Enumerable`'s operators on the built-in collections, as the sandbox installs them. A
 * name that JavaScript has keeps its meaning, but `join` and an array's `concat` gain overloads.
 */
export function declareExtensions(enumerableDeclarations: string, libs: readonly string[]): string {
  const operators = readOperators(enumerableDeclarations);
  const members = readInterfaceMembers(libs);
  const takenNames = allFamilies.map(family => {
    const names = Object.keys(family).flatMap(heading => members.get(heading.split('<')[0]) ?? []);
    // A regular expression's match is an array with an `index` of its own.
    return new Set(family === arrays ? [...names, 'index'] : names);
  });
  const isShared = ({ name }: Method): boolean => takenNames.every(taken => !taken.has(name));

  const families = allFamilies.map((family, index) => {
    const taken = takenNames[index];
    const own = operators.filter(method => !isShared(method) && !taken.has(method.name));
    const overloads = operators.flatMap(({ name, text }) => {
      if (name === 'join' && taken.has(name)) return text;
      const isArrayConcat = name === 'concat' && family === arrays;
      return isArrayConcat ? text.replace(/(?<=concat.*: )Iterable</, 'Enumerable<') : [];
    });
    const base = `${hiddenPrefix}Family${index}`;
    const hosts = Object.entries(family).map(([heading, element]) => {
      const added = overloads.join('').replaceAll(/\bT\b/g, element);
      return `interface ${heading} extends ${base}<${element}> {${added}\n}\n`;
    });
    return `interface ${base}<T> extends ${hiddenPrefix}Operators<T> {${join(own)}\n}
declare global {\n${hosts.join('')}}\n`;
  });
  return `interface ${hiddenPrefix}Operators<T> {${join(operators.filter(isShared))}\n}\n${families.join('')}`;
}

function join(methods: readonly Method[]): string {
  return methods.map(method => method.text).join('');
}

function parse(text: string): ts.SourceFile {
  return ts.createSourceFile('file.d.ts', text, {
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
}

function readOperators(declarations: string): Method[] {
  const file = parse(declarations);
  const enumerable = file.statements
    .filter(ts.isClassDeclaration)
    .find(({ name }) => name?.text === 'Enumerable');
  if (!enumerable) throw new Error('The class Enumerable was not found in its declarations.');
  return enumerable.members.flatMap(member =>
    // One with a modifier is static or not public.
    ts.isMethodDeclaration(member) && ts.isIdentifier(member.name) && !member.modifiers
      ? { name: member.name.text, text: member.getFullText(file) }
      : [],
  );
}

/** The names of the members of each interface, however many declarations it has. */
function readInterfaceMembers(libs: readonly string[]): Map<string, string[]> {
  const members = new Map<string, string[]>();
  const visit = (node: ts.Node): void => {
    if (!ts.isInterfaceDeclaration(node)) return void ts.forEachChild(node, visit);
    const names = node.members.flatMap(({ name }) =>
      name && ts.isIdentifier(name) ? name.text : [],
    );
    members.set(node.name.text, [...(members.get(node.name.text) ?? []), ...names]);
  };
  for (const lib of libs) visit(parse(lib));
  return members;
}
