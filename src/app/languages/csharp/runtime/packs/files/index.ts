// System.IO over the user's data files.
import './directory.ts';
import './file.ts';
import './json.ts';
import './path.ts';
