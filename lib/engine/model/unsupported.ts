/** By model, the fields of type `Unsupported`. Prisma's description omits them, so this reads the schema's text. */
export function findUnsupported(source: string): Map<string, string[]> {
  const blocks = source.matchAll(/^\s*(?:model|view)\s+(\S+)\s*\{([^]*?)^\s*\}/gm);
  return new Map(
    [...blocks].map(([, model = "", body = ""]) => [
      model,
      [...body.matchAll(/^\s*([^\s/]+)\s+Unsupported\(/gm)].map(([, field = ""]) => field),
    ]),
  );
}
