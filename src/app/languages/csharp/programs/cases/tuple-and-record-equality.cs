var left = Tuple.Create("oak", 3);
var right = Tuple.Create("oak", 3);
Console.WriteLine($"{left.Equals(right)} {left == right} {new[] { left, right }.Distinct().Count()}");
Console.WriteLine($"{("oak", 3) == ("oak", 3L)} {("oak", 3).Equals(("oak", 3L))}");
var rings = new List<int> { 1 };
Console.WriteLine($"{new Tree("oak", rings) == new Tree("oak", rings)} {new Tree("oak", rings) == new Tree("oak", [1])}");
record Tree(string Kind, List<int> Rings);
