import { errors } from '../../diagnostics/errors.ts';
import { constructNamed } from '../../symbols/construction.ts';
import type { MemberSymbol } from '../../symbols/members.ts';
import { isIntegral, isInterface } from '../../symbols/type-facts.ts';
import type { Accessibility, Attribute, NamedType, TypeParameter } from '../../symbols/types.ts';
import type { Modifier, TypeDeclaration, TypeKeyword, TypeKind } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, report } from '../context.ts';
import { attributesOf, createTypeParameters } from '../functions/signatures.ts';
import { bindType } from '../names/types.ts';
import { type MemberEntry, memberEntries } from './member-entries.ts';
import { accessibilityOf } from './member-facts.ts';

export const keywordTypeNames: Readonly<Record<TypeKeyword, string>> = {
  bool: 'Boolean',
  byte: 'Byte',
  sbyte: 'SByte',
  short: 'Int16',
  ushort: 'UInt16',
  int: 'Int32',
  uint: 'UInt32',
  long: 'Int64',
  ulong: 'UInt64',
  float: 'Single',
  double: 'Double',
  decimal: 'Decimal',
  char: 'Char',
  string: 'String',
  object: 'Object',
  void: 'Void',
};
const keywords = new Map(
  Object.entries(keywordTypeNames).map(([keyword, name]) => [name, keyword as TypeKeyword]),
);

const implicitBases: Partial<Record<TypeKind, string>> = {
  class: 'System.Object',
  struct: 'System.ValueType',
  enum: 'System.Enum',
  delegate: 'System.MulticastDelegate',
};

/** One declaration of a type, with the context inside its braces. */
export interface TypePart {
  readonly syntax: TypeDeclaration;
  readonly context: Context;
}

interface Supertypes {
  baseType: NamedType | undefined;
  interfaces: readonly NamedType[];
  enumUnderlyingType: NamedType | undefined;
}

const noMembers: readonly MemberSymbol[] = [];

/** The definition of a type. Whatever needs a name resolved is worked out when it is first asked for. */
export class DeclaredType implements NamedType {
  readonly kind = 'named';
  readonly definition = this;
  readonly name: string;
  readonly typeKind: TypeKind;
  readonly special: TypeKeyword | undefined;
  readonly namespace: string;
  readonly containingType: NamedType | undefined;
  readonly declaration: Span;
  readonly isLibrary: boolean;
  readonly isRecord: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly typeArguments: readonly TypeParameter[];
  readonly parts: TypePart[] = [];
  readonly syntax: TypeDeclaration[] = [];
  readonly nestedTypes: DeclaredType[] = [];
  #supertypes: Supertypes | undefined;
  #entries: readonly MemberEntry[] | undefined;
  #entriesByName: Map<string, MemberEntry[]> | undefined;
  readonly #membersByName = new Map<string, readonly MemberSymbol[]>();

  constructor(outer: Context, namespace: string, syntax: TypeDeclaration) {
    this.name = syntax.name.text;
    this.typeKind = syntax.typeKind;
    this.namespace = namespace;
    this.containingType = outer.containingType;
    this.declaration = syntax.name;
    this.isLibrary = outer.compilation.isLibrary;
    this.isRecord = syntax.isRecord;
    this.special = this.isLibrary && namespace === 'System' ? keywords.get(this.name) : undefined;
    this.typeParameters = createTypeParameters(
      this.isLibrary,
      'type',
      syntax,
      () => this.parts[0].context,
    );
    this.typeArguments = this.typeParameters;
  }

  addPart(outer: Context, syntax: TypeDeclaration): Context {
    const context: Context = {
      ...outer,
      containingType: this,
      scope: { kind: 'type', parent: outer.scope, type: this },
    };
    this.parts.push({ syntax, context });
    this.syntax.push(syntax);
    return context;
  }

