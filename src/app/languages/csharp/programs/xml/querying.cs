using System.Xml;
using System.Xml.Linq;

var document = XDocument.Parse("""
    <?xml version="1.0"?>
    <library>
      <!-- Old ones -->
      <book year="1965" id="a"><title>Dune</title><price> 9.50 </price></book>
      <book year="1818" id="b"><title>Frankenstein</title><price>4</price></book>
      <book id="c"><title><![CDATA[Beo]]>wulf</title></book>
    </library>
    """);
void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" | ", items));
void Names(IEnumerable<XElement> elements) => Show(elements.Select(e => e.Name));

Show(from book in document.Descendants("book")
     orderby (int?)book.Attribute("year")
     select new { Title = (string)book.Element("title"), Year = (int?)book.Attribute("year"), Price = (decimal?)book.Element("price") ?? 0 });
Console.WriteLine(document.Descendants("price").Sum(price => (decimal)price));
Show(document.Descendants().GroupBy(e => e.Name).Select(g => $"{g.Key} {g.Count()}"));
Show(document.DescendantNodes().Select(node => node.NodeType));
Show(document.DescendantNodes().OfType<XText>().Select(text => text.Value));
Show(document.Root.Nodes().Select(node => node switch { XComment c => c.Value, XElement { HasElements: true } e => e.Attribute("id")?.Value, _ => "?" }));
var second = document.Root.Elements().ElementAt(1);
Names(second.Element("title").Ancestors());
Names(second.AncestorsAndSelf("library"));
Names(second.DescendantsAndSelf());
Show(second.ElementsAfterSelf().Concat(second.ElementsBeforeSelf("book")).Attributes("id"));
Show(second.NodesBeforeSelf().Concat(second.NodesAfterSelf()).Concat(second.DescendantNodesAndSelf()).Select(node => node.GetType().Name));
Show(document.Root.Elements("book").Elements("title").Nodes());
Show(new List<XElement> { second, null }.Attributes());
Names(new[] { second }.Descendants().Ancestors("book").Distinct());
Names(second.Elements(null));
Show(document.Descendants("price").Select(price => (double)price));
Console.WriteLine($"{second.Value} {second.FirstAttribute.NextAttribute} {second.FirstAttribute.PreviousAttribute == null} {second.LastNode} {second.PreviousNode.NextNode == second} {second.IsEmpty} {second.Element("none")?.Value ?? "none"} {document.NodeType == XmlNodeType.Document}");
Console.WriteLine(XElement.Parse("<a> <b/>\n</a>", LoadOptions.PreserveWhitespace) + " " + XElement.Load(new StringReader("<a> <b></b> </a>")));

void Try(Func<object> action)
{
    try { Console.WriteLine(action()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
void Do(Action action) => Try(() => { action(); return "done"; });
XElement E(string text) => new("e", text);

foreach (var text in new[] { " 12 ", "+1", "-1.5", "1,000", "1e3", "", "INF", "99999999999", "TRUE" })
{
    Try(() => (int)E(text));
    Try(() => (ulong?)E(text));
    Try(() => (double)E(text));
    Try(() => (decimal)new XAttribute("a", text));
    Try(() => (bool)E(text));
}
foreach (var text in new[] { "2025-01-31", "2025-01-31T07:05:01.5Z", "2025-01-31T07:05:01+02:00", "1/31/2025", "soon" })
{
    Try(() => ((DateTime)E(text)).ToString("O"));
    Try(() => ((DateTimeOffset)E(text)).ToString("O"));
}
foreach (var text in new[] { "P1Y14M2DT3H4M5.25S", "-PT90M", "P", "01:00:00" }) Try(() => (TimeSpan)E(text));
Try(() => (Guid)E("00000000-0000-0000-0000-000000000001"));
Try(() => (float)E("0.1") + (long)E("5"));
Try(() => (int)second.Element("none"));
Try(() => (int)second.Attribute("none"));
Try(() => second.Element("none").Value);
foreach (var name in new[] { "a b", "1a", "s:a", "a/b", "", "{a", null }) Try(() => new XElement(name));
Try(() => new XAttribute("a", null));
Try(() => new XAttribute("a", second));
Try(() => new XComment((string)null));
Try(() => new XElement("a", new XAttribute("b", 1), new XAttribute("b", 2)));
Try(() => new XElement("a", document));
Try(() => new XDocument(E("1"), E("2")));
Try(() => new XDocument("<a/>"));
Try(() => E("\u0001").ToString());
Do(() => E("1").Remove());
Do(() => second.AddAfterSelf(new XAttribute("a", 1)));
Do(() => second.Value = null);
Do(() => { foreach (var title in document.Descendants("title")) title.Remove(); });
try { XElement.Parse("<a>\n<b></a>"); }
catch (XmlException e) { Console.WriteLine(e.LineNumber); }
