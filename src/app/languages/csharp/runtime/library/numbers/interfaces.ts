// The interfaces of generic math.
import { comparableInterfaces, iEquatable, iFormattable } from '../../core/interfaces.ts';
import { definitionOf } from '../../core/registry.ts';
import {
  defineGenericType,
  type RuntimeType,
  type TypeDefinition,
} from '../../core/runtime-type.ts';

const defineInterface = (
  name: string,
  interfaces?: (...types: RuntimeType[]) => RuntimeType[],
): TypeDefinition => defineGenericType({ name: `System.${name}`, kind: 'interface', interfaces });

const defineAll = (names: string, arity: number): TypeDefinition[] =>
  names.split(' ').map(name => defineInterface(`Numerics.I${name}\`${arity}`));

const binary = defineAll(
  'AdditionOperators SubtractionOperators MultiplyOperators DivisionOperators',
  3,
);
const unary = defineAll(
  'AdditiveIdentity MultiplicativeIdentity UnaryNegationOperators UnaryPlusOperators',
  2,
);
const steps = defineAll('IncrementOperators DecrementOperators', 1);
const [modulus, equality] = defineAll('ModulusOperators EqualityOperators', 3);
const comparison = defineInterface('Numerics.IComparisonOperators`3', (...types) => [
  equality.of(...types),
]);
const parsable = defineInterface('IParsable`1');

const bool = (): RuntimeType => definitionOf('System.Boolean').of();

const numberBase = defineInterface('Numerics.INumberBase`1', self => [
  ...binary.map(definition => definition.of(self, self, self)),
  ...unary.map(definition => definition.of(self, self)),
  ...steps.map(definition => definition.of(self)),
  equality.of(self, self, bool()),
  parsable.of(self),
  iEquatable.of(self),
  iFormattable,
]);

export const iNumber = defineInterface('Numerics.INumber`1', self => [
  ...comparableInterfaces(self),
  numberBase.of(self),
  comparison.of(self, self, bool()),
  modulus.of(self, self, self),
]);

export const iMinMaxValue = defineInterface('Numerics.IMinMaxValue`1');
