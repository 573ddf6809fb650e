import { Box } from '../../core/boxing.ts';
import {
  argumentOutOfRange,
  badArgument,
  checkNotNull,
  invalidOperation,
} from '../../core/failures.ts';
import { DotNetObject } from '../../core/objects.ts';
import { definitionOf } from '../../core/registry.ts';
import { invariantData, type NumberSettings } from './culture-data.ts';

export function checkWritable({ IsReadOnly }: { IsReadOnly: boolean }): void {
  if (IsReadOnly) throw invalidOperation('Instance is read-only.');
}

export class NumberFormatInfo extends DotNetObject {
  settings: NumberSettings = invariantData.numbers;
  IsReadOnly = false;

  Clone(): NumberFormatInfo {
    return Object.assign(new NumberFormatInfo(), { settings: this.settings });
  }
}

const lastPatterns: Record<string, number | undefined> = {
  NumberNegativePattern: 4,
  CurrencyPositivePattern: 3,
  CurrencyNegativePattern: 16,
  PercentPositivePattern: 3,
  PercentNegativePattern: 11,
};

function checkSetting(name: string, value: string | number | null): void {
  checkNotNull(value, 'value');
  if (value === '' && name.endsWith('DecimalSeparator')) {
    throw badArgument('The value cannot be an empty string.', 'value');
  }
  const max = lastPatterns[name] ?? 99;
  if (typeof value === 'number' && (value < 0 || value > max)) {
    const message = `Valid values are between 0 and ${max}, inclusive.`;
    throw Object.assign(argumentOutOfRange('value', message), {
      ActualValue: new Box(definitionOf('System.Int32').of(), value),
    });
  }
}

for (const name of Object.keys(invariantData.numbers) as (keyof NumberSettings)[]) {
  Object.defineProperty(NumberFormatInfo.prototype, name, {
    get(this: NumberFormatInfo) {
      return this.settings[name];
    },
    set(this: NumberFormatInfo, value: string | number | null) {
      checkSetting(name, value);
      checkWritable(this);
      this.settings = { ...this.settings, [name]: value };
    },
  });
}
