// A range variable with a type
//
// A type before the variable casts each element, as cast() does: an
// element of another type is an error, and is not skipped.

const things: unknown[] = ['Maths', 'Art', 'Music'];

const shouted = from string subject in things
                where subject.startsWith('M')
                select subject.toUpperCase();

shouted.dump('Subjects with M');

// Try: add 42 to the things. To skip it instead, leave the type
// out and read from things.ofType('string').
