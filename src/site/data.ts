import { posix } from 'node:path';
import { parseTable, parseYaml, type TableOptions } from '../formats/index.js';
import { compareStrings, type Hash, isTruthy, toList, toText, type Value } from '../values/index.js';
import type { Config } from './config.js';
import type { Folder } from './folder.js';

/** In the order in which Jekyll reads them. A later file of the same name wins, and so does a folder. */
const EXTENSIONS = ['.yaml', '.yml', '.json', '.csv', '.tsv'];

function keyFor(name: string): string {
  return name
    .replace(/[^\w\s-]+/g, '')
    .trim()
    .replace(/\s+/g, '_');
}

function readTable(folder: Folder, file: string, config: Config): Value {
  const isTsv = file.toLowerCase().endsWith('.tsv');
  const settings = config.section(isTsv ? 'tsv_reader' : 'csv_reader');
  const headers = settings.get('headers') ?? true;
  const options: TableOptions = {
    delimiter: isTsv ? '\t' : undefined,
    headers: Array.isArray(headers) ? headers.map(toText) : isTruthy(headers),
    converters: toList(settings.get('csv_converters')).map(toText),
    zone: config.zone,
    warn: (problem) => folder.warn(problem),
  };
  return parseTable(folder.read(file, toText(settings.get('encoding')).replace(/^bom\|/i, '') || undefined), options);
}

/** `attempt` runs the reading of one file, and keeps its error so that the others are read too. */
export function readData(folder: Folder, directory: string, config: Config, attempt: (read: () => void) => void): Hash {
  const data: Hash = new Map();
  const entries = folder.entries(directory).filter(({ name }) => !name.startsWith('.'));
  entries.sort((left, right) => compareStrings(left.name, right.name));
  for (const extension of EXTENSIONS) {
    for (const { name, isDirectory } of entries) {
      if (isDirectory || !name.toLowerCase().endsWith(extension)) continue;
      const file = posix.join(directory, name);
      const read = (): Value =>
        /sv$/.test(extension)
          ? readTable(folder, file, config)
          : parseYaml(folder.read(file), config.zone, config.yamlLimits);
      attempt(() => data.set(keyFor(name.slice(0, -extension.length)), folder.remember(file, 'data', read)));
    }
  }
  for (const { name, isDirectory } of entries) {
    if (isDirectory) data.set(keyFor(name), readData(folder, posix.join(directory, name), config, attempt));
  }
  return data;
}
