var a = new Point { X = 1, Y = 2 };
var b = a;
b.X = 10;
b.Move(5);
Console.WriteLine($"{a} {b}");
var line = new Line { From = a, To = b };
var copy = line;
line.From.X++;
line.To.Move(1);
Console.WriteLine($"{line.From} {line.To} {copy.From} {copy.To}");
var points = new Point[3];
points[1].X = 7;
points[2].Move(2);
Console.WriteLine(string.Join(" ", points));
var list = new List<Point> { a };
list[0].Move(100);
Console.WriteLine(list[0]);
IMovable boxed = a;
boxed.Move(3);
object again = boxed;
var unboxed = (Point)again;
boxed.Move(3);
Console.WriteLine($"{a} {boxed} {unboxed}");
void ByValue(Point p) => p.X = 99;
void ByRef(ref Point p) => p.X = 99;
void Fill(out Point p) { p.X = 4; p.Y = 5; }
ByValue(a); Console.WriteLine(a);
ByRef(ref a); Console.WriteLine(a);
Fill(out var filled); Console.WriteLine(filled);
Point parts; parts.X = 1; parts.Y = 1; Console.WriteLine(parts);
var holder = new Holder();
holder.Fixed.Move(1); holder.Free.Move(1); holder.Property.Move(1);
Console.WriteLine($"{holder.Fixed} {holder.Free} {holder.Property}");
T Moved<T>(T value) where T : IMovable { value.Move(1); return value; }
Console.WriteLine($"{Moved(parts)} {parts}");
Console.WriteLine($"{parts.Equals(new Point { X = 1, Y = 1 })} {parts.Equals(a)} {default(Line).To} {new Line()}");
Console.WriteLine($"{parts.Before()} {parts}");
var pair = (Name: "a", Count: 1);
var other = pair;
pair.Count += 2;
(pair.Name, other.Name) = (other.Name + "!", pair.Name + "?");
Console.WriteLine($"{pair} {other} {pair == ("a!", 3)} {pair != other}");
Point? maybe = null;
Console.WriteLine($"[{maybe?.X}] {(maybe = a).Value.X} {maybe.GetValueOrDefault().Y}");
var size = new Size(1, 2);
var wider = size with { Width = 5 };
size.Height = 9;
Console.WriteLine($"{size} {wider} {size == new Size(1, 9)}");
foreach (var p in points) { var q = p; q.X = -1; }
Console.WriteLine(points[1]);

interface IMovable { void Move(int by); }
struct Point : IMovable
{
    public int X, Y;
    public void Move(int by) { X += by; Y += by; }
    public Point Before() { var old = this; Move(1); return old; }
    public override string ToString() => $"({X},{Y})";
}
struct Line { public Point From, To; }
record struct Size(int Width, int Height);
class Holder { public readonly Point Fixed; public Point Free; public Point Property { get; set; } }
