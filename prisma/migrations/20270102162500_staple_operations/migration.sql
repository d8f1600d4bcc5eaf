-- CreateTable
CREATE TABLE "staple"."StapleOperation" (
    "id" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "userId" INTEGER,
    "authorId" INTEGER,
    "userName" VARCHAR(254) NOT NULL,
    "token" VARCHAR(60),
    "approverId" INTEGER,
    "approverName" VARCHAR(254),
    "scope" TEXT,
    "kind" TEXT NOT NULL,
    "name" JSONB,
    "model" VARCHAR(100) NOT NULL,
    "key" TEXT,
    "title" VARCHAR(200) NOT NULL DEFAULT '',
    "counts" JSONB NOT NULL,
    "undoes" UUID,
    "undoneBy" UUID
);

-- The history does not say what kind of operation a change was, so each gets the kind "earlier", and the model of its
-- first record that is no part of another. The indexes are built afterwards, which is quicker.
INSERT INTO "staple"."StapleOperation"
    ("id", "at", "userId", "authorId", "userName", "scope", "kind", "model", "key", "title", "counts")
SELECT "change", min("at"), min("userId"), min("userId"), min("userName"),
    CASE WHEN min("scope") = max("lastScope") THEN nullif(min("scope"), '') END,
    'earlier',
    (array_agg("model" ORDER BY "isPart", "first"))[1],
    (array_agg(CASE WHEN "ofModel" = 1 THEN "key" END ORDER BY "isPart", "first"))[1],
    (array_agg(CASE WHEN "ofModel" = 1 THEN "title" ELSE '' END ORDER BY "isPart", "first"))[1],
    jsonb_agg(jsonb_build_array("model", "action", "count") ORDER BY "isPart", "first")
FROM (
    SELECT "change", "model", "action", count(*) AS "count",
        sum(count(*)) OVER (PARTITION BY "change", "model") AS "ofModel",
        min("first") AS "first", bool_and("isPart") AS "isPart", min("key") AS "key", min("title") AS "title",
        min("at") AS "at", min("userId") AS "userId", min("userName") AS "userName",
        min("scope") AS "scope", max("scope") AS "lastScope"
    FROM (
        SELECT "change", "model" COLLATE "C", "key" COLLATE "C", min("id") AS "first",
            bool_and("ownerModel" IS NOT NULL) AS "isPart", min("title" COLLATE "C") AS "title",
            min("at") AS "at", min("userId") AS "userId", min("userName" COLLATE "C") AS "userName",
            coalesce(min("scope" COLLATE "C"), '') AS "scope",
            CASE WHEN bool_or("action" = 'MERGED') THEN 'MERGED'
                WHEN bool_or("action" = 'DELETED') THEN 'DELETED'
                WHEN bool_or("action" = 'CREATED') THEN 'CREATED'
                WHEN bool_or("action" = 'RESTORED') THEN 'RESTORED'
                ELSE 'CHANGED' END COLLATE "C" AS "action"
        FROM "staple"."StapleEdit"
        WHERE "action"::text IN ('CREATED', 'CHANGED', 'DELETED', 'RESTORED', 'MERGED')
        GROUP BY 1, 2, 3
    ) AS "records"
    GROUP BY "change", "model", "action"
) AS "counts"
GROUP BY "change";

-- AlterTable
ALTER TABLE "staple"."StapleOperation" ADD CONSTRAINT "StapleOperation_pkey" PRIMARY KEY ("id");

-- CreateIndex
CREATE INDEX "StapleOperation_at_id_idx" ON "staple"."StapleOperation"("at", "id");

-- CreateIndex
CREATE INDEX "StapleOperation_userId_at_id_idx" ON "staple"."StapleOperation"("userId", "at", "id");

-- CreateIndex
CREATE INDEX "StapleOperation_scope_at_id_idx" ON "staple"."StapleOperation"("scope", "at", "id");

-- CreateIndex
CREATE INDEX "StapleOperation_kind_at_id_idx" ON "staple"."StapleOperation"("kind", "at", "id");

-- CreateIndex
CREATE INDEX "StapleOperation_model_at_id_idx" ON "staple"."StapleOperation"("model", "at", "id");

-- CreateIndex
CREATE INDEX "StapleOperation_key_idx" ON "staple"."StapleOperation"("key");

-- AddForeignKey
ALTER TABLE "staple"."StapleOperation" ADD CONSTRAINT "StapleOperation_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE SET NULL ON UPDATE CASCADE;
