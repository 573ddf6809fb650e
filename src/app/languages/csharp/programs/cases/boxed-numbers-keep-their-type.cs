object[] bag = { 7, 7.0, 7f, 7L, 7m, (byte)7, '7', "7" };
Console.WriteLine(string.Join(" ", bag.Select(item => item.GetType().Name)));
Console.WriteLine($"{bag.OfType<int>().Count()} {bag.Count(item => item is double)} {bag.Distinct().Count()}");
Console.WriteLine($"{bag[0].Equals(bag[1])} {bag[0].Equals(7)} {bag[0] == (object)7}");
try { Console.WriteLine((int)bag[1]); } catch (InvalidCastException) { Console.WriteLine("not an int"); }
