/** The site's origin, for links that leave it. Never from a request, whose Host header anyone can choose. */
export function siteOrigin(): string {
  const { AUTH_URL = "", PORT } = process.env;
  const { stapleServer } = globalThis as { stapleServer?: { origin: string } };
  return URL.parse(AUTH_URL)?.origin ?? stapleServer?.origin ?? `http://localhost:${PORT || 3000}`;
}

export function isThisMachine(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/i.test(host);
}
