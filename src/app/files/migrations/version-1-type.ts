// Parses the text in which version 1 stored a type, such as `{ id: number; tags?: string[] }[]`.
import { type DataType, type Field, listOf, recordOf, unionOf } from '../../data/data-type.ts';

const namedTypes = new Map<string, DataType>([
  ['string', { kind: 'text' }],
  // The text does not say whether the numbers were whole.
  ['number', { kind: 'real' }],
  ['boolean', { kind: 'boolean' }],
  ['Date', { kind: 'date' }],
  ['Uint8Array', { kind: 'bytes' }],
  ['null', { kind: 'null' }],
  ['unknown', { kind: 'unknown' }],
  ['XElement', { kind: 'xml' }],
]);

const tokenPattern = /"(?:[^"\\]|\\.)*"|[\p{ID_Continue}$]+|\[\]|\S/gu;

/** Throws a `SyntaxError` for a text that version 1 cannot have written. */
export function parseVersion1Type(text: string): DataType {
  const tokens: string[] = text.match(tokenPattern) ?? [];
  let position = 0;

  const next = (): string => tokens[position++] ?? '';

  function accept(token: string): boolean {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  }

  function expect(...expected: string[]): void {
    if (!expected.every(accept)) throw new SyntaxError(`Not a type of version 1: ${text}`);
  }

  function parseMembers<Member>(parseMember: (name: string) => Member): Member[] {
    const members: Member[] = [];
    expect('{');
    do {
      const key = next();
      members.push(parseMember(key.startsWith('"') ? JSON.parse(key) : key));
    } while (accept(';'));
    expect('}');
    return members;
  }

  function parseField(name: string): Field {
    const isOptional = accept('?');
    expect(':');
    const field = { name, type: parseUnion() };
    return isOptional ? { ...field, isOptional } : field;
  }

  function parseDatabase(): DataType {
    const tables = parseMembers(name => {
      expect(':');
      const isView = next() === 'Queryable';
      expect('<');
      const columns = parseMembers(parseField);
      expect('>');
      return { name, columns, isView };
    });
    return { kind: 'database', tables };
  }

  function parsePrimary(): DataType {
    if (accept('(')) {
      const type = parseUnion();
      expect(')');
      return type;
    }
    if (accept('Record')) {
      expect('<', 'string', ',');
      const value = parseUnion();
      expect('>');
      return { kind: 'dictionary', value };
    }
    if (accept('DataContext')) {
      expect('&');
      return parseDatabase();
    }
    const named = namedTypes.get(tokens[position]);
    if (!named) return recordOf(parseMembers(parseField));
    position++;
    return named;
  }

  function parseUnion(): DataType {
    const options: DataType[] = [];
    do {
      let type = parsePrimary();
      while (accept('[]')) type = listOf(type);
      options.push(type);
    } while (accept('|'));
    return options.length === 1 ? options[0] : unionOf(options);
  }

  return parseUnion();
}
