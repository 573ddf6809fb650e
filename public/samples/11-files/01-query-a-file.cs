// Query a CSV file
//
// A file in the Data panel is a list of rows in `files`, with a
// type for each column. This one comes with LINQ Lab.

files.SampleSales.Take(2).Dump("The first rows");

// A postcode stays a string, or 01067 would lose its zero.
files.SampleSales
    .Where(s => !s.Paid)
    .Select(s => new
    {
        s.Postcode,
        s.Product,
        // The column "unit price" has become a decimal property.
        Owed = s.Quantity * s.UnitPrice,
    })
    .Dump("Not paid yet, before discounts");

// Try: read the file as a .NET program would, with
// File.ReadAllLines("sample-sales.csv"). Then drop a file of your
// own on this page. It never leaves your browser.
