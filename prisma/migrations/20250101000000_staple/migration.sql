-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "staple";

-- CreateEnum
CREATE TYPE "staple"."StapleDateOrder" AS ENUM ('DMY', 'MDY');

-- CreateTable
CREATE TABLE "staple"."StapleUser" (
    "id" SERIAL NOT NULL,
    "email" VARCHAR(254) NOT NULL,
    "passwordHash" TEXT NOT NULL,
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
    "uploadedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StapleFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "staple"."StapleReceipt" (
    "id" VARCHAR(64) NOT NULL,
    "outcome" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StapleReceipt_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "StapleUser_email_key" ON "staple"."StapleUser"("email");

-- CreateIndex
CREATE INDEX "StapleSession_userId_idx" ON "staple"."StapleSession"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "StapleView_resource_userId_name_key" ON "staple"."StapleView"("resource", "userId", "name");

-- CreateIndex
CREATE INDEX "StapleFile_uploadedAt_idx" ON "staple"."StapleFile"("uploadedAt");

-- CreateIndex
CREATE INDEX "StapleReceipt_createdAt_idx" ON "staple"."StapleReceipt"("createdAt");

-- AddForeignKey
ALTER TABLE "staple"."StapleProfile" ADD CONSTRAINT "StapleProfile_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleSession" ADD CONSTRAINT "StapleSession_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "staple"."StapleView" ADD CONSTRAINT "StapleView_userId_fkey" FOREIGN KEY ("userId") REFERENCES "staple"."StapleUser"("id") ON DELETE CASCADE ON UPDATE CASCADE;
