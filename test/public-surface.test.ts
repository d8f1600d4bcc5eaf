// What programs, bookmarks and declarations may depend on. Add to these lists, and never remove from them.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { program } from "../lib/cli/program";
import { settingNames } from "../lib/cli/settings";
import * as engine from "../lib/engine";
import { BUILT_IN_INPUTS } from "../lib/engine/fields/check-field";
import { TONES } from "../lib/engine/fields/kind";
import { readButton } from "../lib/engine/forms/read/intent";
import { SHIPPED } from "../lib/engine/i18n/catalogues";
import { drawingOf } from "../lib/engine/icons";
import { limits } from "../lib/engine/limits";
import { OWN_PARAMETERS } from "../lib/engine/lists/list-state";
import { RETURN_URL } from "../lib/engine/return-url";
import { BOARD } from "../lib/plugins/board/view-board";
import { admin } from "../lib/resources";
import { OPTIONS, SECTION_OPTIONS } from "./support/options";
import { REQUESTS, ROUTES } from "./support/routes";

const read = (file: string) => readFileSync(new URL(`../${file}`, import.meta.url), "utf8");
const words = (text: string) => text.trim().split(/\s+/).filter(Boolean);
const missing = (promised: string, present: readonly unknown[]) =>
  words(promised).filter((name) => !present.includes(name));

/** From the source, so that types count too. */
function exportsOf(file: string): string[] {
  const exported = read(file).matchAll(/^export (?:type )?\{([^}]*)\}|^export (?:async )?\w+ (\w+)/gm);
  const own = [...exported].flatMap(
    ([, list, name]) => name ?? words(list!.replace(/\btype |\w+ as |,/g, " ")),
  );
  const core = read(file).includes('export * from "./core"') ? exportsOf(file.replace("index", "core")) : [];
  return [...new Set([...core, ...own])];
}

const FOR_PLUGINS = `readRecords Declaration ModelName SectionDeclaration coreSections SectionBuilder SectionKind SectionView FilterKinds Plugin ResourceOptions`;
const FOR_DECLARATIONS = "Fail FieldScope HookScope SectionScope Transaction";
const NEXT = `AdminActionArguments AdminActionResult Answer createStaple HostUser leave requestAddress returnUrlOf RouteProps Staple StapleOptions stay
  formAction sessionRoute PageRequest postTo ResourceRequest WebPlugin CatchAllProps FormAction RouteHandler`;

test.for(
  Object.entries({
    "lib/engine/index.ts": `Admin authorizeAdministrator buildSubmission bulkAction computedField Context createAdmin
      createForm FieldKind FormView ListOptions Outcome plainField Refusal resource submitForm User viewForm widget
      Generated Models Register Schema job msg Translatable translate action createPublicForm MailContent inbox IncomingMail Tools
      liveField LiveScope richText renderRichText choices colour json money percent tags isMailAddress readAddresses isMailSetUp FailedMail Mail MergeOptions OwnComponentProps TimelineSource ${FOR_DECLARATIONS} ${FOR_PLUGINS}`,
    "lib/engine/core.ts": `Admin authorizeAdministrator buildSubmission bulkAction computedField Context createAdmin
      createForm FieldKind FormView ListOptions Outcome plainField Refusal resource submitForm User viewForm
      Generated Models Register Schema msg Translatable translate action Tools isMailAddress ${FOR_DECLARATIONS} ${FOR_PLUGINS}`,
    "lib/next/index.ts": NEXT,
    "lib/next/core.ts": NEXT,
    "lib/testing/index.ts": "openTestAdmin TestAdmin TestResult TestUser",
    "lib/next/proxy.ts": "stapleProxy",
    "lib/next/config.mjs": "withStaple",
    "components/index.ts":
      "CellProps createIcon CustomComponents ErrorPage Form FormSection useRow InputProps NotFoundPage PageHeader useTranslations SectionProps",
    "lib/web/index.ts": "Answer answerForm leave requestAddress returnUrlOf RouteProps stay",
  }),
)("%s exports what is promised, and nothing more", ([file, promised]) => {
  expect(exportsOf(file).sort()).toEqual(words(promised).sort());
});

