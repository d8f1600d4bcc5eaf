// Tells pages what they cannot see for themselves. It authorises nothing: every page and action does that.
import { type NextRequest, NextResponse } from "next/server";
import { EDITED_COOKIE, FLASH_COOKIE } from "./lib/web/flash-cookie";
import { ADDRESS_HEADER, EDITED_HEADER, FLASH_HEADER, METHOD_HEADER } from "./lib/web/header-names";

export function proxy(request: NextRequest): NextResponse {
  const flash = request.method === "GET" ? request.cookies.get(FLASH_COOKIE)?.value : undefined;
  const edited = request.cookies.get(EDITED_COOKIE)?.value ?? "";
  const isItsList =
    request.method === "GET" &&
    edited.startsWith(`${request.nextUrl.pathname}/`) &&
    request.nextUrl.pathname !== "/admin";
  const headers = new Headers(request.headers);
  headers.set(ADDRESS_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  headers.set(METHOD_HEADER, request.method);
  headers.set(FLASH_HEADER, encodeURIComponent(flash ?? ""));
  headers.set(EDITED_HEADER, isItsList ? encodeURIComponent(edited) : "");

  const response = NextResponse.next({ request: { headers } });
  // A page cannot delete a cookie, and the message must show only once.
  if (flash) response.cookies.delete(FLASH_COOKIE);
  if (isItsList) response.cookies.delete(EDITED_COOKIE);
  return response;
}

export const config = { matcher: ["/admin/:path*"] };
