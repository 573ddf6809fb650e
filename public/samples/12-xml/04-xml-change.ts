// Change a tree
//
// A query only finds nodes. Their methods change the tree in place.

const stock = XElement.parse(`
  <stock>
    <item name="tea"><price>4</price></item>
    <item name="jam" sold="true"><price>3</price></item>
    <note>Count again in May</note>
  </stock>`);

stock.elements('item')
  .where(item => item.attribute('sold')?.toBoolean() ?? false)
  .remove();

for (const item of stock.elements('item')) {
  const price = item.element('price')!.toNumber();
  item.setElementValue('price', price * 2);
  item.setAttributeValue('checked', true);
}

const note = stock.element('note')!;
note.replaceWith(new XComment(note.value));
stock.add(new XElement('item', new XAttribute('name', 'rye')));

stock.dump('Afterwards');

// Try: remove an attribute, by setting its value to null.
