// For other plugins that read a text by its path: the formatted text, if it has one.
import type { ElementContent } from "hast";
import type { Catalog } from "../../engine/catalog";
import type { Row } from "../../engine/model/metadata";
import { type Path, readPath, resolvePath } from "../../engine/model/paths";
import { formattedColumn } from "./declaration";
import { isFormattingOf, plainText } from "./html/plain-text";
import { readText } from "./render";

export interface FormattedText {
  nodes: ElementContent[];
  /** The same as plain text. */
  text: string;
}

export interface FormattingReader {
  /** What must be selected besides the text. */
  path: Path;
  read(row: Row): FormattedText | undefined;
}

export function formattingReader(
  { schema, about }: Pick<Catalog, "schema" | "about">,
  text: Path,
): FormattingReader | undefined {
  const column = formattedColumn(about(text.model), text.column.name);
  if (!column) return undefined;
  const path = resolvePath(schema, text.start, [...text.relations, column].map(({ name }) => name).join("."));
  return {
    path,
    read(row) {
      const source = readPath(row, path);
      if (!source) return undefined;
      const { nodes } = readText(String(source), column.format);
      if (path.name === text.name) return { nodes, text: plainText(nodes, true) };
      const plain = String(readPath(row, text) ?? "");
      return isFormattingOf(nodes, plain) ? { nodes, text: plain } : undefined;
    },
  };
}
