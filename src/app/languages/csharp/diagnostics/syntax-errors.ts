import { error, warning } from './diagnostic.ts';

const expectedNumbers: Readonly<Record<string, number>> = {
  ';': 1002,
  ')': 1026,
  '}': 1513,
  '{': 1514,
  on: 743,
  equals: 744,
  by: 745,
};

const expectedAdvice: Readonly<Record<string, string>> = {
  ';': 'End the statement with a semicolon.',
  ')': 'Close the bracket that was opened.',
  ']': 'Close the bracket that was opened.',
  '}': 'Check that every { has its }.',
  ',': 'Put a comma between the items.',
  in: 'Write: from item in items.',
  on: 'Write: join b in items on a.Key equals b.Key.',
  equals: 'A join compares its keys with the word equals, not with ==.',
  by: 'Write: group item by item.Key.',
};

export const syntaxErrors = {
  unexpectedCharacter: (character: string) =>
    error(
      1056,
      /[“”‘’]/.test(character)
        ? `${character} is a typographic quote. Replace it with a straight one.`
        : `The character ${character} has no meaning in C#. Remove it.`,
    ),
  unclosedComment: () => error(1035, 'This comment never ends. Close it with */.'),
  unclosedString: () => error(1010, 'The line ends inside quotes. Add the closing quote.'),
  unclosedVerbatimString: () => error(1039, 'This string never ends. Add the closing quote.'),
  unclosedRawString: () =>
    error(8997, 'This raw string never ends. Close it with as many quotes as opened it.'),
  rawStringEnd: () =>
    error(9000, 'Put the closing quotes of this raw string on a line of their own.'),
  rawStringIndent: () =>
    error(8999, 'Indent each line of a raw string at least as far as its closing quotes.'),
  badEscape: () =>
    error(
      1009,
      'This is not an escape sequence. Write \\\\ for a backslash, or put @ before the string.',
    ),
  emptyCharacter: () =>
    error(1011, 'Single quotes hold exactly one character. Write "" for an empty string.'),
  longCharacter: () =>
    error(1012, 'Single quotes hold exactly one character. Put text in double quotes.'),
  unclosedHole: () =>
    error(8076, 'This { in the string is not closed. Add a }, or write {{ for a brace.'),
  strayBrace: () => error(8086, 'Write }} for a closing brace in an interpolated string.'),
  conditionalInHole: () =>
    error(8361, 'In an interpolated string a colon starts a format. Put the whole ?: in brackets.'),
  badNumber: () => error(1013, 'This is not a valid number.'),
  integerTooLarge: () =>
    error(1021, 'This is too large for any integer type. Add m for a decimal or d for a double.'),
  realOutOfRange: (type: string) => error(594, `This number is outside the range of ${type}.`),
  unknownDirective: () =>
    error(1024, 'This is not a directive that C# knows, such as #region or #if.'),
  unexpectedDirective: () => error(1028, 'This directive has no #if to belong to.'),
  unclosedIf: () => error(1027, 'This #if has no #endif.'),
  badCondition: () => error(1517, 'An #if tests symbols, joined by !, &&, || and brackets.'),
  errorDirective: (text: string) => error(1029, `#error: ${text}`),
  warningDirective: (text: string) => warning(1030, `#warning: ${text}`),
  expected: (text: string) =>
    error(
      expectedNumbers[text] ?? 1003,
      `${/^\w/.test(text) ? 'The word' : 'A'} '${text}' is missing here. ${expectedAdvice[text] ?? ''}`.trim(),
    ),
  expectedName: () => error(1001, 'A name is missing here.'),
  keywordAsName: (word: string) =>
    error(1041, `'${word}' is a keyword. Choose another name, or write @${word}.`),
  expectedType: () => error(1031, 'A type is missing here.'),
  expectedExpression: (found: string) =>
    found
      ? error(1525, `A value is missing before '${found}'.`)
      : error(1733, 'A value is missing here.'),
  expectedQueryEnd: () =>
    error(742, 'A query must end with select or group. Add one, such as: select x.'),
  missingNew: (type: string) => error(1003, `To create an object, write new before ${type}.`),
  expectedArguments: () => error(1526, 'After new and the type, write (), [] or { }.'),
  expectedArraySize: () =>
    error(1586, 'Give the array a size, as in new int[5], or elements in { }.'),
  sizeInArrayType: () =>
    error(
      270,
      'An array type has no size. Give it when you create the array: int[] a = new int[5].',
    ),
  bracketsAfterName: () => error(650, 'The brackets of an array go after its type: int[] numbers.'),
  foreachWithoutType: () =>
    error(230, 'A foreach declares its variable. Write: foreach (var item in items).'),
  foreachWithoutIn: () =>
    error(1515, "The word 'in' is missing here. Write: foreach (var item in items)."),
  expectedCatch: () => error(1524, 'A try needs a catch or a finally after it.'),
  expectedAccessor: () => error(1014, 'A property holds only get, set and init.'),
  expectedOperator: () => error(1037, 'This operator cannot be overloaded.'),
  missingReturnType: () =>
    error(1520, 'A method needs a return type. Write void if it returns nothing.'),
  strayElse: () =>
    error(8641, "This else has no if. Look for a ; or a missing { } after the if's condition."),
  strayClosingBrace: () =>
    error(1022, 'This } closes nothing. Remove it, or add the { that is missing.'),
  unexpectedInType: (found: string) =>
    error(1519, `'${found}' cannot stand directly in a type. Statements belong inside a method.`),
  semicolonAfterMember: () => error(1597, 'No ; follows the } of a method or property. Remove it.'),
  memberInNamespace: () => error(116, 'A namespace holds only types. Move this into a class.'),
  modifierOnLocal: (modifier: string) =>
    error(
      106,
      `Nothing inside a method can be '${modifier}'. Remove the word, or close the method above with }.`,
    ),
  duplicateModifier: (modifier: string) =>
    error(1004, `'${modifier}' is written twice. Remove one.`),
  lateUsing: () => error(1529, 'Move this using to the top, before all other code.'),
  embeddedDeclaration: () =>
    error(1023, 'A declaration cannot be the whole body here. Put it in { }.'),
};
