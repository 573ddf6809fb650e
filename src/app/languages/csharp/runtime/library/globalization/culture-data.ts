// What .NET knows of each culture, as scripts/csharp/record-cultures.cs recorded it.
import cultures from './cultures.json' with { type: 'json' };

export type NumberSettings = Record<
  | `${'Number' | 'Currency' | 'Percent'}${'Decimal' | 'Group'}Separator`
  | `${'Currency' | 'Percent' | 'PerMille' | 'NaN' | 'PositiveInfinity' | 'NegativeInfinity'}Symbol`
  | `${'Positive' | 'Negative'}Sign`,
  string
> &
  Record<
    | `${'Number' | 'Currency' | 'Percent'}${'DecimalDigits' | 'NegativePattern'}`
    | `${'Currency' | 'Percent'}PositivePattern`,
    number
  > &
  Record<`${'Number' | 'Currency' | 'Percent'}GroupSizes`, readonly number[]>;

/** As `DateTimeFormatInfo` has them. Days start at Sunday, and the thirteenth month is empty. */
export type DateSettings = Record<
  | `${'AM' | 'PM'}Designator`
  | `${'Date' | 'Time'}Separator`
  | `${`${'Long' | 'Short'}${'Date' | 'Time'}` | 'FullDateTime' | 'MonthDay' | 'YearMonth'}Pattern`,
  string
> &
  Record<'FirstDayOfWeek' | 'CalendarWeekRule', number> &
  Record<`${'' | 'Abbreviated'}${'Day' | 'Month' | 'MonthGenitive'}Names`, readonly string[]>;

export interface CultureData {
  name: string;
  englishName: string;
  nativeName: string;
  era: string;
  numbers: NumberSettings;
  dates: DateSettings;
}

export const invariantData = cultures[0] as CultureData;

export function findCultureData(name: string): CultureData | undefined {
  const row = cultures.find(culture => culture.name.toLowerCase() === name.toLowerCase());
  if (!row) return undefined;
  const { numbers, dates } = row as CultureData;
  return {
    ...row,
    numbers: { ...invariantData.numbers, ...numbers },
    dates: { ...invariantData.dates, ...dates },
  };
}
