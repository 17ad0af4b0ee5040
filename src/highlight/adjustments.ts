// Where Prism's grammar leaves out a distinction that Rouge's stylesheets colour.
import type { Grammar } from 'prismjs';

/** Each returns a changed copy. Rules are tried in the order of their keys. */
export const ADJUSTMENTS: Readonly<Record<string, (stock: Grammar) => Grammar>> = {};
