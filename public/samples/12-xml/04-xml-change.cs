// Change a tree
//
// A query only finds nodes. Their methods change the tree in place.

using System.Xml.Linq;

var stock = XElement.Parse("""
    <stock>
      <item name="tea"><price>4</price></item>
      <item name="jam" sold="true"><price>3</price></item>
      <note>Count again in May</note>
    </stock>
    """);

stock.Elements("item")
    .Where(item => (bool?)item.Attribute("sold") ?? false)
    .Remove();

foreach (var item in stock.Elements("item"))
{
    var price = (decimal)item.Element("price");
    item.SetElementValue("price", price * 2);
    item.SetAttributeValue("checked", true);
}

var note = stock.Element("note");
note.ReplaceWith(new XComment(note.Value));
stock.Add(new XElement("item", new XAttribute("name", "rye")));

stock.Dump("Afterwards");

// Try: remove an attribute, by setting its value to null.
