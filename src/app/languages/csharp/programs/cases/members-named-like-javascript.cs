var odd = new Odd { __proto__ = "p", constructor = 2, toString = "t" };
Console.WriteLine($"{odd.__proto__} {odd.constructor} {odd.toString} {Odd.prototype} {Odd.name} {odd}");
Console.WriteLine(new { __proto__ = 1, constructor = "c", length = 3, then = true });
var counts = "constructor __proto__ valueOf __proto__".Split(' ').GroupBy(w => w).ToDictionary(g => g.Key, g => g.Count());
Console.WriteLine($"{string.Join(" ", counts)} {counts.ContainsKey("toString")}");
class Odd { public string __proto__, toString; public int constructor; public static int prototype = 4; public static string name = "n"; }
