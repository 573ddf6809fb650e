using System.Xml.Linq;
var r = XElement.Parse("<r><a/><b/></r>");
r.AddFirst(Enumerable.Range(0,2).Select(i => new XElement("n", r.Elements().Count())));
r.Element("a").AddAfterSelf(Enumerable.Range(0,2).Select(i => new XElement("m", r.Elements().Count())));
r.Element("a").AddBeforeSelf(Enumerable.Range(0,2).Select(i => new XElement("k", r.Elements().Count())));
r.Element("b").ReplaceWith(Enumerable.Range(0,2).Select(i => new XElement("j", r.Elements().Count())));
r.Add(Enumerable.Range(0,2).Select(i => new XElement("z", r.Elements().Count())));
Console.WriteLine(r.ToString(SaveOptions.DisableFormatting));

void Try(string xml, Action<XDocument> change)
{
    var document = XDocument.Parse(xml);
    try { change(document); }
    catch (Exception e) { Console.Write($"{e.GetType().Name}: {e.Message} "); }
    Console.WriteLine(document.ToString(SaveOptions.DisableFormatting));
}
Try("<r>x<a/>y</r>", d => d.Root.Element("a").ReplaceWith("1", 2, new XElement("b"), "3"));
Try("<r>x<a/>y</r>", d => d.Root.AddFirst("1", new XElement("b"), "3"));
Try("<r><a><b/><c/></a></r>", d => d.Root.Element("a").ReplaceWith(d.Root.Element("a").Nodes()));
Try("<r><a/><b/></r>", d => d.Root.Element("a").ReplaceWith(d.Root.Elements()));
Try("<r><a/><b/></r>", d => d.Root.Element("a").ReplaceWith(new XElement("w", d.Root.Element("a"))));
Try("<r><a/><b/></r>", d => d.Root.AddFirst(d.Root.Elements()));
Try("<r><a/></r>", d => d.Root.Element("a").AddAfterSelf(new XElement("b"), new XAttribute("c", 1)));
Try("<r/>", d => d.Root.AddFirst(new XAttribute("c", 1)));
Try("<r/>", d => d.Root.ReplaceWith(new XComment("c"), new XElement("s")));
Try("<r/>", d => d.Root.AddAfterSelf(new XElement("s")));
Try("<r/>", d => d.AddAfterSelf("x"));
Try("<r/>", d => new XElement("a").ReplaceWith("x"));
