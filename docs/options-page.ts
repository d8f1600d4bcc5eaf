// Makes reference/options.md from the doc comments of the option types, so the page and the editor agree.
import path from "node:path";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { type Limits, limits } from "../lib/engine/limits";
import type * as tables from "../test/support/options";

const root = path.join(import.meta.dirname, "..");
export const OPTIONS_PAGE = path.join(root, "docs/reference/options.md");

type Table = keyof typeof tables.OPTIONS | "createStaple" | "withStaple" | "limits";
type Entry = [heading: string, place: string, guide: string];

/** In the page's order. option-types.ts has the type of each. */
const TABLES: Record<Table, Entry> = {
  createAdmin: ["createAdmin", "`createAdmin({ … })`", "library.md#createadmin"],
  createStaple: ["createStaple", "`createStaple({ … })`", "library.md#createstaple"],
  withStaple: ["withStaple", "`withStaple(config, { … })`", "../start/your-application.md#what-it-changes"],
  sidebar: ["Sidebar entry", "An item of `sidebar` in `createAdmin`", "../guides/own-pages.md"],
  resource: ["Resource", "`resource(model, { … })`", "../guides/forms.md"],
  link: ["Link", "An item of `listLinks` or `recordLinks`", "../guides/forms.md#wizards-and-duplicates"],
  grant: ["Grant", "One role's entry in `access`", "../guides/access.md"],
  field: ["Field", "One field's entry in `fields`", "../guides/fields.md"],
  choice: ["Choice", "One choice in `choices([ … ])`", "../guides/field-kinds.md#choices"],
  money: ["Money", "`money({ … })`", "../guides/field-kinds.md#money"],
  percent: ["Percent", "`percent({ … })`", "../guides/field-kinds.md#percentages"],
  upload: ["Upload", "`upload({ … })`", "../guides/uploads.md"],
  richText: ["Rich text", "`richText({ … })`", "../guides/rich-text.md"],
  s3Storage: ["s3Storage", "`s3Storage({ … })`", "../guides/uploads.md#a-bucket"],
  list: ["List", "A resource's `list`", "../guides/lists.md"],
  column: ["Column", "An item of `columns`", "../guides/lists.md"],
  filter: ["Filter", "An item of `filters`", "../guides/lists.md"],
  mark: ["Mark", "An item of `marks`", "../guides/lists.md"],
  total: ["Total", "An item of `list.totals`", "../guides/totals.md"],
  related: ["Related list", "An item of a resource's `related`", "../guides/related.md"],
  action: ["Action", "`action(model, { … })`", "../guides/actions.md"],
  merge: ["Merge", "A resource's `merge`", "../guides/actions.md#merging"],
  approval: ["Approval", "A resource's `approval`", "../guides/proposals.md"],
  duplicates: ["Duplicates", "`merge.duplicates`", "../guides/actions.md#finding-duplicates"],
  reading: ["Reading", "A resource's `reading`", "../guides/reading.md"],
  figure: ["Figure", "An item of `figures` that is no column", "../guides/reading.md#key-figures"],
  createForm: ["createForm", "`createForm(admin, name, { … })`", "../guides/own-pages.md"],
  publicForm: ["Public form", "`createPublicForm(admin, name, model, { … })`", "../guides/public-forms.md"],
  thread: ["Thread", "A new child's `thread`", "../guides/sections.md#new-child"],
  post: ["Timeline source", "A source of `section.timeline`", "../guides/conversations.md#the-timeline"],
  sends: ["Sends", "A new child's `sends`", "../guides/conversations.md#a-section-that-sends"],
  templates: ["Templates", "A new child's `templates`", "../guides/conversations.md#a-section-that-sends"],
  summary: ["Summary", "A picked parent's `summary`", "../guides/conversations.md#the-timeline"],
  widget: [
    "Widget",
    "The last argument of a widget that takes a query",
    "../guides/dashboards.md#the-period",
  ],
  customWidget: [
    "Custom widget",
    "`widget.custom(label, { … })`",
    "../guides/dashboards.md#a-widget-of-your-own",
  ],
  latest: ["Feed source", "`widget.latest(model, { … })`", "../guides/dashboards.md#widgets"],
  job: ["Job", "`job(name, { … })`", "../guides/jobs.md"],
  mail: ["Mail", "`sendMail({ … })`", "../guides/mail.md"],
  notification: ["Notification", "`notify({ … })`", "../guides/conversations.md#notifications"],
  inbox: ["Inbox", "`inbox(model, { … })`", "../guides/incoming-mail.md"],
  tenantsPlugin: ["Tenants", "`tenantsPlugin({ … })`", "../guides/tenants.md"],
  limits: ["Limits", "`limits` in `createAdmin`", "library.md#createadmin"],
};

