import type { MemberSymbol, MethodSymbol, ParameterSymbol } from './members.ts';
import type { Type } from './types.ts';

const typeArgumentList = (types: readonly Type[]): string =>
  types.length > 0 ? `<${types.map(displayType).join(', ')}>` : '';

/** A type as C# writes it, without namespaces: `Dictionary<string, int[]>`, `(int Id, string Name)`. */
export function displayType(type: Type): string {
  switch (type.kind) {
    case 'named': {
      const container = type.containingType ? `${displayType(type.containingType)}.` : '';
      return type.special ?? container + type.name + typeArgumentList(type.typeArguments);
    }
    case 'array': {
      let brackets = '';
      let element: Type = type;
      for (; element.kind === 'array'; element = element.element)
        brackets += `[${','.repeat(element.rank - 1)}]`;
      return displayType(element) + brackets;
    }
    case 'nullable':
      return `${displayType(type.underlying)}?`;
    case 'tuple': {
      const elements = type.elements.map(({ name, index, type }) =>
        name === `Item${index + 1}` ? displayType(type) : `${displayType(type)} ${name}`,
      );
      return `(${elements.join(', ')})`;
    }
    case 'anonymous':
      return `new { ${type.elements.map(({ name, type }) => `${displayType(type)} ${name}`).join(', ')} }`;
    case 'typeParameter':
      return type.name;
    case 'null':
      return 'null';
    case 'error':
      return '?';
  }
}

export function displayParameter({ isParams, refKind, type, name }: ParameterSymbol): string {
  const modifier = isParams ? 'params' : refKind;
  return `${modifier ? `${modifier} ` : ''}${displayType(type)} ${name}`;
}

/** `Substring(int startIndex)`. A constructor has the name of its type. */
export function displaySignature(method: MethodSymbol): string {
  const name = method.methodKind === 'constructor' ? method.containingType.name : method.name;
  return `${name}${typeArgumentList(method.typeArguments)}(${method.parameters.map(displayParameter).join(', ')})`;
}

/** `List<int>.Count`, for messages. */
export function displayMember(member: MemberSymbol): string {
  if (member.kind === 'method' && member.methodKind === 'localFunction') return member.name;
  const container = displayType(member.containingType);
  return member.name === '.ctor' ? `new ${container}` : `${container}.${member.name}`;
}
