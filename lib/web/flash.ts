import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { EDITED_COOKIE, EDITED_SECONDS, FLASH_COOKIE, FLASH_SECONDS, flashText } from "./flash-cookie";
import { EDITED_HEADER, FLASH_HEADER } from "./header-names";

export async function redirectWithMessage(address: string, message: string): Promise<never> {
  (await cookies()).set(FLASH_COOKIE, flashText(message), { maxAge: FLASH_SECONDS, sameSite: "lax" });
  redirect(address);
}

export async function readFlash(): Promise<string> {
  return decodeURIComponent((await headers()).get(FLASH_HEADER) ?? "");
}

export async function setEdited(path: string): Promise<void> {
  (await cookies()).set(EDITED_COOKIE, path, { maxAge: EDITED_SECONDS, sameSite: "lax" });
}

/** The path of the record that the user has just come back from saving. */
export async function readEdited(): Promise<string> {
  return decodeURIComponent((await headers()).get(EDITED_HEADER) ?? "");
}
