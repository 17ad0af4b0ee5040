// Positions in a string count code points, from 1. A negative one counts from the end.
import { NULL, number, string, type Value } from '../values.js';
import type { Call, Functions } from './definition.js';

function charactersOf(call: Call): string[] {
  return [...call.string('string').text];
}

function likeTheString(call: Call, text: string): Value {
  return string(text, call.string('string').isQuoted);
}

function changingLetters(letters: RegExp, change: (text: string) => string): (call: Call) => Value {
  return (call) => likeTheString(call, call.string('string').text.replace(letters, change));
}

function positionOf(call: Call, parameter: string): number {
  const { value } = call.number(parameter);
  return value < 0 ? charactersOf(call).length + value + 1 : value;
}

export const STRING_FUNCTIONS: Functions = {
  'unquote(string)': (call) => {
    const value = call.value('string');
    return value.kind === 'string' ? string(value.text) : value;
  },
  'quote(string)': (call) => string(call.string('string').text, true),
  'str-length(string)': (call) => number(charactersOf(call).length),
  'str-index(string, substring)': (call) => {
    const { text } = call.string('string');
    const at = text.indexOf(call.string('substring').text);
    return at < 0 ? NULL : number([...text.slice(0, at)].length + 1);
  },
  'str-slice(string, start-at, end-at)': (call) => {
    const end = call.has('end-at') ? Math.max(positionOf(call, 'end-at'), 0) : undefined;
    const start = Math.max(positionOf(call, 'start-at') - 1, 0);
    return likeTheString(call, charactersOf(call).slice(start, end).join(''));
  },
  'str-insert(string, insert, index)': (call) => {
    // From the end, the text goes after the character, so that -1 appends.
    const at = Math.max(positionOf(call, 'index') - Number(call.number('index').value >= 0), 0);
    return likeTheString(call, charactersOf(call).toSpliced(at, 0, call.string('insert').text).join(''));
  },
  'to-upper-case(string)': changingLetters(/[a-z]+/g, (text) => text.toUpperCase()),
  'to-lower-case(string)': changingLetters(/[A-Z]+/g, (text) => text.toLowerCase()),
};