interface Option {
  name: string;
  comment: string;
}

type OptionsByTable = Record<string, Option[]>;

export function readOptions(): { declarations: OptionsByTable; sections: OptionsByTable } {
  const file = path.join(root, "docs/option-types.ts");
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([file], { ...options, allowJs: true, incremental: false });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);

  function optionsOf(table: ts.Symbol): Option[] {
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(table));
    const symbols = (type.isUnion() ? type.types : [type]).flatMap((each) => each.getProperties());
    return [...new Set(symbols.map(({ name }) => name))].map((name) => {
      const same = symbols.filter((symbol) => symbol.name === name);
      const comments = same.map((symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)));
      return {
        name,
        comment: [...new Set(comments)].join(" ").replace(/\s+/g, " ").trim(),
      };
    });
  }
  function tablesOf(typeName: string): OptionsByTable {
    const symbol = module && checker.tryGetMemberInModuleExports(typeName, module);
    if (!symbol) throw new Error(`${file} does not export ${typeName}.`);
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    return Object.fromEntries(type.getProperties().map((table) => [table.name, optionsOf(table)]));
  }
  return { declarations: tablesOf("DeclarationOptions"), sections: tablesOf("SectionOptions") };
}

const row = (...cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
const code = (name: string): string => `\`${name}\``;

function defaultLimit(name: string): string {
  const value = limits[name as keyof Limits];
  return name.includes("Bytes") ? `${value / 2 ** 20} MB` : value.toLocaleString("en");
}

/** An option that several kinds of section share gets one row. */
function sectionRows(sections: OptionsByTable): string[] {
  const rows = new Map<string, Option & { kinds: string[] }>();
  for (const [kind, options] of Object.entries(sections))
    for (const option of options) {
      const key = `${option.name} ${option.comment}`;
      rows.set(key, { ...option, kinds: [...(rows.get(key)?.kinds ?? []), kind] });
    }
  return [...rows.values()].map(({ name, comment, kinds }) => {
    const others = Object.keys(sections).filter((kind) => !kinds.includes(kind));
    const allBut = others.length > 0 ? `All but ${others.map(code).join(", ")}` : "All";
    return row(code(name), others.length < 3 ? allBut : kinds.map(code).join(", "), comment);
  });
}

export async function optionsPage({ declarations, sections } = readOptions()): Promise<string> {
  const parts = Object.entries(TABLES).map(([table, [heading, place, guide]]) => ({
    heading,
    lines: [
      `${place}. See [an example](${guide}).\n`,
      "| Option | Meaning |\n|-|-|",
      ...(declarations[table] ?? []).map(({ name, comment }) =>
        row(code(name), table === "limits" ? `${comment} By default ${defaultLimit(name)}.` : comment),
      ),
    ],
  }));
  parts.splice(Object.keys(TABLES).indexOf("field"), 0, {
    heading: "Section",
    lines: [
      "The last argument of `section.own`, `section.rows` and the other kinds. See [examples](../guides/sections.md).\n",
      "| Option | Kinds | Meaning |\n|-|-|-|",
      ...sectionRows(sections),
    ],
  });
  const page = [
    "<!-- `npm run docs` writes this page. Edit the doc comments of the option types. -->",
    "# Options",
    "This page lists every option of every declaration. Your editor shows the same text, with the option's type.",
    parts.map(({ heading }) => `[${heading}](#${heading.toLowerCase().replaceAll(" ", "-")})`).join(" · "),
    ...parts.map(({ heading, lines }) => `## ${heading}\n\n${lines.join("\n")}`),
  ];
  return format(page.join("\n\n"), { ...(await resolveConfig(OPTIONS_PAGE)), parser: "markdown" });
}
