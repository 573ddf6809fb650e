// Batches with chunk
//
// chunk cuts a sequence into arrays of one size. The last
// array takes what is left, so it may be shorter.

movies
  .where(m => m.rating > 4.5)
  .select(m => m.name)
  .chunk(3)
  .dump('Three movies an evening');

// Use it when something accepts only so many items at a
// time.
orders
  .chunk(800)
  .select(batch => ({ firstId: batch[0].id, size: batch.length }))
  .dump('3,000 orders in batches of 800');

// Try: chunk(1), chunk(100), and then chunk(0).
