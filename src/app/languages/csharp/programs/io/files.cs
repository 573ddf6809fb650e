using System.Text;
using System.Text.Json;
using System.Xml.Linq;

var folder = Path.Combine(Path.GetTempPath(), Guid.NewGuid().ToString());
Console.WriteLine(Directory.Exists(folder));
Directory.CreateDirectory(folder);
string In(string name) => Path.Combine(folder, name);
void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join("|", items));
void Try(Action action)
{
    try { action(); Console.WriteLine("done"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message.Replace(folder, "")}"); }
}

var path = In("a.txt");
File.WriteAllText(path, "é,1\r\n\nb,2\rc,3");
File.AppendAllLines(path, new List<string> { "", null, "d,4" });
File.AppendAllText(path, "e,5");
Show(File.ReadAllLines(path));
var lines = File.ReadLines(path).Where(line => line.Contains(','));
Console.WriteLine($"{lines.Sum(line => int.Parse(line.Split(',')[1]))} {lines.Count()} {File.Exists(path)} {File.Exists(In("b"))} {File.Exists(null)} {File.Exists(folder)}");
foreach (var encoding in new[] { Encoding.UTF8, Encoding.Default, Encoding.Unicode, Encoding.ASCII })
{
    File.WriteAllText(path, "é", encoding);
    File.AppendAllText(path, "x", encoding);
    Show(File.ReadAllBytes(path));
    Console.WriteLine(File.ReadAllText(path));
}
File.WriteAllBytes(path, [65, 233, 66]);
Console.WriteLine(File.ReadAllText(path) + File.ReadAllText(path, Encoding.ASCII));

var writer = new StreamWriter(path);
writer.WriteLine("{0}:{1}", 1, 2.5);
Console.WriteLine($"[{File.ReadAllText(path)}]");
writer.Write('c');
writer.Close();
writer.Dispose();
Try(() => writer.WriteLine("late"));
await using (var more = new StreamWriter(path, append: true)) await more.WriteLineAsync("d");
var reader = new StreamReader(path);
while (!reader.EndOfStream) Console.WriteLine(reader.ReadLine());
Console.WriteLine(await reader.ReadLineAsync() ?? "end");
reader.Dispose();
Try(() => reader.ReadLine());
await File.WriteAllLinesAsync(path, Enumerable.Range(1, 3).Select(n => $"{n}"));
Show(await File.ReadAllLinesAsync(path));
using (var stream = new FileStream(path, FileMode.Append))
using (var end = new StreamWriter(stream)) end.Write(4);
using (var stream = File.OpenRead(path)) Console.WriteLine($"{stream.Length} {new StreamReader(stream).ReadToEnd()}");

File.Copy(path, In("b.txt"));
Try(() => File.Copy(path, In("b.txt")));
File.Move(In("b.txt"), In("c.csv"));
Show(Directory.GetFiles(folder).Select(Path.GetFileName).Order());
Show(Directory.GetFiles(folder, "*.csv").Select(Path.GetFileName));
File.Delete(path);
Try(() => File.Delete(path));
Try(() => File.ReadLines(path));
Try(() => new StreamReader(path));
Try(() => File.ReadAllText(null));
Try(() => File.ReadAllText(""));
Try(() => File.WriteAllText(folder, ""));
Try(() => File.Open(In("c.csv"), FileMode.CreateNew));
Try(() => new StreamWriter(File.OpenRead(In("c.csv"))));
Try(() => Directory.GetFiles(In("none")));
Try(() => File.ReadAllTextAsync(path).GetAwaiter().GetResult());
Try(() => XDocument.Load(path));

using (var stream = File.Create(path)) await JsonSerializer.SerializeAsync(stream, new[] { new Pet("Rex", 3) });
using (var stream = File.OpenRead(path)) Show(await JsonSerializer.DeserializeAsync<List<Pet>>(stream));
using (var stream = File.OpenRead(path)) Show(JsonSerializer.Deserialize<Pet[]>(stream));

foreach (var encoding in new[] { null, "UTF-8", "utf-16" })
{
    new XDocument(new XDeclaration("1.0", encoding, null), new XElement("a", new XElement("b", "é"))).Save(path);
    Console.WriteLine($"{File.ReadAllBytes(path).Length} {File.ReadAllText(path)} {XDocument.Load(path).Declaration} {XElement.Load(path).Value}");
}
File.WriteAllBytes(path, [.. Encoding.ASCII.GetBytes("<?xml version='1.0' encoding='ISO-8859-1'?><a>"), 233, .. Encoding.ASCII.GetBytes("</a>")]);
using (var stream = File.OpenRead(path)) Console.WriteLine(XElement.Load(stream));

foreach (var each in new[] { "a/b.tar.gz", "/a", "/", "a//b/", "a.b/c", ".git", "a.", "", null })
    Show([Path.GetFileName(each), Path.GetFileNameWithoutExtension(each), Path.GetExtension(each), Path.GetDirectoryName(each) ?? "null",
        Path.ChangeExtension(each, "x"), Path.ChangeExtension(each, null), $"{Path.HasExtension(each)} {Path.IsPathRooted(each)}"]);
Show([Path.Combine("a", "", "b/", "c"), Path.Combine("a", "/b"), Path.Join("a", "/b", null), Path.GetFullPath("/a/./b/../c/"), $"{Path.DirectorySeparatorChar}"]);
Try(() => Path.Combine("a", null));

record Pet(string Name, int Age);
