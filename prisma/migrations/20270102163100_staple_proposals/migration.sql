-- AlterTable
ALTER TABLE "staple"."StapleToken" ADD COLUMN "mayPropose" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "staple"."StapleProposal" (
    "id" SERIAL NOT NULL,
    "digest" VARCHAR(64) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "state" VARCHAR(20) NOT NULL DEFAULT 'waiting',
    "scope" TEXT,
    "userId" INTEGER NOT NULL,
    "token" VARCHAR(60),
    "kind" VARCHAR(20) NOT NULL,
    "resource" VARCHAR(200) NOT NULL,
    "model" VARCHAR(100) NOT NULL,
    "key" TEXT,
    "action" VARCHAR(200),
    "typed" JSONB,
    "original" JSONB,
    "records" TEXT[],
    "files" TEXT[],
    "editorIds" INTEGER[],
    "revision" INTEGER NOT NULL DEFAULT 0,
    "decidedAt" TIMESTAMPTZ(3),
    "reviewerId" INTEGER,
    "reason" TEXT,
    "change" UUID,

    CONSTRAINT "StapleProposal_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "StapleProposal_digest_key" ON "staple"."StapleProposal"("digest");

-- CreateIndex
CREATE INDEX "StapleProposal_state_id_idx" ON "staple"."StapleProposal"("state", "id");

-- CreateIndex
CREATE INDEX "StapleProposal_model_key_idx" ON "staple"."StapleProposal"("model", "key");

-- CreateIndex
CREATE INDEX "StapleProposal_userId_id_idx" ON "staple"."StapleProposal"("userId", "id");
