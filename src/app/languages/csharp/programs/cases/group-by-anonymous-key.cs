var sales = new[] { (Town: "Ely", Year: 2021, Units: 3), (Town: "Rye", Year: 2021, Units: 4), (Town: "Ely", Year: 2021, Units: 5) };
foreach (var g in sales.GroupBy(s => new { s.Town, s.Year }))
    Console.WriteLine($"{g.Key} {g.Sum(s => s.Units)}");
var first = new { Town = "Ely", Open = true };
var second = new { Town = "Ely", Open = true };
Console.WriteLine($"{first.Equals(second)} {first == second} {first.Equals(new { Open = true, Town = "Ely" })}");
