import { unsupported } from '../../diagnostics/diagnostic.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import type {
  ConstructorDeclaration,
  ExtensionDeclaration,
  MethodDeclaration,
  PropertyDeclaration,
  TypeDeclaration,
} from '../../syntax/tree.ts';
import { type Context, report } from '../context.ts';
import { binaryMethodNames, unaryMethodNames } from '../expressions/operator-tables.ts';
import { bindParameter, createMethod, enterTypeParameters } from '../functions/signatures.ts';
import { bindReturnType } from '../names/types.ts';
import { memberFacts, plainHead } from './member-facts.ts';

export function methodNameOf({ form, name, parameters }: MethodDeclaration): string {
  if (form === 'ordinary') return name.text;
  if (form === 'conversion') return name.text === 'implicit' ? 'op_Implicit' : 'op_Explicit';
  const names: Readonly<Partial<Record<string, string>>> =
    parameters.length === 1 ? unaryMethodNames : binaryMethodNames;
  return names[name.text] ?? name.text;
}

export function declareMethod(
  outer: Context,
  syntax: MethodDeclaration,
  extension?: ExtensionDeclaration,
  isProperty = false,
): MethodSymbol {
  const generic = extension
    ? {
        typeParameters: [...extension.typeParameters, ...syntax.typeParameters],
        constraints: [...extension.constraints, ...syntax.constraints],
      }
    : syntax;
  const { context, typeParameters } = enterTypeParameters(outer, syntax, generic);
  const facts = memberFacts(context, syntax, syntax.name, syntax.body !== undefined);
  const receiver = extension && bindParameter(context, extension.receiver);
  const own = syntax.parameters.map(parameter => bindParameter(context, parameter));
  if (extension && syntax.form !== 'ordinary')
    report(context, syntax.name, unsupported('operators in extension blocks'));
  const method = createMethod(context, syntax.name, {
    methodKind: syntax.form,
    ...facts,
    name: methodNameOf(syntax),
    syntax,
    typeParameters,
    parameters: receiver && !facts.isStatic ? [receiver, ...own] : own,
    returnType: bindReturnType(context, syntax.returnType),
    isStatic: facts.isStatic || extension !== undefined,
    isAsync: syntax.modifiers.includes('async'),
    isExtension: extension ? !facts.isStatic : (syntax.parameters[0]?.isThis ?? false),
    extensionBlock: receiver && { receiverType: receiver.type, isProperty },
  });
  context.compilation.memberContexts.set(method, context);
  return method;
}

/** A property of an `extension` block is a method that is called without brackets. */
export function declareExtensionProperty(
  context: Context,
  syntax: PropertyDeclaration,
  extension: ExtensionDeclaration,
): MethodSymbol {
  const setter = syntax.accessors.find(({ keyword }) => keyword !== 'get');
  if (setter) report(context, setter, unsupported('setters in extension blocks'));
  const body = syntax.accessors.find(({ keyword }) => keyword === 'get')?.body;
  const method: MethodDeclaration = {
    ...syntax,
    kind: 'method',
    form: 'ordinary',
    returnType: syntax.type,
    typeParameters: [],
    constraints: [],
    body,
  };
  return declareMethod(context, method, extension, true);
}

export const constructorNameOf = ({ modifiers }: ConstructorDeclaration): string =>
  modifiers.includes('static') ? '.cctor' : '.ctor';

export function declareConstructor(context: Context, syntax: ConstructorDeclaration): MethodSymbol {
  const facts = memberFacts(context, syntax, syntax.name);
  const method = createMethod(context, syntax.name, {
    methodKind: facts.isStatic ? 'staticConstructor' : 'constructor',
    ...facts,
    name: constructorNameOf(syntax),
    syntax,
    parameters: syntax.parameters.map(parameter => bindParameter(context, parameter)),
  });
  context.compilation.memberContexts.set(method, context);
  return method;
}

/** The primary constructor, or with no parameter list the default one. */
export function declareImplicitConstructor(
  context: Context,
  syntax: TypeDeclaration,
): MethodSymbol {
  const head = plainHead(context.containingType?.isAbstract ? 'protected' : 'public');
  const method = createMethod(context, syntax.name, {
    methodKind: 'constructor',
    ...memberFacts(context, head, syntax.name),
    name: '.ctor',
    doc: syntax.doc,
    synthesized: syntax.parameters ? 'primaryConstructor' : 'defaultConstructor',
    parameters: (syntax.parameters ?? []).map(parameter => bindParameter(context, parameter)),
  });
  context.compilation.memberContexts.set(method, context);
  return method;
}

export const declareInvoke = (context: Context, syntax: TypeDeclaration): MethodSymbol =>
  createMethod(context, syntax.name, {
    name: 'Invoke',
    methodKind: 'delegateInvoke',
    doc: syntax.doc,
    returnType: syntax.returnType ? bindReturnType(context, syntax.returnType) : context.core.void,
    parameters: (syntax.parameters ?? []).map(parameter => bindParameter(context, parameter)),
  });
