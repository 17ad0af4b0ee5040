import { createRequire } from 'node:module';
import type * as Csv from 'csv-parse/sync';
import { ProblemError, type SourceText, type Warn } from '../problems/index.js';
import { CalendarDate, float, parseInteger, parseTime, type Value, type Zone } from '../values/index.js';
import { readPlainScalar } from './yaml-scalars.js';

export interface TableOptions {
  /** Undefined for a comma, or for a semicolon or a tab if the file uses that. */
  delimiter?: string;
  /** True when the first row names the columns, or else their names, or false for rows as lists. */
  headers: boolean | string[];
  /** From Jekyll's `csv_converters`: `integer`, `float`, `numeric`, `date`, `date_time` and `all`. */
  converters: readonly string[];
  zone: Zone;
  warn: Warn;
}

/** Spreadsheets use semicolons wherever the comma is the decimal sign. */
function detectDelimiter(text: string): string {
  const firstRow = /[^\n]*[^\n,;\s][^\n]*/.exec(text.replace(/"[^"]*"/g, 'x'))?.[0] ?? '';
  if (firstRow.includes('\t') && !/[,;]/.test(firstRow)) return '\t';
  return firstRow.split(';').length > firstRow.split(',').length ? ';' : ',';
}

function convert(cell: string, { converters, zone }: TableOptions): Value {
  const wants = (...names: string[]): boolean => names.some((name) => converters.includes(name));
  if (wants('integer', 'numeric', 'all') && /^\s*[-+]?\d+\s*$/.test(cell)) return parseInteger(cell.trim());
  if (wants('float', 'numeric', 'all') && /^\s*[-+]?(?:\d*\.)?\d+(?:e[-+]?\d+)?\s*$/i.test(cell))
    return float(Number(cell));
  const date = wants('date') ? readPlainScalar(cell, zone) : undefined;
  if (date instanceof CalendarDate) return date;
  return (wants('date_time', 'all') && /^\d{4}-\d\d-\d\d/.test(cell) && parseTime(cell, zone)) || cell;
}

function readRows({ text, file }: SourceText, options: TableOptions): (string | null)[][] {
  const { parse, CsvError } = createRequire(import.meta.url)('csv-parse/sync') as typeof Csv;
  // Excel can name the delimiter in a first line of its own.
  const declared = /^"?sep=(.)"?\n/.exec(text)?.[1];
  try {
    return parse(text, {
      delimiter: declared ?? options.delimiter ?? detectDelimiter(text),
      from_line: declared ? 2 : 1,
      relax_column_count: true,
      // An empty cell is nil, unless it is written as "".
      cast: (cell, { quoting }) => (cell === '' && !quoting ? null : cell),
    });
  } catch (thrown) {
    if (!(thrown instanceof CsvError)) throw thrown;
    const line = Number(thrown.lines);
    throw new ProblemError({ message: `invalid CSV: ${thrown.message}`, file, line, code: text.split('\n')[line - 1] });
  }
}

/** Why templates would not find some of the cells under the names that one expects. */
function doubtAbout(names: readonly (string | null)[], rows: readonly (string | null)[][]): string | undefined {
  const padded = names.find((name) => name && name !== name.trim());
  if (padded) return `the column '${padded}' has spaces around its name, and templates must spell them too`;
  if (!rows.some((row) => row.some((cell, column) => cell?.trim() && !names[column]))) return undefined;
  return 'some cells are in a column that has no name. Is there a title above the header, or a comma that needs quotes?';
}

/** CSV or TSV. Rows with nothing in them are left out. */
export function parseTable(source: SourceText, options: TableOptions): Value[] {
  const rows = readRows(source, options).filter((row) => row.some((cell) => cell?.trim()));
  const names = options.headers === true ? rows.shift() : options.headers;
  const cellValue = (cell: string | null | undefined): Value =>
    typeof cell === 'string' ? convert(cell, options) : null;
  if (!names) return rows.map((row) => row.map(cellValue));
  const doubt = doubtAbout(names, rows);
  if (doubt) options.warn({ file: source.file, message: doubt });
  return rows.map((row) => {
    // As in Ruby, a cell past the last heading goes under nil.
    const keys = row.length > names.length ? [...names, null] : names;
    return new Map(keys.map((name, column) => [name, cellValue(row[column])]));
  });
}
