import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { FLASH_COOKIE, FLASH_SECONDS, flashText } from "./flash-cookie";
import { FLASH_HEADER } from "./header-names";

export async function redirectWithMessage(address: string, message: string): Promise<never> {
  (await cookies()).set(FLASH_COOKIE, flashText(message), { maxAge: FLASH_SECONDS, sameSite: "lax" });
  redirect(address);
}

export async function readFlash(): Promise<string> {
  return decodeURIComponent((await headers()).get(FLASH_HEADER) ?? "");
}
