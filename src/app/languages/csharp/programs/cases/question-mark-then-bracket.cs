int[] stock = { 5, 6 }, absent = null;
bool sold = stock.Length > 9;
List<int> shown = sold
    ? []
    : [.. stock, 7];
int[] picked = !sold ?[1] :[2, 3];
Console.WriteLine($"{string.Join(",", shown)} {picked.Length} {absent?[0] ?? -1}");
Console.WriteLine(!sold ? stock?[1] : absent?[0]);
