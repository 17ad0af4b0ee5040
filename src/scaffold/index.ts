export { createDraft, createPost, publishDraft } from './compose.js';
export { createSite, createTheme } from './starters.js';
export { ejectFile, themeFiles } from './theme-files.js';
