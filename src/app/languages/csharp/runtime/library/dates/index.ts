import './iso-week.ts';
import './parsing/statics.ts';
import './stopwatch.ts';
