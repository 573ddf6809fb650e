public class Countdown
{
    IEnumerable<int> Steps() { for (int n = 3; n > 0; n--) yield return n; }
    void Run() { foreach (var step in Steps()) Console.Write(step + " "); }
    static void Main() { new Countdown().Run(); Console.WriteLine("go"); }
}
