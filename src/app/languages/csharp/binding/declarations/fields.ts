import { errors } from '../../diagnostics/errors.ts';
import type { EventSymbol, FieldSymbol } from '../../symbols/members.ts';
import { withoutEnum } from '../../symbols/type-facts.ts';
import type { NamedType } from '../../symbols/types.ts';
import type {
  ConstantValue,
  Declarator,
  EnumMemberDeclaration,
  FieldDeclaration,
  Identifier,
} from '../../syntax/tree.ts';
import { integerOf } from '../constants.ts';
import { type Context, report } from '../context.ts';
import { bindType } from '../names/types.ts';
import { bindConstant } from '../operands.ts';
import { memberFacts } from './member-facts.ts';
import { asDefinition } from './properties.ts';

/** Works a constant out once, and reports one that depends on itself. */
function lazyConstant(
  context: Context,
  name: Identifier,
  evaluate: () => ConstantValue | undefined,
): () => ConstantValue | undefined {
  let state: 'waiting' | 'started' | 'done' = 'waiting';
  let value: ConstantValue | undefined;
  return () => {
    if (state === 'started') report(context, name, errors.circularConstant(name.text));
    if (state === 'waiting') {
      state = 'started';
      value = evaluate();
    }
    state = 'done';
    return value;
  };
}

export function declareField(
  context: Context,
  syntax: FieldDeclaration,
  { name, initializer }: Declarator,
): FieldSymbol | EventSymbol {
  const { modifiers } = syntax;
  const facts = memberFacts(context, syntax, name, !syntax.isEvent);
  const type = bindType(context, syntax.type);
  const isConst = modifiers.includes('const');
  if (isConst && !initializer) report(context, name, errors.constWithoutValue());
  const member = syntax.isEvent
    ? asDefinition<EventSymbol>({
        kind: 'event',
        ...facts,
        type,
        syntax,
        adder: undefined,
        remover: undefined,
      })
    : asDefinition<FieldSymbol>({
        kind: 'field',
        ...facts,
        type,
        syntax,
        isConst,
        isReadOnly: modifiers.includes('readonly'),
        isRequired: modifiers.includes('required'),
        constantValue:
          isConst && initializer
            ? lazyConstant(context, name, () => bindConstant(context, initializer, type, name.text))
            : () => undefined,
      });
  context.compilation.memberContexts.set(member, context);
  return member;
}

/** A member with no value counts on from `anchor`, the last one before it that has one. */
export function declareEnumMember(
  context: Context,
  type: NamedType,
  syntax: EnumMemberDeclaration,
  anchor: EnumMemberDeclaration | undefined,
  distance: number,
): FieldSymbol {
  const { name } = syntax;
  function evaluate(): ConstantValue | undefined {
    if (syntax.value) return bindConstant(context, syntax.value, withoutEnum(type), name.text);
    const base = anchor && type.membersNamed(anchor.name.text).at(0);
    const first = base?.kind === 'field' ? base.constantValue() : 0;
    if (typeof first !== 'number' && typeof first !== 'bigint') return undefined;
    const value = integerOf(BigInt(first) + BigInt(distance), type, true);
    if (typeof value !== 'symbol') return value;
    report(context, name, errors.enumOverflow(withoutEnum(type)));
    return undefined;
  }
  const facts = memberFacts(context, { ...syntax, modifiers: ['public', 'const'] }, name);
  return asDefinition<FieldSymbol>({
    kind: 'field',
    ...facts,
    type,
    syntax,
    isConst: true,
    isReadOnly: false,
    isRequired: false,
    constantValue: lazyConstant(context, name, evaluate),
  });
}
