// bench/engine/workloads.ts in C#: the same data, and the same queries under the same names.

class Row
{
    public int Id { get; init; }
    public int Team { get; init; }
    public string City { get; init; }
    public int Level { get; init; }
    public int Age { get; init; }
    public double Salary { get; init; }
    public string Name { get; init; }
    public int[] Scores { get; init; }
}

record Team(int Id, int Bonus);

record Basket(int[] Codes, double[] Prices, string[] Cities, Row[] Owners);

class Workloads
{
    readonly List<Row> rows;
    readonly List<Team> teams;
    readonly List<Basket> baskets;
    long state = 1;

    public Workloads(int size)
    {
        var cities = Many(100, _ => Word());
        var names = Many(size / 4, _ => Word());
        rows = Many(size, id => new Row
        {
            Id = id,
            Team = Below(1000),
            City = cities[Below(cities.Count)],
            Level = Below(10),
            Age = 20 + Below(45),
            Salary = 20_000 + Below(10_000_000) / 100.0,
            Name = names[Below(names.Count)],
            Scores = [Below(100), Below(100), Below(100)],
        });
        teams = Many(800, id => new Team(id, Below(100)));
        baskets = Many(size / 2, _ => new Basket(
            Few(() => Below(1000)),
            Few(() => Below(1000) + 0.5),
            Few(() => cities[Below(cities.Count)]),
            Few(() => rows[Below(1000)])));
    }

    int Below(int limit) => (int)((state = state * 48271 % 2147483647) % limit);

    string Word() => new string([(char)('A' + Below(26)), .. Many(5 + Below(6), _ => (char)('a' + Below(26)))]);

    static List<T> Many<T>(int count, Func<int, T> create) => Enumerable.Range(0, count).Select(create).ToList();

    T[] Few<T>(Func<T> create) => Many(Below(5), _ => create()).ToArray();

    public Array Run(string workload) => workload switch
    {
        "whereSelectSum" => new[] { rows.Where(r => r.Age > 40).Select(r => r.Salary).Sum() },
        "whereSelectToArray" => rows.Where(r => r.Level < 5).Select(r => r.Id).ToArray(),
        "selectMany" => rows.SelectMany(r => r.Scores).ToArray(),
        "selectManyMixed" => new Array[]
        {
            baskets.SelectMany(b => b.Codes).ToArray(),
            baskets.SelectMany(b => b.Prices).ToArray(),
            baskets.SelectMany(b => b.Cities).ToArray(),
            baskets.SelectMany(b => b.Owners).ToArray(),
        },
        "groupByNumber" => rows.GroupBy(r => r.Team).Select(g => g.Count()).ToArray(),
        "groupByComposite" => rows.GroupBy(r => new { r.City, r.Level }).Select(g => g.Count()).ToArray(),
        "distinctStrings" => rows.Select(r => r.Name).Distinct().ToArray(),
        "sortNumbers" => rows.OrderBy(r => r.Age).ThenBy(r => r.Salary).ToArray(),
        "sortStrings" => rows.OrderBy(r => r.City).ThenBy(r => r.Name).ToArray(),
        "topTen" => rows.OrderBy(r => r.Salary).Take(10).ToArray(),
        "join" => rows.Join(teams, r => r.Team, t => t.Id, (r, t) => r.Age + t.Bonus).ToArray(),
        _ => throw new ArgumentException(workload),
    };
}
