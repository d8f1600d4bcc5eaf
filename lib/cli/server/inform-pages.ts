import type { IncomingMessage, ServerResponse } from "node:http";
import { EDITED_COOKIE, FLASH_COOKIE } from "../../web/flash-cookie";
import { ADDRESS_HEADER, EDITED_HEADER, FLASH_HEADER, METHOD_HEADER } from "../../web/header-names";

/** Tells pages what they cannot see for themselves. A Next.js proxy could too, but would slow every request. */
export function informPages({ headers, method, url = "" }: IncomingMessage, response: ServerResponse): void {
  const address = url.replace(/[?&]_rsc(=[^&]*)?$/, "");
  const [path = ""] = address.split("?");
  headers[ADDRESS_HEADER] = address;
  headers[METHOD_HEADER] = method;

  // A page cannot delete a cookie, and what these carry must show only once.
  const take = (name: string, isDue: (value: string) => boolean): string => {
    const value = headers.cookie
      ?.split("; ")
      .find((pair) => pair.startsWith(`${name}=`))
      ?.slice(name.length + 1);
    if (!value || method !== "GET" || !path.startsWith("/admin") || !isDue(value)) return "";
    response.appendHeader("Set-Cookie", `${name}=; Path=/; Max-Age=0`);
    return value;
  };
  headers[FLASH_HEADER] = take(FLASH_COOKIE, () => true);
  headers[EDITED_HEADER] = take(
    EDITED_COOKIE,
    (record) => path !== "/admin" && record.startsWith(encodeURIComponent(`${path}/`)),
  );
}
