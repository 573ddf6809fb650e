// The N+1 problem, and its cure
//
// One statement fetches the singers, and then one more runs for each
// of them. Here that is quick. Over a network, every statement is a
// round trip. The SQL tab points out the repeats.

const slow: string[] = [];
for (const s of db.singers) {
  const years = db.concerts.count(c => c.singerId === s.id);
  slow.push(`${s.lastName}: ${years}`);
}
slow.dump('With six statements');

// The cure: put the inner query inside the outer one.
db.singers
  .select(s => {
    const years = db.concerts.count(c => c.singerId === s.id);
    return `${s.lastName}: ${years}`;
  })
  .dump('With one');

// Try: put .asEnumerable() before the select. The N+1 is back.
