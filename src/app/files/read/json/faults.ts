// `JSON.parse` words its errors differently in each browser, and often gives no position.

export interface JsonFault {
  offset: number;
  reason: string;
}

type Expectation = 'value' | 'name' | ':' | 'more';

const token =
  /[ \t\r\n]*("[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[^]|$)/y;

const advice: Record<string, string> = {
  '/': 'JSON has no comments',
  "'": 'JSON takes double quotes, not single ones',
  '"': 'This text lacks its closing quote',
  N: 'JSON has no NaN or None: write null, or put text in double quotes',
  I: 'JSON has no Infinity: write null, or put text in double quotes',
  '': 'The JSON ends too early',
};

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The first fault of a text that `JSON.parse` refused. */
export function findJsonFault(text: string): JsonFault {
  const closers: string[] = [];
  let expected: Expectation = 'value';
  let previous = '';
  token.lastIndex = 0;

  for (;;) {
    const found = token.exec(text)?.[1] ?? '';
    const offset = token.lastIndex - found.length;
    const closer = closers.at(-1);
    const isString = found.length > 1 && found[0] === '"';
    const fault = (reason: string): JsonFault => ({ offset, reason: advice[found] ?? reason });

    if (isString && !isJson(found)) {
      return fault(
        String.raw`This text has a tab or a bad escape: write \t, and \\ for a backslash`,
      );
    } else if (found === closer && (expected === 'more' || previous === '[' || previous === '{')) {
      closers.pop();
      expected = 'more';
    } else if (found === closer && previous === ',') {
      return fault(`JSON allows no comma before ${closer}`);
    } else if (expected === 'more') {
      if (!closer) return fault('There is more after the end of the JSON');
      if (found !== ',') return fault(`A comma or ${closer} is missing`);
      expected = closer === '}' ? 'name' : 'value';
    } else if (expected === 'name') {
      if (!isString) return fault('A name in double quotes is missing');
      expected = ':';
    } else if (expected === ':') {
      if (found !== ':') return fault('A colon is missing');
      expected = 'value';
    } else if (found === '[' || found === '{') {
      closers.push(found === '[' ? ']' : '}');
      expected = found === '[' ? 'value' : 'name';
    } else if (isString || /^(?:-?\d|true|false|null)/.test(found)) {
      expected = 'more';
    } else {
      return fault('A value is missing, or is text without double quotes');
    }
    previous = found;
  }
}
