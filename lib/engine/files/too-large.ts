import { type Message, msg } from "../i18n/translatable";

/** Why a file cannot be uploaded, if it is over the limit. The browser asks this too, before sending it. */
export function tooLarge({ name, size }: { name: string; size: number }, limit: number): Message | null {
  if (size <= limit) return null;
  return msg("{name} is larger than the limit of {megabytes, number} MB. Choose a smaller file.", {
    name,
    megabytes: limit / 2 ** 20,
  });
}
