import type { Context } from "../context";
import { groupBy } from "../group-by";
import { fromExactText } from "../model/exact-text";
import { carry, whereAny, whereNone } from "../model/keys";
import type { Model, Relation, Row } from "../model/metadata";
import { nest, nestIn, type Path, selectPaths } from "../model/paths";
import { table } from "../model/table";

const MOST_TERMS = 10;
const MOST_RELATED = 500;

/** Words, and phrases in quotes. Past ten, the rest count as one phrase. */
export function searchTerms(text: string): string[] {
  const matches = text.replaceAll("\0", " ").matchAll(/["“„]([^"“”]+)["”“]|[^\s"“”„]+/g);
  const terms = [...matches].map(([word, phrase]) => (phrase ?? word).trim()).filter(Boolean);
  const rest = terms.slice(MOST_TERMS - 1).join(" ");
  return [...new Set([...terms.slice(0, MOST_TERMS - 1), ...(rest ? [rest] : [])])];
}

/** Matches the records in which each term is found in one of the paths. */
export async function searchWhere(context: Context, model: Model, paths: Path[], text: string): Promise<Row> {
  const conditions = searchTerms(text).map(async (term) => {
    const byRelation = groupBy(paths, ({ relations }) => relations[0]);
    const places = await Promise.all(
      [...byRelation].map(async ([relation, group]) =>
        relation ? relatedMatch(context, relation, group, term) : matchesIn(group, term),
      ),
    );
    return places.flat().length > 0 ? { OR: places.flat() } : whereNone(model.key[0] ?? "");
  });
  return { AND: await Promise.all(conditions) };
}

function matchesIn(paths: Path[], term: string): Row[] {
  return paths.flatMap<Row>((path) => {
    if (path.column.type === "String" && path.column.native?.name !== "Uuid") {
      // Prisma passes the term into LIKE as it is.
      return nest(path, { contains: term.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" });
    }
    const exact = fromExactText(path.column, term.replace(/^#/, ""));
    return exact === undefined ? [] : nest(path, exact);
  });
}

/**
 * PostgreSQL uses no index for an OR across a join, so the related records are found first. If very many
 * match, the join is quick after all, because it soon fills a page.
 */
async function relatedMatch(
  { db }: Context,
  relation: Relation,
  paths: Path[],
  term: string,
): Promise<Row[]> {
  const places = matchesIn(
    paths.map((path) => ({ ...path, relations: path.relations.slice(1) })),
    term,
  );
  if (places.length === 0) return [];
  const where = { OR: places };
  const select = selectPaths(relation.to);
  const related = await table(db, relation.model).findMany({ where, select, take: MOST_RELATED + 1 });
  if (related.length > MOST_RELATED) return [nestIn([relation], where)];
  const keys = related.flatMap<Row>((row) => carry(row, relation.to, relation.from) ?? []);
  return keys.length > 0 ? [whereAny(relation.from, keys)] : [];
}
