Seat? none = null, alsoNone = null, front = new Seat(1);
Console.WriteLine($"{none == alsoNone} {none != alsoNone} {none == front} {front == new Seat(1)}");
DateTime? opened = null, closed = null;
Console.WriteLine($"{opened == closed} {opened <= closed} {(closed - opened).HasValue}");
struct Seat(int row)
{
    public int Row = row;
    public static bool operator ==(Seat x, Seat y) { Console.WriteLine("compared"); return x.Row == y.Row; }
    public static bool operator !=(Seat x, Seat y) => !(x == y);
}
