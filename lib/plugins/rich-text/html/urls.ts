// Which URLs a rich text may link to, and from which it may load a picture.

const LONGEST_URL = 2000;
const THIS_SITE = "https://this-site.invalid";

/** Without the characters that a browser would skip, so that it reads the URL as it was checked. */
function parse(given: string): { text: string; url: URL } | undefined {
  const text = given
    .replace(/[\p{Cc}\p{Surrogate}]/gu, "")
    .trim()
    .replace(/[<>]/g, encodeURIComponent)
    .replace(/^[a-z]+:/i, (protocol) => protocol.toLowerCase());
  if (text === "" || text.length > LONGEST_URL || !URL.canParse(text, THIS_SITE)) return undefined;
  // On a page of the same protocol, "https:a" is a path. On any other it names a host.
  return { text, url: URL.canParse(text) ? new URL(text) : new URL(text, THIS_SITE) };
}

export function linkUrl(given = ""): string | undefined {
  const { text, url } = parse(given) ?? {};
  return url && /^(https?|mailto|tel):$/.test(url.protocol) ? text : undefined;
}

/** A path on this site, or a URL on one of `hosts`, which are written as in a Content Security Policy. */
export function pictureUrl(given: string | undefined, hosts: string[]): string | undefined {
  const { text = "", url } = parse(given ?? "") ?? {};
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  return /^\/(?![/\\])/.test(text) || hosts.some((host) => isOnHost(url, host)) ? text : undefined;
}

function isOnHost({ protocol, host, pathname }: URL, allowed: string): boolean {
  if (allowed === protocol || allowed === "*") return true;
  const [, scheme = "https:", wildcard, name, path = ""] =
    /^(?:(https?:)\/\/)?(\*\.)?([^/]+)(\/.*)?$/.exec(allowed) ?? [];
  const isSameHost = wildcard ? host.endsWith(`.${name}`) : host === name;
  return protocol === scheme && isSameHost && pathname.startsWith(path);
}
