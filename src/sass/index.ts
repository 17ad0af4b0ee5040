export { startSass, warmUpSass } from './compiler.js';
export { SASS_STYLES, type SassJob, type SassMessage, type SassResult } from './job.js';
