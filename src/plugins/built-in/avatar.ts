// jekyll-avatar: `{% avatar name size=80 lazy=true %}`, or `{% avatar user=page.author %}`.
import { crc32 } from 'node:zlib';
import type { PluginApi, RenderContext } from '../api.js';
import { asText } from './data.js';
import { emptyElement } from './markup.js';

function avatar(written: string, context: RenderContext): string {
  const markup = context.render(written).trim();
  const variable = /\buser=([\w.]+)/.exec(markup)?.[1];
  const name = variable ? asText(context.get(variable) ?? variable) : markup.replace(/^@|\s.*/gs, '');
  const size = Number(/\bsize=(\d+)/i.exec(markup)?.[1] ?? 40);

  const pathAt = (scale: number): string => `${name}?v=3&s=${size * scale}`;
  // GitHub spreads avatars over four hosts.
  const host =
    process.env.PAGES_AVATARS_URL?.replace(/\/$/, '') || `https://avatars${crc32(pathAt(1)) % 4}.githubusercontent.com`;
  const src = `${host}/${pathAt(1)}`;
  const srcset = [1, 2, 3, 4].map((scale) => `${host}/${pathAt(scale)} ${scale}x`).join(', ');
  return emptyElement('img', {
    class: size < 48 ? 'avatar avatar-small' : 'avatar',
    alt: name,
    width: size,
    height: size,
    'data-proofer-ignore': 'true',
    ...(markup.includes('lazy=true') ? { src: '', 'data-src': src, 'data-srcset': srcset } : { src, srcset }),
  });
}

export default function avatars(lsg: PluginApi): void {
  lsg.addTag('avatar', avatar, { pure: !process.env.PAGES_AVATARS_URL });
}
