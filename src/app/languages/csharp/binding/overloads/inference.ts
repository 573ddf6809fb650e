import { substitute } from '../../symbols/construction.ts';
import { supertypesOf } from '../../symbols/inheritance.ts';
import {
  containsType,
  isReferenceType,
  isVoid,
  partsOf,
  sameShape,
  sameType,
} from '../../symbols/type-facts.ts';
import {
  type CoreTypes,
  errorType,
  type NamedType,
  type Type,
  type TypeParameter,
} from '../../symbols/types.ts';
import { implicitConversion } from '../conversions/classify.ts';
import { distinctTypes, offeredType, widestType } from '../conversions/common-type.ts';
import {
  collectionElementOf,
  isSpan,
  signatureOf,
  taskResultOf,
} from '../conversions/target-types.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import type { CallArgument, PendingLambda, PendingMethodGroup, Value } from '../values.ts';

type Bound = 'exact' | 'lower' | 'upper';

/** A lambda or method group, which tells its result once its parameters' types are known. */
interface FunctionArgument {
  readonly value: PendingLambda | PendingMethodGroup;
  readonly signature: MethodSymbol;
}

/** Type inference as the C# specification describes it. What cannot be inferred is undefined. */
export function inferTypeArguments(
  core: CoreTypes,
  typeParameters: readonly TypeParameter[],
  parameterTypes: readonly Type[],
  args: readonly CallArgument[],
): (Type | undefined)[] {
  const inference = new Inference(core, typeParameters);
  args.forEach(({ value, refKind }, index) =>
    inference.addArgument(
      value,
      parameterTypes[index],
      refKind && refKind !== 'in' ? 'exact' : 'lower',
    ),
  );
  inference.solve();
  return typeParameters.map(parameter => inference.fixed.get(parameter));
}

class Inference {
  readonly fixed = new Map<TypeParameter, Type>();
  readonly #core: CoreTypes;
  #unfixed: readonly TypeParameter[];
  #functions: FunctionArgument[] = [];
  readonly #bounds: { parameter: TypeParameter; bound: Bound; type: Type }[] = [];

  constructor(core: CoreTypes, typeParameters: readonly TypeParameter[]) {
    this.#core = core;
    this.#unfixed = typeParameters;
  }

