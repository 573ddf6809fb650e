// Sharing a list between threads
//
// The classic mistake: in .NET, threads that add to one List<T>
// lose elements at random. LINQ Lab has one thread, so it would
// seem to work here. These three ways are safe in .NET too.

using System.Collections.Concurrent;

string[] words = ["fig", "kiwi", "yam", "plum", "lime"];
var query = words.AsParallel().AsOrdered();

// A collection that is made for sharing. It keeps no order.
var lengths = new ConcurrentBag<int>();
query.ForAll(word => lengths.Add(word.Length));
lengths.Order().Dump("With a ConcurrentBag");

// Better: share nothing, and let the query build the result.
query.Select(word => word.Length).ToList().Dump("With Select");

// Each thread folds its own partition from the seed. Then the
// partitions' totals are combined.
query
    .Aggregate(
        0,
        (letters, word) => letters + word.Length,
        (left, right) => left + right,
        letters => letters)
    .Dump("Letters, with Aggregate");

// Try: change the seed to 100. Why is the total more than 118?
