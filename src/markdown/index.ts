export { createMarkdown, createSmartify, type MarkdownItPlugin } from './converter.js';