const PLUGINS: Record<string, string> = {
  api: "apiPlugin",
  arrivals: "arrivalsPlugin",
  board: "boardPlugin",
  changes: "changesPlugin dryRun summarizeChange ChangeSummary EffectKind FoundEffect",
  conditions: "conditionsPlugin",
  columns: "columnsPlugin",
  groups: "groupsPlugin loadGroups loadTotals Groups TotalOptions Totals",
  conversations: "conversationsPlugin Post Timeline TimelineSource",
  charts: "chartsPlugin",
  dashboard: "dashboardPlugin widget WidgetDeclaration",
  "field-kinds": "fieldKindsPlugin choices colour money percent tags",
  "import-export": "importExportPlugin exportRoute",
  inbox: "inboxPlugin inbox Inbox IncomingMail",
  jobs: "jobsPlugin job Job JobScope",
  live: "livePlugin liveField LiveScope",
  "json-fields": "jsonFieldsPlugin json",
  mail: "mailPlugin FailedMail isMailSetUp Mail MailContent readAddresses",
  merge: "mergePlugin MergeOptions",
  "edit-many": "editManyPlugin",
  notifications: "notificationsPlugin",
  "public-forms": "publicFormsPlugin createPublicForm publicFormParts PublicFormParts",
  mcp: "mcpPlugin McpOptions",
  operations: "operationsPlugin",
  undo: "undoPlugin previewUndo undoChange undoPath mayUndo UndoPreview Undone",
  presence: "presencePlugin",
  proposals: "proposalsPlugin ApprovalOptions",
  preview: "previewPlugin PreviewSetting",
  related: "relatedPlugin",
  reorder: "reorderPlugin",
  search: "searchPlugin",
  "rich-text": "richTextPlugin renderRichText richText",
  "own-components": "ownComponentsPlugin OwnComponentProps",
  reading: "readingPlugin ReadingOptions",
  "sign-in": "signInPlugin",
  tenants: "tenantsPlugin Membership TenantsOptions",
  storage: "storagePlugin upload s3Storage Storage",
  webhooks: "webhooksPlugin",
};

