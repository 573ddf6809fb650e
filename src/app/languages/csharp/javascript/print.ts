import type { Expression, FunctionParts, Statement } from './tree.ts';

/** Lines count from 1 and columns from 0, as in a source map. */
export type OnPosition = (line: number, column: number, position: number) => void;

const level = { sequence: 0, assignment: 1, conditional: 2, unary: 14, call: 15 };

const binaryLevels = new Map(
  ['??', '||', '&&', '|', '^', '&', '=== !==', '< <= > >=', '<< >> >>>', '+ -', '* / %'].flatMap(
    (operators, index) => operators.split(' ').map(operator => [operator, index + 3] as const),
  ),
);

function levelOf(node: Expression): number {
  switch (node.kind) {
    case 'sequence':
      return level.sequence;
    case 'assignment':
    case 'arrow':
      return level.assignment;
    case 'conditional':
      return level.conditional;
    case 'binary':
      return binaryLevels.get(node.operator) as number;
    case 'unary':
      return node.operator === 'yield ' || node.operator === '...' ? level.assignment : level.unary;
    default:
      return level.call;
  }
}

const isIdentifier = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

class Printer {
  readonly parts: string[] = [];
  readonly #onPosition: OnPosition;
  #line = 1;
  #column = 0;
  #indent = '';

  constructor(onPosition: OnPosition) {
    this.#onPosition = onPosition;
  }

