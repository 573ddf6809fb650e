using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

var dog = new Dog { Name = "Rex <é> \"😀\" +\n", Born = new DateTime(2020, 1, 2, 3, 4, 5, 600), Tricks = ["sit"], Price = 10.50m };
Show(() => JsonSerializer.Serialize(dog));
Show(() => JsonSerializer.Serialize<Animal>(dog));
Show(() => JsonSerializer.Serialize(dog, new JsonSerializerOptions
{
    WriteIndented = true,
    IncludeFields = true,
    PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
}));
var byName = new JsonSerializerOptions { Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) } };
Show(() => JsonSerializer.Serialize(new[] { DayOfWeek.Monday, (DayOfWeek)9 }, byName));
Show(() => byName.WriteIndented = true);
Show(() => JsonSerializer.Serialize(new object[] { 1, 2L, 1e21, 0.1f, 'c', true, null, (1, 2), Tuple.Create(1), new byte[] { 251, 255 }, new object(), Size.Big }));
Show(() => JsonSerializer.Serialize(new { Day = new DateOnly(2020, 1, 2), Time = new TimeOnly(3, 4), Span = TimeSpan.FromHours(25), At = DateTimeOffset.UnixEpoch, Utc = DateTime.UnixEpoch, Id = Guid.Empty }));
Show(() => JsonSerializer.Serialize(new Dictionary<DayOfWeek, int[]> { [DayOfWeek.Friday] = [] }));
Show(() => JsonSerializer.Serialize(new[] { "a", "bb", "cc" }.GroupBy(word => word.Length)));
Show(() => JsonSerializer.Serialize(new[] { "a", "bb", "cc" }.CountBy(word => word.Length), JsonSerializerOptions.Web));
Show(() => JsonSerializer.Serialize(new Point(1, 2)));
Show(() => JsonSerializer.Serialize(double.NaN));
foreach (var name in new[] { "URLValue", "ID", "Id", "IO2", "XMLHttp2Request", "already_Done", "Two Words", "AB C" })
    Console.WriteLine($"{JsonNamingPolicy.CamelCase.ConvertName(name)} {JsonNamingPolicy.KebabCaseUpper.ConvertName(name)}");

var loop = new Node();
loop.Next = loop;
Show(() => JsonSerializer.Serialize(loop));
Show(() => JsonSerializer.Serialize(loop, new JsonSerializerOptions { ReferenceHandler = ReferenceHandler.IgnoreCycles }));

void Show(Func<object> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

class Animal
{
    public string Name { get; set; }
    [JsonPropertyOrder(-1)] public DateTime Born { get; set; }
}

class Dog : Animal
{
    public int LegCount = 4;
    [JsonPropertyName("can")] public List<string> Tricks { get; set; }
    [JsonIgnore] public string Secret => throw new Exception();
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] public string Owner { get; set; }
    [JsonConverter(typeof(JsonStringEnumConverter))] public DayOfWeek BathDay { get; set; }
    public decimal Price { get; set; }
    public int? ChipID { get; set; }
}

[JsonConverter(typeof(JsonStringEnumConverter))]
enum Size { Small, Big }

record Point([property: JsonPropertyName("x")] int X, int Y);

class Node { public Node Next { get; set; } }