test("each staple/plugins/<name> exports what is promised, and nothing more", () => {
  const present = readdirSync(new URL("../lib/plugins", import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [name, exportsOf(`lib/plugins/${name}/index.ts`).sort()]);
  const promised = Object.entries(PLUGINS).map(([name, names]) => [name, words(names).sort()]);
  expect(Object.fromEntries(present)).toEqual(Object.fromEntries(promised));
});

test.for(
  Object.entries({
    "app/admin/admin-page.tsx": "adminPage",
    "components/form/form.tsx": "Form",
    "components/form/inputs/input-props.ts": "InputProps",
    "components/list/cell.tsx": "CellProps",
    "components/shell/page-header.tsx": "PageHeader",
  }),
)("%s keeps its export for pages and components of one's own", ([file, promised]) => {
  expect(missing(promised, exportsOf(file))).toEqual([]);
});

const FORM = "form rule beforeSave afterSave message steps live";
const SECTION = "label help tab width aside folded fields visible rule beforeSave afterSave";
const OPTIONAL = `${SECTION} message optional skipInvalid`;
const ROWS = `${SECTION} layout position min max spare initial newRow overflow rowsRule sections`;

const PROMISED_OPTIONS = {
  createAdmin:
    "schema resources roles dashboard sidebar basePath limits jobs messages clientMessages inbox notifications plugins extendClient",
  sidebar: "label href icon group roles",
  resource: `name label plural group icon title fields tree lookup related access pages readOnly listLinks
    recordLinks list create delete actions merge reading afterFailedMail softDelete beforeDelete afterDelete ${FORM}`,
  createForm: `${FORM} prefix`,
  link: "label href",
  richText: "format pictures plain",
  upload: "accept public storage holds maxBytes keep",
  money: "currency currencyColumn cents decimals",
  percent: "fraction",
  choice: "value label detail tone",
  s3Storage: "url accessKeyId secretAccessKey region publicUrl",
  field:
    "label help input kind default required rule readOnly visible showWhen where choice secret copy tones labels create accessKey width placeholder prefix suffix",
  thread: "body author time files markdown",
  post: "from body author time files markdown where label tone kind details original mail recipients",
  timeline: "label changes",
  sends: "to cc alsoStops",
  merge: "skip suggest describe beforeMerge afterMerge restorable duplicates",
  duplicates: "name email phone within",
  reading: "figures",
  figure: "label value",
  component: "label help tab width aside visible places",
  templates: "model text placeholders",
  related: "relation label tab first columns size attach",
  summary: "fields others",
  mark: "label icon tone needs when where",
  notification: "to message about mail",
  inbox: "participants receive receiveNote",
  action: "label icon roles editable when confirm fields run answer afterReading",
  mail: "to cc replyTo subject body attachments about thread personal footer replaces",
  publicForm: `${FORM} title help open access recipient find identify`,
  total: "total label",
  list: "conditions totals columns search filters sort views actions marks live",
  column: "field count text needs name label sort shown editable cell",
  filter: "field choices name label presets kind",
  bulkAction: "label roles fields run when",
  job: "label payload retries schedule timeZone run",
  grant: "read create update delete hidden readOnly editable handOver pages help",
  tenantsPlugin: "model memberships through shared",
  latest: "label time text opens",

  own: `${SECTION} message`,
  one: `${OPTIONAL} sections`,
  pickOrCreate: `${SECTION} message summary`,
  newChild: `${OPTIONAL} sections thread sends templates`,
  rows: ROWS,
  attach: "label help tab width aside visible where",
  slots: `${SECTION} optional`,
  record: `${OPTIONAL} sections`,
  grid: `${ROWS} where`,
  plain: OPTIONAL,
  plainRows: ROWS,
};

test.for(Object.entries(PROMISED_OPTIONS))("%s keeps its options", ([name, promised]) => {
  const shapes: Record<string, object> = { ...OPTIONS, ...SECTION_OPTIONS, bulkAction: OPTIONS.action };
  expect(missing(promised, Object.keys(shapes[name] ?? {}))).toEqual([]);
});

test.for(
  Object.entries({
    start: "--dev",
    work: "--once",
    receive: "",
    migrate: "--name --create-only --accept-data-loss --check",
    user: "--name --role --reset-two-factor",
    sample: "",
    init: "--schema --default-schema",
    upgrade: "--force",
    check: "--no-types --no-database",
    add: "--base-path --schema --default-schema --dry-run",
    generate: "",
    sync: "--schema --force",
    import:
      "--dry-run --map --set --value --match --valid-only --refused --encoding --date-order --decimal --as --create --sheet --drop-time --namesakes",
    export: "--format --query --readable --output --as",
    undo: "--dry-run --yes --as",
    backup: "",
    restore: "--replace",
  }),
)("staple %s stays, with its flags", ([name, flags]) => {
  const command = program.commands.find((each) => each.name() === name);
  expect(
    command &&
      missing(
        flags,
        command.options.map(({ long }) => long),
      ),
  ).toEqual([]);
});

const manifest = JSON.parse(read("package.json"));

test.for<[what: string, present: readonly unknown[], promised: string]>([
  ["npm scripts", Object.keys(manifest.scripts), "start dev test bench staple test:system test:release"],
  ["bins", Object.keys(manifest.bin), "staple staple-generator"],
  [
    "settings",
    settingNames,
    `PORT HOST STAPLE_DATA_DIR DATABASE_URL AUTH_SECRET AUTH_URL STAPLE_ADMIN_EMAIL STAPLE_ADMIN_PASSWORD
     STAPLE_LOG_LEVEL DIRECT_URL STAPLE_POOL_SIZE STAPLE_QUERY_TIMEOUT STAPLE_WORKER STAPLE_LOCALE STAPLE_SERVERLESS STAPLE_MIGRATE CRON_SECRET
     SMTP_URL MAIL_FROM STAPLE_CONTACT_FORM STAPLE_WEBHOOKS_ALLOW_PRIVATE
    IMAP_URL MAIL_ALIASES MAIL_OAUTH_TOKEN_URL MAIL_OAUTH_CLIENT_ID MAIL_OAUTH_CLIENT_SECRET MAIL_OAUTH_REFRESH_TOKEN
     AUTH_PASSWORDS AUTH_OIDC_ISSUER AUTH_OIDC_ID AUTH_OIDC_SECRET AUTH_OIDC_NAME AUTH_OIDC_SCOPE AUTH_OIDC_DEFAULT_ROLE
     AUTH_OIDC_ROLE_CLAIM AUTH_OIDC_ROLES AUTH_OIDC_DOMAINS`,
  ],
  [
    "routes",
    ROUTES,
    `/setup /sign-in /join /admin /admin/account /admin/account/tokens /admin/search /admin/trash /admin/jobs
     /admin/[resource] /admin/[resource]/import /admin/[resource]/export /admin/[resource]/[id] /admin/[resource]/import/refused
     /admin/[resource]/[id]/history /admin/[resource]/[id]/conversation /admin/[resource]/[id]/delete /api/health /api/files/[id]
     /api/cron /api/storage /api/storage/[id]/[name]
     /contact /admin/mail /admin/webhooks /request /admin/notifications
     /forgot-password /api/auth/signin/oidc /api/auth/callback/oidc`,
  ],
  [
    "requests of the API",
    REQUESTS,
    `GET:/api/v1/openapi.json GET:/api/v1/[resource] POST:/api/v1/[resource]
     GET:/api/v1/[resource]/[id] PATCH:/api/v1/[resource]/[id] DELETE:/api/v1/[resource]/[id]
     POST:/api/v1/[resource]/[id]/actions/[name] POST:/api/mcp`,
  ],
  [
    "resources",
    [...admin.resources.keys()],
    "people districts district-types tickets customers categories departments tags users log saved-replies",
  ],
  [
    "parameters of a list",
    [...OWN_PARAMETERS, RETURN_URL, BOARD],
    "q sort size columns total after before format fields exclude include return_url _board",
  ],
  ["widgets", Object.keys(engine.widget), "count weekly top feed latest median total list chart custom"],
  ["inputs", BUILT_IN_INPUTS, "text textarea email url tel picker select checkboxes image markdown"],
  ["languages", Object.keys(SHIPPED), "en sk de fr es ja ar"],
  ["tones", TONES, "neutral accent success warning danger"],
  [
    "entry points",
    Object.keys(manifest.exports),
    ". ./next ./ui ./styles.css ./tailwind.css ./config ./proxy ./cli ./core ./core/next ./plugins/*",
  ],
  [
    "limits",
    Object.keys(limits),
    "rowsInSection nesting fieldsInRequest textLength uploadBytes requestBytes importBytes importRows pageSize mailBytes publicFromClient publicToRecipient publicOverall publicBytesFromClient publicBytesOverall incomingBytes incomingParts incomingNesting archiveBytes automaticToAddress automaticForRecord automaticOverall notificationsByMail unpackedBytes recordsInAnswer recordsInBulk textBytes parametersInUrl publicFields publicTextBytes",
  ],
])("the %s stay", ([, present, promised]) => {
  expect(missing(promised, present)).toEqual([]);
});

test.for(words("table inbox contact people building folder tag map layers history key"))(
  "the icon %s stays",
  (name) => {
    expect(drawingOf(name)).toMatch(/^<\w+ /);
  },
);

test("the save buttons keep their names", () => {
  expect(["save", "save_continue", "save_another", "save_bio"].map(readButton)).toMatchObject([
    { section: null, then: "leave" },
    { section: null, then: "stay" },
    { section: null, then: "another" },
    { section: "bio" },
  ]);
});
