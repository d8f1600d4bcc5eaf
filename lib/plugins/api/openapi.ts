import { isFieldHidden, sectionAccess } from "../../engine/access/fields";
import { may, mayOpen } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Actor } from "../../engine/context";
import { draftOf } from "../../engine/drafts/draft";
import type { Field } from "../../engine/fields/field";
import { kindOf } from "../../engine/fields/kinds";
import type { Section } from "../../engine/forms/form";
import { inSentence } from "../../engine/i18n/translatable";
import { inEnglish } from "../../engine/i18n/translate";
import { offerOf } from "../../engine/json/field-selection";
import { recordActionsOf } from "../../engine/lists/actions/record-actions";
import { listFor } from "../../engine/lists/list-for-user";
import { modelOf } from "../../engine/model/lookup";
import type { Column, Model, Row } from "../../engine/model/metadata";
import { WHERE } from "../conditions/with-condition";
import { GROUP, ORDER, TOTALS } from "../groups/names";
import { MERGE } from "../merge/declaration";
import type { Shape } from "../json-fields/shape";
import { apiPath } from "./operations";

const TYPES: Record<string, string | undefined> = { Int: "integer", Float: "number", Boolean: "boolean" };

const reference = (name: string): Row => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: Row): Row => ({ type: "object", properties });
const content = (schema: Row): Row => ({ content: { "application/json": { schema } } });
const parameter = (name: string, description: string, place = "query"): Row => ({
  name,
  in: place,
  description,
  schema: { type: "string" },
});

const ERROR = object({
  error: { type: "string" },
  errors: { type: "object", additionalProperties: { type: "string" } },
});
const SHAPE = [
  parameter("fields", "Only these fields, as dotted paths."),
  parameter("exclude", "Without these fields."),
  parameter("include", "With these relations and computed values."),
];

/** The plugins' parameters of a list that a program can use. */
const ADDED: Record<string, string | undefined> = {
  [WHERE]: "A condition, as JSON in the shape of a Prisma where.",
  [GROUP]: "One or two fields or relations to group by. A date ends in .day, .week, .month or .year.",
  [TOTALS]:
    'Totals such as "price.sum" or "createdAt-solvedAt.median". There are sum, avg, median, min and max.',
  [ORDER]: 'Orders groups by "label", "count" or a total. A minus means descending.',
};

const GROUP_ROW = {
  ...object({ value: {}, label: { type: "string" }, count: { type: "integer" }, groups: { type: "array" } }),
  required: ["value", "label", "count"],
};

const IDEMPOTENCY_KEY = parameter(
  "Idempotency-Key",
  "A request that repeats this key and its body within a week is stored once.",
  "header",
);

const ID = { name: "id", in: "path", required: true, schema: { type: "string" } };

const SIDES = { type: "object", additionalProperties: { enum: ["own", "other", "both"] } };
const MERGE_BODY = { with: { type: ["integer", "string"] }, values: SIDES, parts: SIDES };

const IF_MATCH = parameter(
  "If-Match",
  "The record's ETag. If the record has changed since, the answer is 412 and nothing is changed.",
  "header",
);

/** The OpenAPI 3.1 description of what this user can do with the API. */
export function openApiDocument(actor: Actor): Row {
  const resources = [...actor.admin.resources.values()].filter(({ model }) => mayOpen(actor, model));
  const models = new Set(resources.map(({ model }) => model));
  for (const model of models)
    for (const relation of offerOf(actor, model).relations)
      models.add(modelOf(actor.admin.schema, relation.model));
  return {
    openapi: "3.1.0",
    info: { title: "Staple", version: "1" },
    security: [{ token: [] }],
    paths: withScopeHeader(
      actor,
      Object.assign({}, ...resources.map((resource) => pathsOf(actor, resource))),
    ),
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: Object.fromEntries([...models].map((model) => [model.name, recordSchema(actor, model)])),
    },
  };
}

