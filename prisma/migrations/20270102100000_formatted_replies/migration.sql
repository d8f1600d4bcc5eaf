-- AlterTable
ALTER TABLE "Message" ADD COLUMN     "html" TEXT;

-- AlterTable
ALTER TABLE "SavedReply" ADD COLUMN     "html" TEXT;
