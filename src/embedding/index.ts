export { Liquid } from '../liquid/public.js';
export { extraFilters } from './extras.js';
export { diskFileSystem } from './node.js';