  #has(modifier: Modifier): boolean {
    return this.syntax.some(({ modifiers }) => modifiers.includes(modifier));
  }

  get doc(): string | undefined {
    return this.syntax.find(({ doc }) => doc)?.doc;
  }

  get attributes(): readonly Attribute[] {
    return attributesOf(this.syntax.flatMap(({ attributes }) => attributes));
  }

  get accessibility(): Accessibility {
    if (this.#has('public')) return 'public';
    const { containingType } = this;
    return accessibilityOf(
      this.syntax.flatMap(({ modifiers }) => modifiers),
      !containingType ? 'internal' : isInterface(containingType) ? 'public' : 'private',
    );
  }

  get isStatic(): boolean {
    return this.#has('static');
  }

  get isAbstract(): boolean {
    return this.typeKind === 'interface' || this.#has('abstract') || this.isStatic;
  }

  get isSealed(): boolean {
    return (
      (this.typeKind !== 'class' && this.typeKind !== 'interface') ||
      this.#has('sealed') ||
      this.isStatic
    );
  }

  get isReadOnly(): boolean {
    return this.#has('readonly');
  }

  get baseType(): NamedType | undefined {
    return this.#resolveSupertypes().baseType;
  }

  get interfaces(): readonly NamedType[] {
    return this.#resolveSupertypes().interfaces;
  }

  get enumUnderlyingType(): NamedType | undefined {
    return this.typeKind === 'enum' ? this.#resolveSupertypes().enumUnderlyingType : undefined;
  }

  members(): readonly MemberSymbol[] {
    return this.#allEntries().flatMap(entry => entry.resolve() ?? []);
  }

  membersNamed(name: string): readonly MemberSymbol[] {
    let members = this.#membersByName.get(name);
    if (members) return members;
    const entries = (this.#entriesByName ??= byName(this.#allEntries())).get(name);
    if (!entries) return noMembers;
    members = entries.flatMap(entry => entry.resolve() ?? []);
    this.#membersByName.set(name, members);
    return members;
  }

  #allEntries(): readonly MemberEntry[] {
    return (this.#entries ??= memberEntries(this, this.parts));
  }

  #resolveSupertypes(): Supertypes {
    if (this.#supertypes) return this.#supertypes;
    const { core } = this.parts[0].context;
    const baseName = this.special === 'object' ? undefined : implicitBases[this.typeKind];
    // Names in the list may lead back here. Until it is resolved, they see the implicit base alone.
    const found: Supertypes = {
      baseType: baseName === undefined ? undefined : core.type(baseName),
      interfaces: [],
      enumUnderlyingType: core.int,
    };
    this.#supertypes = found;
    const interfaces = new Set<NamedType>();
    for (const { syntax, context } of this.parts) {
      syntax.baseTypes.forEach((written, index) => {
        const type = bindType(context, written);
        if (type.kind === 'error') return;
        if (type.kind !== 'named') report(context, written, errors.invalidBase(type));
        else if (this.typeKind === 'enum') {
          if (isIntegral(type) && type !== core.char) found.enumUnderlyingType = type;
          else report(context, written, errors.invalidEnumBase());
        } else if (inherits(type, this)) report(context, written, errors.circularBase(this, type));
        else if (isInterface(type)) interfaces.add(type);
        else if (this.typeKind !== 'class')
          report(context, written, errors.interfaceExpected(type));
        else if (index > 0)
          report(
            context,
            written,
            found.baseType === core.object
              ? errors.baseAfterInterface(type)
              : errors.severalBases(this),
          );
        else found.baseType = type;
      });
    }
    if (this.isRecord) interfaces.add(constructNamed(core.type('System.IEquatable', 1), [this]));
    found.interfaces = [...interfaces];
    return found;
  }
}

function byName(entries: readonly MemberEntry[]): Map<string, MemberEntry[]> {
  const groups = new Map<string, MemberEntry[]>();
  for (const entry of entries) groups.set(entry.name, [...(groups.get(entry.name) ?? []), entry]);
  return groups;
}

function inherits({ definition }: NamedType, ancestor: NamedType): boolean {
  if (definition === ancestor) return true;
  if (definition.isLibrary) return false;
  const parents = isInterface(definition)
    ? definition.interfaces
    : definition.baseType
      ? [definition.baseType]
      : [];
  return parents.some(parent => inherits(parent, ancestor));
}
