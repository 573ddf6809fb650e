// intersectBy
//
// intersectBy keeps the elements whose key is in a list of
// keys. They come in their own order, not in the order of
// the keys.

const invited = ['Mary', 'Zoe', 'John'];
employees
  .intersectBy(invited, e => e.name)
  .select(e => e.name)
  .dump('Invited, and working here');

// Like every set operator, it gives one element for each
// key. Jane earns 5000 too, but John came first.
employees
  .intersectBy([5000, 6000], e => e.salary)
  .select(e => e.name)
  .dump('One for each salary');

// Try: get Jane as well, with where and contains.
