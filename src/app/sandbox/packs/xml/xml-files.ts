// Lets the files pack unpack an XML file, although a run without one lacks the XML classes.

type Unpack = (content: string) => unknown;

let provided: Unpack | undefined;

export function provideXmlFiles(unpack: Unpack): void {
  provided = unpack;
}

export function unpackXmlFile(content: string): unknown {
  if (!provided) throw new Error('An XML file needs the xml pack, which this run lacks.');
  return provided(content);
}
