// Reads a record's children, or the record itself, as the posts of a thread or a timeline.
import { readable } from "../../engine/access/readable";
import { isVisitor } from "../../engine/access/rules";
import type { Catalog } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { compileField } from "../../engine/fields/field";
import { filePath } from "../../engine/fields/file";
import type { Tone } from "../../engine/fields/kind";
import type { Translatable } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import { declaredWhere } from "../../engine/model/declared-where";
import { mapKeyColumns, decodeKey, keyOf, whereAny } from "../../engine/model/keys";
import { modelOf, relationOf } from "../../engine/model/lookup";
import type { Model, Relation, Row } from "../../engine/model/metadata";
import { EDIT_MODEL } from "../../engine/model/own-names";
import { nest, type Path, readPath, resolvePath, selectPaths } from "../../engine/model/paths";
import { type Query, table } from "../../engine/model/table";
import { isUuid } from "../../engine/model/uuid";
import { displayPath, instantAt } from "../../engine/records/titles";
import { withoutTokens } from "../../engine/site-url";
import { mapTexts } from "../rich-text/html/nodes";
import { plainText } from "../rich-text/html/plain-text";
import { htmlForPage } from "../rich-text/render";
import { formattingReader } from "../rich-text/stored-text";
import { findUpload } from "../storage/uploads";
import { uploadIdsIn } from "../storage/values";
import type { Source } from "./conversation";
import type { LoadedPost } from "./post-bodies";
import { type Addressing, addressingReader } from "./post-recipients";

export interface PostOptions<
  Name = string,
  Files = string,
  Where = Row,
  Parent = string,
  ChildsField = string,
> {
  /** The path to each post's text. */
  body: Name;
  /** The path to each post's author. Of several paths, the first that has a value counts. */
  author?: Name | Name[];
  /** The path to each post's time. */
  time?: Name;
  /** The path to each post's uploads, as in "attachments.file". */
  files?: Files;
  /** A Boolean field that says which posts are Markdown. */
  markdown?: Name;
  /** A Prisma `where` that narrows the posts. */
  where?: Where;
  /** The badge of all these posts. */
  label?: Translatable;
  /** The colour of all these posts. */
  tone?: Tone;
  /** An enum field whose labels and tones each post takes, in place of `label` and `tone`. */
  kind?: Name;
  /** Fields to show under the author. */
  details?: Name[];
  /** The path to the upload that holds the mail as it came. Its HTML is shown in place of the text, unless that has been edited. */
  original?: Parent;
  /** The path to the addresses that each post was for, as in "recipients.address". Visitors never see them. */
  recipients?: Name | ChildsField;
  /**
   * The path to what `sendMail` returned, as in "mailId" or "recipients.mailId". The post then shows whether it
   * was delivered, and to which of its `recipients`, for as long as the mail is kept.
   */
  mail?: Name | ChildsField;
}

type Upload = { id: string; name: string } | null | undefined;

