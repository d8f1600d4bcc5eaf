// Subcommands are imported when they run, so that each loads only what it needs.
import { Command } from "commander";
import { generate } from "./generate";
import { loadSettings, type Settings } from "./settings";

/** EX_TEMPFAIL of sysexits.h. */
const TRY_AGAIN_LATER = 75;

async function prepare(): Promise<Settings> {
  const settings = loadSettings();
  await generate();
  return settings;
}

export const program = new Command("staple").description("A back office on Next.js and Prisma.");

program
  .command("start")
  .description("build if the source changed, start the database, migrate and serve")
  .option("--dev", "compile pages as they are edited")
  .action(async (options) => {
    const { start } = await import("./commands/start");
    await start(loadSettings(), options);
  });

program
  .command("work")
  .description("run the background jobs, and serve no pages")
  .option("--once", "run the jobs that are due, and exit")
  .action(async (options) => {
    const settings = await prepare();
    const { work } = await import("./commands/work");
    await work(settings, options);
  });

program
  .command("receive")
  .description("take in raw mail, from standard input if no file is given")
  .argument("[files...]", "single mails, mbox files, or folders of either")
  .action(async (files) => {
    // Whatever fails from here on, a mail server that pipes into this keeps the mail and tries again.
    if (files.length === 0) process.exitCode = TRY_AGAIN_LATER;
    const settings = await prepare();
    const { receive } = await import("../plugins/inbox/commands/receive");
    await receive(settings, files);
  });

program
  .command("migrate")
  .description("apply pending migrations, then write and apply one for any change to the schema")
  .option("--name <name>", "what to call the new migration", "change")
  .option("--create-only", "write the new migration without applying it")
  .option("--accept-data-loss", "apply a migration that drops or converts stored values")
  .option("--check", "change nothing, and exit with code 2 if the schema needs a new migration")
  .action(async (options) => {
    const settings = await prepare();
    const { migrate } = await import("./commands/migrate");
    await migrate(settings, options);
  });

program
  .command("user")
  .description("create a user or reset their password, which is read from the terminal or standard input")
  .argument("<email>")
  .option("--name <name>", "the user's name")
  .option("--role <role>", "the role, by default admin for a new user")
  .option(
    "--reset-two-factor",
    "remove the user's authenticator app and passkeys instead, and leave the password",
  )
  .action(async (email, options) => {
    const settings = await prepare();
    const { user } = await import("../plugins/sign-in/commands/user");
    await user(settings, email, options);
  });

program
  .command("sample")
  .description("load the sample data")
  .action(async () => {
    const settings = await prepare();
    const { sample } = await import("./commands/sample");
    await sample(settings);
  });

program
  .command("init")
  .description("make a new project with pages for every model of your Prisma schema")
  .argument("<folder>", "a new or empty folder")
  .requiredOption("--schema <file or folder>", "your PostgreSQL Prisma schema")
  .option("--default-schema <name>", "the PostgreSQL schema of models that have no @@schema", "public")
  .action(async (folder, options) => {
    const { init } = await import("./commands/init");
    await init(folder, options);
  });

program
  .command("add")
  .description("mount Staple in the Next.js application in this folder")
  .option("--base-path <path>", "where its pages will be", "/admin")
  .option("--schema <file or folder>", "the application's Prisma schema, if it is not in the usual place")
  .option("--default-schema <name>", "the PostgreSQL schema of models that have no @@schema")
  .option("--dry-run", "check the application, list what would be done, and change nothing")
  .action(async (options) => {
    const { add } = await import("./commands/add");
    await add(process.cwd(), options);
  });

program
  .command("generate")
  .description("generate Staple's Prisma client and types, if the schema or the packages have changed")
  .action(() => generate());

program
  .command("sync")
  .description("take over changes to the Prisma schema, and declare its new models")
  .option(
    "--schema <file or folder>",
    "the owning application's schema, by default the one that init was given",
  )
  .option("--force", "also replace model files that you changed, keeping yours as <file>.yours")
  .action(async (options) => {
    const { sync } = await import("./commands/sync");
    await sync(process.env.STAPLE_PROJECT ?? process.cwd(), options);
  });

