// A start does not run the compiler, so each mistake is made here without it. resource.test-d.ts has the compiler's part.
import { expect, test } from "vitest";
import { schema } from "../../generated/staple/schema";
import { bulkAction, createAdmin, createForm, plainField, Refusal, resource, widget } from "..";
import { checkComponents } from "./check-components";

const declare = resource as (model: string, options?: object) => any;
const start = (resources: unknown[], more = {}) =>
  createAdmin({ schema, resources: resources as any, roles: { clerk: "Clerk" }, ...more });

function refusalOf(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    // Anything else would be printed with a stack trace.
    if (error instanceof Refusal) return error.message;
    throw error;
  }
  return "accepted";
}

const only = (kind: string, ...given: unknown[]) => ({
  form: (section: any) => ({ main: section[kind](...given) }),
});
const field = (name: string, options: object) => ({ fields: { [name]: options } });
const column = (options: unknown) => ({ list: { columns: [options] } });
const filter = (options: unknown) => ({ list: { filters: [options] } });
const clerk = (grant: object) => ({ access: { clerk: grant } });
const twice = (first: unknown[], [kind, ...given]: [string, ...unknown[]]) => ({
  form: (section: any) => ({ main: section.own(first), other: section[kind](...given) }),
});

// prettier-ignore
const MISTAKES: [what: string, options: object, cause: string, cure: string][] = [
  ["a resource's option", { lable: "Case" }, 'no option "lable"', "label"],
  ["an icon", { icon: "carr" }, 'no icon "carr"', "Lucide"],
  ["a title", { title: "titel" }, 'title: Ticket has no field "titel"', "title,"],
  ["a lookup", { lookup: "referense" }, 'no field "referense"', "reference"],
  ["a lookup that is not unique", { lookup: "title" }, "not unique", "@unique"],
  ["a tree of another model", { tree: "category" }, "cannot make a tree", "id of another Ticket"],
  ["related records", { related: ["nots"] }, 'no relation "nots"', "notes"],
  ["related records with no list", { related: ["notes"] }, 'To list "notes"', "Note needs a resource"],
  ["a link", { listLinks: [{ label: "Go", url: "/" }] }, 'no option "url"', "href"],
  ["a name that is Staple's", { name: "trash" }, "a page of Staple's own", "another name"],
  ["a name with a slash", { name: "a/b" }, "cannot be part of an address", "letters, digits and dashes"],

  ["a form that is no function", { form: { main: ["title"] } }, '"form" must be', "a function"],
  ["a form that returns nothing", { form: () => {} }, "Return the sections by name", "(section) => ({"],
  ["a form that returns one section", { form: (section: any) => section.own(["title"]) }, "Return the sections by name", "main:"],
  ["a section that is only fields", { form: () => ({ main: ["title"] }) }, "Return the sections by name", "section.own("],
  ["a section's kind", only("row", "notes", ["body"]), 'section "main": There is no section.row', "rows"],
  ["a section named like a button", { form: (section: any) => ({ another: section.own(["title"]) }) }, 'cannot be called "another"', "Use a word other"],
  ["a section's field", only("own", ["titel"]), 'Ticket has no field "titel"', "title,"],
  ["a relation among the fields", only("own", ["custmer"]), 'no field "custmer"', " customer,"],
  ["a section's relation", only("rows", "nots", ["body"]), 'no relation "nots"', "notes"],
  ["the owner's field in a child", only("rows", "notes", ["title"]), 'Note has no field "title"', "body"],
  ["a section with no fields", only("rows", "notes"), "Give its fields", "array"],
  ["a section's option", only("newChild", "notes", ["body"], { optinal: true }), 'no option "optinal"', "optional"],
  ["another kind's option", only("own", ["title"], { min: 1 }), 'no option "min"', "There are: label"],
  ["a layout", only("rows", "notes", ["body"], { layout: "card" }), 'cannot take "card"', "table, cards"],
  ["a position that is text", only("rows", "notes", ["body"], { position: "body" }), '"body" is not', "an Int field"],
  ["a thread's option", only("newChild", "notes", ["body"], { thread: { text: "body" } }), 'no option "text"', "body"],
  ["one for children", only("one", "notes", ["body"]), "must be a relation to one record", "Use section.rows or section.newChild"],
  ["rows for a parent", only("rows", "customer", ["name"]), "must be a one-to-many relation", "Use section.pickOrCreate"],
  ["a new child for a parent", only("newChild", "customer", ["name"]), "must be a one-to-many relation", "Use section.pickOrCreate"],
  ["rows for a many-to-many", only("rows", "tags", ["name"]), "must be a one-to-many relation", "among the fields of section.own"],
  ["a pick among children", only("pickOrCreate", "notes", ["body"]), "holds the key", "Use section.rows"],
  ["children as a field", only("own", ["notes"]), "needs a section of its own", "Use section.rows"],
  ["a field twice in a section", only("rows", "notes", ["body", "body"]), 'edits "body" twice', "Remove one"],
  ["a field in two sections", twice(["title"], ["own", ["title"]]), 'edits "title" twice', "Remove one, or make it readOnly"],
  ["a parent as field and section", twice(["customer"], ["pickOrCreate", "customer", ["name"]]), 'edits "customerId" twice', "Remove one"],
  ["a step", { ...only("own", ["title"]), steps: { First: ["mian"] } }, 'steps cannot take "mian"', "main"],
  ["a plain field's type", only("plain", [plainField("why", "string" as any)]), 'cannot take "string"', "text, boolean"],
  ["a plain field's option", only("plain", [plainField("why", "text", { requird: true } as any)]), 'no option "requird"', "required"],

  ["options for no field", field("titel", { label: "Subject" }), 'no field "titel"', "title,"],
  ["options for a field of another section", only("own", ["title"], field("content", {})), 'fields cannot take "content"', "title"],
  ["a field's option", field("title", { readonly: true }), 'fields.title: There is no option "readonly"', "readOnly"],
  ["a field's option in a section", only("own", ["title"], field("title", { hint: "" })), 'field "title": There is no option "hint"', "help"],
  ["a select of free text", field("title", { input: "select" }), 'input cannot take "select"', "text, textarea"],
  ["a select of many", field("tags", { input: "select" }), 'input cannot take "select"', "picker, checkboxes"],
  ["a where on text", field("title", { where: () => ({}) }), "is for a relation", "this field is not one"],
  ["a tone's value", field("status", { tones: { OPENED: "accent" } }), 'cannot take "OPENED"', "OPEN, ANSWERED"],
  ["a tone", field("status", { tones: { OPEN: "green" } }), 'cannot take "green"', "success"],
  ["showWhen's field", only("own", ["title"], field("title", { showWhen: { status: ["OPEN"] } })), 'showWhen names "status"', "Add it"],
  ["showWhen's value", only("own", ["title", "status"], field("title", { showWhen: { status: ["open"] } })), 'cannot take "open"', "OPEN"],
  ["an input", field("title", { input: "slider" }), 'field "title": There is no input "slider"', "components/custom/inputs.ts"],

  ["a list's option", { list: { colums: [] } }, 'no option "colums"', "columns"],
  ["columns that are no array", { list: { columns: "title" } }, '"columns" must be', "an array"],
  ["a column", column("titel"), 'list.columns: Ticket has no field "titel"', "title,"],
  ["a column across a relation", column("customer.nmae"), 'Customer has no field "nmae"', "name,"],
  ["a column through many records", column("notes.body"), "many records", "Use a count"],
  ["a column's option", column({ field: "title", hidden: true }), 'no option "hidden"', "shown"],
  ["a column of nothing", column({ label: "Title" }), "Give each column", "a field"],
  ["a count of one", column({ count: "customer" }), "can be counted", "as a field"],
  ["an editable column that no form has", column({ field: "createdAt", editable: true }), "can be edited in the list only", "own sections"],
  ["a cell", column({ field: "title", cell: "stars" }), 'column "title": There is no cell "stars"', "components/custom/cells.ts"],
  ["a search", { list: { search: ["titel"] } }, 'list.search: Ticket has no field "titel"', "title,"],
  ["a search of a relation", { list: { search: ["customer"] } }, "is a relation", '"customer.<field>"'],
  ["a sort", { list: { sort: "-createdat" } }, 'list.sort: Ticket has no field "createdat"', "createdAt"],
  ["a filter", filter("staus"), 'list.filters: Ticket has no field "staus"', "status"],
  ["a filter's option", filter({ field: "status", lable: "" }), 'no option "lable"', "label"],
  ["a filter by children", filter("notes"), 'no filter for "notes"', "a name and choices"],
  ["a choice with no where", filter({ name: "age", choices: { old: { id: 1 } } }), 'the choice "old"', "a where"],
  ["a view with no filter", { list: { views: { Open: "status=OPEN" } } }, 'no filter "status"', "Add it to list.filters"],
  ["an action's role", { list: { actions: { go: bulkAction({ label: "Go", roles: ["clerck"], run: () => ({}) }) } } }, 'no role "clerck"', "admin, clerk"],

  ["a role", { access: { clerck: { read: true } } }, 'no role "clerck"', "Add it to the roles"],
  ["a grant's option", clerk({ read: true, write: true }), 'access.clerk: There is no option "write"', "create, update"],
  ["a where that is no function", clerk({ read: { status: "OPEN" } }), '"read" must be', "a function that gives a where"],
  ["a hidden field", clerk({ read: true, hidden: ["solutoin"] }), 'hidden cannot take "solutoin"', "solution"],
  ["a read-only section", { ...only("own", ["title"]), ...clerk({ readOnly: ["mian"] }) }, 'readOnly cannot take "mian"', "main"],
  ["an editable field", clerk({ editable: ["staus"] }), 'editable cannot take "staus"', "status"],
  ["a relation to read through", clerk({ read: { through: "custmer" } }), 'no relation "custmer"', "customer"],
];

