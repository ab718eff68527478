/** The bytes of a `data:` URL. A page's security policy may forbid fetching one. */
export function readDataURL(address: string): Uint8Array {
  const comma = address.indexOf(',');
  if (comma < 0) throw new Error('it has no comma');
  const body = address.slice(comma + 1);
  const unescaped = (text: string): string =>
    text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const binary = /;\s*base64\s*$/i.test(address.slice(0, comma))
    ? atob(unescaped(body))
    : unescaped(body.replace(/[^\0-~]+/g, encodeURIComponent));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function toDataURL(type: string, bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:${type};base64,${btoa(binary)}`;
}
