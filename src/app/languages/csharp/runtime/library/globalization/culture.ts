import { checkNotNull, unsupported } from '../../core/failures.ts';
import { perRun } from '../../core/host.ts';
import { iCloneable } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType, type Instance } from '../../core/runtime-type.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';
import {
  type CultureData,
  findCultureData,
  invariantData,
  type NumberSettings,
} from './culture-data.ts';
import { checkWritable, NumberFormatInfo } from './number-format-info.ts';

export class CultureInfo extends DotNetObject {
  data: CultureData = invariantData;
  numberFormat = new NumberFormatInfo();
  IsReadOnly = false;

  override init(name: string | null): this {
    const data = findCultureData(checkNotNull(name, 'name'));
    if (!data) throw unsupported(`the culture '${name}'`);
    this.data = data;
    this.numberFormat.settings = data.numbers;
    return this;
  }

  get Name(): string {
    return this.data.name;
  }

  get EnglishName(): string {
    return this.data.englishName;
  }

  get NativeName(): string {
    return this.data.nativeName;
  }

  get TwoLetterISOLanguageName(): string {
    return this.Name.slice(0, 2) || 'iv';
  }

  get NumberFormat(): NumberFormatInfo {
    return this.numberFormat;
  }

  set NumberFormat(value: NumberFormatInfo) {
    checkNotNull(value, 'value');
    checkWritable(this);
    this.numberFormat = value;
  }

  Clone(): CultureInfo {
    return Object.assign(new CultureInfo(), {
      data: this.data,
      numberFormat: this.numberFormat.Clone(),
    });
  }

  override Equals(other: Value): boolean {
    return other instanceof CultureInfo && other.Name === this.Name;
  }

  override GetHashCode(): number {
    return [...this.Name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, 0);
  }

  override ToString(): string {
    return this.Name;
  }
}

const readOnlyCultures = new Map<string, CultureInfo>();

function getCulture(name: string | null): CultureInfo {
  const key = checkNotNull(name, 'name').toLowerCase();
  let culture = readOnlyCultures.get(key);
  if (!culture) {
    readOnlyCultures.set(key, (culture = new CultureInfo().init(name)));
    culture.IsReadOnly = culture.numberFormat.IsReadOnly = true;
  }
  return culture;
}

export const invariantCulture = getCulture('');
export const defaultCulture = getCulture('en-US');

type Choice = 'current' | 'currentUi' | 'threadDefault' | 'threadDefaultUi';

const chosen = perRun((): Partial<Record<Choice, CultureInfo | null>> => ({}));

/** Until a program chooses a culture, formatting needs no running program. */
let wasEverChosen = false;

function choose(choice: Choice, culture: CultureInfo | null): void {
  wasEverChosen = true;
  chosen()[choice] = culture;
}

export const currentCulture = (): CultureInfo =>
  (wasEverChosen ? (chosen().current ?? chosen().threadDefault) : null) ?? defaultCulture;

export const currentUiCulture = (): CultureInfo =>
  chosen().currentUi ?? chosen().threadDefaultUi ?? defaultCulture;

export const setCurrentCulture = (culture: CultureInfo | null): void =>
  choose('current', checkNotNull(culture, 'value'));

export const setCurrentUiCulture = (culture: CultureInfo | null): void =>
  choose('currentUi', checkNotNull(culture, 'value'));

/** A provider that is no culture, such as a `NumberFormatInfo`, leaves the rest to the current one. */
export function cultureOf(provider: FormatProvider = null): CultureInfo {
  if (provider instanceof CultureInfo) return provider;
  if (provider && !(provider as Instance).runtimeType.spec.name.startsWith('System.')) {
    throw unsupported('an IFormatProvider of your own');
  }
  return currentCulture();
}

export const numberSettingsOf = (provider: FormatProvider = null): NumberSettings =>
  (provider instanceof NumberFormatInfo ? provider : cultureOf(provider).numberFormat).settings;

export const iFormatProvider = defineType({ name: 'System.IFormatProvider', kind: 'interface' });

defineType({
  name: 'System.Globalization.CultureInfo',
  kind: 'class',
  class: CultureInfo,
  interfaces: () => [iFormatProvider, iCloneable],
  statics: {
    InvariantCulture: () => invariantCulture,
    CurrentCulture: currentCulture,
    set_CurrentCulture: setCurrentCulture,
    CurrentUICulture: currentUiCulture,
    set_CurrentUICulture: setCurrentUiCulture,
    DefaultThreadCurrentCulture: () => chosen().threadDefault ?? null,
    set_DefaultThreadCurrentCulture: (culture: CultureInfo | null) =>
      choose('threadDefault', culture),
    DefaultThreadCurrentUICulture: () => chosen().threadDefaultUi ?? null,
    set_DefaultThreadCurrentUICulture: (culture: CultureInfo | null) =>
      choose('threadDefaultUi', culture),
    GetCultureInfo: getCulture,
    CreateSpecificCulture: (name: string | null) => new CultureInfo().init(name),
  },
});

defineType({
  name: 'System.Globalization.NumberFormatInfo',
  kind: 'class',
  class: NumberFormatInfo,
  interfaces: () => [iFormatProvider, iCloneable],
  constructors: () => [{ key: 'init', parameters: [] }],
  statics: {
    InvariantInfo: () => invariantCulture.numberFormat,
    CurrentInfo: () => currentCulture().numberFormat,
  },
});
