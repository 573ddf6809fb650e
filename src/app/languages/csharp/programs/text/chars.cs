foreach (var c in "aZ5 _$é٣½ßǅ")
    Console.WriteLine($"{c} {char.IsLetter(c)} {char.IsDigit(c)} {char.IsNumber(c)} {char.IsUpper(c)} {char.IsLower(c)} {char.IsWhiteSpace(c)} {char.IsPunctuation(c)} {char.IsSymbol(c)} {char.IsAsciiLetter(c)} {char.ToUpper(c)} {char.ToLower(c)} {char.GetUnicodeCategory(c)}");
Show(() => char.Parse("ab"));
Show(() => char.IsDigit("a", 3));
Show(() => char.ConvertFromUtf32(-1));
Show(() => ('a'.CompareTo('z'), 'a'.Equals('a'), 'a'.ToString(), char.GetNumericValue('7'), char.IsBetween('c', 'a', 'f'), char.IsLetter("𝒜", 0)));
Show(() => (char.TryParse("x", out var parsed), parsed, (int)char.MaxValue));

static void Show<T>(Func<T> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
