import { limits } from "../limits";

/** Why a file cannot be uploaded, if it is over the limit. The browser asks this too, before sending it. */
export function tooLarge({ name, size }: { name: string; size: number }): string | null {
  if (size <= limits.uploadBytes) return null;
  return `${name} is larger than the limit of ${limits.uploadBytes / 2 ** 20} MB. Choose a smaller file.`;
}
