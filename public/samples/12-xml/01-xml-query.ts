// Query XML
//
// elements() gives a sequence, so every operator works on it.
// XML holds only text: where C# casts, (int)attribute, convert.

const library = XElement.parse(`
  <library>
    <book year="1965"><title>Dune</title></book>
    <book year="1818"><title>Frankenstein</title></book>
    <book><title>Beowulf</title></book>
  </library>`);

library.dump('The tree');

// What is missing is undefined, so ?. does the work of (int?).
library
  .elements('book')
  .select(book => ({
    title: book.element('title')?.value,
    year: book.attribute('year')?.toNumber(),
  }))
  .orderBy(book => book.year)
  .dump('Oldest first');

// Try: change 1965 to "soon", and read the error.
