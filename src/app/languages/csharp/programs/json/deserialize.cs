using System.Text.Json;
using System.Text.Json.Serialization;

var text = """{ "Id": 9007199254740993, "name": "a\u00e9", "Price": 1.50, "Tags": ["x"], "Stock": { "1": 2 }, "At": "2020-01-02T03:04:05Z", "Day": 1, "Other": [{}] }""";
Again<Item>(text);
Again<Item>(text, JsonSerializerOptions.Web);
Again<List<Person>>("""[{ "Name": "Ann" }, { "Age": 3, "Town": "Oslo" }, null]""");
Again<Chosen>("""{ "Value": 2 }""");
Again<Spot[]>("""[{ "X": 1 }, {}]""");
Again<IEnumerable<KeyValuePair<string, double>>>("""[{ "Key": "a", "Value": 1e2 }]""");
Again<HashSet<int>>("[1, /* two */ 1, \"2\",]", new() { AllowTrailingCommas = true, ReadCommentHandling = JsonCommentHandling.Skip, NumberHandling = JsonNumberHandling.AllowReadingFromString });
Again<DayOfWeek[]>("""["monday", 2]""", new() { Converters = { new JsonStringEnumConverter() } });
Again<Stack<TimeSpan>>("""["01:02:03", "1.00:00:00"]""");
Again<Person>("""{ "Age": "3" }""");
Again<Needed>("{}");
Again<Unbound>("{}");

string[] faulty =
[
    "", "{", "[1]", "{Id:1}", """{"Id":1,}""", """{"Id" 1}""", """{"Id":1 "Day":2}""", """{"Id":"1"}""", """{"Id":1.5}""", """{"Id":null}""", """{"Id":tru}""",
    """{"Id":01}""", """{"Id":1}x""", """{"Id":1""", """{"Id":1,""", """{"Name":"é""", """{"Name":"\q"}""", "{\"Tags\":[\"é\",\n 1]}", """{"Tags":{}}""",
    """{"At":"1/2/2020"}""", """{"Day":"Monday"}""", """{"Stock":{"1":true}}""",
];
foreach (var json in faulty) Again<Item>(json);

void Again<T>(string json, JsonSerializerOptions options = null)
{
    try { Console.WriteLine(JsonSerializer.Serialize(JsonSerializer.Deserialize<T>(json, options))); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

class Item
{
    public long Id { get; set; }
    public string Name { get; init; } = "none";
    public decimal Price { get; private set; }
    public IList<string> Tags { get; set; }
    public Dictionary<int, int?> Stock { get; set; }
    public DateTime At { get; set; }
    public DayOfWeek Day { get; set; }
}

record Person(string Name, int Age = 18) { public string Town { get; set; } }

struct Spot { public int X { get; set; } }

class Chosen
{
    public Chosen() { }
    [JsonConstructor] public Chosen(int value) => Value = value * 2;
    public int Value { get; }
}

class Needed { public required int Count { get; set; } }

class Unbound(int other) { public int Value => other; }
