import { errors } from '../../diagnostics/errors.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import type { MethodDeclaration } from '../../syntax/tree.ts';
import { type Context, type Mutable, recordName, report } from '../context.ts';
import { declare } from '../locals.ts';
import { bindReturnType } from '../names/types.ts';
import type { BoundFunction } from '../tree.ts';
import { bindBody, enterFunction } from './bodies.ts';
import { attributesOf, bindParameter, createMethod, enterTypeParameters } from './signatures.ts';

/** Keyed by scope as well, because a lambda's body may be bound several times. */
const declared = new WeakMap<Context['scope'], Map<MethodDeclaration, Mutable<MethodSymbol>>>();

export function declareLocalFunction(outer: Context, syntax: MethodDeclaration): void {
  const { context, typeParameters } = enterTypeParameters(outer, syntax, syntax);
  const symbol = createMethod(context, syntax.name, {
    methodKind: 'localFunction',
    syntax,
    doc: syntax.doc,
    attributes: attributesOf(syntax.attributes),
    typeParameters,
    isAsync: syntax.modifiers.includes('async'),
    returnType: bindReturnType(context, syntax.returnType),
    parameters: syntax.parameters.map(parameter => bindParameter(context, parameter)),
  });
  declare(outer, syntax.name, symbol);
  recordName(outer, syntax.name, symbol);
  declared.set(
    outer.scope,
    (declared.get(outer.scope) ?? new Map<MethodDeclaration, MethodSymbol>()).set(syntax, symbol),
  );
}

export function bindLocalFunction(outer: Context, syntax: MethodDeclaration): BoundFunction {
  let scope = outer.scope;
  while (scope.parent && !declared.get(scope)?.has(syntax)) scope = scope.parent;
  const symbol =
    declared.get(scope)?.get(syntax) ??
    createMethod(outer, syntax.name, { methodKind: 'localFunction' });
  const context = enterFunction(outer, symbol, syntax, syntax.modifiers.includes('static'));
  for (const parameter of symbol.typeParameters)
    context.scope.entries.set(parameter.name, parameter);
  if (!syntax.body) report(outer, syntax.name, errors.localFunctionWithoutBody(syntax.name.text));
  return bindBody(
    context,
    syntax.body ?? { kind: 'block', start: syntax.end, end: syntax.end, statements: [] },
  );
}