program
  .command("upgrade")
  .description("bring a project to this release")
  .argument("<folder>", "a project made by staple init")
  .option("--force", "also replace files that you changed, keeping yours as <file>.yours")
  .action(async (folder, options) => {
    const { upgrade } = await import("./commands/upgrade");
    await upgrade(folder, options);
  });

program
  .command("check")
  .description("check the types and the declarations, and compare the schema with the database")
  .option("--no-types", "leave out the types, which is quicker")
  .option("--no-database", "leave out the database")
  .action(async (options) => {
    const settings = await prepare();
    const { check } = await import("./commands/check");
    await check(settings, options);
  });

const collect = (value: string, earlier: string[]): string[] => [...earlier, value];

program
  .command("import")
  .description("create and update records from a CSV, TSV or XLSX file")
  .argument("<resource>")
  .argument("<file>")
  .option("--dry-run", "report what would happen, and change nothing")
  .option("--map <heading=field>", "read a column into a field, or with no field ignore it", collect, [])
  .option("--set <field=value>", "a fixed value for a field that the file lacks", collect, [])
  .option("--value <field:found=meant>", "read one of a column's values as another", collect, [])
  .option(
    "--create <field>",
    "create the records that a relation's column names and that do not exist",
    collect,
    [],
  )
  .option("--sheet <name>", "the sheet of a workbook to read")
  .option("--match <field>", 'the unique field that finds existing records, or "none"')
  .option("--valid-only", "import the valid rows even if others are refused")
  .option("--refused <file>", "write the refused rows there, with their reasons")
  .option("--encoding <name>", "for a file that is neither UTF-8 nor windows-1252, such as windows-1250")
  .option("--date-order <order>", "DMY or MDY, for dates such as 03/04/2025")
  .option("--decimal <mark>", '"." or ",", for numbers such as 1.234')
  .option("--drop-time", "keep the day of a timestamp, where the field holds only a day")
  .option(
    "--namesakes <answer>",
    '"different" or "same", for related records with one name and other details',
  )
  .option("--as <email>", "the user whose role and time zone apply, by default the first administrator")
  .action(async (resource, file, options) => {
    const settings = await prepare();
    const { importCommand } = await import("../plugins/import-export/commands/import");
    await importCommand(settings, resource, file, options);
  });

program
  .command("export")
  .description("write a list to standard output")
  .argument("<resource>")
  .option("--format <format>", "csv, xlsx or json", "csv")
  .option("--query <query>", 'the list\'s search, filters and sort, as in "status=OPEN"', "")
  .option(
    "--readable",
    "write the columns that the list shows, with their labels and values as people read them",
  )
  .option("--output <file>", "write there instead")
  .option("--as <email>", "the user whose role and time zone apply, by default the first administrator")
  .action(async (resource, options) => {
    const settings = await prepare();
    const { exportCommand } = await import("../plugins/import-export/commands/export");
    await exportCommand(settings, resource, options);
  });

program
  .command("undo")
  .description("show what undoing a save, an action, an import or a merge does, and do it")
  .argument("<change>", "its id, as staple import prints it")
  .option("--dry-run", "show what it would do, and change nothing")
  .option("--yes", "do not ask on a terminal")
  .option("--as <email>", "the user whose role and time zone apply, by default the first administrator")
  .action(async (change, options) => {
    const settings = await prepare();
    const { undoCommand } = await import("../plugins/undo/commands/undo");
    await undoCommand(settings, change, options);
  });

program
  .command("backup")
  .description("write the whole database, uploads included, to one file, even while the server runs")
  .argument("[file]", "the file, or a folder in which to name it after the time", ".")
  .action(async (file) => {
    const { backup } = await import("./commands/backup");
    await backup(loadSettings(), file);
  });

program
  .command("restore")
  .description("load a backup into the database, and migrate it to this release")
  .argument("<file>")
  .option("--replace", "delete what the database holds")
  .action(async (file, options) => {
    const { restore } = await import("./commands/restore");
    await restore(loadSettings(), file, options);
  });
