export { type ServeOptions, type Server, serve } from './serve.js';
export { Watcher } from './watcher.js';
