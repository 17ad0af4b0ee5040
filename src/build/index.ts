export { Builder, build } from './builder.js';
export { clean } from './clean.js';
export { BuildError, type BuildOptions, type BuildResult } from './options.js';
export { VERSION } from './version.js';
