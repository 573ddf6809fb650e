// Turns the syntax tree of one JavaScript function into an expression tree.
import type { AnyNode, CallExpression, Literal, Node, Property, SpreadElement } from 'acorn';
import type { Argument, Expression, ObjectMember } from '../../../../program/expression.ts';
import type { Origins } from '../positions.ts';
import { lambdaOf } from './functions.ts';
import { methodOverloads, propertyOverloads } from './library.ts';
import { binaryOf, logicalOperators, unaryOf } from './operators.ts';

export interface FunctionSource {
  /** The JavaScript that the nodes point into. */
  code: string;
  origins: Pick<Origins, 'position'>;
  /** Whether an identifier or a `this` refers to something outside the function. */
  isCaptured(node: AnyNode): boolean;
  /** Adds the code of a reader, unless it is there already, and gives its index. */
  addReader(code: string): number;
}

/** An error quotes less than this. Without a limit, each level of a long chain would repeat it all. */
const maxTextLength = 400;

const noOperator = (symbol: string): string =>
  `SQL has nothing that works like the operator ${symbol}`;

const nameOf = (key: Expression): string | undefined =>
  key.kind === 'constant' ? String(key.value) : undefined;

/** Whether a `?.` here, or earlier in the same chain, may cut it short. */
function isOptional(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || isOptional(node.object);
  return node.type === 'CallExpression' && (node.optional || isOptional(node.callee));
}

export class TreeBuilder {
  readonly #source: FunctionSource;

  constructor(source: FunctionSource) {
    this.#source = source;
  }

  readonly expression = (node: AnyNode): Expression => {
    const expression = this.#convert(node);
    const canFail = expression.kind !== 'constant' && expression.kind !== 'captured';
    return canFail ? { text: this.textOf(node), ...expression } : expression;
  };

  textOf({ start, end }: Node): string {
    return this.#source.code.slice(start, Math.min(end, start + maxTextLength));
  }

  untranslatable(node: Node, reason: string): Expression {
    const position = this.#source.origins.position(node.start);
    return { kind: 'untranslatable', reason, text: this.textOf(node), position };
  }

  key(node: AnyNode, isComputed: boolean): Expression {
    if (node.type === 'PrivateIdentifier') {
      return this.untranslatable(node, 'a private member cannot be read from outside its class');
    }
    const isName = node.type === 'Identifier' && !isComputed;
    return isName ? { kind: 'constant', value: node.name } : this.expression(node);
  }

  member(object: Expression, key: Expression, isOptional = false): Expression {
    return { kind: 'member', object, key, isOptional, overloads: propertyOverloads(nameOf(key)) };
  }

  #convert(node: AnyNode): Expression {
    const { expression } = this;
    switch (node.type) {
      case 'Literal':
        return this.#literal(node);
      case 'Identifier':
      case 'ThisExpression': {
        const name = node.type === 'Identifier' ? node.name : 'this';
        if (!this.#source.isCaptured(node)) return { kind: 'variable', name };
        return { kind: 'captured', name, reader: this.#source.addReader(`() => ${name}`) };
      }
      case 'ChainExpression':
        return this.#convert(node.expression);
      case 'MemberExpression': {
        const key = this.key(node.property, node.computed);
        return this.member(expression(node.object), key, isOptional(node));
      }
      case 'CallExpression':
        return this.#call(node);
      case 'NewExpression':
        return this.#computed(
          '($0, ...$1) => new $0(...$1)',
          [node.callee, ...node.arguments].map(this.#argument),
          'the database cannot call a constructor',
        );
      case 'UnaryExpression': {
        const [{ operator }, operand] = [node, expression(node.argument)];
        if (operator === 'delete') return this.untranslatable(node, noOperator(operator));
        return (
          unaryOf(operator, operand) ??
          this.#computed(`$0 => ${operator} $0`, [operand], noOperator(operator))
        );
      }
      case 'BinaryExpression': {
        const [{ operator }, left, right] = [node, expression(node.left), expression(node.right)];
        return (
          binaryOf(left, operator, right) ??
          this.#computed(`($0, $1) => $0 ${operator} $1`, [left, right], noOperator(operator))
        );
      }
      case 'LogicalExpression': {
        const [left, right] = [node.left, node.right].map(expression);
        return { kind: 'logical', operator: logicalOperators[node.operator], left, right };
      }
      case 'ConditionalExpression': {
        const [test, whenTrue, whenFalse] = [node.test, node.consequent, node.alternate].map(
          expression,
        );
        return { kind: 'conditional', test, whenTrue, whenFalse };
      }
      case 'TemplateLiteral': {
        const parts = node.quasis.flatMap(({ value, tail }, at): Expression[] => [
          { kind: 'constant', value: value.cooked },
          ...(tail ? [] : [expression(node.expressions[at])]),
        ]);
        return { kind: 'concatenate', parts };
      }
      case 'ObjectExpression':
        return { kind: 'object', members: node.properties.map(this.#objectMember) };
      case 'ArrayExpression':
        return { kind: 'tuple', items: node.elements.map(this.#argument) };
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return lambdaOf(node, this);
      case 'AssignmentExpression':
      case 'UpdateExpression':
        return this.untranslatable(node, 'a query cannot change a variable or a row');
      default:
        return this.untranslatable(node, 'SQL has no expression of this kind');
    }
  }

  /** A tree is JSON, which has no regular expressions, big integers or infinities. */
  #literal({ value, raw, regex }: Literal): Expression {
    if (!regex && typeof value !== 'bigint' && value !== Infinity) {
      return { kind: 'constant', value: value as string | number | boolean | null };
    }
    return { kind: 'captured', name: '', reader: this.#source.addReader(`() => ${raw}`) };
  }

  #computed(code: string, operands: Argument[], reason: string): Expression {
    return { kind: 'computed', reader: this.#source.addReader(code), operands, reason };
  }

  #call(node: CallExpression): Expression {
    const { callee } = node;
    const call = { args: node.arguments.map(this.#argument), isOptional: isOptional(node) };
    if (callee.type !== 'MemberExpression') {
      return { kind: 'invoke', callee: this.expression(callee), ...call };
    }
    const [receiver, name] = [
      this.expression(callee.object),
      this.key(callee.property, callee.computed),
    ];
    const overloads = methodOverloads(nameOf(name), call.args.length);
    return { kind: 'dynamicCall', receiver, name, overloads, ...call };
  }

  /** Null is a hole in an array. */
  readonly #argument = (node: AnyNode | null): Argument => {
    if (!node) return { kind: 'constant' };
    if (node.type !== 'SpreadElement') return this.expression(node);
    return { kind: 'spread', list: this.expression(node.argument) };
  };

  readonly #objectMember = (node: Property | SpreadElement): ObjectMember => {
    if (node.type === 'SpreadElement') {
      return { kind: 'spread', object: this.expression(node.argument) };
    }
    const value =
      node.kind === 'init'
        ? this.expression(node.value)
        : this.untranslatable(node, 'a row has no getters or setters');
    return { kind: 'field', key: this.key(node.key, node.computed), value };
  };
}