function withScopeHeader({ admin: { scopes } }: Actor, paths: Record<string, { parameters?: Row[] }>): Row {
  if (!scopes) return paths;
  const header = parameter(
    scopes.header,
    "The id of the organization to work in. By default the user's first.",
    "header",
  );
  for (const path of Object.values(paths)) path.parameters = [...(path.parameters ?? []), header];
  return paths;
}

function pathsOf(actor: Actor, resource: Resource): Row {
  const { model, form } = resource;
  const noun = inEnglish(inSentence(resource.label));
  const { filters, columns, extensions } = listFor(actor, resource);
  const link = { type: ["string", "null"] };
  const hasGroups = extensions.some((each) => each.parameter === GROUP);
  const items = hasGroups ? { anyOf: [reference(model.name), GROUP_ROW] } : reference(model.name);
  const page = object({
    data: { type: "array", items },
    next: link,
    previous: link,
    total: { type: "integer" },
    ...(hasGroups && { totals: object({ count: { type: "integer" } }) }),
  });
  const one = object({ data: reference(model.name) });
  const operation = (summary: string, status: number, answer: Row, more: Row = {}): Row => ({
    summary,
    tags: [inEnglish(resource.plural)],
    responses: {
      [status]: { description: "Done.", ...content(answer) },
      default: { description: "Refused.", ...content(ERROR) },
    },
    ...more,
  });
  const proposes = actor.user.onlyProposes || actor.admin.approvals?.size;
  const write: typeof operation = (...given) => {
    const { responses, ...rest } = operation(...given);
    const proposal = object({ id: { type: "integer" }, url: { type: "string" } });
    const proposed = {
      description: "It waits for approval.",
      ...content(object({ message: { type: "string" }, proposal })),
    };
    return { ...rest, responses: { ...(responses as Row), ...(proposes && { 202: proposed }) } };
  };
  const writing = {
    parameters: [...SHAPE, IDEMPOTENCY_KEY],
    requestBody: { required: true, ...content(sectionsSchema(actor, model, form.sections)) },
  };
  const listing = [
    parameter("q", "Words and quoted phrases to search for."),
    parameter(
      "sort",
      `Of: ${columns.flatMap(({ name, sortBy }) => (sortBy ? name : [])).join(", ")}. A minus means descending.`,
    ),
    parameter("size", "Records on a page."),
    parameter("total", '"exact" adds the number of all matches.'),
    ...["after", "before"].map((name) => parameter(name, "A cursor from next or previous.")),
    ...extensions.flatMap(({ parameter: name }) => (ADDED[name] ? parameter(name, ADDED[name]) : [])),
    ...filters.flatMap(({ parameters, label }) =>
      parameters.map((name) => parameter(name, `Filters by ${inEnglish(inSentence(label))}.`)),
    ),
  ];
  const actions = recordActionsOf(actor, resource)
    .filter(({ name, hasPage }) => !hasPage || name === MERGE)
    .map(({ name, label, fields }) => {
      const values =
        name === MERGE ? MERGE_BODY : Object.fromEntries(fields.map((field) => [field.name, {}]));
      const answer = object({
        message: { type: "string" },
        redirect: { type: "string" },
        data: reference(model.name),
      });
      const post = write(`${inEnglish(label)} (one ${noun})`, 200, answer, {
        parameters: writing.parameters,
        requestBody: content(object(values)),
      });
      return [`${apiPath(actor.admin, resource)}/{id}/actions/${name}`, { parameters: [ID], post }];
    });
  return {
    ...Object.fromEntries(actions),
    [apiPath(actor.admin, resource)]: {
      get: operation(`List ${inEnglish(inSentence(resource.plural))}`, 200, page, {
        parameters: [...listing, ...SHAPE],
      }),
      ...(may(actor, model, "create") && { post: write(`Create one ${noun}`, 201, one, writing) }),
    },
    [`${apiPath(actor.admin, resource)}/{id}`]: {
      parameters: [ID],
      get: operation(`Read one ${noun}`, 200, one, { parameters: SHAPE }),
      ...(may(actor, model, "update") && {
        patch: write(`Change one ${noun}`, 200, one, {
          ...writing,
          parameters: [...writing.parameters, IF_MATCH],
        }),
      }),
      ...(may(actor, model, "delete") && {
        delete: write(`Move one ${noun} to the trash`, 200, object({ message: { type: "string" } }), {
          parameters: [IF_MATCH],
        }),
      }),
    },
  };
}

