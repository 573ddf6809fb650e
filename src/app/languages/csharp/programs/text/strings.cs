using System.Globalization;

var s = "hello";
string none = null;
Show(() => s.Substring(-1));
Show(() => s.Substring(6));
Show(() => s.Substring(1,-1));
Show(() => s.Substring(1,9));
Show(() => s.Substring(-1,1));
Show(() => s.Substring(6,1));
Show(() => s.Remove(-1));
Show(() => s.Remove(6));
Show(() => s.Remove(1,9));
Show(() => s.Remove(-1,1));
Show(() => s.Remove(1,-1));
Show(() => s.Insert(6,""));
Show(() => s.Insert(-1,""));
Show(() => s.PadLeft(-1));
Show(() => s.IndexOf('a',6));
Show(() => s.IndexOf("a",6));
Show(() => s.IndexOf('a',1,9));
Show(() => s.IndexOf("a",1,9));
Show(() => s.LastIndexOf('a',5));
Show(() => s.LastIndexOf("a",5));
Show(() => s.LastIndexOf("a",6));
Show(() => s.LastIndexOf('a',2,9));
Show(() => s.LastIndexOf("a",2,9));
Show(() => s.LastIndexOf(""));
Show(() => s.LastIndexOf("",2));
Show(() => s.IndexOfAny(['a'],6));
Show(() => s.LastIndexOfAny(['a'],6));
Show(() => s.Replace("","a"));
Show(() => s.Replace(none,"a"));
Show(() => s.Split(',',-1));
Show(() => new string('a',-1));
Show(() => new string(['a'],1,2));
Show(() => new string(['a'],-1,2));
Show(() => s.ToCharArray(1,9));
Show(() => s.ToCharArray(9,1));
Show(() => s.ToCharArray(1,-1));
Show(() => s.CompareTo((object)1));
Show(() => string.Join(",",new[]{"a"},1,3));
Show(() => s.Equals("a",(StringComparison)9));
Show(() => string.Format("{1}",1));
Show(() => string.Format("a{",1));
Show(() => string.Format("a}",1));
Show(() => string.Format("a}b",1));
Show(() => string.Format("a{x}",1));
Show(() => string.Format("a{0",1));
Show(() => string.Format("a{0,}",1));
Show(() => string.Format("a{0x}",1));
Show(() => string.Format("a{0:a{}",1));
Show(() => string.Format("a{ 0}",1));
Show(() => string.Format("a{0 , -3 :D2}}}|",1));
Show(() => string.Format("a{0:D",1));
Show(() => string.Format("a{0,-x}",1));
Show(() => string.Format("{0}",null));
Show(() => string.Format("{0,3x}",1));
Show(() => string.Compare("a","C",StringComparison.Ordinal));
Show(() => string.Compare("a","C",StringComparison.OrdinalIgnoreCase));
Show(() => string.CompareOrdinal("a","abc"));
Show(() => string.CompareOrdinal("abcd","ab"));
Show(() => string.Compare("a","abc",StringComparison.OrdinalIgnoreCase));
Show(() => string.Compare("é","c",StringComparison.OrdinalIgnoreCase));
Show(() => string.CompareOrdinal("","abc"));
Show(() => "a\r\nb".IndexOf("\n"));
Show(() => "a\r\nb".IndexOf("\r"));
Show(() => "a\r\n".EndsWith("\n"));
Show(() => "ab".IndexOf("\0"));
Show(() => "e\u0301".IndexOf("e"));
Show(() => "xe\u0301".IndexOf("é"));
Show(() => "straße".IndexOf("ss",StringComparison.CurrentCultureIgnoreCase));
Show(() => "straße".Equals("STRASSE",StringComparison.CurrentCultureIgnoreCase));
Show(() => "æ".IndexOf("a"));
Show(() => "ßıİſµǆŉᾀΣς".ToUpper());
Show(() => "ßıİſµǆŉᾀΣς".ToUpperInvariant());
Show(() => "ẞİIΑΣ K".ToLower());
Show(() => "ẞİIΑΣ K".ToLowerInvariant());
Show(() => CultureInfo.CurrentCulture.TextInfo.ToTitleCase("wAr and PEACE o'neil's x-ray 1st a_b a1b éa.b don’t"));
Show(() => s.Substring(1, 3) + s[1..^1] + s[^1] + s.Insert(2, "--") + s.Remove(1, 2) + s.Remove(3));
Show(() => s.PadLeft(7, '*') + s.PadRight(7) + "|" + s.Replace('l', 'L') + s.Replace("l", "$&") + s.Replace("L", null, StringComparison.OrdinalIgnoreCase));
Show(() => "[" + "\u0085 a\t\ufeff".Trim().Length + "xxayx".Trim('x', 'y') + " a ".TrimStart() + " a ".TrimEnd() + "]");
Show(() => $"{s.IndexOf('l')} {s.IndexOf("L", StringComparison.OrdinalIgnoreCase)} {s.LastIndexOf('l')} {s.LastIndexOf("l", 2)} {s.IndexOf("", 5)} {s.LastIndexOf("he", 5, 6)} {s.IndexOfAny(['o', 'l'], 3)}");
Show(() => $"{s.StartsWith("HE", true, null)} {s.EndsWith('o')} {"Émile".StartsWith("é", StringComparison.CurrentCultureIgnoreCase)} {"Émile".StartsWith("E")} {"привет".Contains("ИВ", StringComparison.CurrentCultureIgnoreCase)}");
Show(() => $"{"a".CompareTo("B")} {"a".CompareTo("A")} {string.Compare("a", "A", true)} {string.Compare(null, "")} {string.Compare("abc", 1, "xbd", 1, 2)} {"a-b".CompareTo("ab")}");
Show(() => string.Join(", ", 1, 'c', null, 2.50m, true) + string.Join('|', new[] { 'a', 'b' }) + string.Join("-", "abc") + string.Join("-", new List<double?> { 1.5, null }));
Show(() => string.Concat("a", 1, null) + string.Concat(new List<char> { 'x', 'y' }) + new string('=', 3) + new string(s.ToCharArray(1, 2)));
Show(() => string.Format(CultureInfo.InvariantCulture, "{0,8:N1}|{1,-4}|{{}}|{2}", 1234.56, 'x', null));
Show(() => "".LastIndexOf("a", 1));
Show(() => string.Compare("\uff21", "😀", StringComparison.OrdinalIgnoreCase));
Show(() => none.Length);
Show(() => s[5]);
Show(() => ((object)s is IEnumerable<char>, s.GetType().Name, s.Equals((object)"hello"), string.IsNullOrWhiteSpace("\u00a0")));

