// What the developer should know about the pages that a schema gets.
import type { Model, Schema } from "../../engine/model/metadata";
import { looksDoubtful, looksSecret } from "../../engine/model/secrets";
import { listInWords } from "../../engine/wording";
import { requiredHashes } from "./field-roles";
import { type Block, withoutComments } from "./schema-blocks";

export function noticesFor(blocks: Block[], schema: Schema): string[] {
  return blocks
    .filter(({ kind }) => kind !== "enum")
    .flatMap((block) => {
      const model = schema.models[block.name];
      if (!model) return `${block.name} has no pages, because Prisma's client ignores it.`;
      if (model.key.length === 0)
        return `${block.name} has no pages, because no required @unique field tells its records apart.`;
      return [...unsupportedIn(block), ...secretsIn(model), ...doubtsIn(model)];
    });
}

function unsupportedIn({ name, text }: Block): string[] {
  const fields = withoutComments(text).matchAll(/^\s*(\w+)\s+Unsupported\("(?:[^"\\]|\\.)*"\)(.*)/gm);
  return [...fields].map(([, field, rest = ""]) => {
    const blocksCreating = !/^[?[]|@default/.test(rest);
    return `${name}.${field} is left out, because its type is Unsupported.${blocksCreating ? " It is required, so Staple cannot add records." : ""}`;
  });
}

function secretsIn(model: Model): string[] {
  const secrets = Object.values(model.columns).flatMap((column) =>
    looksSecret(model, column) ? column.name : [],
  );
  if (secrets.length === 0) return [];
  const required = requiredHashes(model);
  const inKey = secrets.filter((name) => model.key.includes(name));
  const sentences = [
    `${model.name} hides what looks secret: ${listInWords(secrets)}.`,
    required.length > 0 && `To add records, set ${listInWords(required)} in a hook.`,
    inKey.length > 0 && `A record's address still shows ${listInWords(inKey)}, which identifies it.`,
  ];
  return [sentences.filter(Boolean).join(" ")];
}

function doubtsIn(model: Model): string[] {
  const doubtful = Object.values(model.columns).flatMap((column) =>
    looksDoubtful(model, column) ? column.name : [],
  );
  if (doubtful.length === 0) return [];
  return [
    `${model.name} shows ${listInWords(doubtful)}, which may hold a secret. If so, declare it with secret: true.`,
  ];
}
