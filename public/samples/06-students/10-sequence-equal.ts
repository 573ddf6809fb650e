// sequenceEqual
//
// Two lists with the same contents are still two lists.
// sequenceEqual compares their elements, one pair at a
// time, so order matters.

const johns = students.first().subjects;
const copy = ['Maths', 'Physics'];
const turned = ['Physics', 'Maths'];

dump(johns === copy, 'The same list?');
johns.sequenceEqual(copy).dump('The same elements?');
johns.sequenceEqual(turned).dump('In another order?');

// To ignore the order, sort both.
johns.order().sequenceEqual(turned.order()).dump('Once sorted?');

// Try: write 'MATHS' in the copy. Then pass a second
// argument, StringComparer.ordinalIgnoreCase.
