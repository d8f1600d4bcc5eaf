-- CreateEnum
CREATE TYPE "MessageKind" AS ENUM ('REPLY', 'INCOMING', 'AUTOMATIC');

-- AlterTable
ALTER TABLE "Ticket" ADD COLUMN     "cc" VARCHAR(6000),
ADD COLUMN     "language" VARCHAR(35),
ADD COLUMN     "originalId" UUID,
ADD COLUMN     "remindedOf" DATE,
ADD COLUMN     "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- The last that is known to have happened to each ticket.
UPDATE "Ticket" SET "updatedAt" = greatest("createdAt", "answeredAt", "solvedAt",
  (SELECT max("createdAt") FROM "Note" WHERE "ticketId" = "Ticket".id));

-- CreateTable
CREATE TABLE "RequestFile" (
    "id" SERIAL NOT NULL,
    "ticketId" INTEGER NOT NULL,
    "fileId" UUID NOT NULL,

    CONSTRAINT "RequestFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Message" (
    "id" SERIAL NOT NULL,
    "ticketId" INTEGER NOT NULL,
    "kind" "MessageKind" NOT NULL DEFAULT 'REPLY',
    "body" TEXT NOT NULL,
    "authorId" INTEGER,
    "senderName" VARCHAR(254),
    "senderEmail" VARCHAR(254),
    "cc" VARCHAR(6000),
    "mailId" UUID,
    "originalId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Message_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MessageFile" (
    "id" SERIAL NOT NULL,
    "messageId" INTEGER NOT NULL,
    "fileId" UUID NOT NULL,

    CONSTRAINT "MessageFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TicketLink" (
    "id" SERIAL NOT NULL,
    "token" VARCHAR(64) NOT NULL,
    "ticketId" INTEGER NOT NULL,
    "customerId" INTEGER NOT NULL,

    CONSTRAINT "TicketLink_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SavedReply" (
    "id" SERIAL NOT NULL,
    "name" VARCHAR(100) NOT NULL,
    "body" TEXT NOT NULL,

    CONSTRAINT "SavedReply_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "RequestFile_ticketId_idx" ON "RequestFile"("ticketId");

-- CreateIndex
CREATE INDEX "RequestFile_fileId_idx" ON "RequestFile"("fileId");

-- CreateIndex
CREATE INDEX "Message_ticketId_idx" ON "Message"("ticketId");

-- CreateIndex
CREATE INDEX "Message_authorId_idx" ON "Message"("authorId");

-- CreateIndex
CREATE INDEX "Message_originalId_idx" ON "Message"("originalId");

-- CreateIndex
CREATE INDEX "MessageFile_messageId_idx" ON "MessageFile"("messageId");

-- CreateIndex
CREATE INDEX "MessageFile_fileId_idx" ON "MessageFile"("fileId");

-- CreateIndex
CREATE UNIQUE INDEX "TicketLink_token_key" ON "TicketLink"("token");

-- CreateIndex
CREATE INDEX "TicketLink_ticketId_idx" ON "TicketLink"("ticketId");

-- CreateIndex
CREATE INDEX "TicketLink_customerId_idx" ON "TicketLink"("customerId");

-- CreateIndex
CREATE UNIQUE INDEX "SavedReply_name_key" ON "SavedReply"("name");

-- CreateIndex
CREATE INDEX "Ticket_updatedAt_id_idx" ON "Ticket"("updatedAt", "id");

-- CreateIndex
CREATE INDEX "Ticket_originalId_idx" ON "Ticket"("originalId");

-- AddForeignKey
ALTER TABLE "Ticket" ADD CONSTRAINT "Ticket_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "staple"."StapleFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RequestFile" ADD CONSTRAINT "RequestFile_ticketId_fkey" FOREIGN KEY ("ticketId") REFERENCES "Ticket"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RequestFile" ADD CONSTRAINT "RequestFile_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "staple"."StapleFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Message" ADD CONSTRAINT "Message_ticketId_fkey" FOREIGN KEY ("ticketId") REFERENCES "Ticket"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Message" ADD CONSTRAINT "Message_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "staple"."StapleUser"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Message" ADD CONSTRAINT "Message_originalId_fkey" FOREIGN KEY ("originalId") REFERENCES "staple"."StapleFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MessageFile" ADD CONSTRAINT "MessageFile_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "Message"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MessageFile" ADD CONSTRAINT "MessageFile_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "staple"."StapleFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TicketLink" ADD CONSTRAINT "TicketLink_ticketId_fkey" FOREIGN KEY ("ticketId") REFERENCES "Ticket"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TicketLink" ADD CONSTRAINT "TicketLink_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Prisma cannot describe an index on an expression, and leaves it alone.
CREATE INDEX "Ticket_content_search" ON "Ticket" USING GIN ("staple"."fold"("content") gin_trgm_ops);
CREATE INDEX "Message_body_search" ON "Message" USING GIN ("staple"."fold"("body") gin_trgm_ops);
CREATE INDEX "Note_body_search" ON "Note" USING GIN ("staple"."fold"("body") gin_trgm_ops);
