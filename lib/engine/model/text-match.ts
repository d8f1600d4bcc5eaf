// A Prisma `where` cannot call a function, and a search must compare `staple.fold(column)`. So a search marks its
// pattern with wildcards that change nothing, and the database client rewrites the comparisons that it finds marked.
// `checkSearchRewriting` stops the server from starting if a version of Prisma writes SQL that this no longer matches.
import type { Row } from "./metadata";

/** How a column and a term are made comparable. "spaced" finds what "fold" does, by the index for short terms. */
export type Comparison = "case" | "fold" | "digits" | "spaced";

const MARKS: Record<Comparison, string> = { case: "%%", fold: "%%%", digits: "%%%%", spaced: "%%%%%" };

/** A Prisma filter for the texts that contain a term. */
export function containing(term: string, comparison: Comparison): Row {
  return { contains: MARKS[comparison] + patternOf(term, comparison), mode: "insensitive" };
}

/** It is followed by "=", since the pattern itself may start with a wildcard. */
const WHOLE_MARK = "%%%%%%";

/** A Prisma filter for the texts that equal a term when folded, but for what may come before or after it. */
export function matchingFolded(term: string, { before, after }: Record<"before" | "after", boolean>): Row {
  const pattern = (before ? "%" : "") + patternOf(term, "fold") + (after ? "%" : "");
  return { contains: `${WHOLE_MARK}=${pattern}`, mode: "insensitive" };
}

/** Prisma passes a pattern to LIKE as it is. */
export function escapeWildcards(text: string): string {
  return text.replace(/[\\%_]/g, "\\$&");
}

function patternOf(term: string, comparison: Comparison): string {
  if (comparison === "digits") return Array.from(term).join("%");
  // Folding would turn a full-width percent sign into a wildcard.
  const plain =
    comparison === "fold" ? term.replace(/[％﹪＼﹨＿︳︴﹍﹎﹏]/g, (sign) => sign.normalize("NFKC")) : term;
  return escapeWildcards(plain);
}

const PRISMA_CONTAINS =
  /((?:"(?:[^"]|"")+"\.)*"(?:[^"]|"")+")(?:::text)? ILIKE (?:\('%' \|\| \$(\d+) \|\| '%'\)|\$(\d+))/g;

/** Rewrites the marked comparisons in Prisma's SQL. Only quoted names and placeholders move: the values stay values. */
export function rewriteTextMatches(sql: string, values: unknown[]): string {
  if (!sql.includes(" ILIKE ")) return sql;
  return sql.replace(PRISMA_CONTAINS, (whole, column: string, plain?: string, wrapped?: string) => {
    // The first versions of Prisma 7 put the two wildcards around the value itself.
    const value = String(values[Number(plain ?? wrapped) - 1]);
    const [mark] = /^%*/.exec(plain ? value : (/^%(.*)%$/s.exec(value)?.[1] ?? "")) ?? [];
    const term = plain ? `$${plain}` : `left($${wrapped}, -1)`;
    // A trigram index serves a citext column only when that is cast.
    if (mark === MARKS.case) return `${column}::text ILIKE ('%' || ${term} || '%')`;
    // Strip the mark first: `spaced()` would put spaces between its `%` signs.
    if (mark === MARKS.spaced)
      return `staple.spaced(${column}::text) LIKE ('%' || staple.spaced(ltrim(${term}, '%')) || '%')`;
    if (mark === WHOLE_MARK)
      return `staple.fold(${column}::text) LIKE staple.fold(substr(${term}, strpos(${term}, '=') + 1))`;
    const name = (["fold", "digits"] as const).find((each) => MARKS[each] === mark);
    return name ? `staple.${name}(${column}::text) LIKE ('%' || staple.${name}(${term}) || '%')` : whole;
  });
}
