export const SASS_STYLES = ['nested', 'expanded', 'compact', 'compressed'] as const;
export type SassStyle = (typeof SASS_STYLES)[number];

export interface SassJob {
  text: string;
  /** The absolute path of the file that the text comes from. */
  file: string;
  isIndented: boolean;
  /** Each compiler has its own default. */
  style: SassStyle | undefined;
  wantsDart: boolean;
  loadPaths: string[];
  /** When set, nothing outside these folders may be loaded. */
  confinedTo?: string[];
  wantsSourceMap: boolean;
  isVerbose: boolean;
}

export interface SourceMap {
  version: number | string;
  /** Absolute paths. */
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface SassMessage {
  message: string;
  /** An absolute path, or undefined for the job's own text. */
  file?: string;
  /** Counted from 1. */
  line?: number;
  column?: number;
  code?: string;
}

export interface SassResult {
  /** Undefined when there is an error. */
  css?: string;
  sourceMap?: SourceMap;
  error?: SassMessage;
  warnings: SassMessage[];
  loadedFiles: string[];
}
