import type { RuntimeType } from './runtime-type.ts';

const brackets = ({ spec }: RuntimeType): string => `[${','.repeat((spec.rank ?? 1) - 1)}]`;

/** What `Type.ToString` gives: ``System.Collections.Generic.List`1[System.Int32]``. */
export function reflectionName(type: RuntimeType): string {
  const { spec, typeArguments } = type;
  if (spec.kind === 'array') return reflectionName(typeArguments[0]) + brackets(type);
  return typeArguments.length > 0
    ? `${spec.name}[${typeArguments.map(reflectionName)}]`
    : spec.name;
}

/** What `Type.Name` gives: ``List`1``. */
export function shortName(type: RuntimeType): string {
  if (type.spec.kind === 'array') return shortName(type.typeArguments[0]) + brackets(type);
  return type.spec.name.replace(/.*[.+]/, '');
}

/** As C# writes it: `List<int>`. */
export function displayName(type: RuntimeType): string {
  const { kind, keyword, elementNames = [] } = type.spec;
  const parts = type.typeArguments.map(displayName);
  switch (kind) {
    case 'array':
      return parts[0].replace(/(\[,*\])*$/, inner => brackets(type) + inner);
    case 'nullable':
      return `${parts[0]}?`;
    case 'tuple': {
      const named = (part: string, index: number): string =>
        elementNames[index] === `Item${index + 1}` ? part : `${part} ${elementNames[index]}`;
      return `(${parts.map(named).join(', ')})`;
    }
    case 'anonymous':
      return `{ ${elementNames.join(', ')} }`;
    default: {
      const name = keyword ?? shortName(type).replace(/`\d+$/, '');
      return parts.length > 0 ? `${name}<${parts.join(', ')}>` : name;
    }
  }
}
