// Build XML from a query
//
// The code nests as the XML does. Content may be a query: it runs
// at once, and each of its elements is added. Null adds nothing.

using System.Xml.Linq;

new XElement("company",
    new XComment("Everyone under 30"),
    from d in departments.Take(2)
    select new XElement("department",
        new XAttribute("name", d.Name),
        from e in employees
        where e.DepartmentId == d.Id && e.Age < 30
        select new XElement("person", e.Name))
).Dump("Company");

// Text is escaped for you, so it can never break the XML.
new XElement("menu", "Fish & <chips>").ToString().Dump("As text");

// Try: give each person an attribute with their age.
