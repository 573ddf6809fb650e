string[] shelves = { "top", "low", "end" };
var jars = new[] { (Shelf: "top", Grams: 300), (Shelf: "low", Grams: 50), (Shelf: "top", Grams: 120) };
var report = from shelf in shelves
             let label = shelf.ToUpper()
             join jar in jars on shelf equals jar.Shelf into found
             from item in found.DefaultIfEmpty()
             let heavy = item.Grams > 100
             group label + ":" + item.Grams by heavy into bucket
             orderby bucket.Key
             select bucket.Key + " " + string.Join(",", bucket);
foreach (var line in report) Console.WriteLine(line);
