// Namespaces
//
// xmlns puts an element and all inside it into a namespace, which
// is then part of their names. It is the usual reason why a query
// over real XML finds nothing.

const feed = XElement.parse(`
  <feed xmlns="http://www.w3.org/2005/Atom">
    <entry><title>Deferred execution</title></entry>
    <entry><title>Joins</title></entry>
  </feed>`);

feed.elements('entry').count().dump('Without the namespace');

const atom = XNamespace.get('http://www.w3.org/2005/Atom');
feed
  .descendants(atom + 'title')
  .select(t => t.value)
  .dump('With it');

// A prefix is only a short way to write a namespace.
new XElement(atom + 'entry',
  new XAttribute(XNamespace.xmlns + 'a', atom),
  new XElement(atom + 'title', 'Grouping'),
).dump('With a prefix');

// Try: dump feed.name, and then feed.name.localName.