test.for(MISTAKES)("a mistake names its resource, cause and cure: %s", ([, options, cause, cure]) => {
  const message = refusalOf(() =>
    checkComponents(start([declare("Ticket", options)]), { inputs: [], cells: [] }),
  );
  expect(message).toMatch(/^In resource\("Ticket"\)[:,] /);
  expect(message).toContain(cause);
  expect(message).toContain(cure);
});

// prettier-ignore
test.for<[what: string, work: () => unknown, message: RegExp]>([
  ["a model", () => start([declare("Tiket")]), /^In resource\("Tiket"\): The schema has no model "Tiket". It has: .*Ticket/],
  ["the model of a part", () => start([declare("Not", { pages: false })]), /^In resource\("Not"\): The schema has no model/],
  ["the title of a model that another refers to", () => start([declare("Ticket", column("customer")), declare("Customer", { title: "nmae" })]), /^In resource\("Customer"\), title: /],
  ["one address for two", () => start([declare("Tag"), declare("Ticket", { name: "tags" })]), /^In resource\("Ticket"\): .*"tags". Give one of them a different name/],
  ["access on a model's second resource", () => start([declare("Tag"), declare("Tag", { name: "labels", ...clerk({}) })]), /^In resource\("Tag"\): .*Move them there/],
  ["an array among the resources", () => start([declare("Tag"), [declare("Note")]]), /^In createAdmin: Entry 2 .*spread it/],
  ["an option of createAdmin", () => start([], { widgets: [] }), /^In createAdmin: There is no option "widgets".*dashboard/],
  ["a widget's resource", () => start([], { dashboard: [widget.count("Tags", declare("Tag"), "")] }), /^In the dashboard, “Tags”: resource\("Tag"\) .*Add it to the resources/],
  ["own fields in a form of no model", () => createForm(start([]), "free", only("own", ["name"])), /^In createForm\("free"\), section "main": .*Use section.record/],
])("a mistake beyond one resource's options is refused: %s", ([, work, message]) => {
  expect(refusalOf(work)).toMatch(message);
});

test("a label for one of Staple's own fields leaves it secret", () => {
  const { resources } = start([declare("StapleUser", field("passwordHash", { label: "Hash" }))]);
  expect(resources.get("users")!.fields.passwordHash).toEqual({ label: "Hash", secret: true });
});
