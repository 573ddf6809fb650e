import { type Cell, markItems } from './difference.ts';
import type { List, RecordValue, Value } from './value.ts';

const kindNames: Record<Exclude<Value['kind'], 'nothing'>, string> = {
  string: 'a text',
  number: 'a number',
  boolean: 'true or false',
  other: 'another kind of value',
  record: 'an object',
  list: 'a sequence',
};

const kindOf = (value: Value): string =>
  value.kind === 'nothing' ? value.text : kindNames[value.kind];

const namesOf = ({ fields }: RecordValue): string => `\`{ ${[...fields.keys()].join(', ')} }\``;

const haveSameNames = (a: RecordValue, b: RecordValue): boolean =>
  a.fields.size === b.fields.size && [...a.fields.keys()].every(name => b.fields.has(name));

/** What is wrong with the form of a value, whatever it holds. */
function explainShape(subject: string, expected: Value, actual: Value): string | undefined {
  if (expected.kind !== actual.kind) {
    return `${subject} should be ${kindOf(expected)}, but yours is ${kindOf(actual)}.`;
  }
  if (expected.kind === 'record' && actual.kind === 'record' && !haveSameNames(expected, actual)) {
    return `${subject} should be ${namesOf(expected)}, but yours is ${namesOf(actual)}.`;
  }
  return undefined;
}

function explainElements(expected: List, actual: List, orderMatters: boolean): string {
  if (actual.isCut) {
    return `Your result goes on past the ${actual.items.length.toLocaleString('en')} elements that its dump shows.`;
  }
  const [wanted, given] = [expected.items.at(0), actual.items.at(0)];
  const shape = wanted && given && explainShape('Each element', wanted, given);
  if (shape) return shape;

  const left = markItems(expected, actual, orderMatters);
  const right = markItems(actual, expected, orderMatters);
  if (right.some(cell => cell.state === 'moved'))
    return 'The elements are right, but not their order.';

  const tally = (cells: Cell[], state: Cell['state'], one: string, many: string): string[] => {
    const count = cells.filter(cell => cell.state === state).length;
    if (count === 0) return [];
    return [count === 1 ? `1 element ${one}.` : `${count.toLocaleString('en')} elements ${many}.`];
  };
  return [
    ...tally(left, 'alone', 'is missing', 'are missing'),
    ...tally(right, 'alone', 'should not be there', 'should not be there'),
    ...tally(right, 'changed', 'differs in the marked part', 'differ in the marked parts'),
  ].join(' ');
}

/** How a wrong result differs, in a sentence or two. Backticks mark code. */
export function explain(expected: Value, actual: Value, orderMatters: boolean): string {
  if (expected.kind === 'list' && actual.kind === 'list') {
    return explainElements(expected, actual, orderMatters);
  }
  const otherwise = expected.kind === 'record' ? 'The marked values differ.' : 'The value differs.';
  return explainShape('The result', expected, actual) ?? otherwise;
}
