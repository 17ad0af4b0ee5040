import { isUtf8 } from 'node:buffer';

/** The characters for the bytes 0x80 to 0x9F. Some versions of Node decode these as Latin-1's control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export function windows1252Character(code: number): string {
  return WINDOWS_1252[code - 0x80] ?? String.fromCodePoint(code);
}

function decodeAs(bytes: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  return bytes.toString('latin1').replace(/[\x80-\x9F]/g, (character) => windows1252Character(character.charCodeAt(0)));
}

export function isKnownEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}

/** A file that is mostly UTF-8 with a stray byte must not be read wholly as Windows-1252. */
function guess(bytes: Buffer): string {
  const multibyte = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\x9F]/g;
  return bytes
    .toString('latin1')
    .replace(multibyte, (run) =>
      run.length > 1 ? Buffer.from(run, 'latin1').toString() : windows1252Character(run.charCodeAt(0)),
    );
}

/** The text, with line feeds only. A byte-order mark wins over `declared`, and bad UTF-8 is guessed to be Windows-1252. */
export function decodeText(
  content: Uint8Array,
  declared = 'utf-8',
): { text: string; isGuessed: boolean; hadCrlf: boolean } {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const marked = markedEncoding(bytes);
  const encoding = marked ?? declared;
  const isMeantAsUtf8 = /^utf-?8$/i.test(encoding);
  const isGuessed = isMeantAsUtf8 && !isUtf8(bytes);
  let text: string;
  if (isGuessed) text = guess(bytes.subarray(marked ? 3 : 0));
  else text = isMeantAsUtf8 ? bytes.toString('utf8', marked ? 3 : 0) : decodeAs(bytes, encoding);
  // Excel for Mac can still end its lines with a carriage return alone.
  if (!text.includes('\n')) text = text.replaceAll('\r', '\n');
  const hadCrlf = text.includes('\r\n');
  return { text: hadCrlf ? text.replaceAll('\r\n', '\n') : text, isGuessed, hadCrlf };
}
