import type { Context } from "../../context";
import { limits } from "../../limits";
import { carry, keyOf } from "../../model/keys";
import type { Model, Relation, Row, Schema } from "../../model/metadata";
import { nest, type Path, resolvePath, selectPaths } from "../../model/paths";
import { table } from "../../model/table";
import { displayPath } from "../../records/titles";
import type { Thread } from "../view";

/** Shows the children that were added before, oldest first. */
export interface ThreadOptions<Name = string> {
  body: Name;
  author?: Name;
  time?: Name;
}

export function threadLoader(
  schema: Schema,
  model: Model,
  relation: Relation,
  options: ThreadOptions,
): (context: Context, owner: Row) => Promise<Thread> {
  const [body, author, time] = [options.body, options.author, options.time].map((name) =>
    name === undefined ? undefined : resolvePath(schema, model, name),
  );
  const select = selectPaths(
    model.key,
    [body, author, time].filter((path) => path !== undefined),
  );
  const newestFirst = [
    ...(time ? [nest(time, "desc")] : []),
    ...model.key.map((name) => ({ [name]: "desc" })),
  ];

  return async ({ db, user }, owner) => {
    const where = carry(owner, relation.from, relation.to);
    const take = limits.rowsInSection + 1;
    const rows = where
      ? await table(db, model.name).findMany({ where, select, orderBy: newestFirst, take })
      : [];
    const show = (row: Row, path?: Path): string => (path ? displayPath(row, path, user) : "");
    const posts = rows.slice(0, limits.rowsInSection).map((row) => ({
      key: keyOf(model, row),
      body: show(row, body),
      author: show(row, author),
      time: show(row, time),
    }));
    return { posts: posts.reverse(), more: rows.length === take };
  };
}
