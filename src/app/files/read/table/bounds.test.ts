import { describe, expect, test } from 'vitest';
import { columnOf, read, readAfterPressing } from '../../testing/read.ts';

const lines = (text: string): string => text.replace(/\n +/g, '\n');

describe('a bank statement', () => {
  const statements = {
    'with several blocks of details': `Umsatzanzeige;Datei erstellt am: 01.02.2025 10:15

      IBAN;DE02 5001 0517 0137 0750 30
      Kontoname;Girokonto
      Kunde;Muster, Max
      Zeitraum;01.01.2025 - 31.01.2025
      Saldo;1.654,90;EUR

      Sortierung;Datum absteigend

      In der Datei finden Sie alle gebuchten Umsätze, ohne Vormerkungen.

      Buchung;Valuta;Text;Saldo;Währung;Amount;Währung
      02.01.2025;02.01.2025;Miete;-800,00;EUR;-800,00;EUR
      03.01.2025;03.01.2025;Lohn;1.700,00;EUR;2.500,00;EUR
      15.01.2025;15.01.2025;Total;1.654,90;EUR;-45,10;EUR`,
    'with a balance after a gap': `;
      "Umsätze Girokonto";"Zeitraum: 30 Tage";
      "Neuer Kontostand";"1.654,90 EUR";

      "Buchungstag";"Text";"Amount";
      "02.01.2025";"Miete";"-800,00";
      "03.01.2025";"Lohn";"2.500,00";
      "15.01.2025";"Rewe";"-45,10";

      "Alter Kontostand";"0,00 EUR";`,
    'with balances and no gaps': `Umsätze Konto (00);;;Kundennummer: 123 4567890
      01.01.2025 - 31.01.2025
      Letzter Kontostand;;;;0,00;EUR
      Vorgemerkte Umsätze sind nicht Bestandteil dieser Übersicht.
      Buchungstag;Wert;Art;Text;Amount;Währung
      02.01.2025;02.01.2025;Dauerauftrag;Miete;-800,00;EUR
      03.01.2025;03.01.2025;Gutschrift;Lohn;2.500,00;EUR
      15.01.2025;15.01.2025;Karte;Rewe;-45,10;EUR
      Kontostand;31.01.2025;;;1.654,90;EUR`,
    'with dated balances at the end': `Tag;Text;Kunde;Amount
      02.01.2025;Miete;Max;-800,00
      03.01.2025;Lohn;Max;2.500,00
      15.01.2025;Rewe;Max;-45,10

      01.01.2025;;Anfangssaldo;0,00
      31.01.2025;;Endsaldo;1.654,90`,
    'under a summary that has a header too': `Description,,Summary Amt.
      Beginning balance as of 01/01/2025,,"0.00"
      Total credits,,"2,500.00"
      Total debits,,"-845.10"
      Ending balance as of 01/31/2025,,"1,654.90"

      Date,Description,Amount,Running Bal.
      01/02/2025,"Rent","-800.00","-800.00"
      01/03/2025,"Pay","2,500.00","1,700.00"
      01/15/2025,"Shop","-45.10","1,654.90"`,
    'with a gap under the header and a disclaimer': `Datum von:;2025-01-01
      Konto:;CH9300762011623852957
      Währung:;CHF

      Datum;Text;Amount

      2025-01-02;Miete;CHF -800.00
      2025-01-03;Lohn;CHF 2'500.–
      2025-01-15;Coop;CHF -45.10

      Disclaimer:
      Dies ist kein durch die Bank erstelltes Dokument.`,
    'as a spreadsheet saved it again': `Account Name:,Current account,
      Account Balance:,"£1,654.90",
      Available Balance:,"£1,654.90",
      ,,
      Date,Description,Amount
      02 Jan 2025,Rent,-£800.00
      03 Jan 2025,Pay,"£2,500.00"
      15 Jan 2025,Shop,-£45.10`,
    'as narrow as its details': `Konto;DE123
      Inhaber;Max Muster
      Saldo;1.654,90
      Datum;Amount
      02.01.2025;-800,00
      03.01.2025;2.500,00
      15.01.2025;-45,10`,
    'with a number for its account': `Compte;30004123456
      Solde;1 654,90

      Libellé;Amount
      Loyer;-800,00
      Salaire;+2 500,00
      Carte;-45,10`,
    'above a small second table': `Date,Text,Kind,Amount
      2025-01-02,Rent,home,-800
      2025-01-03,Pay,work,2500
      2025-01-15,Shop,home,-45.1

      Kind,Share
      home,-845.1
      work,2500`,
  };

  test.each(Object.entries(statements))('gives its three bookings %s', async (_, text) => {
    const table = await read(lines(text));
    expect(columnOf(table, 'Amount')).toEqual([-800, 2500, -45.1]);
    expect(table.notes[0]).toMatch(/^(?:The table starts|Left out)/);
    expect((await read(lines(text), 'a.csv', table.settings)).value).toEqual(table.value);
  });

  test.each([
    'Konto:;DE1\nVon:;01.01.2025\nBis:;31.01.2025\n\nTag;Text;Betrag\n02.01.2025;Miete;-8,00',
    'Class:,7b\nTeacher:,Lee\nRoom:,North\nName,Text\nAnn,Miete',
    'Kunde;Max\nOrt;Ulm\nKonto;DE1\nTyp;Giro\n\nName;Text;Land\nAnn;Miete;DE',
  ])('may be shorter than its details: %j', async text => {
    expect(columnOf(await read(text), 'Text')).toEqual(['Miete']);
  });
});

