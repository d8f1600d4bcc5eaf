-- CreateEnum
CREATE TYPE "staple"."StapleSendState" AS ENUM ('QUEUED', 'SENT', 'FAILED', 'UNSENT');

-- AlterEnum
ALTER TYPE "staple"."StapleAction" ADD VALUE 'MERGED';

-- CreateTable
CREATE TABLE "staple"."StapleMail" (
    "id" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "batch" UUID NOT NULL,
    "state" "staple"."StapleSendState" NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "reason" TEXT,
    "model" VARCHAR(100),
    "key" TEXT,
    "messageId" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "toName" TEXT,
    "cc" TEXT[],
    "replyTo" TEXT,
    "subject" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "html" TEXT NOT NULL,

    CONSTRAINT "StapleMail_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleMailAttachment" (
    "id" SERIAL NOT NULL,
    "mailId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "StapleMailAttachment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleWebhook" (
    "id" SERIAL NOT NULL,
    "url" VARCHAR(2000) NOT NULL,
    "secret" VARCHAR(100) NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "StapleWebhook_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleWebhookTopic" (
    "id" SERIAL NOT NULL,
    "webhookId" INTEGER NOT NULL,
    "model" VARCHAR(100) NOT NULL,
    "created" BOOLEAN NOT NULL DEFAULT true,
    "updated" BOOLEAN NOT NULL DEFAULT true,
    "deleted" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "StapleWebhookTopic_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleDelivery" (
    "id" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "batch" UUID NOT NULL,
    "state" "staple"."StapleSendState" NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "reason" TEXT,
    "model" VARCHAR(100) NOT NULL,
    "key" TEXT NOT NULL,
    "webhookId" INTEGER NOT NULL,
    "url" TEXT NOT NULL,
    "resource" TEXT NOT NULL,
    "event" VARCHAR(20) NOT NULL,
    "data" TEXT NOT NULL,

    CONSTRAINT "StapleDelivery_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "StapleMail_createdAt_id_idx" ON "staple"."StapleMail"("createdAt", "id");

-- CreateIndex
CREATE INDEX "StapleMail_state_createdAt_id_idx" ON "staple"."StapleMail"("state", "createdAt", "id");

-- CreateIndex
CREATE INDEX "StapleMail_batch_state_attempts_idx" ON "staple"."StapleMail"("batch", "state", "attempts");

-- CreateIndex
CREATE INDEX "StapleMail_model_key_idx" ON "staple"."StapleMail"("model", "key");

-- CreateIndex
CREATE INDEX "StapleMailAttachment_mailId_idx" ON "staple"."StapleMailAttachment"("mailId");

-- CreateIndex
CREATE UNIQUE INDEX "StapleWebhookTopic_webhookId_model_key" ON "staple"."StapleWebhookTopic"("webhookId", "model");

-- CreateIndex
CREATE INDEX "StapleDelivery_createdAt_id_idx" ON "staple"."StapleDelivery"("createdAt", "id");

-- CreateIndex
CREATE INDEX "StapleDelivery_state_createdAt_id_idx" ON "staple"."StapleDelivery"("state", "createdAt", "id");

-- CreateIndex
CREATE INDEX "StapleDelivery_batch_state_attempts_idx" ON "staple"."StapleDelivery"("batch", "state", "attempts");

-- CreateIndex
CREATE INDEX "StapleDelivery_model_key_idx" ON "staple"."StapleDelivery"("model", "key");

-- AddForeignKey
ALTER TABLE "staple"."StapleMailAttachment" ADD CONSTRAINT "StapleMailAttachment_mailId_fkey" FOREIGN KEY ("mailId") REFERENCES "staple"."StapleMail"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleWebhookTopic" ADD CONSTRAINT "StapleWebhookTopic_webhookId_fkey" FOREIGN KEY ("webhookId") REFERENCES "staple"."StapleWebhook"("id") ON DELETE CASCADE ON UPDATE CASCADE;
