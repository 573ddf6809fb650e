string[] notes = { "tea", null, "coffee" };
var longest = notes.Max(n => n?.Length);
var shortest = notes.Min(n => n?.Length);
Console.WriteLine($"{longest.Value} {shortest.Value} {notes.Average(n => n?.Length)}");
Console.WriteLine(notes.Where(n => n == null).Max(n => n?.Length) ?? -1);
Console.WriteLine(notes.Take(0).Min(n => n?.Length).HasValue);
