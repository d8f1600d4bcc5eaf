import { withoutInvisible } from "../fields/pasted-text";

/** One mailbox, with nothing that a mail server could take for a second. */
export function isMailAddress(text: string): boolean {
  return text.length <= 254 && /^[^\s\p{C}@,;:<>()[\]\\"]+@[^\s\p{C}@,;:<>()[\]\\"']+$/u.test(text);
}

/** The spellings that usually reach one mailbox. */
export function mailboxOf(address: string): string {
  const [name = "", domain = ""] = withoutInvisible(address).trim().toLowerCase().split("@");
  return `${name.replace(/\+.*|\./gs, "")}@${domain}`;
}
