// Query a CSV file
//
// A file in the Data panel is an array of rows in `files`, with a
// type for each column. This one comes with LINQ Lab.

files.sampleSales.take(2).dump('The first rows');

// A postcode stays text, or 01067 would lose its zero.
files.sampleSales
  .where(s => !s.paid)
  .select(s => ({
    postcode: s.postcode,
    product: s.product,
    // A name with a space goes in brackets.
    owed: s.quantity * s['unit price'],
  }))
  .dump('Not paid yet, before discounts');

// Try: drop a CSV, JSON or Excel file of your own on this page,
// and type `files.` to find it. It never leaves your browser.
