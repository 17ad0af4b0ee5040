export { startSass, warmUpSass } from './compiler.js';
export type { SassJob, SassMessage, SassResult } from './job.js';
