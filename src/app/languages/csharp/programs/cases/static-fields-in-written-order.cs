Console.WriteLine($"{Shop.Gross} {Shop.Net} [{Shop.Sign}] {Shop.Limit}");
static class Shop
{
    public static int Gross = Net + 20;
    public static string Sign = Name + "!";
    public static int Limit = Cap * 2;
    public static int Net = 100;
    static string Name = "Open";
    const int Cap = 8;
}
