import { limits } from "../limits";

/** Why a file cannot be uploaded, if it is over the limit. The browser asks this too, before sending it. */
export function tooLarge(
  { name, size }: { name: string; size: number },
  limit = limits.uploadBytes,
): string | null {
  if (size <= limit) return null;
  return `${name} is larger than the limit of ${limit / 2 ** 20} MB. Choose a smaller file.`;
}
