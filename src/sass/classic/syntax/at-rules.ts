import { parseCondition } from './conditions.js';
import { parseRule } from './declarations.js';
import { parseArguments, parseExpression, parseParameters, parseSpaceList } from './expressions.js';
import { parseImports } from './imports.js';
import { parseVariableName } from './operands.js';
import { IDENTIFIER, type Scanner } from './scanner.js';
import { endStatement, parseBody } from './statements.js';
import { readRawText } from './templates.js';
import { type Expression, normalName, type Place, type Statement } from './tree.js';

const ELSE = /@else(?:\s*if\b|\b)/y;
const END_OF_RANGE = /(?:to|through)\b/y;
const OPTIONAL = /!\s*optional/y;

function parseDefinedName(scanner: Scanner): string {
  return normalName(scanner.expect(IDENTIFIER));
}

function parseValueAndEnd(scanner: Scanner): Expression {
  const value = parseExpression(scanner);
  endStatement(scanner);
  return value;
}

function parseIf(scanner: Scanner): Statement {
  const condition = parseExpression(scanner);
  const body = parseBody(scanner);
  const end = scanner.offset;
  scanner.skipSpace();
  const keyword = scanner.take(ELSE);
  if (keyword === undefined) {
    scanner.offset = end;
    return { kind: 'if', condition, body, otherwise: [] };
  }
  return { kind: 'if', condition, body, otherwise: keyword.endsWith('if') ? [parseIf(scanner)] : parseBody(scanner) };
}

function parseEach(scanner: Scanner): Statement {
  const names: string[] = [];
  do {
    names.push(parseVariableName(scanner));
    scanner.skipSpace();
  } while (scanner.accept(','));
  scanner.expect('in');
  return { kind: 'each', names, items: parseExpression(scanner), body: parseBody(scanner) };
}

function parseFor(scanner: Scanner): Statement {
  const name = parseVariableName(scanner);
  scanner.expect('from');
  const from = parseSpaceList(scanner, END_OF_RANGE);
  const isInclusive = scanner.expect(END_OF_RANGE) === 'through';
  return { kind: 'for', name, from, isInclusive, to: parseExpression(scanner), body: parseBody(scanner) };
}

function parseDefinition(scanner: Scanner, kind: 'mixin' | 'function', start: Place): Statement {
  const definition = {
    kind,
    name: parseDefinedName(scanner),
    parameters: parseParameters(scanner),
    body: parseBody(scanner),
  };
  return { ...definition, takesContent: scanner.text.slice(start.offset, scanner.offset).includes('@content') };
}

function parseInclude(scanner: Scanner): Statement {
  const include = { kind: 'include', name: parseDefinedName(scanner), arguments: parseArguments(scanner) } as const;
  scanner.skipSpace();
  if (scanner.next === '{') return { ...include, content: parseBody(scanner) };
  endStatement(scanner);
  return include;
}

function parseExtend(scanner: Scanner): Statement {
  const selector = readRawText(scanner, '!;}', 'drop');
  const isOptional = scanner.take(OPTIONAL) !== undefined;
  endStatement(scanner);
  return { kind: 'extend', selector, isOptional };
}

function parseCssAtRule(scanner: Scanner, name: string, place: Place): Statement {
  const isConditional = name === 'media' || name === 'supports';
  const prelude = isConditional ? parseCondition(scanner) : readRawText(scanner, '{;}', 'drop');
  if (isConditional || scanner.next === '{') return { kind: 'at-rule', name, prelude, body: parseBody(scanner), place };
  endStatement(scanner);
  return { kind: 'at-rule', name, prelude, place };
}

function parseNamedRule(scanner: Scanner, name: string, place: Place): Statement {
  switch (name) {
    case 'mixin':
    case 'function':
      return parseDefinition(scanner, name, place);
    case 'include':
      return parseInclude(scanner);
    case 'content':
      scanner.accept('()');
      endStatement(scanner);
      return { kind: 'content' };
    case 'return':
      return { kind: 'return', value: parseValueAndEnd(scanner) };
    case 'if':
      return parseIf(scanner);
    case 'each':
      return parseEach(scanner);
    case 'for':
      return parseFor(scanner);
    case 'while':
      return { kind: 'while', condition: parseExpression(scanner), body: parseBody(scanner), place };
    case 'extend':
      return parseExtend(scanner);
    case 'at-root':
      return { kind: 'at-root', body: scanner.next === '{' ? parseBody(scanner) : [parseRule(scanner)] };
    case 'warn':
    case 'debug':
      return { kind: 'warn', message: parseValueAndEnd(scanner), place };
    case 'error':
      parseValueAndEnd(scanner);
      return { kind: 'error' };
    case 'use':
    case 'forward':
    case 'else':
    case 'elseif':
      return scanner.fail(`@${name}`);
    default:
      return parseCssAtRule(scanner, name, place);
  }
}

export function parseAtRule(scanner: Scanner): Statement[] {
  const { place } = scanner;
  scanner.expect('@');
  const name = scanner.take(IDENTIFIER) ?? scanner.fail();
  if (scanner.sees('#{')) scanner.fail();
  scanner.skipSpace();
  return name === 'import' ? parseImports(scanner) : [parseNamedRule(scanner, name, place)];
}