  addArgument(value: Value, target: Type, bound: Bound): void {
    if (value.kind === 'pending') {
      const signature = signatureOf(target);
      if (signature && (value.form === 'lambda' || value.form === 'methodGroup')) {
        if (value.form === 'lambda' && !value.hasShapeOf(target)) return;
        if (value.form === 'lambda')
          value.explicitTypes?.forEach((type, index) =>
            this.#infer(type, signature.parameters[index].type, 'exact'),
          );
        // One whose result tells nothing new need not be bound yet.
        if (this.#unfixed.some(parameter => mentions(signature.returnType, parameter)))
          this.#functions.push({ value, signature });
        return;
      }
      if (
        value.form === 'tuple' &&
        target.kind === 'tuple' &&
        target.elements.length === value.elements.length
      ) {
        return value.elements.forEach((element, index) =>
          this.addArgument(element, target.elements[index].type, bound),
        );
      }
      const elementType = value.form === 'collection' && collectionElementOf(this.#core, target);
      if (elementType)
        return value.elements.forEach(element => this.addArgument(element, elementType, bound));
    }
    const type = offeredType(value);
    if (type && !isVoid(type)) this.#infer(type, target, bound);
  }

  solve(): void {
    if (this.#functions.length === 0)
      return this.#unfixed.forEach(parameter => this.#fix(parameter));
    while (this.#unfixed.length > 0) {
      const ready = this.#functions.filter(
        argument => !this.#unfixed.some(parameter => isInput(argument, parameter)),
      );
      this.#functions = this.#functions.filter(argument => !ready.includes(argument));
      for (const argument of ready) this.#inferFromResult(argument);

      const bounded = this.#unfixed.filter(parameter =>
        this.#bounds.some(bound => bound.parameter === parameter),
      );
      const independent = bounded.filter(
        parameter =>
          !this.#functions.some(argument => mentions(argument.signature.returnType, parameter)),
      );
      const next =
        independent.length > 0
          ? independent
          : bounded.filter(parameter =>
              this.#functions.some(argument => isInput(argument, parameter)),
            );
      if (next.length === 0 || !next.every(parameter => this.#fix(parameter))) return;
      this.#unfixed = this.#unfixed.filter(parameter => !next.includes(parameter));
    }
  }

  #inferFromResult({ value, signature }: FunctionArgument): void {
    const { returnType } = signature;
    if (!this.#unfixed.some(parameter => mentions(returnType, parameter))) return;
    const parameters = signature.parameters.map(parameter => ({
      ...parameter,
      type: substitute(parameter.type, this.fixed),
    }));
    const result = value.returnTypeFor(parameters);
    if (!result || isVoid(result)) return;
    // An async lambda's result suits a `ValueTask<T>` as well as a `Task<T>`.
    const awaited =
      value.form === 'lambda' && value.isAsync && taskResultOf(this.#core, returnType);
    const produced = awaited ? taskResultOf(this.#core, result) : result;
    if (produced && !isVoid(produced)) this.#infer(produced, awaited || returnType, 'lower');
  }

  #fix(parameter: TypeParameter): boolean {
    const bounds = this.#bounds.filter(bound => bound.parameter === parameter);
    if (bounds.length === 1) {
      this.fixed.set(parameter, bounds[0].type);
      return true;
    }
    const candidates = distinctTypes(bounds.map(({ type }) => type)).filter(candidate =>
      bounds.every(({ bound, type }) => {
        if (sameType(type, candidate) || candidate.kind === 'error') return true;
        if (bound === 'exact') return false;
        return bound === 'lower'
          ? implicitConversion(this.#core, type, candidate)
          : implicitConversion(this.#core, candidate, type);
      }),
    );
    const type = widestType(this.#core, candidates);
    if (type) this.fixed.set(parameter, type);
    return type !== undefined;
  }

  #infer(source: Type, target: Type, bound: Bound): void {
    if (target.kind === 'typeParameter') {
      if (this.#unfixed.includes(target))
        this.#bounds.push({ parameter: target, bound, type: source });
    } else if (source.kind === 'error') {
      for (const part of partsOf(target)) this.#infer(errorType, part, bound);
    } else if (source.kind === 'named' && target.kind === 'named' && sameShape(source, target)) {
      this.#inferArguments(source, target, bound, false);
    } else if (sameShape(source, target)) {
      const targets = partsOf(target);
      partsOf(source).forEach((part, index) => {
        const isFlexible =
          source.kind === 'tuple' ||
          source.kind === 'nullable' ||
          (source.kind === 'array' && isReferenceType(part));
        this.#infer(part, targets[index], isFlexible ? bound : 'exact');
      });
    } else if (bound === 'lower' && target.kind === 'named' && partsOf(target).length > 0) {
      if (source.kind === 'array' && isSpan(target)) {
        return this.#infer(source.element, target.typeArguments[0], 'exact');
      }
      const supertypes = supertypesOf(this.#core, source, target.definition);
      if (supertypes.length === 1)
        this.#inferArguments(supertypes[0], target, bound, source.kind === 'array');
    } else if (bound === 'upper' && source.kind === 'named' && source.typeArguments.length > 0) {
      const supertypes = supertypesOf(this.#core, target, source.definition);
      if (supertypes.length === 1)
        this.#inferArguments(source, supertypes[0], bound, target.kind === 'array');
    }
  }

  #inferArguments(source: NamedType, target: NamedType, bound: Bound, isArray: boolean): void {
    if (source.containingType && target.containingType)
      this.#infer(source.containingType, target.containingType, 'exact');
    source.typeArguments.forEach((argument, index) => {
      const variance = isArray ? 'out' : source.typeParameters[index].variance;
      const varies = variance && bound !== 'exact' && isReferenceType(argument);
      const opposite = bound === 'lower' ? 'upper' : 'lower';
      this.#infer(
        argument,
        target.typeArguments[index],
        !varies ? 'exact' : variance === 'out' ? bound : opposite,
      );
    });
  }
}

const mentions = (type: Type, parameter: TypeParameter): boolean =>
  containsType(type, part => part === parameter);

const isInput = ({ value, signature }: FunctionArgument, parameter: TypeParameter): boolean =>
  !(value.form === 'lambda' && value.explicitTypes) &&
  signature.parameters.some(({ type }) => mentions(type, parameter));