  #write(text: string): void {
    this.parts.push(text);
    this.#column += text.length;
  }

  newLine(): void {
    this.parts.push('\n', this.#indent);
    this.#line++;
    this.#column = this.#indent.length;
  }

  #mark(position: number | undefined): void {
    if (position !== undefined) this.#onPosition(this.#line, this.#column, position);
  }

  #list<T>(open: string, items: readonly T[], close: string, print: (item: T) => void): void {
    this.#write(open);
    items.forEach((item, index) => {
      if (index > 0) this.#write(', ');
      print(item);
    });
    this.#write(close);
  }

  #operands(open: string, items: readonly Expression[], close: string): void {
    this.#list(open, items, close, item => this.#expression(item, level.assignment));
  }

  #braces<T>(items: readonly T[], print: (item: T, index: number) => void): void {
    this.#write('{');
    const outer = this.#indent;
    this.#indent += '  ';
    items.forEach((item, index) => {
      this.newLine();
      print(item, index);
    });
    this.#indent = outer;
    if (items.length > 0) this.newLine();
    this.#write('}');
  }

  #block(before: string, body: readonly Statement[]): void {
    this.#write(before);
    this.#braces(body, statement => this.statement(statement));
  }

  #arrow({ parameters, body }: FunctionParts): void {
    const head = `(${parameters.join(', ')}) => `;
    const [only] = body;
    if (body.length !== 1 || only.kind !== 'return' || !only.value) return this.#block(head, body);
    this.#write(head);
    this.#mark(only.position);
    this.#expression(only.value, only.value.kind === 'object' ? Infinity : level.assignment);
  }

  #expression(node: Expression, lowest: number = level.sequence): void {
    const needsBrackets = levelOf(node) < lowest;
    if (needsBrackets) this.#write('(');
    this.#mark(node.position);
    this.#bareExpression(node);
    if (needsBrackets) this.#write(')');
  }

  /** A browser places an error at the member's name, so the position is marked again there. */
  #member(node: Extract<Expression, { kind: 'member' }>, position: number | undefined): void {
    const isNumber = node.object.kind === 'name' && /^\d/.test(node.object.text);
    this.#expression(node.object, isNumber ? Infinity : level.call);
    this.#mark(position);
    this.#write(`${node.isOptional ? '?.' : '.'}${node.name}`);
  }

  #bareExpression(node: Expression): void {
    switch (node.kind) {
      case 'name':
        return this.#write(node.text);
      case 'member':
        return this.#member(node, node.position);
      case 'index':
        this.#expression(node.object, level.call);
        return this.#operands('[', [node.index], ']');
      case 'call':
        if (node.callee.kind === 'member') this.#member(node.callee, node.position);
        else this.#expression(node.callee, level.call);
        return this.#operands('(', node.arguments, ')');
      case 'new':
        this.#write('new ');
        this.#expression(node.callee, level.call);
        return this.#operands('(', node.arguments, ')');
      case 'unary':
        this.#write(node.operator);
        // Brackets also keep `- -x` from becoming `--x`.
        return this.#expression(
          node.operand,
          levelOf(node) === level.unary ? level.call : level.assignment,
        );
      case 'binary': {
        // JavaScript refuses `??` beside `||` or `&&` without brackets.
        const own = node.operator === '??' ? level.unary : levelOf(node);
        this.#expression(node.left, own);
        this.#write(` ${node.operator} `);
        return this.#expression(node.right, own + 1);
      }
      case 'assignment':
        this.#expression(node.target, level.call);
        return this.#operands(' = ', [node.value], '');
      case 'conditional':
        this.#expression(node.condition, level.conditional + 1);
        this.#operands(' ? ', [node.whenTrue], ' : ');
        return this.#expression(node.whenFalse, level.assignment);
      case 'sequence':
        return this.#operands('', node.elements, '');
      case 'array':
        return this.#operands('[', node.elements, ']');
      case 'object':
        return this.#list('{ ', node.properties, ' }', ([key, value]) =>
          this.#operands(`${isIdentifier(key) ? key : JSON.stringify(key)}: `, [value], ''),
        );
      case 'arrow':
        return this.#arrow(node);
      case 'generator':
        return this.#block(`function* (${node.parameters.join(', ')}) `, node.body);
    }
  }

  #around(before: string, value: Expression | undefined, after: string): void {
    this.#write(before);
    if (value) this.#expression(value);
    this.#write(after);
  }

  statement(node: Statement): void {
    this.#mark(node.position);
    switch (node.kind) {
      case 'expression':
        return this.#around('', node.value, ';');
      case 'throw':
      case 'return':
        return this.#around(node.value ? `${node.kind} ` : node.kind, node.value, ';');
      case 'let':
        return this.#write(`let ${node.names.join(', ')};`);
      case 'const':
        return this.#operands(`const ${node.name} = `, [node.value], ';');
      case 'block':
        return this.#block('', node.body);
      case 'if':
        this.#around('if (', node.condition, ')');
        this.#block(' ', node.whenTrue);
        if (node.whenFalse?.length !== 1 || node.whenFalse[0].kind !== 'if') {
          return node.whenFalse && this.#block(' else ', node.whenFalse);
        }
        this.#write(' else ');
        return this.statement(node.whenFalse[0]);
      case 'for':
        this.#around('for (; ', node.condition, '; ');
        this.#around('', node.step, ')');
        return this.#block(' ', node.body);
      case 'do':
        this.#block('do ', node.body);
        return this.#around(' while (', node.condition, ');');
      case 'forOf':
        this.#operands(`for (const ${node.name} of `, [node.source], ')');
        return this.#block(' ', node.body);
      case 'switch':
        this.#around('switch (', node.operand, ') ');
        return this.#braces(node.cases, (body, index) => this.#block(`case ${index}: `, body));
      case 'labelled':
        this.#write(`${node.label}: `);
        return this.statement(node.statement);
      case 'break':
      case 'continue':
        return this.#write(`${node.kind} ${node.label};`);
      case 'try':
        this.#block('try ', node.body);
        if (node.catch) this.#block(` catch (${node.catch.name}) `, node.catch.body);
        return node.finally && this.#block(' finally ', node.finally);
      case 'class':
        this.#around(`class ${node.name}${node.base ? ' extends ' : ''}`, node.base, ' ');
        return this.#braces(node.methods, ({ prefix, name, parameters, body }) =>
          this.#block(`${prefix ? `${prefix} ` : ''}${name}(${parameters.join(', ')}) `, body),
        );
    }
  }
}

export function print(statements: readonly Statement[], onPosition: OnPosition): string {
  const printer = new Printer(onPosition);
  for (const statement of statements) {
    printer.statement(statement);
    printer.newLine();
  }
  return printer.parts.join('');
}
