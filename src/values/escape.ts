const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function toEntity(character: string): string {
  return ENTITIES[character] ?? character;
}

/** For text between tags. */
export function escapeXmlText(text: string): string {
  return /[&<>]/.test(text) ? text.replace(/[&<>]/g, toEntity) : text;
}

/** For text between tags or between double quotes. */
export function escapeXmlAttribute(text: string): string {
  return text.replace(/[&<>"]/g, toEntity);
}

/** As `escapeHtml`, but with XML's name for the apostrophe. */
export function escapeXml(text: string): string {
  return escapeXmlAttribute(text).replaceAll("'", '&apos;');
}

/** For text between tags or between quotes of either kind. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, toEntity);
}
