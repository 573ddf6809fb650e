import { standardImplicit } from '../../binding/conversions/standard.ts';
import { impliedName } from '../../binding/expressions/tuples.ts';
import { isErroneous } from '../../binding/values.ts';
import { constructNamed, nullableOf } from '../../symbols/construction.ts';
import { containsType, isValueType, isVoid } from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';
import type { SyntaxNode } from '../../syntax/outline.ts';
import type {
  Expression,
  InitializerExpression,
  MemberAccessExpression,
} from '../../syntax/tree.ts';
import type { Snippet } from '../snippet.ts';

/** A property or a parameter, with the types of the values that it meets. */
export interface Slot {
  name: string | undefined;
  readonly types: Type[];
  /** `Tags = { "a" }` adds to a list that must exist already. */
  startsFilled?: boolean;
}

export interface ClassUses {
  readonly written: Map<string, Slot>;
  readonly read: Map<string, Slot>;
  /** By their number of parameters. */
  readonly constructors: Map<number, Slot[]>;
  /** `Gender.Female`, which makes the type an enum. */
  readonly constants: Set<string>;
}

export const noUses = (): ClassUses => ({
  written: new Map(),
  read: new Map(),
  constructors: new Map(),
  constants: new Set(),
});

/** The one of the types that takes values of them all. */
export function commonType(core: CoreTypes, types: readonly Type[]): Type | undefined {
  const known = [...new Set(types)].filter(({ kind }) => kind !== 'null');
  if (known.length === 0) return undefined;
  const type =
    known.find(to => known.every(from => standardImplicit(core, from, to))) ?? core.object;
  const needsNull = types.some(({ kind }) => kind === 'null') && type.kind !== 'nullable';
  return needsNull && isValueType(type) ? nullableOf(type) : type;
}

/** Reads how a snippet uses some of its own types. */
export function findUses(snippet: Snippet, names: readonly string[]): Map<string, ClassUses> {
  const all = new Map(names.map(name => [name, noUses()]));
  const usesOf = (type: { kind: string; name?: string } | undefined): ClassUses | undefined =>
    type?.kind === 'named' ? all.get(type.name ?? '') : undefined;

  for (const node of snippet.outline.ofKind('objectCreation', 'memberAccess')) {
    if (node.kind === 'memberAccess') {
      const parent = snippet.outline.parentOf(node);
      if (parent?.kind === 'invocation' && parent.target === node) continue;
      if (node.receiver.kind === 'name')
        usesOf(snippet.symbolOf(node.receiver))?.constants.add(node.name.text);
      const uses = usesOf(snippet.typeOf(node.receiver));
      if (!uses) continue;
      const isWritten = parent?.kind === 'assignment' && parent.target === node;
      slotIn(isWritten ? uses.written : uses.read, node.name.text).types.push(
        ...typesAround(snippet, node),
      );
      continue;
    }
    const uses = usesOf(snippet.typeOf(node));
    if (!uses) continue;
    const args = node.arguments?.items ?? [];
    const parameters =
      uses.constructors.get(args.length) ?? args.map((): Slot => ({ name: undefined, types: [] }));
    uses.constructors.set(args.length, parameters);
    args.forEach(({ name, value }, index) => {
      const isConstant =
        value.kind === 'memberAccess' && /^\p{Lu}\w*$/u.test(snippet.textOf(value.receiver));
      parameters[index].name =
        name?.text ?? parameters[index].name ?? (isConstant ? undefined : impliedName(value)?.text);
      parameters[index].types.push(...typesOf(snippet, value));
    });
    if (node.initializer) addInitializer(snippet, uses, node.initializer);
  }
  return all;
}

function slotIn(slots: Map<string, Slot>, name: string): Slot {
  const slot = slots.get(name) ?? { name, types: [] };
  slots.set(name, slot);
  return slot;
}

function addInitializer(snippet: Snippet, uses: ClassUses, braces: InitializerExpression): void {
  for (const element of braces.elements) {
    if (element.kind !== 'assignment' || element.target.kind !== 'name') continue;
    const slot = slotIn(uses.written, element.target.name.text);
    slot.types.push(...typesOf(snippet, element.value));
    if (element.value.kind === 'initializer') slot.startsFilled = true;
  }
}

/** The type of a value, if it has one that can be written. */
function typesOf(snippet: Snippet, value: SyntaxNode): Type[] {
  const { core } = snippet.program;
  if (value.kind === 'collection' || value.kind === 'initializer') {
    const element = commonType(
      core,
      value.elements.flatMap(part => typesOf(snippet, part)),
    );
    const list = core.type('System.Collections.Generic.List', 1);
    return element ? [constructNamed(list, [element], undefined)] : [];
  }
  const type = snippet.typeOf(value);
  if (!type || isErroneous(type) || isVoid(type)) return [];
  const hasNoName = containsType(
    type,
    ({ kind }) => kind === 'anonymous' || kind === 'typeParameter',
  );
  return [hasNoName ? core.object : type];
}

/** What the code around a property tells of its type. */
function typesAround(snippet: Snippet, access: MemberAccessExpression): Type[] {
  const parent = snippet.outline.parentOf(access);
  const { bool } = snippet.program.core;
  const other = (first: Expression, second: Expression): Type[] =>
    typesOf(snippet, first === access ? second : first);
  switch (parent?.kind) {
    case 'assignment':
      return other(parent.target, parent.value);
    case 'binary':
      if (parent.operator === '&&' || parent.operator === '||') return [bool];
      // Anything can be added to a string.
      return other(parent.left, parent.right).filter(
        type => parent.operator !== '+' || isValueType(type),
      );
    case 'join':
      return parent.source === access ? [] : other(parent.outerKey, parent.innerKey);
    case 'unary':
      return parent.operator === '!' ? [bool] : [];
    case 'if':
    case 'while':
    case 'where':
    case 'conditional':
      return parent.condition === access ? [bool] : [];
    default:
      return [];
  }
}
