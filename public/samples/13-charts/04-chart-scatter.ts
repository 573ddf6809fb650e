// Two numbers against each other
//
// A scatter chart has a dot for each element. It shows whether two
// numbers rise together, which a table hides.

employees
  .chart({
    type: 'scatter',
    x: e => e.age,
    y: e => e.salary,
    series: e => e.gender,
  })
  .dump('Salary by age');

// Try: chart the price of the products against inStock.
