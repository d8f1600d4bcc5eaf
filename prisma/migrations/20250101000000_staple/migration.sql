-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "staple";

-- CreateEnum
CREATE TYPE "staple"."StapleDateOrder" AS ENUM ('DMY', 'MDY');

-- CreateEnum
CREATE TYPE "staple"."StapleAction" AS ENUM ('CREATED', 'CHANGED', 'DELETED', 'RESTORED', 'ERASED');

-- CreateTable
CREATE TABLE "staple"."StapleUser" (
    "id" SERIAL NOT NULL,
    "email" VARCHAR(254) NOT NULL,
    "passwordHash" TEXT,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "role" VARCHAR(50) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StapleUser_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleProfile" (
    "userId" INTEGER NOT NULL,
    "name" VARCHAR(200) NOT NULL,
    "timeZone" VARCHAR(100) NOT NULL DEFAULT 'UTC',
    "dateOrder" "staple"."StapleDateOrder" NOT NULL DEFAULT 'DMY',

    CONSTRAINT "StapleProfile_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "staple"."StapleSession" (
    "id" UUID NOT NULL,
    "userId" INTEGER NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StapleSession_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleView" (
    "id" SERIAL NOT NULL,
    "userId" INTEGER NOT NULL,
    "resource" VARCHAR(200) NOT NULL,
    "name" VARCHAR(60) NOT NULL,
    "query" TEXT NOT NULL,
    "shared" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "StapleView_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleFile" (
    "id" UUID NOT NULL,
    "name" VARCHAR(255) NOT NULL,
    "type" VARCHAR(100) NOT NULL,
    "size" INTEGER NOT NULL,
    "content" BYTEA NOT NULL,
    "thumbnail" BYTEA,
    "uploaderId" INTEGER NOT NULL,
    "keepUntil" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StapleFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleReceipt" (
    "id" VARCHAR(64) NOT NULL,
    "outcome" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StapleReceipt_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleEdit" (
    "id" SERIAL NOT NULL,
    "change" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "userId" INTEGER,
    "userName" VARCHAR(254) NOT NULL,
    "action" "staple"."StapleAction" NOT NULL,
    "model" VARCHAR(100) NOT NULL,
    "key" TEXT NOT NULL,
    "title" VARCHAR(200) NOT NULL,
    "ownerModel" VARCHAR(100),
    "ownerKey" TEXT,
    "values" JSONB NOT NULL,

    CONSTRAINT "StapleEdit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleTrash" (
    "id" SERIAL NOT NULL,
    "change" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "userId" INTEGER NOT NULL,
    "userName" VARCHAR(254) NOT NULL,
    "model" VARCHAR(100) NOT NULL,
    "key" TEXT NOT NULL,
    "title" VARCHAR(200) NOT NULL,
    "content" JSONB NOT NULL,

    CONSTRAINT "StapleTrash_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleLink" (
    "userId" INTEGER NOT NULL,
    "tokenHash" VARCHAR(64) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StapleLink_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "staple"."StapleThrottle" (
    "id" VARCHAR(64) NOT NULL,
    "attempts" INTEGER NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StapleThrottle_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleToken" (
    "id" SERIAL NOT NULL,
    "userId" INTEGER NOT NULL,
    "name" VARCHAR(60) NOT NULL,
    "tokenHash" VARCHAR(64) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StapleToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleImport" (
    "id" VARCHAR(64) NOT NULL,
    "userId" INTEGER NOT NULL,
    "resource" VARCHAR(200) NOT NULL,
    "fileId" UUID NOT NULL,
    "plan" JSONB NOT NULL,
    "mode" VARCHAR(20) NOT NULL,
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL DEFAULT 0,
    "report" JSONB,
    "heardAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StapleImport_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "StapleUser_email_key" ON "staple"."StapleUser"("email");

-- CreateIndex
CREATE INDEX "StapleSession_userId_idx" ON "staple"."StapleSession"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "StapleView_resource_userId_name_key" ON "staple"."StapleView"("resource", "userId", "name");

-- CreateIndex
CREATE INDEX "StapleFile_keepUntil_idx" ON "staple"."StapleFile"("keepUntil");

-- CreateIndex
CREATE INDEX "StapleReceipt_createdAt_idx" ON "staple"."StapleReceipt"("createdAt");

-- CreateIndex
CREATE INDEX "StapleEdit_model_key_idx" ON "staple"."StapleEdit"("model", "key");

-- CreateIndex
CREATE INDEX "StapleEdit_ownerModel_ownerKey_idx" ON "staple"."StapleEdit"("ownerModel", "ownerKey");

-- CreateIndex
CREATE INDEX "StapleEdit_change_idx" ON "staple"."StapleEdit"("change");

-- CreateIndex
CREATE INDEX "StapleEdit_at_id_idx" ON "staple"."StapleEdit"("at", "id");

-- CreateIndex
CREATE INDEX "StapleEdit_userId_idx" ON "staple"."StapleEdit"("userId");

-- CreateIndex
CREATE INDEX "StapleTrash_change_idx" ON "staple"."StapleTrash"("change");

-- CreateIndex
CREATE INDEX "StapleTrash_at_idx" ON "staple"."StapleTrash"("at");

-- CreateIndex
CREATE UNIQUE INDEX "StapleLink_tokenHash_key" ON "staple"."StapleLink"("tokenHash");

-- CreateIndex
CREATE UNIQUE INDEX "StapleToken_tokenHash_key" ON "staple"."StapleToken"("tokenHash");

-- CreateIndex
CREATE INDEX "StapleToken_userId_idx" ON "staple"."StapleToken"("userId");

-- AddForeignKey
ALTER TABLE "staple"."StapleProfile" ADD CONSTRAINT "StapleProfile_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleSession" ADD CONSTRAINT "StapleSession_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleView" ADD CONSTRAINT "StapleView_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleEdit" ADD CONSTRAINT "StapleEdit_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleLink" ADD CONSTRAINT "StapleLink_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleToken" ADD CONSTRAINT "StapleToken_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;
