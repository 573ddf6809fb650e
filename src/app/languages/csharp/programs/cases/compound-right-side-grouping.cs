var cart = new Cart { Due = 100, Boxes = 90 };
int coupon = 30, fee = 5;
cart.Due -= coupon - fee;
cart.Due *= fee + 1;
cart.Boxes /= fee * 2;
cart.Boxes += coupon > fee ? 1 : 2;
Console.WriteLine($"{cart.Due} {cart.Boxes}");
class Cart { public double Due { get; set; } public int Boxes { get; set; } }
