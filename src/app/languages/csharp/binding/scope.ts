import type {
  LabelSymbol,
  LocalSymbol,
  MethodSymbol,
  NamespaceSymbol,
  ParameterSymbol,
  RangeVariableSymbol,
} from '../symbols/members.ts';
import type { NamedType, Type, TypeParameter } from '../symbols/types.ts';
import type { Identifier } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import type { FunctionState } from './context.ts';
import type { BoundExpression } from './tree.ts';

export type LocalEntry =
  | LocalSymbol
  | ParameterSymbol
  | MethodSymbol
  | TypeParameter
  /** A local's name is taken in its whole block, also before its declaration. */
  | { readonly kind: 'undeclared'; readonly declaration: Identifier }
  | {
      readonly kind: 'range';
      readonly symbol: RangeVariableSymbol;
      read(span: Span): BoundExpression;
    };

export interface LocalScope {
  readonly kind: 'local';
  readonly parent: Scope;
  readonly function: FunctionState | undefined;
  readonly entries: Map<string, LocalEntry>;
  readonly locals: LocalSymbol[];
  labels: Map<string, LabelSymbol> | undefined;
}

export interface TypeScope {
  readonly kind: 'type';
  readonly parent: Scope;
  readonly type: NamedType;
}

export interface Imports {
  readonly namespaces: readonly NamespaceSymbol[];
  readonly staticTypes: readonly NamedType[];
  readonly aliases: ReadonlyMap<string, Type | NamespaceSymbol>;
}

export interface NamespaceScope {
  readonly kind: 'namespace';
  readonly parent: Scope | undefined;
  readonly namespace: NamespaceSymbol;
  imports(): Imports;
}

export type Scope = LocalScope | TypeScope | NamespaceScope;

export const localScope = (
  parent: Scope,
  owner: FunctionState | undefined,
  locals: LocalSymbol[] = [],
): LocalScope => ({
  kind: 'local',
  parent,
  function: owner,
  entries: new Map(),
  locals,
  labels: undefined,
});
