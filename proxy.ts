// Tells pages what they cannot see for themselves. It authorises nothing: every page and action does that.
import { type NextRequest, NextResponse } from "next/server";
import { FLASH_COOKIE } from "./lib/web/flash-cookie";
import { ADDRESS_HEADER, FLASH_HEADER, METHOD_HEADER } from "./lib/web/header-names";

export function proxy(request: NextRequest): NextResponse {
  const flash = request.method === "GET" ? request.cookies.get(FLASH_COOKIE)?.value : undefined;
  const headers = new Headers(request.headers);
  headers.set(ADDRESS_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  headers.set(METHOD_HEADER, request.method);
  headers.set(FLASH_HEADER, encodeURIComponent(flash ?? ""));

  const response = NextResponse.next({ request: { headers } });
  // A page cannot delete a cookie, and the message must show only once.
  if (flash) response.cookies.delete(FLASH_COOKIE);
  return response;
}

export const config = { matcher: ["/admin/:path*"] };
