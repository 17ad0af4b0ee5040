/**
 * The stylesheet is wrong, or needs something that only Dart Sass has. Either way Dart Sass takes over, and it is the
 * one to explain a mistake.
 */
export class Unsupported extends Error {}
