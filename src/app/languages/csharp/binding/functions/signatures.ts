import { errors } from '../../diagnostics/errors.ts';
import type { MethodSymbol, ParameterSymbol } from '../../symbols/members.ts';
import { type Attribute, errorType, type Type, type TypeParameter } from '../../symbols/types.ts';
import type {
  AttributeSyntax,
  ConstantValue,
  Expression,
  GenericSyntax,
  Identifier,
  ParameterSyntax,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, enterScope, type Mutable, recordName, report } from '../context.ts';
import { declare } from '../locals.ts';
import { bindType } from '../names/types.ts';
import { bindAs } from '../operands.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue } from '../values.ts';

function attributeValue(syntax: Expression): ConstantValue {
  switch (syntax.kind) {
    case 'literal':
      return syntax.value;
    case 'unary':
      return syntax.operator === '-' ? -Number(attributeValue(syntax.operand)) : null;
    case 'name':
      return syntax.name.text;
    case 'memberAccess':
      return syntax.receiver.kind === 'name'
        ? `${syntax.receiver.name.text}.${syntax.name.text}`
        : syntax.name.text;
    case 'invocation':
      return syntax.arguments.items.length === 1
        ? attributeValue(syntax.arguments.items[0].value)
        : null;
    case 'typeof':
      return syntax.type.kind === 'namedType' ? syntax.type.name.text : null;
    default:
      return null;
  }
}

export const attributesOf = (attributes: readonly AttributeSyntax[]): Attribute[] =>
  attributes.map(({ name, arguments: args }) => ({
    name: name.text.replace(/(?<=.)Attribute$/, ''),
    arguments: args.filter(argument => !argument.name).map(({ value }) => attributeValue(value)),
    namedArguments: Object.fromEntries(
      args.flatMap(({ name, value }) => (name ? [[name.text, attributeValue(value)]] : [])),
    ),
  }));

/** A parameter that needs no syntax of its own. */
export const createParameter = (
  { compilation }: Context,
  name: Identifier,
  type: Type,
  refKind?: ParameterSymbol['refKind'],
): ParameterSymbol => ({
  kind: 'parameter',
  name: name.text,
  declaration: name,
  isLibrary: compilation.isLibrary,
  doc: undefined,
  attributes: [],
  type,
  refKind,
  isParams: false,
  defaultValue: undefined,
});

export function bindParameter(context: Context, syntax: ParameterSyntax): ParameterSymbol {
  const type = syntax.type ? bindType(context, syntax.type) : errorType;
  const { defaultValue } = syntax;
  let bound: BoundExpression | undefined;
  const parameter: ParameterSymbol = {
    ...createParameter(context, syntax.name, type, syntax.refKind),
    attributes: attributesOf(syntax.attributes.filter(({ target }) => target !== 'property')),
    isParams: syntax.isParams ?? false,
    defaultValue:
      defaultValue &&
      (() => {
        if (bound) return bound;
        bound = errorValue(defaultValue);
        return (bound = bindDefaultValue(context, syntax.name, defaultValue, type));
      }),
  };
  recordName(context, syntax.name, parameter);
  return parameter;
}

function bindDefaultValue(
  context: Context,
  name: Identifier,
  syntax: Expression,
  type: Type,
): BoundExpression {
  const value = bindAs({ ...context, instance: 'static' }, syntax, type);
  const inner =
    value.kind === 'conversion' && value.conversion.kind !== 'userDefined' ? value.operand : value;
  const isConstant =
    inner.constant !== undefined ||
    inner.kind === 'default' ||
    inner.kind === 'error' ||
    (inner.kind === 'objectCreation' && !inner.method);
  if (!isConstant) report(context, syntax, errors.defaultNotConstant(name.text));
  return value;
}

