-- AlterTable
ALTER TABLE "staple"."StapleUser" ADD COLUMN "hostId" TEXT;

-- CreateIndex
CREATE UNIQUE INDEX "StapleUser_hostId_key" ON "staple"."StapleUser"("hostId");
