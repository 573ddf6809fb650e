import type { Operator } from '../../../../program/trace-operators.ts';
import { tracerName, type TraceSite } from '../../../../program/trace.ts';
import type { BoundCall } from '../../binding/tree.ts';
import * as js from '../../javascript/build.ts';
import type { Expression } from '../../javascript/tree.ts';
import type { TraceCalls } from '../../runtime/packs/trace/calls.ts';
import type { Type } from '../../symbols/types.ts';
import type { SyntaxTree } from '../../syntax/tree.ts';
import type { Scope } from '../scope.ts';
import { lowerType } from '../types.ts';
import { Places } from './places.ts';

export const callTrace = (name: keyof TraceCalls, ...args: Expression[]): Expression =>
  js.callMethod(js.fixed(tracerName), name, ...args);

export const typeOrNull = (scope: Scope, type: Type | undefined): Expression =>
  type ? lowerType(scope, type) : js.nullLiteral;

/** The sites that have been found so far. */
export class TracedProgram {
  readonly sites: TraceSite[] = [];
  readonly places: Places;
  /** How many operators' callbacks surround the code that is being lowered. */
  callbackDepth = 0;

  constructor(syntax: SyntaxTree) {
    this.places = new Places(syntax);
  }

  /** Gives the index of the new site. */
  addSite(node: BoundCall, operator: string, overload: Operator): Expression {
    const { name } = node.method;
    const isInCallback = this.callbackDepth > 0;
    this.sites.push({ operator, name, overload, isInCallback, ...this.places.of(node) });
    return js.literal(this.sites.length - 1);
  }
}
