// The words that label a total, and the other rows that sum up a table.
import { isFilled, type Row } from './rows.ts';

const listOf = (text: string): string[] => text.split(/,\s+/);

const totalLabels = new Set(
  listOf(`total, totals, grand total, subtotal, sub-total, sub total, sum, sum total, σ, ∑,
    summe, summen, gesamt, gesamtsumme, gesamtbetrag, gesamtergebnis, insgesamt, endsumme,
    endbetrag, zwischensumme, teilsumme, ergebnis, teilergebnis, zusammen,
    totaux, somme, total général, sous-total, totale, totali, totale complessivo, totale generale,
    subtotale, somma, totales, suma, total general, totais, total geral, soma,
    totaal, totalen, eindtotaal, subtotaal, summa, totalt, totalsumma, delsumma, i alt, ialt,
    hovedtotal, totalsum, samtals, yhteensä, kaikki yhteensä, kokku, kopā, iš viso,
    razem, ogółem, łącznie, suma końcowa, celkem, součet, celkový součet, spolu, celkom, súčet,
    összesen, végösszeg, mindösszesen, ukupno, skupaj, toplam, genel toplam, σύνολο,
    γενικό σύνολο, итого, итог, всего, общий итог, разом, усього, всього, общо, укупно,
    合計, 合计, 总计, 小計, 小计`),
);

/** Labels that hardly anything but a summary has, alone or before a date. */
const summaryLabel =
  /^(?:(?:opening|closing|ending|final|current|alter|neuer|nouveau|ancien) )?(?:balance|(?:anfangs|end|schluss|eind|begin)?saldo|kontostand|solde|average|mean|durchschnitt|mittelwert|moyenne|promedio|gemiddelde)(?: (?:finale?|initial|as of|am|per|au))?[\s\d/-]*$/;

/** Words that may label a row under a total, but are also names and products. */
const summaryWords = new Set(
  listOf(`avg, count, min, max, median, vat, tax, net, gross, anzahl, mwst, ust, netto, brutto,
    tva, media, iva, btw, moms`),
);

/** The label may follow a group's name or number, so the first cells are all looked at. */
const labelColumns = 3;
const maxLabelLength = 60;

/** `Total (EUR):` gives `total`. */
const normalize = (label: string): string =>
  label
    .toLowerCase()
    .replace(/\(.*\)|[:*=.]/g, '')
    .trim();

/** The word for a total, if the first filled cell is nothing else. */
export function totalLabelOf(row: Row): string | undefined {
  const label = normalize(String(row.find(isFilled)));
  return totalLabels.has(label) ? label : undefined;
}

const anyTotalLabel = [...totalLabels].join('|');
const totalAtStart = new RegExp(`^[*= ]*(?:${anyTotalLabel})(?!\\p{L})`, 'iu');

/** Most cells start with a digit, which is much quicker to rule out. */
const startsWithTotal = (text: string): boolean =>
  !(text[0] >= '0' && text[0] <= '9') && totalAtStart.test(text);

/** Whether a label starts or ends with a word for a total, as `Total 2025` and `North total` do. */
export function mentionsTotal(row: Row): boolean {
  for (let column = 0, seen = 0; column < row.length && seen < labelColumns; column++) {
    const cell = row[column];
    if (!isFilled(cell)) continue;
    seen++;
    if (typeof cell === 'number' || cell.length > maxLabelLength) continue;
    if (startsWithTotal(cell)) return true;
    const space = cell.lastIndexOf(' ');
    if (space > 0 && startsWithTotal(cell.slice(space + 1))) return true;
  }
  return false;
}

const firstWordsOf = (row: Row): string =>
  normalize(String(row.filter(isFilled).find(cell => /\p{L}/u.test(String(cell))) ?? ''));

/** Whether a row is labelled as a balance or an average. */
export const isLabelledSummary = (row: Row): boolean => summaryLabel.test(firstWordsOf(row));

/** Whether a label may also stand for a tax, a count or the like. */
export const mayBeSummary = (row: Row): boolean =>
  isLabelledSummary(row) || summaryWords.has(firstWordsOf(row).split(' ')[0]);