/** `scope` gives the context in which the constraints are resolved, once they are needed. */
export function createTypeParameters(
  isLibrary: boolean,
  owner: TypeParameter['owner'],
  syntax: GenericSyntax,
  scope: () => Context,
): TypeParameter[] {
  return syntax.typeParameters.map(({ name, variance }, ordinal) => {
    const clause = syntax.constraints.find(constraint => constraint.name.text === name.text);
    const keywords = clause?.keywords ?? [];
    let constraintTypes: readonly Type[] | undefined;
    const parameter: TypeParameter = {
      kind: 'typeParameter',
      name: name.text,
      declaration: name,
      isLibrary,
      doc: undefined,
      attributes: [],
      owner,
      ordinal,
      variance,
      hasClassConstraint: keywords.includes('class'),
      hasStructConstraint: keywords.includes('struct') || keywords.includes('unmanaged'),
      hasNewConstraint: keywords.includes('new'),
      get constraintTypes() {
        if (constraintTypes) return constraintTypes;
        constraintTypes = [];
        const types = (clause?.types ?? []).map(type => bindType(scope(), type));
        const isCircular = types.some(type => dependsOn(type, parameter));
        if (isCircular) report(scope(), name, errors.circularConstraint(name.text));
        return (constraintTypes = isCircular ? [] : types);
      },
    };
    return parameter;
  });
}

const dependsOn = (type: Type, parameter: TypeParameter): boolean =>
  type === parameter ||
  (type.kind === 'typeParameter' &&
    type.constraintTypes.some(constraint => dependsOn(constraint, parameter)));

/** Declares a method's type parameters, and gives the context in which they are in scope. */
export function enterTypeParameters(
  outer: Context,
  span: Span,
  syntax: GenericSyntax,
): { context: Context; typeParameters: TypeParameter[] } {
  if (syntax.typeParameters.length === 0) return { context: outer, typeParameters: [] };
  const context = enterScope(outer, span);
  const typeParameters = createTypeParameters(
    outer.compilation.isLibrary,
    'method',
    syntax,
    () => context,
  );
  typeParameters.forEach((parameter, index) => {
    context.scope.entries.set(parameter.name, parameter);
    recordName(context, syntax.typeParameters[index].name, parameter);
    for (const { name } of syntax.constraints)
      if (name.text === parameter.name) recordName(context, name, parameter);
  });
  return { context, typeParameters };
}

/** A method with the usual values for whatever is not given. All have one shape, so they copy fast. */
export function createMethod(
  context: Context,
  name: Identifier,
  facts: Partial<MethodSymbol>,
): Mutable<MethodSymbol> {
  const { typeParameters = [] } = facts;
  const method: Omit<MethodSymbol, 'definition'> & { definition?: MethodSymbol } = {
    kind: 'method',
    methodKind: facts.methodKind ?? 'ordinary',
    name: facts.name ?? name.text,
    declaration: name,
    definition: undefined,
    isLibrary: context.compilation.isLibrary,
    doc: facts.doc,
    attributes: facts.attributes ?? [],
    containingType: context.containingType ?? context.core.object,
    accessibility: facts.accessibility ?? 'public',
    isStatic: facts.isStatic ?? false,
    isAbstract: facts.isAbstract ?? false,
    isVirtual: facts.isVirtual ?? false,
    isOverride: facts.isOverride ?? false,
    isSealed: facts.isSealed ?? false,
    explicitInterface: facts.explicitInterface,
    typeParameters,
    typeArguments: typeParameters,
    parameters: facts.parameters ?? [],
    returnType: facts.returnType ?? context.core.void,
    isAsync: facts.isAsync ?? false,
    isExtension: facts.isExtension ?? false,
    extensionBlock: facts.extensionBlock,
    synthesized: facts.synthesized,
    syntax: facts.syntax,
  };
  return (method.definition = method as MethodSymbol);
}

export function declareParameters(context: Context, parameters: readonly ParameterSymbol[]): void {
  const hasDiscards = parameters.filter(({ name }) => name === '_').length > 1;
  const seen = new Set<string>();
  for (const parameter of parameters) {
    if (parameter.name === '' || (hasDiscards && parameter.name === '_')) continue;
    if (seen.has(parameter.name))
      report(context, parameter.declaration, errors.duplicateParameter(parameter.name));
    else
      declare(
        context,
        {
          text: parameter.name,
          start: parameter.declaration.start,
          end: parameter.declaration.end,
        },
        parameter,
      );
    seen.add(parameter.name);
  }
}
