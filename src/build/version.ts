import manifest from '../../package.json' with { type: 'json' };

export const VERSION: string = manifest.version;

/** Filled in by scripts/bundle.js. */
declare const SOURCE_HASH: string;

/** Changes with any change to lsg's code or dependencies, which the version number does not. */
export const CODE_VERSION: string = SOURCE_HASH;
