import './completion-source.ts';
import './task-statics.ts';
import './threading.ts';
