using System.Globalization;
using System.Xml.Linq;

var pets = new[] { new Pet("Rex", 3, null), new Pet("Tom & <Jerry>", 5, 4.50m) };
var tree = new XElement("pets",
    new XComment("All of them"),
    new XAttribute("count", pets.Length),
    from pet in pets
    select new XElement("pet", new XAttribute("name", pet.Name), new XElement("age", pet.Age), new XElement("price", pet.Price),
        pet.Age > 4 ? new XElement("old") : null));
Console.WriteLine(tree);
Console.WriteLine($"{tree.ToString(SaveOptions.DisableFormatting)} {tree.GetType()}");

CultureInfo.CurrentCulture = new CultureInfo("de-DE");
object[] values =
{
    true, 'c', -1, 2L, (byte)3, 0.1f, 1.5, 1e21, -0.0, double.NaN, double.NegativeInfinity, 1.50m, DayOfWeek.Monday, Guid.Empty,
    new DateTime(2025, 1, 31), new DateTime(2025, 1, 31, 7, 5, 1, 20, DateTimeKind.Utc), new DateTime(2025, 1, 31, 7, 5, 1, DateTimeKind.Local),
    new DateTimeOffset(2025, 1, 31, 7, 5, 0, TimeSpan.FromHours(2)), new DateTimeOffset(2025, 1, 31, 7, 5, 0, TimeSpan.Zero),
    new DateOnly(2025, 1, 31), TimeSpan.Zero, new TimeSpan(1, 2, 0, 3, 450), TimeSpan.FromDays(-2), TimeSpan.FromSeconds(10), pets[0], (1, 2.5), new { A = 1 },
    new[] { 1, 2 }, new List<char> { 'a', 'b' }, new Dictionary<int, bool> { [1] = true }, "", "a\"b\n\tc",
};
foreach (var value in values) Console.WriteLine($"{new XElement("e", value)} {new XAttribute("a", value)}");
CultureInfo.CurrentCulture = new CultureInfo("en-US");

Console.WriteLine(new XElement("p", "a", new XElement("b", new XElement("i")), 1, 2, new XCData("<x>"), new XText("t")));
Console.WriteLine(new XElement("p", new XElement("b", new XElement("i")), "text", new XElement("c", new XElement("d"))));
Console.WriteLine(new XElement("p", new[] { "a", "b" }) + " " + new XElement("p", null) + new XElement("p", (string)null));

var document = new XDocument(new XDeclaration("1.0", "utf-8", "yes"), new XProcessingInstruction("style", "a=\"b\""),
    new XDocumentType("pets", null, "pets.dtd", null), new XElement("pets", new XElement("pet")));
Console.WriteLine($"{document.Declaration}\n{document}\n{document.Root.Parent == null} {document.Root.Document == document} {document.DocumentType.Name}");
var writer = new StringWriter();
document.Save(writer);
document.Root.Save(writer, SaveOptions.DisableFormatting);
Console.WriteLine(writer);
document.Root.Save(Console.Out);
Console.WriteLine(new XDocument(document).Declaration.Standalone + new XDocument().Root + new XDocument(new XElement("a")).Declaration);

XNamespace shop = "urn:shop", other = XNamespace.Get("urn:other");
var named = new XElement(shop + "list", new XAttribute(XNamespace.Xmlns + "o", other), new XAttribute(XNamespace.Xml + "lang", "en"),
    new XElement(shop + "item", new XAttribute(other + "id", 1), new XAttribute(shop + "id", 2)), new XElement(other + "item"), new XElement("item"));
Console.WriteLine(named);
Console.WriteLine(named.Element(other + "item"));
Console.WriteLine($"{named.Name} {named.Name.LocalName} {named.Name.Namespace} {named.Name == "{urn:shop}list"} {named.Name.Namespace != shop} {named.Name.Equals("list")}");
Console.WriteLine($"{named.GetPrefixOfNamespace(other)} {named.GetNamespaceOfPrefix("o")} [{named.GetDefaultNamespace()}] {named.FirstAttribute.IsNamespaceDeclaration} {XName.Get("a", "b")} {"{" + shop + "}"}");

var stock = XElement.Parse("<stock a='1' b='2' c='3'><item n='tea'><price>4</price></item><item n='jam' sold='true'/><note>May</note></stock>");
var copy = new XElement(stock);
Console.WriteLine($"{XNode.DeepEquals(stock, copy)} {stock == copy}");
stock.Elements("item").Where(item => (bool?)item.Attribute("sold") ?? false).Remove();
stock.Element("item").SetElementValue("price", 8.5);
stock.Element("item").SetAttributeValue("n", null);
stock.Element("note").ReplaceWith(new XComment("gone"), new XElement("x"));
stock.Element("x").AddBeforeSelf(stock.Element("item"));
stock.Element("x").AddAfterSelf(new XElement("y"), new XElement("z"));
stock.AddFirst(new XElement("first"));
stock.Element("y").Value = "why";
stock.Element("z").Name = "zed";
stock.Attribute("a").Value += "0";
stock.Attributes("b").Remove();
stock.Add(new XAttribute("d", 4), null);
Console.WriteLine(stock);
foreach (var child in copy.Elements()) child.Remove();
foreach (var attribute in copy.Attributes()) attribute.Remove();
Console.WriteLine(copy);
copy.ReplaceAttributes(copy.Attributes().Reverse());
copy.ReplaceNodes(copy.Elements().Reverse());
Console.WriteLine(copy);
copy.ReplaceAll(copy.Attributes().Select(a => new XElement(a.Name, a.Value)));
Console.WriteLine(copy);
copy.RemoveAll();
Console.WriteLine(copy);

record Pet(string Name, int Age, decimal? Price);
