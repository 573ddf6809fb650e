// Nest with GroupJoin
//
// Join gives a row for each pair. GroupJoin gives one for
// each element of the first sequence, with all its matches,
// even if there are none.

standards
    .GroupJoin(
        students,
        st => st.Id,
        s => s.StandardId,
        (st, members) => new
        {
            Standard = st.Name,
            Students = members.Select(s => s.Name),
        })
    .Dump("Each standard with its students");

// An empty group is an answer too, and GroupBy could never
// give it.
customers
    .GroupJoin(orders, c => c.Id, o => o.CustomerId,
        (c, placed) => new { c.Name, HasOrdered = placed.Any() })
    .Where(c => !c.HasOrdered)
    .Select(c => c.Name)
    .Dump("Customers who never ordered");

// Try: add `Size = members.Count()` to each standard.
