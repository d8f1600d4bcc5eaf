-- Prisma can describe neither a collation nor an index on an expression, and leaves both alone.
DROP INDEX IF EXISTS "Customer_name_search",
  "Customer_email_search",
  "Customer_company_search",
  "Ticket_title_search",
  "Ticket_reference_search",
  "Person_name_search",
  "Email_address_search";

ALTER TABLE "Customer"
  ALTER "name" TYPE VARCHAR(200) COLLATE "staple"."natural",
  ALTER "email" TYPE CITEXT COLLATE "staple"."natural",
  ALTER "company" TYPE VARCHAR(200) COLLATE "staple"."natural";
ALTER TABLE "Ticket"
  ALTER "title" TYPE VARCHAR(200) COLLATE "staple"."natural",
  ALTER "reference" TYPE VARCHAR(100) COLLATE "staple"."natural";
ALTER TABLE "Category" ALTER "name" TYPE VARCHAR(100) COLLATE "staple"."natural";
ALTER TABLE "Department" ALTER "name" TYPE VARCHAR(100) COLLATE "staple"."natural";
ALTER TABLE "Tag" ALTER "name" TYPE VARCHAR(50) COLLATE "staple"."natural";
ALTER TABLE "Person" ALTER "name" TYPE VARCHAR(200) COLLATE "staple"."natural";
ALTER TABLE "Email" ALTER "address" TYPE CITEXT COLLATE "staple"."natural";
ALTER TABLE "DistrictType" ALTER "name" TYPE VARCHAR(100) COLLATE "staple"."natural";
ALTER TABLE "District" ALTER "name" TYPE VARCHAR(100) COLLATE "staple"."natural";

CREATE INDEX "Customer_name_search" ON "Customer" USING GIN ("staple"."fold"("name") gin_trgm_ops);
CREATE INDEX "Customer_email_search" ON "Customer" USING GIN ("staple"."fold"("email") gin_trgm_ops);
CREATE INDEX "Customer_company_search" ON "Customer" USING GIN ("staple"."fold"("company") gin_trgm_ops);
CREATE INDEX "Ticket_title_search" ON "Ticket" USING GIN ("staple"."fold"("title") gin_trgm_ops);
CREATE INDEX "Ticket_reference_search" ON "Ticket" USING GIN ("staple"."fold"("reference") gin_trgm_ops);
CREATE INDEX "Person_name_search" ON "Person" USING GIN ("staple"."fold"("name") gin_trgm_ops);
CREATE INDEX "Email_address_search" ON "Email" USING GIN ("staple"."fold"("address") gin_trgm_ops);
CREATE INDEX "Customer_phone_search" ON "Customer" USING GIN ("staple"."digits"("phone") gin_trgm_ops);

-- The planner has no statistics on an expression until this has run.
ANALYZE "Customer", "Ticket", "Person", "Email";
