// Batches with Chunk
//
// Chunk cuts a sequence into arrays of one size. The last
// array takes what is left, so it may be shorter.

movies
    .Where(m => m.Rating > 4.5)
    .Select(m => m.Name)
    .Chunk(3)
    .Dump("Three movies an evening");

// Use it when something accepts only so many items at a
// time.
orders
    .Chunk(800)
    .Select(b => new { FirstId = b[0].Id, Size = b.Length })
    .Dump("3,000 orders in batches of 800");

// Try: Chunk(1), Chunk(100), and then Chunk(0).
