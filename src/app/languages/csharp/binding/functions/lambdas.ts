import { checkExpressionTree } from './expression-trees.ts';
import { unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { constructNamed } from '../../symbols/construction.ts';
import type { MethodSymbol, ParameterSymbol } from '../../symbols/members.ts';
import { isLibraryType, isVoid, sameType } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  Block,
  Expression,
  Identifier,
  LambdaExpression,
  RefKind,
  Statement,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, Findings, recordName, report } from '../context.ts';
import { commonType } from '../conversions/common-type.ts';
import { convert, convertsTo } from '../conversions/convert.ts';
import { signatureOf, taskResultOf, withoutExpressionTree } from '../conversions/target-types.ts';
import { delegateTypeFor, holdsAnyDelegate } from '../expressions/method-groups.ts';
import { bindReturnType } from '../names/types.ts';
import { bindValue } from '../operands.ts';
import type { BoundBlock, BoundExpression } from '../tree.ts';
import { errorValue, isErroneous, type PendingLambda, type Value } from '../values.ts';
import {
  bodyOf,
  completeReturns,
  enterFunction,
  expressionBody,
  type FunctionContext,
  isStatementExpression,
} from './bodies.ts';
import { bindParameter, createMethod, createParameter } from './signatures.ts';

/** A lambda, as the user wrote it or as a query clause implies it. */
export interface LambdaSource extends Span {
  /** Undefined for `delegate { }`, which takes any parameters. */
  readonly parameters:
    readonly { readonly name: Identifier; readonly refKind?: RefKind }[] | undefined;
  /** The parameters, when their types are written. */
  readonly declared?: readonly ParameterSymbol[];
  readonly returnType?: Type;
  readonly isAsync?: boolean;
  readonly isStatic?: boolean;
  readonly body: Block | Expression | ((context: FunctionContext) => Value);
}

export function bindLambda(context: Context, syntax: LambdaExpression): PendingLambda {
  const isExplicit = syntax.parameters?.every(({ type }) => type);
  const declared = isExplicit
    ? syntax.parameters?.map(parameter => bindParameter(context, parameter))
    : undefined;
  const returnType = syntax.returnType && bindReturnType(context, syntax.returnType);
  const { start, end, parameters, isAsync, isStatic, body } = syntax;
  return new Lambda(context, {
    start,
    end,
    parameters,
    declared,
    returnType,
    isAsync,
    isStatic,
    body,
  });
}

/** The body, bound with one list of parameter types. Its results wait for the return type. */
interface Trial {
  readonly context: FunctionContext;
  readonly body: BoundBlock | Value;
  readonly results: readonly (Value | undefined)[];
  readonly hasErrors: boolean;
}

export class Lambda implements PendingLambda {
  readonly kind = 'pending';
  readonly form = 'lambda';
  readonly type = undefined;
  readonly description = 'a lambda';
  readonly start: number;
  readonly end: number;
  readonly isAsync: boolean;
  readonly explicitTypes: readonly Type[] | undefined;
  readonly #context: Context;
  readonly #source: LambdaSource;
  /** Remembered, because nested lambdas would otherwise take exponential time. */
  readonly #trials: Trial[] = [];

  constructor(context: Context, source: LambdaSource) {
    this.#context = context;
    this.#source = source;
    this.start = source.start;
    this.end = source.end;
    this.isAsync = source.isAsync ?? false;
    this.explicitTypes = source.declared?.map(({ type }) => type);
  }

  hasShapeOf(type: Type): boolean {
    const wanted = signatureOf(type)?.parameters;
    const { parameters } = this.#source;
    if (!wanted || !parameters) return wanted !== undefined;
    return (
      wanted.length === parameters.length &&
      parameters.every(({ refKind }, index) => refKind === wanted[index].refKind)
    );
  }

