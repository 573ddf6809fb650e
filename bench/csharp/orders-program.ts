// A program of any length that is half queries and half classes.

const statements = (n: number): string => `var orders${n} = new List<Order${n}>
{
    new Order${n}(1, "Ann", 12.5m) { Tags = ["new"] },
    new Order${n}(2, "Bob", 40m),
};
var totals${n} = from order in orders${n}
    join movie in movies on order.Id equals movie.ReleaseYear
    where order.Total > 10 && movie.Rating >= 4
    orderby order.Customer, movie.Name descending
    group order by order.Customer into g
    select new { Customer = g.Key, Total = g.Sum(order => order.Total) };
foreach (var total in totals${n})
    Console.WriteLine($"{total.Customer,-10} {total.Total:C}");
var best${n} = orders${n}
    .Where(order => order.Tags.Any(tag => tag.StartsWith("n")))
    .OrderByDescending(order => order.Total)
    .Select((order, index) => (Rank: index + 1, Text: order.Describe()))
    .ToList();
if (best${n}.Count > 0)
    Console.WriteLine(string.Join(", ", best${n}.Select(pair => pair.Text)));
`;

const type = (n: number): string => `class Order${n}(int id, string customer, decimal total)
{
    public int Id { get; } = id;
    public string Customer { get; } = customer;
    public decimal Total { get; set; } = total;
    public List<string> Tags { get; init; } = [];
    public string Describe()
    {
        var length = 0;
        for (var i = 0; i < Tags.Count; i++)
            length += Tags[i].Length;
        var size = Total switch
        {
            < 20 => "small",
            < 100 => "medium",
            _ => "large",
        };
        return $"{Customer}: {size}, {length}";
    }
}
`;

/** `typed` stands after the statements. Each pair of blocks has 40 lines. */
export function programOf(lines: number, typed = ''): string {
  const numbers = Array.from({ length: lines / 40 }, (_, index) => index);
  return numbers.map(statements).join('') + typed + numbers.map(type).join('');
}