/** Without a relation, the one post is the owner itself. */
export function postSource(
  { schema, about }: Catalog,
  model: Model,
  relation: Relation | null,
  options: PostOptions,
  isAllMarkdown = false,
): Source {
  const resolve = (name: string): Path => resolvePath(schema, model, name);

  const body = resolve(options.body);
  const formatting = formattingReader({ schema, about }, body);
  const [time, markdown, kind] = [options.time, options.markdown, options.kind].map((name) =>
    name === undefined ? undefined : resolve(name),
  );
  const authors = [options.author ?? []].flat().map(resolve);
  const details = (options.details ?? []).map(resolve);
  const kindField =
    kind && compileField(schema, kind.model, kind.column.name, about(kind.model).fields[kind.column.name]);

  const addressing = addressingReader(schema, model, options);
  const isAddressed = Object.keys(addressing.select).length > 0;

  const select = selectPaths(
    model.key,
    [body, formatting?.path, time, markdown, kind, ...authors, ...details].filter(
      (path) => path !== undefined,
    ),
    structuredClone(addressing.select),
  );
  const [holders, file] = options.files?.split(".") ?? [];
  if (holders && file) {
    relationOf(modelOf(schema, relationOf(model, holders).model), file);
    select[holders] = { select: { [file]: { select: { id: true, name: true } } } };
  }
  if (options.original) select[relationOf(model, options.original).name] = { select: { id: true } };
  const newestFirst = [
    ...(time ? [nest(time, "desc")] : []),
    ...model.key.map((name) => ({ [name]: "desc" })),
  ];

  const uploadsOf = (row: Row): Upload[] =>
    holders && file ? ((row[holders] ?? []) as Row[]).map((holder) => holder[file] as Upload) : [];

  function describe(context: Context, row: Row): LoadedPost {
    const {
      admin: { urls },
      user,
    } = context;
    const t = translator(user);
    const show = (path?: Path): string => (path ? displayPath(row, path, user) : "");
    const choice = kind && kindField?.kind.choices?.find(({ value }) => value === readPath(row, kind));
    const label = choice?.label ?? options.label;
    // A visitor gets nothing of an original.
    const original = isVisitor(context) ? null : (row[options.original ?? ""] as Upload);
    const isMarkdown = markdown ? readPath(row, markdown) === true : isAllMarkdown;
    const formatted = formatting?.read(row);
    // A message may quote the private link of its writer.
    const forReader = (text: string): string => (isVisitor(context) ? withoutTokens(text) : text);
    return {
      key: keyOf(model, row),
      body: forReader(formatted?.text ?? show(body)),
      ...(formatted && {
        html: htmlForPage(mapTexts(formatted.nodes, forReader)),
        shownText: plainText(formatted.nodes, false),
      }),
      isMarkdown,
      author: authors.map(show).find(Boolean) ?? "",
      time: show(time),
      instant: time && instantAt(row, time),
      at: (time && (readPath(row, time) as Date | null)) ?? undefined,
      files: uploadsOf(row).flatMap((each) =>
        each ? { value: each.id, label: each.name, href: filePath(urls, each.id) } : [],
      ),
      label: label && t.text(label),
      tone: choice ? kindField?.tones?.[choice.value] : options.tone,
      details: details.flatMap((path) =>
        show(path) ? { label: t.text(about(path.model).labelOf(path.column.name)), text: show(path) } : [],
      ),
      original: original ? filePath(urls, original.id) : undefined,
      originalId: original?.id,
      mailIds: addressing.mailIdsOf(row),
    };
  }

  /** `owner` may be only a key, which lacks the columns that some relations refer to. */
  function wherePosts({ user }: Context, owner: Row): Row {
    const own = relation ? mapKeyColumns(owner, relation.from, relation.to) : mapKeyColumns(owner, model.key);
    const isKeyOnly = relation?.from.some((name) => !(name in owner)) && Object.keys(owner).length > 0;
    const ofOwner = own ?? (relation && isKeyOnly ? { [relation.opposite]: owner } : whereAny(model.key, []));
    return {
      AND: [
        ofOwner,
        declaredWhere(options.where ?? {}, { name: "A source of posts", model, userId: user.id }),
      ],
    };
  }

  async function findRows(context: Context, owner: Row, query: Query & { select: Row }): Promise<Row[]> {
    const posts = readable(context, model);
    const key = !relation && !options.where && !query.where && !query.skip && mapKeyColumns(owner, model.key);
    if (key) return posts.findByKeys([key], query.select);
    const where = { AND: [wherePosts(context, owner), query.where ?? {}] };
    return posts.findMany({ ...query, where, orderBy: newestFirst });
  }

  function postsOf(context: Context, rows: Row[], addressed: Addressing[]): LoadedPost[] {
    return rows
      .map((row, index) => ({ ...describe(context, row), ...addressed[index] }))
      .filter((post) => relation || post.body || post.files.length > 0);
  }

  /** The history says whether a post has been edited, so its text need not be read. */
  async function stampOf(
    context: Context,
    rows: Row[],
  ): Promise<{ addressed: Addressing[]; stamp: unknown }> {
    const keys = relation ? rows.map((row) => keyOf(model, row)) : [];
    const where = {
      OR: [
        { model: model.name, key: { in: keys } },
        { ownerModel: model.name, ownerKey: { in: keys } },
      ],
    };
    const [addressed, edits] = await Promise.all([
      addressing.read(context, rows),
      keys.length > 0 ? table(context.db, EDIT_MODEL).count({ where }) : 0,
    ]);
    return { addressed, stamp: [keys, edits, isAddressed && addressed] };
  }

  const ownColumns = [body, formatting?.path, time, markdown, kind, ...authors, ...details].flatMap((path) =>
    path ? (path.relations[0]?.from ?? path.column.name) : [],
  );

  return {
    columns: relation ? [] : ownColumns,
    async load(context, owner, range) {
      const rows = await findRows(context, owner, { select, ...range });
      const { addressed, stamp } = await stampOf(context, rows);
      return { events: postsOf(context, rows, addressed), stamp };
    },
    async stamp(context, ownerKey, take) {
      const find = (wanted: Row): Promise<Row[]> => findRows(context, ownerKey, { select: wanted, take });
      const all = { where: wherePosts(context, ownerKey), orderBy: newestFirst };
      const rows = relation || isAddressed ? await addressing.findPosts(context, all, find) : [];
      return (await stampOf(context, rows)).stamp;
    },
    async find(context, owner, key) {
      const where = decodeKey(model, key);
      const rows = where ? await findRows(context, owner, { select, where, take: 1 }) : [];
      return postsOf(context, rows, await addressing.read(context, rows))[0];
    },
    async showsFile(context, owner, id) {
      if (formatting && (await findUpload(context, id))) {
        const rows = await findRows(context, owner, {
          select,
          where: nest(formatting.path, { contains: id }),
        });
        return rows.some((row) => uploadIdsIn(describe(context, row).html).includes(id));
      }
      if (!holders || !file || !isUuid(id)) return false;
      const where = { [holders]: { some: { [file]: { id } } } };
      // The `where` finds the posts. Only reading their files applies the rules for those.
      const rows = await findRows(context, owner, { select: { [holders]: select[holders] }, where });
      return rows.flatMap(uploadsOf).some((upload) => upload?.id === id);
    },
  };
}
