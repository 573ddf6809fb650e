// Stage one: the text of a lambda becomes an expression tree.
import { type AnyNode, type Function as FunctionNode, parseExpressionAt } from 'acorn';
import { Refusal } from '../failures.ts';
import type { Expression, ExpressionNode, Pattern } from './tree.ts';

const statements = 'a query has no loops or assignments, only const, if and return';

const parsed = new Map<string, Expression>();

export function parseLambda(text: string): Expression {
  let tree = parsed.get(text);
  if (!tree) {
    const node = parseExpressionAt(text, 0, {
      ecmaVersion: 'latest',
      allowSuperOutsideMethod: true,
      allowImportExportEverywhere: true,
      checkPrivateFields: false,
    });
    parsed.set(text, (tree = new TreeBuilder(text).expression(node)));
  }
  return tree;
}

/** Whether a `?.` here, or earlier in the same chain, may cut it short. */
function isOptional(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || isOptional(node.object);
  return node.type === 'CallExpression' && (node.optional || isOptional(node.callee));
}

function plainKey(key: AnyNode): string {
  if (key.type === 'Identifier') return key.name;
  if (key.type === 'Literal') return String(key.value);
  throw new Refusal('a private member cannot be read from outside its class');
}

function patternOf(node: AnyNode): Pattern {
  if (node.type === 'Identifier') return { kind: 'name', name: node.name };
  const pattern: Pattern = { kind: 'parts', parts: [] };
  if (node.type === 'ArrayPattern') {
    node.elements.forEach((item, at) => item && pattern.parts.push([String(at), patternOf(item)]));
    return pattern;
  }
  if (node.type !== 'ObjectPattern')
    throw new Refusal('it has a default value or a rest parameter');
  for (const part of node.properties) {
    if (part.type === 'RestElement') pattern.rest = plainKey(part.argument);
    else if (part.computed) throw new Refusal('it takes a value apart by a computed name');
    else pattern.parts.push([plainKey(part.key), patternOf(part.value)]);
  }
  return pattern;
}

const namesOf = (pattern: Pattern): string[] =>
  pattern.kind === 'name' ? [pattern.name] : pattern.parts.flatMap(([, part]) => namesOf(part));

const constant = (value: unknown): Expression => ({ kind: 'constant', value, text: String(value) });

class TreeBuilder {
  readonly #source: string;
  readonly #names: string[] = [];

  constructor(source: string) {
    this.#source = source;
  }

  /** What has no tree is no error yet: it may lie in a branch that is never taken. */
  readonly expression = (node: AnyNode): Expression => {
    const text = this.#source.slice(node.start, node.end);
    try {
      return { ...this.#convert(node), text };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { kind: 'unsupported', reason: error.message, text };
    }
  };

  #convert(node: AnyNode): ExpressionNode {
    const { expression } = this;
    switch (node.type) {
      case 'Literal':
        return constant(node.value);
      case 'Identifier':
      case 'ThisExpression': {
        const name = node.type === 'Identifier' ? node.name : 'this';
        this.#names.push(name);
        return { kind: 'variable', name };
      }
      case 'ChainExpression':
        return this.#convert(node.expression);
      case 'MemberExpression': {
        const key = this.#key(node.property, node.computed);
        const object = expression(node.object);
        return { kind: 'member', object, key, isOptional: isOptional(node) };
      }
      case 'CallExpression':
      case 'NewExpression': {
        const parts = { callee: expression(node.callee), args: node.arguments.map(expression) };
        if (node.type === 'NewExpression') return { kind: 'new', ...parts };
        return { kind: 'call', ...parts, isOptional: isOptional(node) };
      }
      case 'UnaryExpression':
        return { kind: 'unary', operator: node.operator, operand: expression(node.argument) };
      case 'BinaryExpression':
      case 'LogicalExpression': {
        const sides = { left: expression(node.left), right: expression(node.right) };
        return node.type === 'BinaryExpression'
          ? { kind: 'binary', operator: node.operator, ...sides }
          : { kind: 'logical', operator: node.operator, ...sides };
      }
      case 'ConditionalExpression': {
        const [test, then, otherwise] = [node.test, node.consequent, node.alternate].map(
          expression,
        );
        return { kind: 'conditional', test, then, otherwise };
      }
      case 'TemplateLiteral': {
        const parts = node.quasis.flatMap(({ value, tail }, at) => [
          constant(value.cooked),
          ...(tail ? [] : [expression(node.expressions[at])]),
        ]);
        return { kind: 'template', parts };
      }
      case 'ObjectExpression': {
        const entries = node.properties.map(entry => {
          if (entry.type === 'SpreadElement') return { value: expression(entry.argument) };
          if (entry.kind !== 'init') throw new Refusal('a row has no getters or setters');
          return { key: this.#key(entry.key, entry.computed), value: expression(entry.value) };
        });
        return { kind: 'object', entries };
      }
      case 'ArrayExpression': {
        const items = node.elements.map(item => (item ? expression(item) : constant(undefined)));
        return { kind: 'array', items };
      }
      case 'SpreadElement':
        return { kind: 'spread', operand: expression(node.argument) };
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return this.#lambda(node);
      case 'AssignmentExpression':
      case 'UpdateExpression':
        throw new Refusal('a query cannot change a variable or a row');
      default:
        throw new Refusal('SQL has no expression of this kind');
    }
  }

  #key(key: AnyNode, isComputed: boolean): Expression {
    return isComputed ? this.expression(key) : constant(plainKey(key));
  }

  #lambda({ async, generator, params, body: code }: FunctionNode): ExpressionNode {
    if (async || generator) throw new Refusal('the database cannot await or yield');
    const parameters = params.map(patternOf);
    const start = this.#names.length;
    const body = code.type === 'BlockStatement' ? this.#block(code.body) : this.expression(code);
    const own = parameters.flatMap(namesOf);
    const names = this.#names.splice(start).filter(name => !own.includes(name));
    this.#names.push(...names);
    return { kind: 'lambda', parameters, body, names };
  }

  /** Statements as the one expression that they return. */
  #block([first, ...rest]: AnyNode[]): Expression {
    if (!first) return constant(undefined);
    const text = this.#source.slice(first.start, first.end);
    switch (first.type) {
      case 'ReturnStatement':
        return first.argument ? this.expression(first.argument) : constant(undefined);
      case 'BlockStatement':
        // The compiler has given every variable of a nested block a name of its own.
        return this.#block([...first.body, ...rest]);
      case 'IfStatement': {
        const then = this.#block([first.consequent, ...rest]);
        const otherwise = this.#block(first.alternate ? [first.alternate, ...rest] : rest);
        return { kind: 'conditional', test: this.expression(first.test), then, otherwise, text };
      }
      case 'VariableDeclaration':
        return first.declarations.reduceRight<Expression>((body, { id, init }) => {
          const value = init ? this.expression(init) : constant(undefined);
          return { kind: 'let', pattern: patternOf(id), value, body, text };
        }, this.#block(rest));
      default:
        return { kind: 'unsupported', reason: statements, text };
    }
  }
}
