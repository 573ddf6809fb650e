var order = Topping.Cheese | Topping.Basil;
Console.WriteLine("Size: " + Size.Large + ", next: " + (Size.Large + 1));
Console.WriteLine("With " + order + "; without: " + (order & Topping.Olive) + "; odd: " + (Topping)9);
Console.WriteLine("{0} {0:D} {1}", Size.Small, (object)order);
Console.WriteLine(string.Join("/", new[] { Size.Large, Size.Small }.OrderBy(s => s)));
enum Size { Small, Large }
[Flags] enum Topping { Plain = 0, Cheese = 1, Olive = 2, Basil = 4 }
