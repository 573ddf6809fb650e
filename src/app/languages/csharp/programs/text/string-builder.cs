using System.Text;

Show(() => Hello()[9]);
Show(() => Hello()[9]='a');
Show(() => Hello().Insert(9,"a"));
Show(() => Hello().Remove(3,9));
Show(() => Hello().Remove(-1,1));
Show(() => Hello().Remove(1,-1));
Show(() => Hello().Length=-1);
Show(() => Hello().Append('a',-1));
Show(() => Hello().ToString(9,1));
Show(() => Hello().ToString(1,9));
Show(() => Hello().Append("abc",1,9));
Show(() => Hello().Replace("","a"));
Show(() => Hello().Replace("a","b",9,1));
Show(() => Hello().Replace("a","b",1,9));
Show(() => new StringBuilder(-1));
var builder = Hello().Append(' ').Append(1.5).Append(true).Append(2L).Append('-', 2).Append(Hello()).AppendLine();
builder.AppendFormat("{0:D3}", 7).AppendJoin(", ", new[] { 1, 2 }).Insert(0, 'x').Insert(1, 42).Replace("l", "L", 0, 8).Remove(1, 1);
builder[0] = 'X';
builder.Length--;
Show(() => $"{builder} {builder.Length} {builder[1]} {builder.ToString(1, 3)} {Hello().Equals(Hello())} {builder.Clear().Length}");
foreach (var encoding in new[] { Encoding.UTF8, Encoding.ASCII, Encoding.Unicode })
    Show(() => $"{encoding} {string.Join(" ", encoding.GetBytes("é€a😀"))} {encoding.GetString(encoding.GetBytes("é€a"))}");

static StringBuilder Hello() => new("hello");

static void Show<T>(Func<T> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
