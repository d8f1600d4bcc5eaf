// The tables that groups and totals read. Each is a subquery of the records that the user may read.
import { selectSql } from "../../../engine/access/select-sql";
import type { Context } from "../../../engine/context";
import type { Model, Row } from "../../../engine/model/metadata";
import { quote, sqlTable } from "../../../engine/model/table";
import type { AskableRelation } from "../../conditions/askable";

/** A join that gives a record several rows. It is made only for the groups that need it. */
export type Expansion = () => Promise<string>;

export interface Table {
  /** The SQL for one of its columns. */
  column(name: string): string;
  /** Joins the record at the other end of a relation to one. */
  join(relation: AskableRelation): Table;
}

export class Source {
  /** The statement's parameters. */
  readonly values: unknown[] = [];
  readonly root: Table;
  readonly #context: Context;
  readonly #parts: (() => Promise<string>)[] = [];
  #aliasCount = 0;

  constructor(context: Context, model: Model, where: Row) {
    this.#context = context;
    const { table, select } = this.#tableOf(model, where);
    this.root = table;
    this.#parts.push(select);
  }

  parameter(value: unknown, type: string): string {
    return `$${this.values.push(value)}::${type}`;
  }

  /** Call it once, after every column has been asked for. */
  async sql(): Promise<string> {
    return (await Promise.all(this.#parts.map((part) => part()))).join("\n");
  }

  /** A row for each of a record's many-to-many peers, or one row if it has none. */
  expandPeers(
    owner: Table,
    { model, relation, target }: AskableRelation,
  ): { key: string; expand: Expansion } {
    const { table: links = "", schema = null, own = "A" } = relation.links ?? {};
    const { table, select } = this.#tableOf(target.model);
    const [key, ownKey] = [table.column(target.model.key.join()), owner.column(model.key.join())];
    const link = this.#alias();
    return {
      key,
      expand: async () =>
        `LEFT JOIN (${sqlTable({ table: links, schema })} ${link} JOIN ${await select()}
           ON ${key} = ${link}."${own === "A" ? "B" : "A"}") ON ${link}."${own}" = ${ownKey}`,
    };
  }

  /** A row for each item of an array, or one row if it has none. */
  expandItems(array: string): { key: string; expand: Expansion } {
    const alias = this.#alias();
    return {
      key: `${alias}.item`,
      expand: async () => `LEFT JOIN LATERAL (SELECT DISTINCT unnest(${array}) AS item) ${alias} ON true`,
    };
  }

  #alias(): string {
    return `t${this.#aliasCount++}`;
  }

  #tableOf(model: Model, where?: Row): { table: Table; select: () => Promise<string> } {
    const alias = this.#alias();
    const columns: string[] = [];
    const table: Table = {
      column(name) {
        columns.push(name);
        return `${alias}.${quote(name)}`;
      },
      join: ({ relation: { from, to }, target }) => {
        const other = this.#tableOf(target.model);
        const on = from.map(
          (name, index) => `${table.column(name)} = ${other.table.column(to[index] ?? "")}`,
        );
        this.#parts.push(async () => `LEFT JOIN ${await other.select()} ON ${on.join(" AND ")}`);
        return other.table;
      },
    };
    const select = async (): Promise<string> =>
      `(${await selectSql(this.#context, model, { where, columns }, this.values)}) ${alias}`;
    return { table, select };
  }
}
