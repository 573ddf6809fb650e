// Join a file with other data
//
// A file's rows are a sequence like any other, so they join with
// an array, or with a second file.

var targets = new[]
{
    new { Store = "Dresden", Items = 15 },
    new { Store = "Hamburg", Items = 30 },
    new { Store = "Bremen", Items = 10 },
};

var progress =
    from t in targets
    join s in files.SampleSales on t.Store equals s.Store into sales
    let sold = sales.Sum(s => s.Quantity)
    select new { t.Store, Sold = sold, Reached = sold >= t.Items };

// A group join keeps Bremen, which has sold nothing.
progress.Dump("Targets");

// Try: Leipzig has sales but no target, so it is left out. Find
// such stores with ExceptBy.
