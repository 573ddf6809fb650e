import { errors } from '../../diagnostics/errors.ts';
import { arrayOf, constructNamed } from '../../symbols/construction.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import { isLibraryType, isVoid } from '../../symbols/type-facts.ts';
import type { CoreTypes, NamedType } from '../../symbols/types.ts';
import type {
  MemberDeclaration,
  Modifier,
  SourceFile,
  TypeDeclaration,
} from '../../syntax/tree.ts';
import { type Context, enterScope, report } from '../context.ts';
import { taskResultOf } from '../conversions/target-types.ts';
import { bodyOf, completeReturns, enterFunction } from '../functions/bodies.ts';
import { createMethod, createParameter } from '../functions/signatures.ts';
import { methodsAmong } from '../names/lookup.ts';
import { bindTyped } from '../operands.ts';
import { bindStatements, declareAhead } from '../statements/blocks.ts';
import type { BoundFunction } from '../tree.ts';

export const hasStatements = ({ statements, result }: SourceFile): boolean =>
  statements.length > 0 || result !== undefined;

/** A member with no class around it can be used from anywhere, with no instance. */
function asStatic(member: MemberDeclaration): MemberDeclaration {
  const kept = member.modifiers.filter(
    modifier => !['private', 'protected', 'static'].includes(modifier),
  );
  const added: Modifier[] = kept.includes('const') ? ['internal'] : ['internal', 'static'];
  return { ...member, modifiers: [...new Set([...kept, ...added])] };
}

/** The part of `Program` that holds a file's loose members and statements. */
export function programDeclarationOf({ start, end, members }: SourceFile): TypeDeclaration {
  return {
    kind: 'type',
    start,
    end,
    doc: undefined,
    attributes: [],
    modifiers: ['partial'],
    typeKind: 'class',
    isRecord: false,
    name: { text: 'Program', start, end: start },
    typeParameters: [],
    constraints: [],
    baseTypes: [],
    members: members.map(asStatic),
  };
}

export function bindTopLevel(outer: Context, file: SourceFile): BoundFunction {
  const { core } = outer;
  const place = { start: file.start, end: file.start };
  const parameters = [createParameter(outer, { ...place, text: 'args' }, arrayOf(core.string))];
  const symbol = createMethod(
    outer,
    { ...place, text: '<Main>$' },
    { methodKind: 'topLevel', isStatic: true, parameters },
  );
  const withParameters = enterFunction(outer, symbol, file);
  const context = enterScope(withParameters, file);
  const state = withParameters.function;
  context.compilation.topLevelScope = context.scope;
  declareAhead(context, file.statements);
  const statements = bindStatements(context, file.statements);
  if (file.result) {
    const { start, end } = file.result;
    const value = bindTyped(context, file.result);
    statements.push(
      isVoid(value.type)
        ? { kind: 'expressionStatement', start, end, expression: value }
        : { kind: 'dump', start, end, value },
    );
  }

  const result = state.returns.some(({ value }) => value) ? core.int : core.void;
  const task = isVoid(result)
    ? core.type('System.Threading.Tasks.Task')
    : constructNamed(core.type('System.Threading.Tasks.Task', 1), [result]);
  symbol.returnType = symbol.isAsync ? task : result;
  completeReturns(state, result);
  return { symbol, body: bodyOf(context, file, statements), iteratorElementType: undefined };
}

function canStart(
  core: CoreTypes,
  { isStatic, typeParameters, parameters, returnType, containingType }: MethodSymbol,
): boolean {
  const result = isLibraryType(returnType, 'System.Threading.Tasks.Task')
    ? taskResultOf(core, returnType)
    : returnType;
  const takesArguments =
    parameters.length === 0 ||
    (parameters.length === 1 && parameters[0].type === arrayOf(core.string));
  return (
    isStatic &&
    takesArguments &&
    typeParameters.length + containingType.typeParameters.length === 0 &&
    (result === core.void || result === core.int)
  );
}

/** `isNeeded` says that there are no statements, so that a `Main` which cannot start the program is a mistake. */
export function findMainMethods(
  context: Context,
  types: readonly NamedType[],
  isNeeded: boolean,
): MethodSymbol[] {
  const named = types.flatMap(type => methodsAmong(type.membersNamed('Main')));
  const suitable = named.filter(method => canStart(context.core, method));
  if (isNeeded && suitable.length === 0 && named.length > 0)
    report(context, named[0].declaration, errors.unsuitableMain());
  return suitable;
}
