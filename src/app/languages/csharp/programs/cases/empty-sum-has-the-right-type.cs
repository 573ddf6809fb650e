var refunds = new[] { (Amount: 4.25m, Bytes: 9L) }.Where(r => r.Amount > 100);
var owed = refunds.Sum(r => r.Amount);
Console.WriteLine($"{owed + 0.10m} {owed == 0} {((object)owed).GetType().Name}");
Console.WriteLine(refunds.Sum(r => r.Bytes) + long.MaxValue);
Console.WriteLine($"[{refunds.Sum(r => (decimal?)r.Amount)}] [{refunds.Average(r => (decimal?)r.Amount)}]");
try { refunds.Average(r => r.Amount); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
