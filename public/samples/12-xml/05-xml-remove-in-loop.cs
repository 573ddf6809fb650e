// Removing while you loop
//
// Elements() is lazy: it asks each element for the next one. A
// removed element has no next, so the loop ends early, and without
// an error.

using System.Xml.Linq;

var text = "<list><a/><b/><c/></list>";

var looped = XElement.Parse(text);
foreach (var child in looped.Elements()) child.Remove();
looped.Dump("Only the first is gone");

// Remove() on a query finds all of its elements first.
var queried = XElement.Parse(text);
queried.Elements().Remove();
queried.Dump("All are gone");

// Try: mend the loop by adding ToList() after Elements().
