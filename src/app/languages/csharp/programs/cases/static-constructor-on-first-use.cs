Console.WriteLine("start " + Oven.MaxHeat);
Console.WriteLine(Fridge.Shelves);
new Oven();
new Oven();
class Oven { public const int MaxHeat = 250; static Oven() => Console.WriteLine("oven ready"); public Oven() => Console.WriteLine("one oven"); }
class Fridge { public static int Shelves = Count(); static Fridge() => Console.WriteLine("fridge ready"); static int Count() { Console.WriteLine("counting"); return 3; } }
class Unused { static Unused() => Console.WriteLine("never"); }