function columnSchema(column: Column): Row {
  if (column.type === "Json") return {};
  if (column.list) return { type: "array", items: columnSchema({ ...column, list: false, required: true }) };
  const type = TYPES[column.type] ?? "string";
  const { input } = kindOf(column);
  return {
    type: column.required ? type : [type, "null"],
    description: column.help,
    enum: column.choices && (column.required ? column.choices : [...column.choices, null]),
    format: input.startsWith("date") ? input : undefined,
    maxLength: column.type === "String" ? column.native?.sizes[0] : undefined,
  };
}

function recordSchema(actor: Actor, model: Model): Row {
  const { columns, computed, relations } = offerOf(actor, model);
  return object({
    ...Object.fromEntries(columns.map((column) => [column.name, columnSchema(column)])),
    ...Object.fromEntries(computed.map(({ name }) => [name, { type: ["string", "null"] }])),
    ...Object.fromEntries(
      relations.map(({ name, list, model: other }) => [
        name,
        list ? { type: "array", items: reference(other) } : { anyOf: [reference(other), { type: "null" }] },
      ]),
    ),
  });
}

/** A body may leave out any key. */
function keysSchema({ type, isNullable, description, format, choices, keys = new Map(), item }: Shape): Row {
  if (type === "any") return { description };
  const inner = Object.fromEntries([...keys].map(([key, each]) => [key, keysSchema(each)]));
  return {
    ...(type === "object" && object(inner)),
    type: isNullable ? [type, "null"] : type,
    description,
    format,
    enum: choices && (isNullable ? [...choices, null] : choices),
    items: item && keysSchema(item),
  };
}

function sectionsSchema(actor: Actor, owner: Model | null, sections: Section[], own: Row = {}): Row {
  const writable = sections.filter(
    (section) => !section.main && sectionAccess(actor, section, draftOf(owner, null)) === "write",
  );
  const properties = writable.map((section) => {
    const [whole] = section.ownerFields ?? [];
    const typed = section.fields.some(({ jsonPath }) => jsonPath) && whole?.kind.typedJson;
    if (typed)
      return [section.name, isFieldHidden(actor, owner, whole) ? object({}) : keysSchema(typed.shape)];
    const id = { type: ["integer", "string", "null"] };
    const schemaOf = ({ name, target }: Field): Row => {
      const column = section.model?.columns[name];
      if (target) return target.multiple ? { type: "array", items: id } : id;
      return column ? columnSchema(column) : {};
    };
    const fields = [...new Set([...section.fields, ...(section.ownerFields ?? [])])].filter(
      (field) =>
        field.readOnly !== true &&
        !isFieldHidden(actor, section.ownerFields?.includes(field) ? owner : section.model, field),
    );
    const row = section.isKeyed
      ? {
          ...Object.fromEntries((section.model?.key ?? []).map((name) => [name, id])),
          _remove: { type: "boolean" },
        }
      : {};
    const entry = sectionsSchema(actor, section.model, section.sections, {
      ...row,
      ...Object.fromEntries(fields.map((field) => [field.name, schemaOf(field)])),
    });
    const rows = [
      { type: "array", items: entry },
      { type: "object", additionalProperties: entry },
    ];
    return [section.name, section.isKeyed ? { anyOf: rows } : entry];
  });
  return object({ ...own, ...Object.fromEntries(properties) });
}
