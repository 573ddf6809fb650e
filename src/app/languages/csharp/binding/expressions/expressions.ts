import { errors } from '../../diagnostics/errors.ts';
import { nullType } from '../../symbols/types.ts';
import type { Expression } from '../../syntax/tree.ts';
import { type Context, fail, recordValue } from '../context.ts';
import { convertExplicitly } from '../conversions/convert.ts';
import { bindLambda } from '../functions/lambdas.ts';
import { bindType } from '../names/types.ts';
import { bindAs, bindTarget, bindTyped, bindValue } from '../operands.ts';
import { bindIs } from '../patterns/patterns.ts';
import { bindQuery } from '../queries/queries.ts';
import { errorValue, literal, type Meaning } from '../values.ts';
import { bindArrayCreation } from './arrays.ts';
import { bindAssignment } from './assignments.ts';
import { allowAwait, awaitValue } from './await.ts';
import { bindBinary } from './binary.ts';
import {
  bindCoalesce,
  bindConditional,
  bindSwitchExpression,
  bindThrowExpression,
} from './branches.ts';
import { bindChain, bindConditionalAccess } from './chains.ts';
import { bindCollection } from './collections.ts';
import { bindRange } from './indexing.ts';
import { bindWith } from './initializers.ts';
import { bindThis } from './instance.ts';
import { bindName } from './names.ts';
import { bindObjectCreation } from './objects.ts';
import { bindInterpolatedString } from './strings.ts';
import { bindAnonymousObject, bindTuple } from './tuples.ts';
import { bindAsExpression, bindDefault, bindSizeOf, bindTypeOf } from './type-operators.ts';
import { bindIncrement, bindUnary } from './unary.ts';

export const bindMeaning = (context: Context, syntax: Expression): Meaning =>
  recordValue(context, dispatch(context, syntax));

function dispatch(context: Context, syntax: Expression): Meaning {
  const { core } = context;
  const { start, end } = syntax;
  switch (syntax.kind) {
    case 'literal':
      return literal(syntax, syntax.type === 'null' ? nullType : core[syntax.type], syntax.value);
    case 'interpolatedString':
      return bindInterpolatedString(context, syntax);
    case 'name':
      return bindName(context, syntax);
    case 'predefinedType':
      return { kind: 'typeName', start, end, type: bindType(context, syntax) };
    case 'this':
    case 'base':
      return bindThis(context, syntax, syntax.kind);
    case 'memberAccess':
    case 'invocation':
    case 'elementAccess':
    case 'nullForgiving':
      return bindChain(context, syntax);
    case 'conditionalAccess':
      return bindConditionalAccess(context, syntax);
    case 'conditionalReceiver':
      return context.conditionalReceiver ?? errorValue(syntax);
    case 'unary':
      return bindUnary(context, syntax);
    case 'increment':
      return bindIncrement(context, syntax);
    case 'binary':
      return bindBinary(context, syntax);
    case 'coalesce':
      return bindCoalesce(context, syntax);
    case 'assignment':
      return bindAssignment(context, syntax);
    case 'conditional':
      return bindConditional(context, syntax);
    case 'parenthesized': {
      const value = bindTarget(context, syntax.operand);
      // The editor asks for the type of what ends at a dot.
      if (value.kind !== 'pending') recordValue(context, { ...value, start, end });
      return value;
    }
    case 'checked':
    case 'unchecked':
      return bindValue({ ...context, overflow: syntax.kind }, syntax.operand);
    case 'fromEnd':
      return {
        kind: 'fromEnd',
        start,
        end,
        type: core.type('System.Index'),
        operand: bindAs(context, syntax.operand, core.int),
      };
    case 'range':
      return bindRange(context, syntax);
    case 'await':
      allowAwait(context, syntax);
      return awaitValue(context, syntax, bindTyped(context, syntax.operand));
    case 'throwExpression':
      return bindThrowExpression(context, syntax, syntax.operand);
    case 'cast': {
      const type = bindType(context, syntax.type);
      return convertExplicitly(context, bindValue(context, syntax.operand), type, syntax);
    }
    case 'as':
      return bindAsExpression(context, syntax);
    case 'is':
      return bindIs(context, syntax);
    case 'switchExpression':
      return bindSwitchExpression(context, syntax);
    case 'lambda':
      return bindLambda(context, syntax);
    case 'tuple':
      return bindTuple(context, syntax);
    case 'objectCreation':
      return bindObjectCreation(context, syntax);
    case 'arrayCreation':
      return bindArrayCreation(context, syntax);
    case 'anonymousObject':
      return bindAnonymousObject(context, syntax);
    case 'collection':
      return bindCollection(context, syntax);
    case 'with':
      return bindWith(context, syntax);
    case 'default':
      return bindDefault(context, syntax);
    case 'typeof':
      return bindTypeOf(context, syntax, syntax.type);
    case 'sizeof':
      return bindSizeOf(context, syntax, syntax.type);
    case 'query':
      return bindQuery(context, syntax);
    case 'declaration':
      return fail(context, syntax, errors.misplacedDeclaration());
    case 'initializer':
    case 'indexInitializer':
      return fail(context, syntax, errors.misplacedBraces());
    case 'missing':
      return errorValue(syntax);
  }
}
