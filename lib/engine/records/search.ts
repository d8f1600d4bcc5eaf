import { pathReach, relationReach } from "../access/fields";
import { readable } from "../access/readable";
import { whereReadable } from "../access/rules";
import type { Context } from "../context";
import { kindOf } from "../fields/kinds";
import { groupBy } from "../group-by";
import { fromExactText, isFreeText } from "../model/exact-text";
import { carry, whereAny, whereNone } from "../model/keys";
import { modelOf } from "../model/lookup";
import type { Model, Relation, Row } from "../model/metadata";
import { nestIn, type Path, selectPaths } from "../model/paths";
import { escapeLike, runSql, sqlColumn, sqlTable } from "../model/table";

const MOST_TERMS = 10;
const MOST_KEYS = 500;

/** The conditions that are already known to match more records than that. */
const common = new WeakSet<Row>();

/** Words, and phrases in quotes. Past ten, the rest count as one phrase. */
function searchTerms(text: string): string[] {
  const matches = text.replaceAll("\0", " ").matchAll(/["“„]([^"“”]+)["”“]|[^\s"“”„]+/g);
  const terms = [...matches].map(([word, phrase]) => (phrase ?? word).trim()).filter(Boolean);
  const rest = terms.slice(MOST_TERMS - 1).join(" ");
  return [...new Set([...terms.slice(0, MOST_TERMS - 1), ...(rest ? [rest] : [])])];
}

/** A trigram index needs a term of three characters. */
export function lacksIndex(text: string): boolean {
  return text !== "" && searchTerms(text).every((term) => term.length < 3);
}

/** Matches the records in which each term is found in one of the paths. */
export async function searchWhere(context: Context, model: Model, paths: Path[], text: string): Promise<Row> {
  const conditions = searchTerms(text).map(async (term) => {
    const places = await placesOf(context, model, paths, term);
    return places.length > 0 ? { OR: places } : whereNone(model.key[0] ?? "");
  });
  return { AND: await Promise.all(conditions) };
}

/**
 * One condition that no index serves makes PostgreSQL read the whole table for all that are ORed with it.
 * So such a condition is first turned into the keys that it matches. If there are very many, it can stay
 * as it is, because reading the table soon fills a page.
 */
async function placesOf(context: Context, model: Model, paths: Path[], term: string): Promise<Row[]> {
  const byRelation = groupBy(
    paths.filter((path) => pathReach(context, path) !== "none"),
    ({ relations }) => relations[0],
  );
  const places = [...byRelation].flatMap(([relation, group]) =>
    relation
      ? inRelated(context, model, relation, group, term)
      : group.map((path) => inColumn(context, path, term)),
  );
  return (await Promise.all(places)).filter((place) => place !== null);
}

async function inRelated(
  context: Context,
  model: Model,
  relation: Relation,
  paths: Path[],
  term: string,
): Promise<Row | null> {
  const target = modelOf(context.admin.schema, relation.model);
  const inner = paths.map((path) => ({ ...path, start: target, relations: path.relations.slice(1) }));
  const where = { OR: await placesOf(context, target, inner, term) };
  if (where.OR.length === 0) return null;
  const select = selectPaths(relation.to);
  const related = where.OR.some((place) => common.has(place))
    ? null
    : await readable(context, target).findMany({ where, select, take: MOST_KEYS + 1 });
  if (!related || related.length > MOST_KEYS) {
    const rule = relationReach(context, model, relation) === "all" ? {} : whereReadable(context, target);
    return nestIn([relation], { AND: [where, rule] });
  }
  const keys = related.flatMap<Row>((row) => carry(row, relation.to, relation.from) ?? []);
  return keys.length > 0 ? whereAny(relation.from, keys) : null;
}

async function inColumn({ db }: Context, { model, column }: Path, term: string): Promise<Row | null> {
  if (!isFreeText(column)) {
    const exact = fromExactText(column, term.replace(/^#/, ""));
    return exact === undefined || kindOf(column).input === "textarea" ? null : { [column.name]: exact };
  }
  const pattern = escapeLike(term);
  const contains = { [column.name]: { contains: pattern, mode: "insensitive" } };
  if (column.native?.name !== "Citext") return contains;

  // A trigram index serves citext only when it is cast to text, which Prisma cannot say.
  const name = sqlColumn(model, column.name);
  const statement = `SELECT ${name}::text AS text FROM ${sqlTable(model)} WHERE ${name}::text ILIKE $1 LIMIT ${MOST_KEYS + 1}`;
  const found = await runSql(db, statement, `%${pattern}%`);
  if (found.length > MOST_KEYS) {
    common.add(contains);
    return contains;
  }
  return found.length > 0 ? { [column.name]: { in: found.map(({ text }) => text) } } : null;
}
