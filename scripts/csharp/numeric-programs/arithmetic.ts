// Random operators and casts. Each function gives the body of a lambda, which always compiles.
import type { Chooser } from './chooser.ts';
import { isInteger, isSigned, literal, type NumericType, numericTypes } from './literals.ts';

function canCombine(first: NumericType, second: NumericType): boolean {
  const clashes = (a: NumericType, b: NumericType): boolean =>
    (a === 'decimal' && (b === 'float' || b === 'double')) || (a === 'ulong' && isSigned(b));
  return !clashes(first, second) && !clashes(second, first);
}

/** An operator, and the types of its operands. */
function chooseOperation(choose: Chooser, operators: string): [NumericType, string, NumericType] {
  const left = choose.pick(numericTypes);
  if (isInteger(left) && choose.oneIn(5))
    return [left, choose.word('<< >> >>>'), choose.pick(['int', 'byte'])];
  const right = choose.oneIn(2)
    ? left
    : choose.pick(numericTypes.filter(type => canCombine(left, type)));
  const isBitwise = isInteger(left) && isInteger(right) && choose.oneIn(4);
  return [left, choose.word(isBitwise ? '& | ^' : operators), right];
}

const arithmetic = '+ - * / %';

export function expressionOnVariables(choose: Chooser): string {
  const isLifted = choose.oneIn(4);
  const declarations: string[] = [];
  const spell = (type: NumericType): string => (isLifted ? `${type}?` : type);

  function variable(type: NumericType): string {
    const name = `v${declarations.length}`;
    declarations.push(
      `${spell(type)} ${name} = ${isLifted && choose.oneIn(8) ? 'null' : literal(choose, type)};`,
    );
    return name;
  }

  const operand = (type: NumericType, depth: number): string =>
    depth === 0 || choose.oneIn(2)
      ? variable(type)
      : `(${spell(type)})(${operation(arithmetic, depth - 1)})`;

  function operation(operators: string, depth: number): string {
    const [left, operator, right] = chooseOperation(choose, operators);
    if (choose.oneIn(4)) return `(${spell(right)})${operand(choose.pick(numericTypes), depth)}`;
    if (choose.oneIn(8))
      return (
        (isInteger(left) && (left === 'ulong' || choose.oneIn(2)) ? '~' : '-') +
        operand(left, depth)
      );
    return `${operand(left, depth)} ${operator} ${choose.oneIn(4) ? literal(choose, right) : operand(right, depth)}`;
  }

  const result = operation(choose.oneIn(6) ? '== != < <= > >=' : arithmetic, 2);
  return `{ ${declarations.join(' ')} return ${choose.word('checked unchecked')}(${result}); }`;
}

/** The compiler works these out itself. Nothing here can overflow a decimal or divide by zero. */
export function expressionOnConstants(choose: Chooser): string {
  if (choose.oneIn(4)) {
    const type = choose.pick(['decimal', 'double', 'float'] as const);
    const suffix = type === 'decimal' ? 'm' : type[0];
    return `(${choose.word('decimal double float long')})(${choose.below(1e9)}.${choose.below(1e9)}${suffix} / ${1 + choose.below(999)})`;
  }
  const [left, operator, right] = chooseOperation(choose, '+ - * < ==');
  if (left === 'decimal' || right === 'decimal') {
    const amount = (): string => `${1 + choose.below(999)}.${choose.below(9999)}m`;
    return `${amount()} ${choose.word(arithmetic)} ${amount()}`;
  }
  if (isInteger(left) && choose.oneIn(3)) {
    return `unchecked((${choose.pick(numericTypes)})${literal(choose, left)})`;
  }
  return `unchecked(${literal(choose, left)} ${operator} ${literal(choose, right)})`;
}

export function compoundAssignment(choose: Chooser): string {
  const type = choose.pick(numericTypes);
  const operator = choose.word(isInteger(type) && choose.oneIn(3) ? '<< >> >>> & | ^' : arithmetic);
  const operandType = /[<>]/.test(operator) ? 'int' : type;
  const statement = choose.oneIn(4) ? choose.word('a++ a-- ++a --a') : `a ${operator}= b`;
  const declared = choose.oneIn(4) ? `${type}?` : type;
  return `{ ${declared} a = ${literal(choose, type)}; var b = ${literal(choose, operandType)}; ${choose.word('checked unchecked')} { ${statement}; } return a; }`;
}

export function decimalOperation(choose: Chooser): string {
  const operands = `decimal a = ${literal(choose, 'decimal')}, b = ${literal(choose, 'decimal')};`;
  const result = choose.oneIn(6)
    ? `Math.Round(a, ${choose.below(6)}, (MidpointRounding)${choose.below(5)})`
    : `a ${choose.word(arithmetic)} b`;
  return `{ ${operands} var c = ${result}; return $"{c} {(double)c} {c.GetHashCode()}"; }`;
}
