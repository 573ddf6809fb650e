import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Execution, Operator, Overload } from '../../src/app/learn/reference/operator.ts';
import { defaultLanguageId } from '../../src/app/program/source.ts';

export const engineFolder = fileURLToPath(new URL('../../src/engine', import.meta.url));

type Declaration = ts.FunctionDeclaration | ts.MethodDeclaration;

const parse = (text: string): ts.SourceFile =>
  ts.createSourceFile('source.ts', text, ts.ScriptTarget.Latest, true);

const oneLine = (comment: ts.JSDoc['comment']): string =>
  (ts.getTextOfJSDocComment(comment) ?? '').replace(/\s+/g, ' ');

const docOf = (node: ts.Node): ts.JSDoc | undefined =>
  ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc);

const tagOf = (node: ts.Node, name: string): ts.JSDocTag | undefined =>
  docOf(node)?.tags?.find(tag => tag.tagName.text === name);

/** The documented functions and methods of a file. An overloaded one's body has no comment. */
function declarationsIn(file: string): Declaration[] {
  return parse(readFileSync(join(engineFolder, file), 'utf8'))
    .statements.flatMap((node): readonly ts.Node[] =>
      ts.isClassDeclaration(node) ? node.members : [node],
    )
    .filter(node => ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node))
    .filter(node => docOf(node) !== undefined);
}

function overloadOf(node: Declaration): Overload {
  const { text } = node.getSourceFile();
  const signature = text.slice(node.name?.getStart(), node.type?.end);
  return {
    signature: ts.isMethodDeclaration(node) ? signature.replaceAll('\n  ', '\n') : signature,
    description: oneLine(docOf(node)?.comment),
  };
}

/** Makes `value; // => result` dump its value, which would otherwise show only if it came last. */
export function toRunnable(example: string): string {
  let code = example;
  for (const statement of parse(example).statements.toReversed()) {
    const after = code.slice(statement.end);
    if (!ts.isExpressionStatement(statement) || !/^\s*\/\/ =>/.test(after)) continue;
    const before = code.slice(0, statement.getStart());
    code = `${before}dump(${statement.expression.getText()});\n${after.trimStart()}`;
  }
  return code;
}

function operatorOf([first, ...others]: Declaration[]): Operator {
  const name = first.name?.getText() ?? '';
  const example = /```ts\n(.*\n)```/s.exec(
    ts.getTextOfJSDocComment(tagOf(first, 'example')?.comment) ?? '',
  )?.[1];
  if (!example) throw new Error(`The doc comment of ${name} has no example.`);

  const isStatic = ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Static;
  const throws = tagOf(first, 'throws');
  return {
    id: name,
    name,
    language: defaultLanguageId,
    kind: ts.isFunctionDeclaration(first) ? 'function' : isStatic ? 'static' : 'method',
    overloads: [first, ...others].map(overloadOf),
    execution: (oneLine(tagOf(first, 'execution')?.comment) || undefined) as Execution | undefined,
    throws: throws && oneLine(throws.comment),
    isExtra: tagOf(first, 'extra') !== undefined,
    example: toRunnable(example),
  };
}

function operatorsIn(file: string): Operator[] {
  const declarations = declarationsIn(file);
  const named = (name?: string): Declaration[] =>
    declarations.filter(node => node.name?.getText() === name);
  // Only what users call has an example, or says when it runs.
  return declarations
    .filter(node => tagOf(node, 'example') ?? tagOf(node, 'execution'))
    .map(node => node.name?.getText())
    .filter((name, index, names) => names.indexOf(name) === index)
    .map(name => operatorOf(named(name)));
}

/** Every operator as its doc comment tells it, each with its asynchronous twin. */
export function readReference(): Operator[] {
  const twins = new Set(operatorsIn('async/async-enumerable.ts'));
  const operators = ['enumerable.ts', 'position.ts'].flatMap(operatorsIn).map(operator => {
    const names = [operator.name, `${operator.name}Async`];
    const twin = [...twins].find(({ name, kind }) => names.includes(name) && kind !== 'function');
    if (!twin) return operator;
    twins.delete(twin);
    return { ...operator, async: { name: twin.name, example: twin.example } };
  });
  return [...operators, ...twins];
}
