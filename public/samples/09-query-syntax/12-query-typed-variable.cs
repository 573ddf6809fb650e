// A range variable with a type
//
// A type before the variable casts each element, as Cast<T>() does:
// an element of another type is an error, and is not skipped.

object[] things = ["Maths", "Art", "Music"];

var shouted = from string subject in things
              where subject.StartsWith('M')
              select subject.ToUpper();

shouted.Dump("Subjects with M");

// Try: add 42 to the things. To skip it instead, leave the type
// out and read from things.OfType<string>().
