// Namespaces
//
// xmlns puts an element and all inside it into a namespace, which
// is then part of their names. It is the usual reason why a query
// over real XML finds nothing.

using System.Xml.Linq;

var feed = XElement.Parse("""
    <feed xmlns="http://www.w3.org/2005/Atom">
      <entry><title>Deferred execution</title></entry>
      <entry><title>Joins</title></entry>
    </feed>
    """);

feed.Elements("entry").Count().Dump("Without the namespace");

XNamespace atom = "http://www.w3.org/2005/Atom";
feed
    .Descendants(atom + "title")
    .Select(t => t.Value)
    .Dump("With it");

// A prefix is only a short way to write a namespace.
new XElement(atom + "entry",
    new XAttribute(XNamespace.Xmlns + "a", atom),
    new XElement(atom + "title", "Grouping")
).Dump("With a prefix");

// Try: dump feed.Name, and then feed.Name.LocalName.
