-- AlterTable
ALTER TABLE "Note" ADD COLUMN     "isMarkdown" BOOLEAN NOT NULL DEFAULT false;
