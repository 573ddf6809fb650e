import type { Description } from '../../service.ts';
import { displayMember, displayParameter, displayType } from '../symbols/display.ts';
import type {
  AnySymbol,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
} from '../symbols/members.ts';
import type { NamedType } from '../symbols/types.ts';
import type { Span } from '../text/span.ts';
import { documentationOf } from './documentation.ts';

export type Callable = MethodSymbol | PropertySymbol;

export const isExtension = (symbol: AnySymbol): symbol is MethodSymbol & { isExtension: true } =>
  symbol.kind === 'method' && symbol.isExtension;

/** The parameters that are written between the brackets. */
export const listedParameters = (
  member: Callable,
  hasReceiver: boolean,
): readonly ParameterSymbol[] =>
  member.parameters.slice(hasReceiver && isExtension(member) ? 1 : 0);

function headOf(member: Callable, hasReceiver: boolean): string {
  const owner = displayType(member.containingType);
  if (member.kind === 'property') return `${displayType(member.type)} ${owner}[`;
  if (member.methodKind === 'constructor') return `${owner}(`;
  const name =
    hasReceiver && member.isExtension
      ? `${displayType(member.parameters[0].type)}.${member.name}`
      : displayMember(member);
  const typeArguments = member.typeArguments.map(displayType).join(', ');
  return `${displayType(member.returnType)} ${name}${typeArguments && `<${typeArguments}>`}(`;
}

/** A method or an indexer, with the place of each parameter. Optional ones are in square brackets. */
export function signatureOf(
  member: Callable,
  hasReceiver: boolean,
): { signature: string; parameters: Span[] } {
  let signature = headOf(member, hasReceiver);
  const parameters = listedParameters(member, hasReceiver).map((parameter, index) => {
    if (index > 0) signature += ', ';
    const start = signature.length;
    const text = displayParameter(parameter);
    signature += parameter.defaultValue ? `[${text}]` : text;
    return { start, end: signature.length };
  });
  return { signature: signature + (member.kind === 'method' ? ')' : ']'), parameters };
}

function declarationOfType(type: NamedType): string {
  const { isRecord, typeKind, namespace, special, name } = type;
  const keyword = !isRecord ? typeKind : typeKind === 'struct' ? 'record struct' : 'record';
  return `${keyword} ${namespace && `${namespace}.`}${special ? name : displayType(type)}`;
}

function declarationOfProperty(property: PropertySymbol): string {
  const { type, getter, setter, isInitOnly } = property;
  const accessors = (getter ? 'get; ' : '') + (!setter ? '' : isInitOnly ? 'init; ' : 'set; ');
  return `${displayType(type)} ${displayMember(property)} { ${accessors}}`;
}

function declarationOf(symbol: AnySymbol): string {
  switch (symbol.kind) {
    case 'named':
      return declarationOfType(symbol);
    case 'array':
    case 'nullable':
    case 'tuple':
    case 'anonymous':
    case 'null':
    case 'error':
      return displayType(symbol);
    case 'typeParameter':
      return `(type parameter) ${symbol.name}`;
    case 'namespace':
      return `namespace ${symbol.fullName}`;
    case 'method':
      return (symbol.isExtension ? '(extension) ' : '') + signatureOf(symbol, true).signature;
    case 'property':
      return declarationOfProperty(symbol);
    case 'field':
      return `(${symbol.isConst ? 'constant' : 'field'}) ${displayType(symbol.type)} ${displayMember(symbol)}`;
    case 'event':
      return `event ${displayType(symbol.type)} ${displayMember(symbol)}`;
    case 'parameter':
      return `(parameter) ${displayParameter(symbol)}`;
    case 'local':
      return `(local ${symbol.localKind === 'const' ? 'constant' : 'variable'}) ${displayType(symbol.type)} ${symbol.name}`;
    case 'rangeVariable':
      return `(range variable) ${displayType(symbol.type)} ${symbol.name}`;
    case 'element':
      return `${displayType(symbol.type)} ${symbol.name}`;
    case 'label':
      return `(label) ${symbol.name}`;
  }
}

export const describe = (symbol: AnySymbol): Description => ({
  signature: declarationOf(symbol),
  documentation: documentationOf(symbol),
});
