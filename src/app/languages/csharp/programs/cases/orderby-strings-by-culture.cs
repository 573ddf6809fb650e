string[] words = { "pear", "Zest", "apple", "Pear", "éclair", "_tmp", "Fig", "item10", "item9" };
Console.WriteLine(string.Join(" ", words.OrderBy(w => w)));
Console.WriteLine(string.Join(" ", words.OrderBy(w => w, StringComparer.Ordinal)));
Console.WriteLine(string.Join(" ", words.OrderBy(w => w.Length).ThenByDescending(w => w)));
Console.WriteLine($"{words.Max()} {"apple".CompareTo("Zest")} {'a'.CompareTo('Z')}");
