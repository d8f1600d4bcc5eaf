import type { Admin } from "../../engine/admin";
import type { Section } from "../../engine/forms/form";
import { Refusal, withErrorContext } from "../../engine/refusal";
import { allowedHosts } from "../../web/security-headers.mjs";
import { uploadColumns, uploadOptionsOf } from "./declaration";
import { misplaced } from "./upload-kind";

export function checkSections(admin: Admin): void {
  function check({ model, fields, sections }: Section): void {
    for (const { name, kind } of model ? fields : []) {
      const declared = model && admin.about(model).fields[name]?.kind;
      // A text that is declared elsewhere only takes no pictures.
      const [own, ofModel] = [kind, declared ?? undefined]
        .map(uploadOptionsOf)
        .map((each) => (each?.isInText ? undefined : each));
      if (own !== ofModel) throw new Refusal(misplaced(model?.name ?? "", name));
    }
    sections.forEach(check);
  }
  for (const { model, form } of admin.resources.values())
    withErrorContext(`resource("${model.name}")`, () => form.sections.forEach(check));
}

/** Throws for a storage that lacks a setting, and warns of one that the pages' policy would block. */
export function checkStorages(admin: Admin): string[] {
  const storages = new Set(uploadColumns(admin).flatMap(({ storage }) => storage ?? []));
  for (const storage of storages) storage.check?.();
  const { connections } = allowedHosts();
  const origins = [...storages].flatMap(({ name, direct }) => (direct && URL.parse(name)?.origin) || []);
  return [...new Set(origins)]
    .filter((origin) => origin.startsWith("http") && !connections.some((host) => covers(host, origin)))
    .map(
      (origin) =>
        `Browsers may not send files straight to ${origin}, so uploads go with the form. ` +
        "Name the bucket's setting STAPLE_BUCKET_URL, or add the host to allow.connections of withStaple.",
    );
}

function covers(host: string, origin: string): boolean {
  const [start = "", end] = host.split("*");
  if (end !== undefined) return origin.startsWith(start) && origin.endsWith(end.replace(/\/.*/, ""));
  return host === "https:" ? origin.startsWith(host) : `${host}/`.startsWith(`${origin}/`);
}