const StringSplitOptions removeEmpty = StringSplitOptions.RemoveEmptyEntries;
foreach (var options in new[] { StringSplitOptions.None, removeEmpty, StringSplitOptions.TrimEntries, removeEmpty | StringSplitOptions.TrimEntries })
    foreach (var text in new[] { "", " ", ",a,, b , ,c,", " a " })
        for (var count = 0; count < 5; count++) Console.Write(Parts(text.Split(',', count, options)));
Console.WriteLine(Parts("a b\tc".Split()) + Parts("a::b".Split("::")) + Parts("a b".Split("")) + Parts("a;b,c".Split(';', ',')) + Parts("abab".Split(new[] { "ab", "a", null }, removeEmpty)));

var names = new List<string> { "b", "A", "a", "B", "é", "_", "10", "9" };
foreach (var comparer in new[] { StringComparer.Ordinal, StringComparer.InvariantCulture })
{
    names.Sort(comparer);
    Console.WriteLine(string.Join(" ", names));
}
Show(() => new HashSet<string>(names, StringComparer.OrdinalIgnoreCase).Count + " " + new HashSet<string>(names, StringComparer.CurrentCultureIgnoreCase).Count);

static string Parts(string[] parts) => $"{parts.Length}[{string.Join("|", parts)}]";

static void Show<T>(Func<T> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
