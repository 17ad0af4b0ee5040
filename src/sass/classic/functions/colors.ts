import { fromHsl, fromRgb, hexOf, hslOf, round } from '../color.js';
import { Unsupported } from '../unsupported.js';
import { number, type SassColor, type SassNumber, string, type Value } from '../values.js';
import type { Call, Functions } from './definition.js';

/** Each channel's highest value. */
const RANGES = { red: 255, green: 255, blue: 255, hue: 360, saturation: 100, lightness: 100, alpha: 1 } as const;
type Channel = keyof typeof RANGES;
type Changes = Partial<Record<Channel, (old: number) => number>>;

const ALL_CHANNELS = Object.keys(RANGES) as Channel[];

/** Only the browser can work out a colour with `var()` or `calc()` in it. */
function isForBrowser({ given }: Call): boolean {
  return given.positional.some((value) => value.kind === 'string' && /^(?:var|calc)\(/.test(value.text));
}

function inRange({ value, units }: SassNumber, highest: number): number {
  return units[0] === '%' ? (value * highest) / 100 : value;
}

function rgbIn(call: Call, alpha: number): SassColor {
  const channel = (name: Channel): number => inRange(call.number(name), RANGES[name]);
  return fromRgb([channel('red'), channel('green'), channel('blue')], alpha);
}

function hslIn(call: Call, alpha: number): SassColor {
  const hue = call.number('hue');
  if (hue.units.some((unit) => unit !== 'deg')) throw new Unsupported('a hue that is not in degrees');
  return fromHsl([hue.value, call.number('saturation').value, call.number('lightness').value], alpha);
}

/** `rgba(1, 2, 3, 0.5)` or `rgba($color, 0.5)`. */
function rgba(call: Call): Value {
  const { positional, named } = call.given;
  if (positional.length + named.size !== 2) {
    return isForBrowser(call) ? call.asCss() : rgbIn(call, inRange(call.number('alpha'), 1));
  }
  const color = call.value(positional.length > 0 ? 'red' : 'color');
  const alpha = positional[1] ?? call.value('alpha');
  if (color.kind === 'color' && alpha.kind === 'number') return withChanges(color, { alpha: () => inRange(alpha, 1) });
  if (!isForBrowser(call)) throw new Unsupported('these arguments of rgba()');
  return call.asCss(
    color.kind === 'color' ? [...color.rgb.map((channel) => number(round(channel))), alpha] : positional,
  );
}

function withChanges(color: SassColor, changes: Changes): SassColor {
  const changed = (channel: Channel, old: number): number => changes[channel]?.(old) ?? old;
  const alpha = changed('alpha', color.alpha);
  const changesRgb = changes.red ?? changes.green ?? changes.blue;
  if (changes.hue ?? changes.saturation ?? changes.lightness) {
    if (changesRgb) throw new Unsupported('a change of both RGB and HSL');
    const [hue, saturation, lightness] = hslOf(color);
    return fromHsl([changed('hue', hue), changed('saturation', saturation), changed('lightness', lightness)], alpha);
  }
  const [red, green, blue] = color.rgb;
  const result = fromRgb([changed('red', red), changed('green', green), changed('blue', blue)], alpha);
  return changesRgb ? result : { ...result, hsl: color.hsl };
}

function shifting(channel: Channel, direction: number): (call: Call) => Value {
  return (call) => {
    const amount = direction * call.amount('amount', 0, RANGES[channel]);
    return withChanges(call.color('color'), { [channel]: (old: number) => old + amount });
  };
}

function turned(call: Call, degrees: number): Value {
  return withChanges(call.color('color'), { hue: (old) => old + degrees });
}

/** For the functions that take any channels by name. */
function changingEach(change: (old: number, given: number, highest: number) => number): (call: Call) => Value {
  return (call) => {
    const changes: Changes = {};
    for (const channel of ALL_CHANNELS.filter((name) => call.has(name))) {
      changes[channel] = (old) => change(old, call.number(channel).value, RANGES[channel]);
    }
    return withChanges(call.color('color'), changes);
  };
}

/** `share` is that of the first colour. The more opaque colour counts for more. */
function mix(first: SassColor, second: SassColor, share: number): SassColor {
  const lean = 2 * share - 1;
  const moreOpaque = first.alpha - second.alpha;
  const weight = ((lean * moreOpaque === -1 ? lean : (lean + moreOpaque) / (1 + lean * moreOpaque)) + 1) / 2;
  const channel = (index: 0 | 1 | 2): number => round(first.rgb[index] * weight + second.rgb[index] * (1 - weight));
  return fromRgb([channel(0), channel(1), channel(2)], first.alpha * share + second.alpha * (1 - share));
}

function shareIn(call: Call, fallback: number): number {
  return call.has('weight') ? call.amount('weight', 0, 100) / 100 : fallback;
}

function invert(call: Call): Value {
  const color = call.color('color');
  const opposite = (old: number): number => 255 - old;
  return mix(withChanges(color, { red: opposite, green: opposite, blue: opposite }), color, shareIn(call, 1));
}

/** Without a colour, the call is to the CSS filter of the same name. */
function orFilter(run: (call: Call) => Value): (call: Call) => Value {
  return (call) => (call.value('color').kind === 'color' || call.has('amount') ? run(call) : call.asCss());
}

const CHANNEL_PARAMETERS = ALL_CHANNELS.join(', ');

export const COLOR_FUNCTIONS: Functions = {
  'rgb(red, green, blue)': (call) => (isForBrowser(call) ? call.asCss() : rgbIn(call, 1)),
  'rgba(red, green, blue, alpha, color)': rgba,
  'hsl(hue, saturation, lightness)': (call) => (isForBrowser(call) ? call.asCss() : hslIn(call, 1)),
  'hsla(hue, saturation, lightness, alpha)': (call) =>
    isForBrowser(call) ? call.asCss() : hslIn(call, inRange(call.number('alpha'), 1)),

  'red(color)': (call) => number(round(call.color('color').rgb[0])),
  'green(color)': (call) => number(round(call.color('color').rgb[1])),
  'blue(color)': (call) => number(round(call.color('color').rgb[2])),
  'hue(color)': (call) => number(hslOf(call.color('color'))[0], 'deg'),
  'saturation(color)': (call) => number(hslOf(call.color('color'))[1], '%'),
  'lightness(color)': (call) => number(hslOf(call.color('color'))[2], '%'),
  'alpha(color)': orFilter((call) => number(call.color('color').alpha)),
  'opacity(color)': orFilter((call) => number(call.color('color').alpha)),

  'lighten(color, amount)': shifting('lightness', 1),
  'darken(color, amount)': shifting('lightness', -1),
  'saturate(color, amount)': orFilter(shifting('saturation', 1)),
  'desaturate(color, amount)': shifting('saturation', -1),
  'opacify(color, amount)': shifting('alpha', 1),
  'fade-in(color, amount)': shifting('alpha', 1),
  'transparentize(color, amount)': shifting('alpha', -1),
  'fade-out(color, amount)': shifting('alpha', -1),
  'adjust-hue(color, degrees)': (call) => turned(call, call.number('degrees').value),
  'complement(color)': (call) => turned(call, 180),
  'grayscale(color)': orFilter((call) => withChanges(call.color('color'), { saturation: () => 0 })),
  'invert(color, weight)': orFilter(invert),
  'mix(color1, color2, weight)': (call) => mix(call.color('color1'), call.color('color2'), shareIn(call, 0.5)),

  [`adjust-color(color, ${CHANNEL_PARAMETERS})`]: changingEach((old, given) => old + given),
  [`change-color(color, ${CHANNEL_PARAMETERS})`]: changingEach((_, given) => given),
  [`scale-color(color, ${CHANNEL_PARAMETERS})`]: changingEach(
    (old, percent, highest) => old + ((percent > 0 ? highest - old : old) * percent) / 100,
  ),
  'ie-hex-str(color)': (call) => {
    const { rgb, alpha } = call.color('color');
    return string(hexOf([alpha * 255, ...rgb]).toUpperCase());
  },
};
