// Query XML
//
// Elements() gives a sequence, so every operator works on it.
// XML holds only text, which a cast reads as a value.

using System.Xml.Linq;

var library = XElement.Parse("""
    <library>
      <book year="1965"><title>Dune</title></book>
      <book year="1818"><title>Frankenstein</title></book>
      <book><title>Beowulf</title></book>
    </library>
    """);

library.Dump("The tree");

// What is missing is null, and a cast to int? keeps it so.
library
    .Elements("book")
    .Select(book => new
    {
        Title = (string)book.Element("title"),
        Year = (int?)book.Attribute("year"),
    })
    .OrderBy(book => book.Year)
    .Dump("Oldest first");

// Try: cast to int instead, and read the error.
