int low = 3, high = 40, step = 2, top = 1;
string Both(bool x, bool y) => x + "/" + y;
var fits = low < high >> step;
Console.WriteLine(fits);
Console.WriteLine(Both(low < high, step > top));
List<List<int>> grid = new List<List<int>> { new() { high } };
grid[0][0] >>= step;
Console.WriteLine(grid[0][0] < low || high > step ? grid[0][0] : 0);
