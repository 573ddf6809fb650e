// System.Xml.Linq. Its objects are the engine's own, whose classes are given C#'s members.
import './document.ts';
import './element.ts';
import './errors.ts';
import './extensions.ts';
import './leaves.ts';
import './names.ts';
