// Pages with skip and take
//
// skip passes over some elements, and take stops after
// some. Together they cut out a page. Neither minds if
// there are too few.

const pageSize = 5;
const page = (number: number) =>
  bands.skip((number - 1) * pageSize).take(pageSize);

page(1).dump('Page 1');
page(3).dump('Page 3, after skip(10)');
page(6).dump('Page 6, the last');
page(7).dump('Page 7');

// A list keeps its order. A database promises none, so
// there, always sort by something unique before you page.

// Try: swap skip and take, and work out why page 3 is
// empty.
