using System.Text.RegularExpressions;

string[] invalid = ["(a", "a)", "[a", "*a", "a**", "a{2,1}", "[z-a]", @"a\", @"\q", @"(a)\2", @"\k<x>", "(?z)", @"\p{Foo}", @"[a-\d]", @"\x1", "(?<1a>x)", "(?#a", "a|+", "(?<a"];
foreach (var pattern in invalid)
{
    try { new Regex(pattern); }
    catch (ArgumentException e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

string[] patterns =
[
    @"\w+", @"\d+", @"\b\w", @"\B.", @"\s+", @"[^\W\d]+", @"\p{Lu}\P{Lu}", "^.", ".$", "(?m)^.|.$", @".\z", "(?s)b.", "[a-z-[aeiou]]+", "[]a-]+", @"[\w-.]+",
    @"(?<word>[a-z]+) (\d+)", @"(?i)\b(\w+)\s+\1\b", @"(.)\1+", "(?i)[a-e]+", "(?i:T)he", "(?x) a + # comment", "(?n)(a)(?<b>b)", "a*", "(a*)?b", "(a)|(b)", "(?<x>a)|(?<x>b)",
    "(?<=a)b", @"(?<!\d)\d(?!\d)", "(?>a+)b", "a{2}|b{,2}", "a+?", @"(\w)+", @"\x41\u00e9?", @"[^\x00-\x7F]{2}",
];
string[] inputs = ["The the Aé 12 ab 3\n", "aab\r\nb{,2} ]-x.y ٣ É😀"];
foreach (var pattern in patterns)
{
    Console.WriteLine(pattern);
    foreach (var input in inputs)
    {
        foreach (Match match in Regex.Matches(input, pattern))
            foreach (Group group in match.Groups)
                Console.Write(group.Success ? $" {group.Name}:{group.Index}+{group.Length}" : " -");
        Console.WriteLine();
    }
}

Console.WriteLine(Regex.Replace("<Ann Lee>", @"(?<first>\w+) (\w+)", "$1, ${first} $2 $3 $$ $& $` $' $+ $_ ${x} $10 ${1}0"));
Console.WriteLine(Regex.Replace("a1b22", @"\d+", match => $"<{match.Length}>") + new Regex("a").Replace("aaa", "b", 2) + Regex.Replace("abc", "x*", "-"));
Console.WriteLine(string.Join("|", Regex.Split("a1b22c", @"(\d)+")) + string.Join("|", Regex.Split("abc", "")) + string.Join("|", new Regex(",").Split("a,b,c", 2)));
Console.WriteLine(Regex.Escape("a b\t#]}-/.$^{[(|)*+?\\") + Regex.Unescape(@"a\.\x41"));
Console.WriteLine(Regex.IsMatch("ann.lee@a.b.org", @"^\w+([-.]\w+)*@(\w+(-\w+)?\.)+[a-z]{2,}$", RegexOptions.IgnoreCase));
var failed = Regex.Match("a", "(b)");
Console.WriteLine($"{failed.Success} [{failed}] {failed.Groups.Count} {failed.Groups["x"].Success} {Regex.Count("aaa", "a")} {Regex.Match("ab", ".").NextMatch()}");
