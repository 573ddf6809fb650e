import { arrayOf } from '../../core/arrays.ts';
import { addMembers, DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import type { FormatProvider } from '../../core/type-spec.ts';
import { type CultureData, invariantData } from '../globalization/culture-data.ts';
import {
  CultureInfo,
  cultureOf,
  currentCulture,
  iFormatProvider,
  invariantCulture,
} from '../globalization/culture.ts';
import { stringType } from '../text/string.ts';
import { checkBetween } from './checks.ts';

class DateTimeFormatInfo extends DotNetObject {
  data = invariantData;

  GetMonthName(month: number): string {
    return this.data.dates.MonthNames[checkBetween(month, 1, 13, 'month') - 1];
  }

  GetAbbreviatedMonthName(month: number): string {
    return this.data.dates.AbbreviatedMonthNames[checkBetween(month, 1, 13, 'month') - 1];
  }

  GetDayName(day: number): string {
    return this.data.dates.DayNames[checkBetween(day, 0, 6, 'dayofweek')];
  }

  GetAbbreviatedDayName(day: number): string {
    return this.data.dates.AbbreviatedDayNames[checkBetween(day, 0, 6, 'dayofweek')];
  }
}

for (const name of Object.keys(invariantData.dates) as (keyof CultureData['dates'])[]) {
  Object.defineProperty(DateTimeFormatInfo.prototype, name, {
    get(this: DateTimeFormatInfo) {
      const setting = this.data.dates[name];
      return typeof setting === 'object' ? arrayOf(stringType, [...setting]) : setting;
    },
  });
}

const infoOf = ({ data }: CultureInfo): DateTimeFormatInfo =>
  Object.assign(new DateTimeFormatInfo(), { data });

export const cultureDataOf = (provider: FormatProvider): CultureData =>
  (provider instanceof DateTimeFormatInfo ? provider : cultureOf(provider)).data;

class CultureMembers {
  get DateTimeFormat(): DateTimeFormatInfo {
    return infoOf(this as unknown as CultureInfo);
  }
}

addMembers(CultureInfo.prototype, CultureMembers);

defineType({
  name: 'System.Globalization.DateTimeFormatInfo',
  kind: 'class',
  class: DateTimeFormatInfo,
  interfaces: () => [iFormatProvider],
  statics: {
    InvariantInfo: () => infoOf(invariantCulture),
    CurrentInfo: () => infoOf(currentCulture()),
  },
});
