import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import {
  EDITED_COOKIE,
  EDITED_SECONDS,
  FLASH_COOKIE,
  FLASH_SECONDS,
  type Flash,
  flashOf,
  flashText,
} from "./flash-cookie";
import { EDITED_HEADER, FLASH_HEADER } from "./header-names";
import { decoded } from "./page-props";

export async function setFlash(flash: Flash): Promise<void> {
  (await cookies()).set(FLASH_COOKIE, flashText(flash), { maxAge: FLASH_SECONDS, sameSite: "lax" });
}

export async function redirectWithMessage(address: string, message: string, undo?: string): Promise<never> {
  await setFlash({ message, undo });
  redirect(address);
}

export async function readFlash(): Promise<Flash> {
  return flashOf(decoded((await headers()).get(FLASH_HEADER) ?? ""));
}

export async function setEdited(path: string): Promise<void> {
  (await cookies()).set(EDITED_COOKIE, path, { maxAge: EDITED_SECONDS, sameSite: "lax" });
}

/** The path of the record that the user has just come back from saving. */
export async function readEdited(): Promise<string> {
  return decoded((await headers()).get(EDITED_HEADER) ?? "");
}