  returnTypeFor(parameters: readonly ParameterSymbol[]): Type | undefined {
    const { core } = this.#context;
    if (this.#source.returnType) return this.#source.returnType;
    const values = this.#trial(parameters).results.filter(result => result !== undefined);
    const isThrow =
      values.length === 1 && values[0].kind === 'pending' && values[0].form === 'throw';
    const type = values.length === 0 || isThrow ? core.void : commonType(core, values);
    if (!type || !this.isAsync) return type;
    return isVoid(type)
      ? core.type('System.Threading.Tasks.Task')
      : constructNamed(core.type('System.Threading.Tasks.Task', 1), [type]);
  }

  functionType(): Type | undefined {
    const { declared } = this.#source;
    const returnType = declared && this.returnTypeFor(declared);
    return declared && returnType && delegateTypeFor(this.#context.core, declared, returnType);
  }

  fits(target: Type): boolean {
    const type = this.#resolve(target);
    const signature = signatureOf(type);
    if (!signature) return type.kind === 'error';
    if (!this.hasShapeOf(type) || this.#differsFrom(signature)) return false;
    const { results, hasErrors } = this.#trial(signature.parameters);
    const resultType = this.#resultType(signature);
    if (hasErrors || !resultType) return false;
    const { body } = this.#source;
    if (!isVoid(resultType)) {
      if (results.length === 0)
        return typeof body !== 'function' && body.kind === 'block' && endsAbruptly(body);
      return results.every(result => result && convertsTo(this.#context.core, result, resultType));
    }
    if (typeof body === 'function') return false;
    if (body.kind === 'block') return results.every(result => !result);
    return isStatementExpression(body) || body.kind === 'throwExpression';
  }

  convert(target: Type): BoundExpression {
    const context = this.#context;
    const type = this.#resolve(target);
    const signature = signatureOf(type);
    const problem = signature
      ? !this.hasShapeOf(type)
        ? errors.lambdaShape(withoutExpressionTree(type), signature.parameters.length)
        : this.#differsFrom(signature)
          ? errors.lambdaTypesDiffer(withoutExpressionTree(type))
          : !this.#resultType(signature) && errors.asyncLambdaType(type)
      : holdsAnyDelegate(context.core, type)
        ? errors.lambdaWithoutType()
        : errors.lambdaToNonDelegate(type);
    if (problem || !signature) {
      if (!this.recover(type) && problem && !isErroneous(type)) report(context, this, problem);
      return errorValue(this, [], target);
    }

    const { start, end } = this;
    const trial = this.#trial(signature.parameters);
    const { symbol } = trial.context.function;
    symbol.returnType = signature.returnType;
    const body = this.#complete(trial, this.#resultType(signature) ?? errorType);
    const delegateType = withoutExpressionTree(type);
    const isExpressionTree = delegateType !== type;
    if (isExpressionTree && trial.body.kind === 'block')
      report(context, this, errors.blockInExpressionTree());
    else if (isExpressionTree) checkExpressionTree(context, trial.context.findings.expressions);
    const lambda: BoundExpression = {
      kind: 'lambda',
      start,
      end,
      type,
      function: { symbol, body, iteratorElementType: undefined },
      delegateType,
      isExpressionTree,
    };
    return convert(context, lambda, target);
  }

  natural(): BoundExpression {
    const type = this.functionType();
    if (type) return this.convert(type);
    const { declared } = this.#source;
    const needsOwnDelegate = declared && this.returnTypeFor(declared);
    if (!this.recover(errorType)) {
      report(
        this.#context,
        this,
        needsOwnDelegate
          ? unsupported('var for a lambda with ref, optional or params parameters')
          : errors.lambdaWithoutType(),
      );
    }
    return errorValue(this);
  }

  recover(type: Type): boolean {
    const trial = this.#trial(signatureOf(type)?.parameters ?? []);
    this.#complete(trial, errorType);
    const isUnsure =
      trial.results.some(result => isErroneous(result?.type)) &&
      !trial.context.function.symbol.parameters.some(parameter => isErroneous(parameter.type));
    return trial.hasErrors || isUnsure;
  }

  /** `object`, `Delegate` and plain `Expression` stand for the lambda's own type. */
  #resolve(type: Type): Type {
    const { core } = this.#context;
    if (type.kind !== 'named' || signatureOf(type)) return type;
    const isTree =
      isLibraryType(type, 'System.Linq.Expressions.Expression') ||
      isLibraryType(type, 'System.Linq.Expressions.LambdaExpression');
    const own = isTree || holdsAnyDelegate(core, type) ? this.functionType() : undefined;
    return own && isTree
      ? constructNamed(core.type('System.Linq.Expressions.Expression', 1), [own])
      : (own ?? type);
  }

  #differsFrom({ parameters, returnType }: MethodSymbol): boolean {
    const differ = (written: Type | undefined, wanted: Type): boolean =>
      written !== undefined && !isErroneous(written) && !sameType(written, wanted);
    return (
      differ(this.#source.returnType, returnType) ||
      parameters.some(({ type }, index) => differ(this.explicitTypes?.[index], type))
    );
  }

  #resultType({ returnType }: MethodSymbol): Type | undefined {
    return !this.isAsync || isVoid(returnType) || returnType.kind === 'error'
      ? returnType
      : taskResultOf(this.#context.core, returnType);
  }

  #trial(wanted: readonly ParameterSymbol[]): Trial {
    const { declared, parameters: written, body, isStatic } = this.#source;
    const shape =
      written ??
      wanted.map(({ refKind }) => ({
        name: { text: '', start: this.start, end: this.start },
        refKind,
      }));
    const types = this.explicitTypes ?? shape.map((_, index) => wanted[index]?.type ?? errorType);
    const known = this.#trials.find(({ context }) => {
      const { parameters } = context.function.symbol;
      return (
        parameters.length === types.length &&
        parameters.every(({ type }, index) => type === types[index])
      );
    });
    if (known) return known;

    const outer = { ...this.#context, findings: new Findings() };
    const parameters =
      declared ??
      shape.map(({ name, refKind }, index) => createParameter(outer, name, types[index], refKind));
    const symbol = createMethod(
      outer,
      { text: 'lambda', start: this.start, end: this.start },
      { methodKind: 'lambda', parameters, isAsync: this.isAsync },
    );
    const isBlock = typeof body !== 'function' && body.kind === 'block';
    const context = enterFunction(outer, symbol, this, isStatic, !isBlock);
    if (!declared && typeof body !== 'function')
      for (const parameter of parameters) recordName(context, parameter.declaration, parameter);
    const bound =
      typeof body === 'function'
        ? body(context)
        : body.kind === 'block'
          ? context.compilation.rules.block(context, body)
          : bindValue(context, body);
    const results =
      bound.kind === 'block' ? context.function.returns.map(({ value }) => value) : [bound];
    const trial = { context, body: bound, results, hasErrors: outer.findings.hasErrors };
    this.#trials.push(trial);
    return trial;
  }

  #complete({ context, body }: Trial, resultType: Type): BoundBlock {
    const syntax = this.#source.body;
    let block: BoundBlock;
    if (body.kind === 'block') {
      completeReturns(context.function, resultType);
      block = bodyOf(context, body, body.statements, body.locals);
    } else {
      const expression =
        typeof syntax === 'function' || syntax.kind === 'block' ? undefined : syntax;
      block = bodyOf(context, body, [expressionBody(context, expression, body, resultType)]);
    }
    this.#context.findings.add(context.findings);
    return block;
  }
}

/** A block with no `return` suits a delegate that returns a value only if it cannot reach its end. */
function endsAbruptly(statement: Statement | undefined): boolean {
  switch (statement?.kind) {
    case 'throw':
      return true;
    case 'block':
      return statement.statements.some(endsAbruptly);
    case 'if':
      return endsAbruptly(statement.whenTrue) && endsAbruptly(statement.whenFalse);
    case 'while':
    case 'do':
    case 'for':
      return !statement.condition || statement.condition.kind === 'literal';
    case 'try':
      return [statement, ...statement.catches].every(({ body }) => endsAbruptly(body));
    case 'using':
    case 'lock':
    case 'checkedBlock':
      return endsAbruptly(statement.body);
    default:
      return false;
  }
}
