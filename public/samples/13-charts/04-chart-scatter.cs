// Two numbers against each other
//
// A scatter chart has a dot for each element. It shows whether two
// numbers rise together, which a table hides.

employees
    .Chart(e => e.Age, e => e.Salary, ChartType.Scatter,
        series: e => e.Gender)
    .Dump("Salary by age");

// Try: chart the Price of the products against InStock.