test.each(['Bank,ACME\nAccount,123\n\n', 'Details,Values\n'])(
  'a header that may also be data is one click away under %j',
  async above => {
    const table = await readAfterPressing('Start the table there', `${above}name,n\nAnn,1\nBob,5`);
    expect([columnOf(table, 'n'), table.notes]).toEqual([[1, 5], []]);
  },
);

test('a name may end in a colon', async () => {
  expect(columnOf(await read('Name:,Town\nAnn,Ulm\nBob,Kiel'), 'Town')).toEqual(['Ulm', 'Kiel']);
});

describe('a last row', () => {
  const sales = 'Ort;Menge;Betrag\nA;1;10,50\nB;4;20,00\nC;2;1.000,00\n';

  test.each([
    ...'Gesamtsumme, TOTAL:, Total général, Totale, Totaal, Summa, Yhteensä, Razem, Celkem, Összesen, Итого, Σύνολο, Summe 2025, Jahr, Alle Orte'
      .split(', ')
      .map(label => `${label};7;1.030,50`),
    ';;1.030,50',
    'Gesamtsumme;9;2.000,00',
    'Jahr;2,33;1.030,50 €',
    'Summe (EUR);;1.031',
    'Zwischensumme;;1.030,50\nMwSt 19 %;;195,80\nEndbetrag;;1.226,30',
    'Totaal;7;1.030,50\nVerzending;1;9,50\nTe betalen;8;1.040,00',
    'Summe;7;1.030,50\nDurchschnitt;2,33;343,50',
    'Jahr;7;1.030,50\n\nStand: Mai',
  ])('is left out as a total: %j', async end => {
    const table = await read(sales + end);
    expect(columnOf(table, 'Betrag')).toEqual([10.5, 20, 1000]);
    expect(table.notes).toEqual([expect.stringMatching(/^Left out as a total.* line 5/)]);
  });

  test('is found under many rows, and when it is a cent off', async () => {
    const table = await read(`item,price\n${'pen,0.33\n'.repeat(300)}everything,99.01`);
    expect(table.value).toHaveLength(300);
  });

  test('can be kept', async () => {
    const table = await readAfterPressing('Keep every row', `${sales}Summe;7;1.030,50`);
    expect(columnOf(table, 'Menge')).toEqual([1, 4, 2, 7]);
  });

  test.each([
    'station,litres\nShell,50\nAral,60\nTotal,45',
    'name,points\nAnn,100\nBob,150\nEve,250',
    'day,amount\n2025-01-01,10.25\n2025-01-02,31.5\n2025-01-03,41.75',
  ])('that may be a total stays, with a note: %j', async text => {
    const { value, notes } = await read(text);
    expect(value).toHaveLength(3);
    expect(notes).toEqual([expect.stringMatching(/^Kept as data, but it may be a total: line 4/)]);
    expect((await readAfterPressing('Leave it out', text)).value).toHaveLength(2);
  });

  test.each([
    'id,name\n1,Ann\n2,Bob\n3,',
    'name,n\nAnn,10\nBob,20\nEve,30',
    'film,year\nAlien,1979\nHeat,1995\nTotal Recall,1990',
    'day,payee,amount\n2025-01-02,Shell,-50\n2025-01-09,Aral,-60\n2025-01-15,Total,-45',
    'name,n\nAnn,0\nBob,0\nEve,0',
    'name,town,n\nAnn,Ulm,1\nBob,Kiel,5\n\nMax Lee,,4',
    'brand,town,n\nPuma,Ulm,1\nNike,Kiel,5\nNew Balance,,4',
    'tool,n\nsaw,1\naxe,5\nfishing net,',
    'a,b,c\n1,2,3\n7,7,7\n\n4,5,',
  ])('of data stays, with no note: %j', async text => {
    const { value, notes } = await read(text);
    expect(value).toHaveLength(3);
    expect(notes).toEqual([]);
  });
});

describe('sums inside a table', () => {
  test.each([
    'Ort;n\nKiel;1\nHusum;4\nSumme Nord;5\nUlm;2\nPassau;8\nSumme Süd;10\nGesamt;15',
    'area,town,n\nN,Kiel,1\nN,Husum,4\nN Total,,5\nS,Ulm,2\nS,Passau,8\nS Total,,10\nGrand Total,,15',
    'year,sex,n\n2024,F,1\n2024,M,4\n2024,Total,5\n2025,F,2\n2025,M,8\n2025,Total,10',
    'town,n\nTotal,15\nKiel,1\nHusum,4\nUlm,2\nPassau,8',
    'town,n\nTotal north,5\nKiel,1\nHusum,4\nTotal south,10\nUlm,2\nPassau,8',
  ])('are left out: %j', async text => {
    const table = await read(text);
    expect(columnOf(table, 'n')).toEqual([1, 4, 2, 8]);
    expect(table.notes.join()).toContain('Left out as a sum of other rows');
    expect((await readAfterPressing('Keep sums', text)).parts[0].rowCount).toBeGreaterThan(4);
  });

  test('stay, with a note, if not all of them add up', async () => {
    const text = 'town,n\nKiel,1\nHusum,4\nTotal north,5\nUlm,2\nTotal south,9\nBonn,30';
    expect((await read(text)).value).toHaveLength(6);
    expect((await readAfterPressing('Leave sums out', text)).value).toHaveLength(5);
  });
});
