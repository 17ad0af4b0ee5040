export { findTheme, type Theme, themePresets } from './find.js';
export { THEME_FOLDERS } from './package.js';
