export { createMarkdown, createSmartify, type MarkdownItPlugin } from './converter.js';
export { MarkdownPool } from './pool.js';
