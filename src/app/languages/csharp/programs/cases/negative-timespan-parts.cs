var late = new DateTime(2023, 5, 1, 8, 0, 0) - new DateTime(2023, 5, 2, 10, 45, 30);
Console.WriteLine(late);
Console.WriteLine($"{late.Days} {late.Hours} {late.Minutes} {late.Seconds} {late.TotalMinutes}");
Console.WriteLine($"{late.Duration()} {TimeSpan.FromMinutes(-20)} {late:hh\\:mm}");
