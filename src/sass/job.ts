export interface SassJob {
  text: string;
  /** The absolute path of the file that the text comes from. */
  file: string;
  isIndented: boolean;
  isCompressed: boolean;
  loadPaths: string[];
  /** When set, nothing outside these folders may be loaded. */
  confinedTo?: string[];
  wantsSourceMap: boolean;
  wantsDeprecations: boolean;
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
  /** Its `sources` are absolute paths. */
  sourceMap?: { sources: string[] };
  error?: SassMessage;
  warnings: SassMessage[];
  loadedFiles: string[];
}
