export { findLanguage, highlight } from './highlight.js';
export { type LineNumberOptions, withLineNumbers, withMarkedLines } from './lines.js';
