// The text that a column holds for an upload, and what any text in such a column leads to.
import { isVisitor } from "../../engine/access/rules";
import type { Actor } from "../../engine/context";
import type { FileLink } from "../../engine/fields/file-column";
import type { Urls } from "../../engine/urls";
import { namesOf, type UploadColumn } from "./declaration";
import { objectUrl } from "./storage";

const OWN_TEXT = /(?:^|\/)(?:staple|api\/storage)\/([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\/([^/]+)$/;
const LONGEST_NAME = 100;

/** The id of the upload that a text names. It survives a change of the host in a URL. */
export function uploadIdIn(text: unknown): string | undefined {
  return typeof text === "string" ? OWN_TEXT.exec(text)?.[1] : undefined;
}

const IN_TEXT = /\/api\/storage\/([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\//g;

/** The ids of the uploads whose URLs a long text has. */
export function uploadIdsIn(text: unknown): string[] {
  return typeof text === "string"
    ? [...new Set([...text.matchAll(IN_TEXT)].flatMap(([, id]) => id ?? []))]
    : [];
}

export function idsHeldBy({ isInText }: UploadColumn, text: unknown): string[] {
  return isInText ? uploadIdsIn(text) : [uploadIdIn(text) ?? []].flat();
}

export function routeOf({ root }: Urls): string {
  return `${root}/api/storage`;
}

/** A URL or a path, as opposed to an object's key. */
export function isAddress(text: string): boolean {
  return /^(https?:)?\/|^data:image\//i.test(text);
}

/** Where a new upload goes, and what its column is to hold. */
export function placeFor(
  urls: Urls,
  column: UploadColumn,
  id: string,
  name: string,
): { objectKey: string; value: string } {
  const valueFor = (last: string): string => {
    const key = `staple/${id}/${last}`;
    if (column.holds === "key") return key;
    const base = !column.isInText && column.storage?.publicUrl;
    return base ? objectUrl(base, key) : objectUrl(routeOf(urls), `${id}/${last}`);
  };
  const size = column.model.columns[column.field]?.native?.sizes[0] ?? Infinity;
  const last = nameInKey(name, Math.min(LONGEST_NAME, size - valueFor("").length));
  return { objectKey: `staple/${id}/${last}`, value: valueFor(last) };
}

/** Only letters, digits and a few marks, and at most `room` characters in a URL. */
function nameInKey(name: string, room: number): string {
  const ending = /\.\w{1,10}$/.exec(name)?.[0] ?? "";
  const stem = name.slice(0, name.length - ending.length).normalize();
  const letters = [...stem.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-").replace(/^-|-$/g, "")];
  while (letters.length > 1 && encodeURIComponent(letters.join("") + ending).length > room) letters.pop();
  return (letters.join("") || "file") + ending;
}

export function linkTo(actor: Actor, column: UploadColumn, text: string, key?: string): FileLink {
  const label = labelOf(text);
  // Staple's route needs a session.
  if (isVisitor(actor)) return { label };
  const route = routeOf(actor.admin.urls);
  const isImage = column.accept === "image";
  const [, id, name] = OWN_TEXT.exec(text) ?? [];
  if (id) {
    const href = `${route}/${id}/${name}`;
    return { label, href, thumbnail: isImage ? `${href}?thumbnail` : undefined };
  }
  const href = isAddress(text) ? text : addressOfKey(route, column, text, key);
  return { label, href: text.startsWith("data:") ? undefined : href, thumbnail: isImage ? href : undefined };
}

/** For an object that the application put there itself. */
function addressOfKey(route: string, column: UploadColumn, text: string, key?: string): string | undefined {
  if (column.holds !== "key") return undefined;
  if (column.storage?.publicUrl) return objectUrl(column.storage.publicUrl, text);
  return key ? `${route}?${new URLSearchParams({ ...namesOf(column), key })}` : undefined;
}

function labelOf(text: string): string {
  if (text.startsWith("data:")) return text.replace(/[;,].*/s, "").slice(0, 100);
  const last =
    text
      .replace(/[?#].*/s, "")
      .split("/")
      .at(-1) || text;
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}
