// Pages with Skip and Take
//
// Skip passes over some elements, and Take stops after
// some. Together they cut out a page. Neither minds if
// there are too few.

const int PageSize = 5;
IEnumerable<string> Page(int number) =>
    bands.Skip((number - 1) * PageSize).Take(PageSize);

Page(1).Dump("Page 1");
Page(3).Dump("Page 3, after Skip(10)");
Page(6).Dump("Page 6, the last");
Page(7).Dump("Page 7");

// A list keeps its order. A database promises none, so
// there, always sort by something unique before you page.

// Try: swap Skip and Take, and work out why page 3 is
// empty.
