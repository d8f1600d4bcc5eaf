import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { CLIENT_HEADER } from "../../web/header-names";

export interface Site {
  dev: boolean;
  /** AUTH_URL. Setting it says that Staple is behind a proxy. */
  publicUrl: URL | null;
}

/** Sets the security headers, and works out where a request is from. False if it has been refused. */
export function admit(request: IncomingMessage, response: ServerResponse, { dev, publicUrl }: Site): boolean {
  const { headers } = request;
  const last = (header: string | string[] | undefined): string | undefined =>
    String(header ?? "")
      .split(",")
      .at(-1)
      ?.trim() || undefined;
  const isSecure = publicUrl
    ? publicUrl.protocol === "https:"
    : last(headers["x-forwarded-proto"]) === "https";
  const hosts = [publicUrl?.host, last(headers["x-forwarded-host"]), headers.host].filter(
    (host) => host !== undefined,
  );
  const origin = headers.origin === undefined ? undefined : (URL.parse(headers.origin)?.host ?? "");

  headers["x-forwarded-proto"] = isSecure ? "https" : "http";
  // Next holds the origin of an action against this header.
  headers["x-forwarded-host"] = hosts.find((host) => host === origin) ?? hosts[0];
  // A client can claim any address. Only the last one, which one's own proxy added, is to be believed.
  headers[CLIENT_HEADER] = (publicUrl && last(headers["x-forwarded-for"])) ?? request.socket.remoteAddress;

  // For a browser on this machine, compressing takes longer than sending.
  if (!publicUrl && isLocal(request) && !request.url?.startsWith("/_next/static/"))
    delete headers["accept-encoding"];

  // Next finds the nonce for its scripts in the request's copy.
  headers["content-security-policy"] = policy(dev);
  response.setHeader("Content-Security-Policy", headers["content-security-policy"]);
  for (const [name, value] of Object.entries(ALWAYS)) response.setHeader(name, value);
  if (isSecure) response.setHeader("Strict-Transport-Security", "max-age=31536000");

  const isForeign =
    (origin !== undefined && !hosts.includes(origin)) ||
    ["cross-site", "same-site"].includes(String(headers["sec-fetch-site"]));
  if (!isForeign || request.method === "GET" || request.method === "HEAD") return true;
  response.writeHead(403, { "Content-Type": "text/plain; charset=utf-8" });
  response.end(
    "This request came from another site, and was refused. If Staple is behind a proxy, set AUTH_URL to its public address.\n",
  );
  return false;
}

/** Not a proxy on this machine, whose users are elsewhere. */
function isLocal({ headers, socket }: IncomingMessage): boolean {
  const isLoopback = /^(127\.|::1$|::ffff:127\.)/.test(socket.remoteAddress ?? "");
  return isLoopback && headers["x-forwarded-for"] === undefined;
}

const ALWAYS = {
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "Referrer-Policy": "same-origin",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
};

function policy(dev: boolean): string {
  const nonce = `'nonce-${randomUUID()}'`;
  return [
    "default-src 'self'",
    `script-src ${nonce} 'strict-dynamic'${dev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${dev ? "'unsafe-inline'" : nonce}`,
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}
