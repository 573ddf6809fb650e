// The currencies that may stand beside a number.

export interface WrittenUnit {
  prefix: string;
  suffix: string;
  /** Whether the number has two decimal places. */
  isAmount: boolean;
  /** Whether no space follows the prefix. */
  isJoined: boolean;
}

/** Each line has the spellings of one currency, so that a column may mix `€` and `EUR`. */
const spellings = `EUR € Euro euro euros Euros Eur eur
  USD $ US$
  GBP £
  CHF Fr Fr. SFr. sFr. SFr
  JPY ¥ 円
  CNY 元 RMB
  PLN zł
  CZK Kč
  HUF Ft
  RON lei
  BGN лв лв.
  RUB ₽ руб руб.
  UAH ₴ грн грн.
  TRY ₺ TL
  INR ₹ Rs Rs.
  BRL R$
  kr kr. Kr Kr.`;

const currencies = new Map(
  spellings.split('\n').flatMap(line => {
    const names = line.trim().split(' ');
    return names.map(name => [name, names[0]] as const);
  }),
);

const commonCodes = 'AUD CAD NZD SEK NOK DKK ISK MXN ZAR SGD HKD KRW ILS AED RSD'.split(' ');
const allCodes = new Set(Intl.supportedValuesOf('currency'));

/** The currency, `%`, or an empty text for none. Nothing if the text is no unit, as in `TOP 10`. */
export function unitOf({ prefix, suffix, isAmount, isJoined }: WrittenUnit): string | undefined {
  if (prefix && suffix) return undefined;
  const written = prefix + suffix;
  if (written === '' || suffix === '%') return written;
  // EUR123 is more likely an id.
  if (/^\p{L}+$/u.test(prefix) && isJoined && !isAmount) return undefined;
  const known = currencies.get(written);
  if (known) return known;
  const isCode = commonCodes.includes(written) || (isAmount && allCodes.has(written));
  return isCode || /^[A-Z]{0,2}\p{Sc}$/u.test(written) ? written : undefined;
}
