// Random formats, texts to parse and conversions. Each function gives the body of a lambda.
import type { Chooser } from './chooser.ts';
import { literal, numericTypes } from './literals.ts';

const numberTypes = numericTypes.filter(type => type !== 'char');

const culture = (choose: Chooser): string =>
  `new CultureInfo("${choose.word('en-US en-US en-US  de-DE fr-FR en-IN sv-SE nl-NL pt-BR tr-TR ja-JP')}")`;

const customParts = [...'0000####..,,%‰; -x', '#,##0', '0.00', 'E+0', 'e00', 'E-0', "'a;0'", '\\#'];

export function formatting(choose: Chooser): string {
  const standard =
    choose.pick([...'CDEeFFGGgNNPRXxB']) +
    (choose.oneIn(3) ? '' : choose.below(choose.pick([4, 30])));
  const format = choose.pick([
    '',
    standard,
    standard,
    choose.text(customParts, 4),
    choose.text(customParts, 9),
  ]);
  return `(${literal(choose, choose.pick(numberTypes))}).ToString(${JSON.stringify(format)}, ${culture(choose)})`;
}

export function parsing(choose: Chooser): string {
  const affix = (): string => (choose.oneIn(2) ? '' : choose.text([...' --+()$€'], 2));
  const text =
    affix() +
    choose.text([...'0159..,, ', '00', '123', '4567', '99999999995', 'e2', 'E-3'], 5) +
    affix();
  const style = choose.oneIn(2)
    ? ''
    : `NumberStyles.${choose.word('Any Any Float Number Currency HexNumber None')}, `;
  return `${choose.pick(numberTypes)}.Parse("${text}", ${style}${culture(choose)})`;
}

export function conversion(choose: Chooser): string {
  const target = choose.word(
    'Boolean Byte SByte Char Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double Decimal',
  );
  if (choose.oneIn(4)) {
    return `${choose.word('int long double decimal')}.Create${choose.word('Checked Saturating Truncating')}(${literal(choose, choose.pick(numberTypes))})`;
  }
  return `Convert.To${target}(${literal(choose, choose.pick(numericTypes))})`;
}

export function rounding(choose: Chooser): string {
  const [owner, type] = choose.oneIn(4)
    ? (['MathF', 'float'] as const)
    : (['Math', 'double'] as const);
  return `${owner}.Round(${literal(choose, type)}, ${choose.below(5)}, (MidpointRounding)${choose.below(5)})`;
}
