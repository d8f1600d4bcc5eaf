// What a developer writes to declare an action.
import type { ExtraField, PlainField, PlainValues } from "../../fields/extra-fields";
import type { Tools } from "../../forms/tools";
import type { Translatable } from "../../i18n/translatable";
import type { IconName } from "../../icons";
import type { Row } from "../../model/metadata";
import type { FieldOf, ModelName, RowOf, WhereOf } from "../../model/types";
import type { RoleName, User } from "../../user";

export interface ActionAnswer {
  message?: Translatable;
  /** Where the user goes next. */
  redirect?: string;
  file?: { name: string; content: string | Uint8Array };
}

interface ActionScope<Values> extends Tools {
  values: Values;
  user: User;
}

/** Values for the resource's form, by section. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that returns nothing saves nothing
export type FormPatch = object | void;

type RunResult = FormPatch | Promise<FormPatch>;

/**
 * Plugins add their options here. Declaring `ActionOptions` a second time would keep TypeScript from inferring what
 * `run` returns, and so from checking that against the form.
 */
export interface ActionBasics {
  /** The button's text. */
  label: Translatable;
  /** The name of a Lucide icon. */
  icon?: IconName;
}

export interface ActionOptions<
  Stored = Row,
  Values = Row,
  Where = Row,
  Name = string,
  Field = ExtraField,
  Result = RunResult,
> extends ActionBasics {
  /**
   * Who is offered it, besides administrators. By default everyone who may change the records. A role named
   * here is offered it even if it may only read them.
   */
  roles?: RoleName[];
  /** Fields that it may change even for a role that cannot edit them in the form. */
  editable?: Name[];
  /** The records that it applies to: a Prisma `where`, or a function of `user` that returns one. */
  when?: Where | ((scope: { user: User }) => Where);
  /** A question to ask first. */
  confirm?: Translatable;
  /**
   * On a record's page with a section that `sends`, it is stopped once if a message has arrived, or the
   * recipient has changed, since that page was shown. This holds only for an action that one press runs.
   */
  afterReading?: boolean;
  /**
   * The action's own small form, made of `plainField`s. Without this and `confirm`, one press runs it on a
   * single record.
   */
  fields?: Field[];
  /** Called for each record, in one transaction. What it returns is saved through the resource's form. */
  run?: (scope: ActionScope<Values> & { record: Stored }) => Result;
  /**
   * Called once afterwards, in the same transaction, with the records as they now are. It may return a
   * `message`, a `redirect` and a `file`.
   */
  answer?: (scope: ActionScope<Values> & { records: Stored[] }) => ActionAnswer | Promise<ActionAnswer>;
}

/** The compiler skips optional and computed keys, since they may be absent when the action runs. */
type RequiredKeys<Value> = Value extends object
  ? { [Key in keyof Value]-?: Record<never, never> extends Pick<Value, Key> ? never : Key }[keyof Value] &
      string
  : never;

type SectionKeys<Name extends string, Value> = Value extends readonly (infer Item)[]
  ? `${Name}[].${RequiredKeys<Item>}`
  : `${Name}.${RequiredKeys<Value>}`;

/** What a patch sets, in the notation of `PatchKeysOf`. */
type KeysOf<Patch> = Patch extends object
  ? {
      [Name in RequiredKeys<Patch>]: Name | SectionKeys<Name, Patch[Name & keyof Patch]>;
    }[RequiredKeys<Patch>]
  : never;

export interface ActionDeclaration<M = string, Stored = Row, Where = Row, Key = string> extends ActionOptions<
  Stored,
  Row,
  Where
> {
  model?: M;
  /** For the compiler only. It is a method so that a list whose `Key` is any string suits every form. */
  types?: { sets(key: Key): void };
}

export type ActionOf<M, Key> = ActionDeclaration<M, RowOf<M>, WhereOf<M>, Key> & { model: M };

/** Declares something that can be done to a model's records. Give it to the resource, in `actions`. */
export function action<
  M extends ModelName,
  Field extends PlainField = never,
  Result extends RunResult = RunResult,
>(
  model: M,
  options: ActionOptions<RowOf<M>, PlainValues<Field>, WhereOf<M>, FieldOf<M>, Field, Result>,
): ActionOf<M, KeysOf<Awaited<Result>>> {
  return { ...bulkAction(options), model };
}

/** `action` without the model, which it takes from the list whose `actions` it is in. */
export function bulkAction<
  Stored,
  Field extends PlainField = never,
  Where = never,
  Result extends RunResult = RunResult,
>(
  options: ActionOptions<Stored, PlainValues<Field>, Where, string, Field, Result>,
): ActionDeclaration<never, Stored, Where, KeysOf<Awaited<Result>>> {
  return options as unknown as ActionOptions<Stored, Row, Where>;
}
