// Stored texts that can be inserted into a new child, with their placeholders filled in.
import { readable } from "../../engine/access/readable";
import { may } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { ownerOf } from "../../engine/forms/declare/section";
import type { SectionLocation } from "../../engine/forms/form";
import type { SectionView } from "../../engine/forms/view";
import { translate } from "../../engine/i18n/translate";
import { toExactText } from "../../engine/model/exact-text";
import { modelOf } from "../../engine/model/lookup";
import type { Model, Row, Schema } from "../../engine/model/metadata";
import { readPath, resolvePath, selectPaths } from "../../engine/model/paths";
import { checkOptions, type Shape } from "../../engine/options/check-options";
import { displayPath, titleOf, titleOrder } from "../../engine/records/titles";
import { withErrorContext } from "../../engine/refusal";
import type { User } from "../../engine/user";
import { mapTexts } from "../rich-text/html/nodes";
import { writeHtml } from "../rich-text/html/write-html";
import { formattingReader } from "../rich-text/stored-text";

export interface TemplateOptions<Name = string, Other = string> {
  /** The model that holds the stored texts. Each is offered under its title. */
  model: Other;
  /** Its field that holds the text. */
  text: string;
  /**
   * What each `{name}` in a text stands for: a path from the record to a value, or a function of the user.
   */
  placeholders?: Record<string, Name | ((user: User) => string)>;
}

export const TEMPLATE_OPTIONS = { model: "text", text: "text", placeholders: "object" } satisfies Shape;

const MOST_OFFERED = 200;

/** Reads values of a record as the user may see them. */
export function textLoader(
  schema: Schema,
  model: Model,
  names: string[],
): (context: Context, row: Row | null) => Promise<string[]> {
  const paths = names.map((name) => resolvePath(schema, model, name));
  return async (context, row) => {
    const select = selectPaths(model.key, paths);
    const [found = {}] = row ? await readable(context, model).findByKeys([row], select) : [];
    return paths.map((path) => {
      const value = readPath(found, path);
      // A ticket's number has no separator between its thousands.
      return value !== null && path.model.key.includes(path.column.name)
        ? toExactText(value)
        : displayPath(found, path, context.user);
    });
  };
}

export function templateLoader(
  location: SectionLocation,
  options: TemplateOptions,
): (context: Context, owner: Row | null) => Promise<SectionView["templates"]> {
  return withErrorContext("templates", () => {
    checkOptions(options, TEMPLATE_OPTIONS);
    const { schema } = location.catalog;
    const about = location.catalog.about(modelOf(schema, options.model));
    const text = resolvePath(schema, about.model, options.text);
    const formatting = formattingReader(location.catalog, text);
    const placeholders = new Map(Object.entries(options.placeholders ?? {}));
    const names = [...placeholders.values()].filter((each) => typeof each === "string");
    const loadValues = textLoader(schema, ownerOf(location), names);
    const query = {
      select: selectPaths(about.model.key, [text, formatting?.path ?? text, ...about.title]),
      orderBy: titleOrder(about),
      take: MOST_OFFERED,
    };

    return async (context, owner) => {
      const rows = may(context, about.model, "read")
        ? await readable(context, about.model).findMany(query)
        : [];
      if (rows.length === 0) return undefined;
      const values = await loadValues(context, owner);
      const fill = (template: string, isUrl = false): string =>
        template.replace(/\{([^{}]+)\}/g, (whole, name: string) => {
          const source = placeholders.get(name);
          if (!source) return whole;
          const value =
            typeof source === "function" ? source(context.user) : (values[names.indexOf(source)] ?? "");
          return isUrl ? encodeURIComponent(value) : value;
        });
      const choices = rows.map((row) => {
        const formatted = formatting?.read(row);
        return {
          label: titleOf(about, row, context.user),
          text: fill(formatted?.text ?? displayPath(row, text, context.user)),
          // The values go into the tree, and so stay text whatever they hold.
          ...(formatted && { html: writeHtml(mapTexts(formatted.nodes, fill)) }),
        };
      });
      return { label: translate(about.plural, context.user), choices };
    };
  });
}
