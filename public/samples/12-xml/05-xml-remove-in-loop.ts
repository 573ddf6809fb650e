// Removing while you loop
//
// elements() is lazy: it asks each element for the next one. A
// removed element has no next, so the loop ends early, and without
// an error. C# does the same.

const text = '<list><a/><b/><c/></list>';

const looped = XElement.parse(text);
for (const child of looped.elements()) child.remove();
looped.dump('Only the first is gone');

// remove() on a query finds all of its elements first.
const queried = XElement.parse(text);
queried.elements().remove();
queried.dump('All are gone');

// Try: mend the loop by adding toArray() after elements().
