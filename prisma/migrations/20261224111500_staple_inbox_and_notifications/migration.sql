-- CreateEnum
CREATE TYPE "staple"."StapleIncomingState" AS ENUM ('RECEIVED', 'BOUNCE', 'IGNORED', 'FAILED');

-- AlterTable
ALTER TABLE "staple"."StapleMail" ADD COLUMN     "isAutomatic" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "references" TEXT[];

-- AlterTable
ALTER TABLE "staple"."StapleProfile" ADD COLUMN     "notifyByMail" BOOLEAN NOT NULL DEFAULT true;

-- CreateTable
CREATE TABLE "staple"."StapleIncomingMail" (
    "id" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "state" "staple"."StapleIncomingState" NOT NULL,
    "reason" TEXT,
    "model" VARCHAR(100),
    "key" TEXT,
    "from" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "isArchived" BOOLEAN NOT NULL,
    "fileId" UUID,

    CONSTRAINT "StapleIncomingMail_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleMessageId" (
    "id" SERIAL NOT NULL,
    "messageId" VARCHAR(500) NOT NULL,
    "model" VARCHAR(100) NOT NULL,
    "key" TEXT NOT NULL,
    "isOwn" BOOLEAN NOT NULL,

    CONSTRAINT "StapleMessageId_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleMailbox" (
    "id" UUID NOT NULL,
    "uidValidity" BIGINT,
    "lastUid" BIGINT NOT NULL DEFAULT 0,
    "firstNewUid" BIGINT,
    "error" TEXT,

    CONSTRAINT "StapleMailbox_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleNotification" (
    "id" SERIAL NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "userId" INTEGER NOT NULL,
    "model" VARCHAR(100) NOT NULL,
    "key" TEXT NOT NULL,
    "message" JSONB NOT NULL,
    "isRead" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "StapleNotification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StaplePresence" (
    "model" VARCHAR(100) NOT NULL,
    "key" TEXT NOT NULL,
    "userId" INTEGER NOT NULL,
    "userName" VARCHAR(254) NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StaplePresence_pkey" PRIMARY KEY ("model","key","userId")
);

-- CreateIndex
CREATE INDEX "StapleIncomingMail_createdAt_id_idx" ON "staple"."StapleIncomingMail"("createdAt", "id");

-- CreateIndex
CREATE INDEX "StapleIncomingMail_state_createdAt_id_idx" ON "staple"."StapleIncomingMail"("state", "createdAt", "id");

-- CreateIndex
CREATE INDEX "StapleIncomingMail_model_key_idx" ON "staple"."StapleIncomingMail"("model", "key");

-- CreateIndex
CREATE INDEX "StapleIncomingMail_fileId_idx" ON "staple"."StapleIncomingMail"("fileId");

-- CreateIndex
CREATE INDEX "StapleMessageId_messageId_idx" ON "staple"."StapleMessageId"("messageId");

-- CreateIndex
CREATE INDEX "StapleMessageId_model_key_idx" ON "staple"."StapleMessageId"("model", "key");

-- CreateIndex
CREATE INDEX "StapleNotification_userId_isRead_id_idx" ON "staple"."StapleNotification"("userId", "isRead", "id");

-- CreateIndex
CREATE INDEX "StapleNotification_model_key_idx" ON "staple"."StapleNotification"("model", "key");

-- AddForeignKey
ALTER TABLE "staple"."StapleIncomingMail" ADD CONSTRAINT "StapleIncomingMail_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "staple"."StapleFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
