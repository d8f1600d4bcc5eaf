-- With this migration, Staple has pg-boss create the job queue's tables in the schema "staple".
-- If Prisma Migrate applies it instead, the next start of Staple does that.
COMMENT ON TABLE "staple"."StapleImport" IS 'The plan and the report of an import. Its progress is in its job.';
